"""One wake survey reduced to its drag coefficient, as Osaka and Yamada did."""

from collections.abc import Iterator

import attrs
import numpy as np

from designcheck.messages import Location, Text, refuse
from designcheck.reading.digits import figure
from designcheck.studies.fitting.records import TestRecord, about
from designcheck.studies.results_table import Array

AIR = 1.205  # kg/m³, at 20 °C
RECOVERED = 0.03  # how far U/U1 may be from 1 outside the wake


@attrs.frozen(eq=False)
class Slice:
    """A momentum thickness, and the profile of U/U1 that it came from if there was one."""

    name: str
    thickness: float
    position: Array | None = None
    ratio: Array | None = None


@attrs.frozen(eq=False)
class Survey:
    """In SI units, at the model's scale. Without the free stream's speed there is no drag, but there is a CD."""

    name: str
    slices: tuple[Slice, ...]
    width: float
    area: float
    speed: float | None
    density: float
    warnings: tuple[Text, ...]

    @property
    def thickness(self) -> float:
        return float(np.mean([each.thickness for each in self.slices]))

    @property
    def drag(self) -> float | None:
        return self.speed and self.density * self.speed**2 * self.thickness * self.width

    @property
    def CD(self) -> float:
        """The drag over ½ρU1²A."""
        return 2 * self.thickness * self.width / self.area

    @property
    def CD_error(self) -> float | None:
        """The standard error of the mean over the slices."""
        own = [each.thickness for each in self.slices]
        return float(self.CD * np.std(own, ddof=1) / np.sqrt(len(own)) / self.thickness) if len(own) > 1 else None


def momentum_thickness(position: Array, ratio: Array) -> float:
    """θ = ∫(U/U1)·(1 − U/U1) dy. The paper prints it without the first factor, but its drag needs it."""
    return float(np.trapezoid(ratio * (1 - ratio), position))


def reduce_survey(record: TestRecord) -> Survey:
    speed, warnings = record.condition("speed"), list[Text]()
    width, area = record.needed("width", "332 mm"), record.needed("area", "85.21 m^2")
    if blank := _blank_rows(record):
        warnings.append(about(record, "rows_left_out", count=blank))
    if "thickness" in record.samples:
        values = record.samples["thickness"][0]
        names = record.names.get("slice", np.arange(1, len(values) + 1))
        slices = [Slice(str(name), float(own)) for name, own in zip(names, values, strict=True) if not np.isnan(own)]
    else:
        profiles, relative = list(_profiles(record)), "ratio" in record.samples
        if not (relative or speed) and profiles:
            speed = float(np.mean([max(U[0], U[-1]) for _, _, U in profiles]))
            warnings.append(about(record, "speed_from_edges", speed=figure(speed)))
        ratios = [(name, y, U if relative else U / (speed or np.inf)) for name, y, U in profiles]
        slices = [Slice(name, momentum_thickness(y, ratio), y, ratio) for name, y, ratio in ratios]
        for name, y, ratio in ratios:
            # A profile that starts on the floor, at y = 0, has only one end in the free stream.
            if max(abs(ratio[-1] - 1), abs(ratio[0] - 1) if y[0] else 0) > RECOVERED:
                warnings.append(about(record, "not_recovered", slice=name, ends=f"{ratio[0]:.2f}, {ratio[-1]:.2f}"))
    if not slices:
        raise refuse("fit.no_samples", record.place)
    for each in slices:
        if each.thickness <= 0:
            raise refuse("fit.no_deficit", record.place, slice=each.name)
    scale, density = record.condition("scale") or 1, record.condition("density") or AIR
    survey = Survey(record.name, tuple(slices), width, area * scale**2, speed, density, tuple(warnings))
    if not 0.05 <= survey.CD <= 10:
        raise refuse("fit.impossible_drag", record.place, CD=figure(survey.CD, 3))
    return survey


def _blank_rows(record: TestRecord) -> int:
    """The rows with a gap in a column that is used."""
    speeds = "ratio" if "ratio" in record.samples else "velocity"
    used = ("thickness",) if "thickness" in record.samples else ("position", speeds)
    return int(np.isnan([column for name in used for column in record.samples[name]]).any(axis=0).sum())


def _profiles(record: TestRecord) -> Iterator[tuple[str, Array, Array]]:
    """Each slice's name, positions and velocities. Slices stand one under another, or side by side."""
    y, columns = record.samples["position"][0], record.samples.get("ratio") or record.samples["velocity"]
    names = record.names.get("slice", np.full(len(y), ""))
    for name in dict.fromkeys(names.tolist()):
        for number, U in enumerate(columns, 1):
            rows = np.flatnonzero((names == name) & ~np.isnan(y) & ~np.isnan(U))
            rows = rows[np.argsort(y[rows], kind="stable")]
            if (repeated := np.diff(y[rows]) == 0).any():
                line = int(record.lines[rows[repeated.argmax() + 1]])
                raise refuse("fit.position_twice", Location(record.place.file, line, 1))
            label = " ".join(filter(None, (name, str(number) if len(columns) > 1 or not name else "")))
            if 0 < len(rows) < 5:
                raise refuse("fit.too_few_points", record.place, slice=label)
            if len(rows):
                yield label, y[rows], U[rows]
