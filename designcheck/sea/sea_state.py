"""An irregular sea, as it is given: by its significant wave and a spectrum, or as a measured record."""

from collections.abc import Iterator
from typing import ClassVar

from designcheck.formula import Sheet, given, where
from designcheck.messages import Problem, msg
from designcheck.reading import kinds as k
from designcheck.reading.specs import FileSpec
from designcheck.records.fields import Given, choice, field, flag, integer, quantity
from designcheck.records.record import Record, fields_of, record
from designcheck.sea.current import TURN
from designcheck.sea.measured_sea import measure_record
from designcheck.sea.record_file import LEVEL_UNITS, SUFFIXES
from designcheck.sea.spectra import SPECTRA

LONGEST_STORM = 100 * 3600.0
_OF_A_SPECTRUM = ("significant_height", "significant_period", "peak_period", "spectrum", "seed", "offshore")
_OF_JONSWAP = ("peak_period", "peak_enhancement")
_OF_A_RECORD = ("unit", "column", "sampling_interval")


@record
class Sea(Record):
    """With `offshore`, the height is the equivalent deep-water height H0′."""

    topic: ClassVar[str] = "sea"
    significant_height: Given = quantity(k.LENGTH, "H_1/3", usual=(0.01, 20))
    significant_period: Given = quantity(k.TIME, "T_1/3", within=(0.01, 1e5), usual=(0.4, 30))
    spectrum: Given = choice(*SPECTRA, default=SPECTRA[0])
    peak_period: Given = quantity(k.TIME, "T_p", within=(0.01, 1e5), usual=(0.4, 33))
    peak_enhancement: Given = quantity(k.NUMBER, "γ", within=(1, 20), usual=(1, 10), default=3.3)
    duration: Given = quantity(k.DURATION, "t_s", within=(1, LONGEST_STORM), usual=(30, LONGEST_STORM))
    seed: Given = integer(default=1)
    record: Given = field(FileSpec(SUFFIXES))
    unit: Given = choice(*LEVEL_UNITS)
    column: Given = integer(least=1, most=1000)
    sampling_interval: Given = quantity(k.TIME, "Δt", within=(1e-4, 60))
    offshore: Given = flag(default=False)
    direction: Given = quantity(k.ANGLE, "θ_w", signed=True, within=TURN)

    def problems(self) -> Iterator[Problem]:
        if self.record:
            yield from self._idle((*_OF_A_SPECTRUM, "peak_enhancement"), "sea.not_with_record")
            return
        yield from self._idle(_OF_A_RECORD, "sea.only_with_record")
        if self.spectrum != "jonswap":
            yield from self._idle(_OF_JONSWAP, "sea.only_with_jonswap")
        yield from self.one_of("significant_period", "peak_period", required=False)
        if self.raw("significant_height") is None:
            yield Problem(msg("sea.needs_height"), self.place)
        if self.raw("significant_period") is None and self.raw("peak_period") is None:
            yield Problem(msg("field.missing", key="significant_period", example="9 s"), self.place)

    def _idle(self, keys: tuple[str, ...], message: str) -> Iterator[Problem]:
        """Keys that were set and would have no effect."""
        for key in keys:
            if self.si(key) != fields_of(Sea)[key].default:
                yield Problem(msg(message, key=key), self.place_of(key))


def declare_sea(s: Sheet) -> None:
    """`sea_height` and `sea_period` are the significant height and period, typed or measured."""
    _declare_record(s)
    measured, Tp, gamma = given("sea_record"), s["sea_peak_period"], s["sea_peak_enhancement"]
    s.section("sea.title")
    ratio = s.step("period_ratio", 1 - 0.132 * (gamma + 0.2) ** -0.559, "r_T", source="goda", basis="assumed")
    s.step("sea_height", where(measured, s["record_height"], s["sea_significant_height"]), "H_1/3")
    typed = where(given(Tp), ratio * Tp, s["sea_significant_period"])
    T = s.step("sea_period", where(measured, s["record_period"], typed), "T_1/3")
    s.step("jonswap_period", where(given(Tp), Tp, T / ratio), "T_p", source="goda", basis="assumed")


def _declare_record(s: Sheet) -> None:
    s.section("sea.measured", source="sea.up_crossing")
    path, unit, column, step = s.take("sea_record sea_unit sea_column sea_sampling_interval")
    options = {"unit": unit, "column": column, "step": step}
    found = s.solve("surface_record", measure_record, {"path": path, **options}, optional=options)
    s.output("record_duration", found, k.TIME, "t_r", key="duration")
    s.output("record_waves", found, k.NUMBER, "N_r", key="waves")
    H = s.output("record_height", found, k.LENGTH, "H_1/3", key="significant_height")
    s.output("record_period", found, k.TIME, "T_1/3", key="significant_period")
    s.output("record_maximum_height", found, k.LENGTH, "H_max,r", key="maximum_height")
    s.output("record_trough", found, k.LENGTH, "η_t,r", key="trough")
    s.output("record_skewness", found, k.NUMBER, "√β_1", key="skewness")
    s.output("record_kurtosis", found, k.NUMBER, "β_2", key="kurtosis")
    s.require(~given(path) | (s["depth"] >= H), "record_too_high", at="sea_record")
    s.results("record_waves record_height record_period record_maximum_height record_skewness record_kurtosis")
