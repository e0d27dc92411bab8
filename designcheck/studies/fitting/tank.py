"""fit_tank(): Morison's coefficients and their laws in KC, from wave-tank records (Mizuno et al.)."""

from collections.abc import Iterator, Mapping
from typing import Any, ClassVar

import attrs

from designcheck.messages import InputError, Problems, Text, msg, refuse
from designcheck.reading import kinds as k
from designcheck.reading.digits import Amount
from designcheck.reading.specs import QuantitySpec
from designcheck.reports import document as d
from designcheck.reports.data import quantity
from designcheck.studies.fitting import tank_report
from designcheck.studies.fitting.fit import SOURCE, Data, Fit, in_each_language, outwards, readings_of
from designcheck.studies.fitting.headings import FILE, TEST, ColumnHeading, Vocabulary
from designcheck.studies.fitting.power_law import PowerLaw, fit_power_law
from designcheck.studies.fitting.records import Paths, RecordReader
from designcheck.studies.fitting.tank_test import GRAVITY, TankTest, reduce_record
from designcheck.studies.fitting.timing import TIME

HEADINGS = (
    ColumnHeading(TIME, QuantitySpec(k.TIME)),
    ColumnHeading(
        "surface", QuantitySpec(k.LENGTH), "eta η elevation surface_elevation water_level 水位 水位変動 水面変位"
    ),
    ColumnHeading(
        "force",
        QuantitySpec(k.FORCE),
        "F Fx F_x force_x horizontal_force inline_force in_line_force 波力 水平力 水平波力",
    ),
    ColumnHeading("lift", QuantitySpec(k.FORCE), "Fz F_z force_z lift_force vertical_force 揚力 鉛直力 鉛直波力"),
    ColumnHeading("velocity", QuantitySpec(k.SPEED), "u 流速 水粒子速度"),
    ColumnHeading(
        "diameter",
        QuantitySpec(k.LENGTH, usual=(0.01, 10)),
        "D model_diameter model_width 直径 球径 代表長さ",
        condition=True,
    ),
    ColumnHeading("depth", QuantitySpec(k.LENGTH, usual=(0.05, 20)), "water_depth 水深", condition=True),
    ColumnHeading("area", QuantitySpec(k.AREA), "projected_area 投影面積", condition=True),
    ColumnHeading("volume", QuantitySpec(k.VOLUME), "体積", condition=True),
    ColumnHeading("height", QuantitySpec(k.LENGTH), "model_height 模型高さ", condition=True, vague=True),
    ColumnHeading(
        "density", QuantitySpec(k.DENSITY, within=(500, 2000)), "water_density rho ρ 密度 水の密度", condition=True
    ),
    ColumnHeading("start", QuantitySpec(k.TIME, signed=True), "analysis_start 解析開始", condition=True, vague=True),
    ColumnHeading("end", QuantitySpec(k.TIME, signed=True), "analysis_end 解析終了", condition=True, vague=True),
    ColumnHeading(
        "sampling_interval", QuantitySpec(k.TIME, within=(1e-6, 60)), "dt Δt サンプリング間隔", condition=True
    ),
    TEST,
    FILE,
)


@attrs.frozen(eq=False, repr=False, kw_only=True)
class TankFit(Fit):
    """`laws` has CD, CM and CL, each where some test gave a value above zero."""

    method: ClassVar[str] = "tank"
    tests: tuple[TankTest, ...]
    laws: Mapping[str, PowerLaw]

    def data(self) -> Data:
        laws = {name: attrs.asdict(law) for name, law in self.laws.items()}
        return {"laws": laws, "tests": list(map(_test_data, self.tests))}

    def tables(self) -> list[d.Table]:
        return [tank_report.law_table(self), tank_report.test_table(self)]

    def details(self) -> Iterator[d.Block]:
        return tank_report.details(self)

    def sections(self) -> Mapping[str, Data]:
        hemisphere, coefficients = self.tests[0].model.hemisphere, dict[str, Any]()
        KC = "KC" if hemisphere else "KC_tested"
        if not hemisphere:
            about = {"title": in_each_language(msg("fit.tank.KC")), "symbol": "KC", "source": SOURCE}
            coefficients[KC] = {"value": "orbital_velocity * regular_period / reef_width", **about}
        for name, law in self.laws.items():
            if hemisphere or name != "CL":
                coefficients[name] = self._coefficient(name, law, KC, hemisphere)
        if "CL" in coefficients:
            coefficients["least_lift_ratio"] = {"value": 0, "source": SOURCE}
        if not all(test.measured_velocity for test in self.tests):
            note = in_each_language(msg("fit.tank.theory_note"))
            coefficients["default_theory"] = {"value": "stokes3", "source": SOURCE, "notes": [note]}
        section = {"coefficients": coefficients, "warnings": dict(self._depth_warning(hemisphere))}
        return {"HemisphereReef" if hemisphere else "FrameReef": {key: own for key, own in section.items() if own}}

    def _coefficient(self, name: str, law: PowerLaw, KC: str, hemisphere: bool) -> Data:
        low, high = outwards(law.low, law.high)
        value, valid = law.formula(KC), f"{low} <= {KC} <= {high}"
        if not hemisphere:  # a frame has one drag coefficient, for a current too
            value, valid = f"if(waves, {value}, {law(law.high):.4g})", self.of_product(f"waves and {valid}")
        scatter = msg("fit.tank.scatter", factor=f"{law.scatter:.3f}") if law.scatter else msg("fit.tank.no_scatter")
        note = msg("fit.tank.law_note", name=name, count=law.count, low=low, high=high, scatter=scatter)
        notes = [note, *([msg("fit.synthetic")] * self.synthetic)]
        return {"value": value, "valid": valid, "source": SOURCE, "notes": list(map(in_each_language, notes))}

    def _depth_warning(self, hemisphere: bool) -> Iterator[tuple[str, Data]]:
        tests = [(test.depth, test) for test in self.tests if test.depth]
        if tests:
            deep, long = [h / t.model.diameter for h, t in tests], [h / (GRAVITY * t.period**2) for h, t in tests]
            (a, b), (c, e) = outwards(min(deep), max(deep)), outwards(min(long), max(long))
            D = "diameter" if hemisphere else "reef_width"
            when = f"waves and not ({a} <= depth / {D} <= {b} and {c} <= depth / (gravity * regular_period^2) <= {e})"
            message = msg("fit.tank.other_depth", deep=f"{a} ≤ h/D ≤ {b}", long=f"{c} ≤ h/gT² ≤ {e}")
            yield "depth-not-tested", {"about": "CM", "when": when, "message": in_each_language(message)}

    def __repr__(self) -> str:
        laws = ", ".join(f"{name} = {law.formula()}" for name, law in self.laws.items())
        return f"<TankFit of {len(self.tests)} {'synthetic ' * self.synthetic}tests: {laws}>"


