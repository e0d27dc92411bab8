"""fit_wake(): a frame's drag coefficient from wake surveys (Osaka and Yamada)."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, ClassVar

import attrs
import numpy as np

from designcheck.messages import InputError, Location, Problems, joined, msg, refuse
from designcheck.reading import kinds as k
from designcheck.reading.digits import Amount
from designcheck.reading.specs import QuantitySpec
from designcheck.reports import document as d
from designcheck.reports.data import quantity
from designcheck.studies.fitting import wake_report
from designcheck.studies.fitting.fit import SOURCE, Data, Fit, in_each_language, readings_of
from designcheck.studies.fitting.headings import FILE, TEST, ColumnHeading, Vocabulary
from designcheck.studies.fitting.records import Paths, RecordReader, TestRecord
from designcheck.studies.fitting.wake_survey import Survey, reduce_survey

HEADINGS = (
    ColumnHeading("position", QuantitySpec(k.LENGTH), "y 位置 高さ 測定位置"),
    ColumnHeading("velocity", QuantitySpec(k.SPEED), "U 流速 風速 速度"),
    ColumnHeading("ratio", QuantitySpec(k.NUMBER), "U/U1 U/U0 U/U∞ velocity_ratio 速度比"),
    ColumnHeading("thickness", QuantitySpec(k.LENGTH), "θ theta momentum_thickness 運動量厚さ 運動量厚"),
    ColumnHeading("slice", None, "section z 断面 測線"),
    ColumnHeading(
        "speed", QuantitySpec(k.SPEED), "U1 U0 U∞ free_stream free_stream_speed 主流速度 一様流速", condition=True
    ),
    ColumnHeading("width", QuantitySpec(k.LENGTH, usual=(0.005, 20)), "B wake_width 後流幅 幅", condition=True),
    ColumnHeading("area", QuantitySpec(k.AREA), "A projected_area 投影面積", condition=True),
    ColumnHeading("scale", QuantitySpec(k.SLOPE, within=(0, 1)), "縮尺", condition=True),
    ColumnHeading(
        "density", QuantitySpec(k.DENSITY, within=(0.1, 2000)), "rho ρ air_density 密度 空気密度", condition=True
    ),
    TEST,
    FILE,
)


@attrs.frozen(eq=False, repr=False, kw_only=True)
class WakeFit(Fit):
    method: ClassVar[str] = "wake"
    surveys: tuple[Survey, ...]

    @property
    def CD(self) -> float:
        """The greatest of the surveys', which is the ruleset's."""
        return max(survey.CD for survey in self.surveys)

    def data(self) -> Data:
        return {"CD": self.CD, "surveys": list(map(_survey_data, self.surveys))}

    def tables(self) -> list[d.Table]:
        return [wake_report.survey_table(self)]

    def details(self) -> Iterator[d.Block]:
        return wake_report.details(self)

    def sections(self) -> Mapping[str, Data]:
        speeds = [Amount(speed, k.SPEED) for speed in sorted({each.speed for each in self.surveys if each.speed})]
        at = msg("fit.wake.at_speeds", speeds=joined(speeds)) if speeds else ""
        values = joined(f"{survey.CD:.4g}" for survey in self.surveys[:12])
        notes = [msg("fit.wake.note", values=values, at=at), *([msg("fit.synthetic")] * self.synthetic)]
        drag = {"value": float(f"{self.CD:.4g}"), "valid": self.of_product("not waves"), "source": SOURCE}
        return {"FrameReef": {"coefficients": {"CD": drag | {"notes": list(map(in_each_language, notes))}}}}

    def __repr__(self) -> str:
        return f"<WakeFit of {len(self.surveys)} {'synthetic ' * self.synthetic}surveys: CD = {self.CD:.4g}>"


def _survey_data(survey: Survey) -> Data:
    def amount(value: float | None, kind: k.Kind) -> Data | None:
        return None if value is None else quantity(Amount(value, kind))

    kinds = {"drag": k.FORCE, "thickness": k.LENGTH, "width": k.LENGTH, "area": k.AREA, "speed": k.SPEED}
    slices = [{"name": each.name, "thickness": amount(each.thickness, k.LENGTH)} for each in survey.slices]
    amounts = {name: amount(getattr(survey, name), kind) for name, kind in kinds.items()}
    return {"name": survey.name, "CD": survey.CD, "CD_error": survey.CD_error, **amounts, "slices": slices}


def fit_wake(
    surveys: Paths = (),
    *,
    thickness: Sequence[Any] = (),
    width: Any = None,
    area: Any = None,
    scale: Any = None,
    speed: Any = None,
    density: Any = None,
    columns: Mapping[str, str] | None = None,
    source: str | None = None,
    product: str | None = None,
    extends: str = "jp-guideline",
    language: str = "en",
) -> WakeFit:
    """Fit CSV or Excel files of velocity profiles or momentum thicknesses, or the thicknesses that are given.

    `width` is the wake's. `area` is the sum of the members' projections: the model's, or with `scale`
    the full-size frame's. The conditions may also stand in the files. `columns` maps a quantity to its header.
    """
    found, problems = [], Problems()
    try:
        reader = RecordReader(Vocabulary(HEADINGS, columns or {}), _is_survey, "fit.wake.no_header", spare="velocity")
        given = reader.conditions({"width": width, "area": area, "scale": scale, "speed": speed, "density": density})
        records = reader.read(surveys, given)
        if typed := [thickness] if isinstance(thickness, str) else list(thickness):
            values = np.array([reader.conditions({"thickness": each})["thickness"].value for each in typed])
            records.append(TestRecord("θ", Location(), {"thickness": [values]}, conditions=given))
        if not records:
            raise refuse("fit.wake.nothing")
        for record in records:
            with problems.collect():
                found.append(reduce_survey(record))
        problems.raise_any()
        warnings = [
            *([] if product else [msg("fit.warning.no_product")]),
            *(w for each in found for w in each.warnings),
            *(w for each in records for w in each.unusual(reader.vocabulary)),
        ]
        return WakeFit(
            surveys=tuple(found), files=tuple(reader.files), synthetic=any(each.synthetic for each in records),
            readings=readings_of((record.name, record.reading) for record in records),
            warnings=tuple(warnings), source=source, product=product, extends=extends, language=language,
        )  # fmt: skip
    except InputError as error:
        raise InputError(error.problems, language) from None


def _is_survey(names: set[str]) -> bool:
    return "thickness" in names or ("position" in names and bool(names & {"velocity", "ratio"}))
