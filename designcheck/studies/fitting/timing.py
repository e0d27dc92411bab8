"""When each sample of a test was taken: by the record's times, or by a sampling interval."""

import attrs
import numpy as np

from designcheck.messages import Text, refuse
from designcheck.reading.tables import Table, Times, find_times
from designcheck.reading.tables.sampling import UnevenError, check_interval, rounded_step, sampling_of
from designcheck.studies.results_table import Array

TIME = "time"


@attrs.frozen(eq=False)
class Timing:
    table: Table
    times: Times | None

    @classmethod
    def of(cls, table: Table, chosen: tuple[int, str] | None) -> "Timing":
        """`chosen` is the column that the user has named, with its unit."""
        return cls(table, find_times(table, *chosen) if chosen else find_times(table))

    def rows(self, kept: Array) -> "Timing":
        times = self.times and attrs.evolve(self.times, seconds=self.times.seconds[kept])
        return Timing(self.table.rows(kept), times)

    def seconds(self, interval: float | None) -> tuple[Array, Text]:
        """Each sample's time, and where it came from. A clock's times count from the first sample."""
        table, times = self.table, self.times
        if times and times.form == "number" and not times.unit:
            if not interval:
                raise refuse("table.no_unit", table.title_place(times.columns[0]), unit="s")
        elif times:
            seconds = times.seconds - (np.fmin.reduce(times.seconds) if times.form == "clock" else 0)
            if not np.isnan(seconds).any() and (step := rounded_step(seconds, times.scale)):
                seconds = seconds[0] + step * np.arange(len(seconds))
            if interval and (steps := np.diff(seconds)[np.diff(seconds) > 0]).size:
                check_interval(table, interval, float(steps[steps < 1.9 * np.median(steps)].mean()))
            return seconds, times.described()
        if not (interval or table.header.interval):
            raise refuse("fit.needs_times", table.title_place())
        if len(table) < 2:
            raise refuse("fit.less_than_a_wave", table.title_place(), duration=0)
        try:
            step, source = sampling_of(table, times, interval)
        except UnevenError as error:
            raise refuse("fit.lost_sample", table.place(error.row)) from None
        return step * np.arange(len(table)), source