def _test_data(test: TankTest) -> Data:
    sizes = {"diameter": test.model.diameter, "depth": test.depth, "wave_height": test.wave_height}
    amounts = {name: None if value is None else Amount(value, k.LENGTH) for name, value in sizes.items()}
    amounts |= {"period": Amount(test.period, k.TIME), "velocity": Amount(test.velocity, k.SPEED)}
    plain = ("measured_velocity", "waves", "KC", "CD", "CD_error", "CM", "CM_error", "CL", "accuracy")
    quantities = {name: quantity(amount) for name, amount in amounts.items()}
    return {"name": test.name, **quantities, **{name: getattr(test, name) for name in plain}}


def _about_the_whole(tests: list[TankTest], laws: Mapping[str, PowerLaw], product: str | None) -> Iterator[Text]:
    if not laws["CM"].b_error:
        yield msg("fit.warning.few_tests")
    if "CD" not in laws:
        yield msg("fit.warning.no_drag")
    if "CL" not in laws and tests[0].model.hemisphere:
        yield msg("fit.warning.no_lift")
    if "CL" in laws and not tests[0].model.hemisphere:
        yield msg("fit.warning.lift_unused")
    if not (product or tests[0].model.hemisphere):
        yield msg("fit.warning.no_product")


def fit_tank(
    records: Paths,
    *,
    diameter: Any = None,
    depth: Any = None,
    area: Any = None,
    volume: Any = None,
    height: Any = None,
    density: Any = None,
    start: Any = None,
    end: Any = None,
    sampling_interval: Any = None,
    columns: Mapping[str, str] | None = None,
    source: str | None = None,
    product: str | None = None,
    extends: str = "jp-guideline",
    language: str = "en",
) -> TankFit:
    """Fit CSV or Excel records, or the records that a list of tests names.

    The conditions are given here, in that list, or over a record's header. With `area`, `volume` and
    `height` the model is a frame, and otherwise a hemisphere. `columns` maps a quantity to its header.
    """
    given = {"diameter": diameter, "depth": depth, "area": area, "volume": volume, "height": height}
    tests, problems = [], Problems()
    try:
        reader = RecordReader(Vocabulary(HEADINGS, columns or {}), _is_record, "fit.tank.no_header")
        given |= {"density": density, "start": start, "end": end, "sampling_interval": sampling_interval}
        read = reader.read(records, reader.conditions(given))
        for record in read:
            with problems.collect():
                tests.append(reduce_record(record))
        problems.raise_any()
        shapes = {test.model.hemisphere for test in tests}
        if len(shapes) != 1 or (product and shapes == {True}):
            raise refuse(
                "fit.product_of_frame" if len(shapes) == 1 else "fit.two_shapes" if tests else "fit.no_samples"
            )
        KC = [test.KC for test in tests]
        fitted = {name: fit_power_law(KC, [getattr(test, name) for test in tests]) for name in ("CD", "CM", "CL")}
        laws = {name: law for name, law in fitted.items() if law}
        warnings = (*_about_the_whole(tests, laws, product), *(each for test in tests for each in test.warnings))
        warnings += tuple(each for record in read for each in record.unusual(reader.vocabulary))
        return TankFit(
            tests=tuple(tests), laws=laws, files=tuple(reader.files), synthetic=any(each.synthetic for each in read),
            readings=readings_of((test.name, test.reading) for test in tests),
            warnings=warnings, source=source, product=product, extends=extends, language=language,
        )  # fmt: skip
    except InputError as error:
        raise InputError(error.problems, language) from None


def _is_record(names: set[str]) -> bool:
    return "force" in names and bool(names & {"surface", "velocity"})
