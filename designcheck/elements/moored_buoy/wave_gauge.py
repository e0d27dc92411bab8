"""A wave gauge that looks straight up from a submerged buoy, and how far the buoy's motion spoils its record."""

from typing import TYPE_CHECKING, ClassVar

from designcheck.formula import Sheet, given, where
from designcheck.messages import msg
from designcheck.reading import kinds as k
from designcheck.records.fields import flag, quantity
from designcheck.records.record import Record, record
from designcheck.records.types import MaybeQuantity, Plain

if TYPE_CHECKING:
    from designcheck.elements.moored_buoy.element import MooredBuoy

_RECORDS = {"true": "true", "raw": "raw", "corrected": "cor"}
_STATISTICS = {
    "height": ("range", "H", k.LENGTH),
    "period": ("significant_period", "T", k.TIME),
    "skewness": ("skewness", "Sk", k.NUMBER),
    "kurtosis": ("kurtosis", "Ku", k.NUMBER),
}


@record
class WaveGauge(Record):
    """`tolerance` is on the wave height. A tilt correction takes the buoy's set-down out of the record."""

    topic: ClassVar[str] = "buoy"
    tolerance: MaybeQuantity = quantity(k.PERCENT, "ε_a", within=(0, 0.99), usual=(0.001, 0.25))
    tilt_correction: Plain[bool] = flag(default=False)


def declare_gauge(s: Sheet, buoy: "type[MooredBuoy]") -> None:
    """`true_height`, `raw_height` and `corrected_height`, each record's other statistics, and the errors."""
    s.section("buoy.gauge", source="onaka", basis="published")
    # With no gauge this lacks its input, so that nothing below is worked out or shown.
    reading = s.step("gauge_reading", where(given(buoy.wave_gauge), s["response"], s["wave_gauge"]))
    for name, (key, letter, kind) in _STATISTICS.items():
        for which, suffix in _RECORDS.items():
            label = msg(f"buoy.record.{which}", what=msg(f"buoy.statistic.{name}"))
            s.output(f"{which}_{name}", reading, kind, f"{letter}_{suffix}", key=f"{which}_{key}", label=label)
            s.results(f"{which}_{name}")
    raw, corrected = (
        s.step(f"{which}_height_error", s[f"{which}_height"] / s["true_height"] - 1, f"ε_{suffix}", kind=k.PERCENT)
        for which, suffix in list(_RECORDS.items())[1:]
    )
    s.coefficient("gauge_floor", "ε_0", k.PERCENT)
    s.step("wave_height_error", abs(where(buoy.wave_gauge.tilt_correction, corrected, raw)), "ε", kind=k.PERCENT)
    s.results("raw_height_error corrected_height_error wave_height_error")
