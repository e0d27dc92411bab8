"""A buoy on one line: submerged on a taut line (Onaka and Horisawa), or floating on a catenary."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, ClassVar, Literal

from designcheck.elements.base.element import DEFAULT_RULESET
from designcheck.elements.base.models import RulesetLike
from designcheck.elements.moored_buoy.afloat import declare_afloat, declare_worse
from designcheck.elements.moored_buoy.body import declare_body, declare_water_force
from designcheck.elements.moored_buoy.curve import response_curve
from designcheck.elements.moored_buoy.extremes import declare_extremes
from designcheck.elements.moored_buoy.riding import declare_riding
from designcheck.elements.moored_buoy.stability import declare_stability
from designcheck.elements.moored_buoy.static_rule import declare_static
from designcheck.elements.moored_buoy.storm import declare_storm
from designcheck.elements.moored_buoy.submerged import declare_submerged
from designcheck.elements.moored_buoy.swing import declare_swing
from designcheck.elements.moored_buoy.wave_gauge import WaveGauge, declare_gauge
from designcheck.elements.shared.mooring.fouling import declare_fouling
from designcheck.elements.shared.mooring.line import declare_line
from designcheck.elements.shared.mooring.mooring import Moored, declare_holding
from designcheck.elements.shared.mooring.terms import Line
from designcheck.figures.marks import Figure
from designcheck.figures.tables import StepTable
from designcheck.formula import Sheet, given, undefined, where
from designcheck.messages import Problem, Text, msg, refuse
from designcheck.reading import kinds as k
from designcheck.reading.quantities import as_pint
from designcheck.records.fields import choice, part, quantity
from designcheck.records.record import record, required
from designcheck.records.types import MaybePart, MaybeQuantity, Plain, Quantity
from designcheck.rules.results import Result
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site
from designcheck.sea.steps import Waves

_AFLOAT = ("wind_area", "wind_height", "centre_of_gravity", "allowable_heel")
_ONLY = {"wave_gauge": "submerged"} | dict.fromkeys(_AFLOAT, "floating")

_RESULTS = {
    "horizontal_force": ("F_H", k.FORCE),
    "natural_period": ("T_n", k.TIME),
    "surge": ("X", k.LENGTH),
    "set_down": ("Z", k.LENGTH),
    "tilt": ("θ_max", k.ANGLE),
    "least_tension": ("T_min", k.FORCE),
    "draft": ("d", k.LENGTH),
    "reserve_buoyancy": ("B_r", k.FORCE),
    "metacentric_height": ("GM", k.LENGTH),
    "least_metacentric_height": ("GM′", k.LENGTH),
    "heel": ("φ_0", k.ANGLE),
    "freeboard": ("f", k.LENGTH),
    "watch_circle": ("R_w", k.LENGTH),
    "line_pull": ("T_H", k.FORCE),
}


@record
class MooredBuoy(Moored):
    """A sphere or an upright cylinder. The line runs to a submerged buoy's centre, or to a floating one's keel.

    `centre_of_gravity`, and `wind_height` for the middle of `wind_area`, are heights above the keel.
    """

    topic: ClassVar[str] = "buoy"
    title: ClassVar[Text] = msg("element.type.MooredBuoy")
    example: ClassVar[Path] = Path(__file__).with_name("example.yaml")
    position: Plain[Literal["submerged", "floating"]] = required(choice())
    shape: Plain[Literal["sphere", "cylinder"]] = required(choice())
    diameter: Quantity = required(quantity(k.LENGTH, "D", within=(1e-3, 1000), usual=(0.02, 20)))
    height: MaybeQuantity = quantity(k.LENGTH, "H_B", within=(1e-3, 1000), usual=(0.02, 40))
    mass: Quantity = required(quantity(k.MASS, "M", usual=(0.001, 5e5)))
    wind_area: MaybeQuantity = quantity(k.AREA, "A_t", zero=True, within=(0, 1e5), usual=(1e-3, 200))
    wind_height: MaybeQuantity = quantity(k.LENGTH, "z_t", within=(0, 1000), usual=(0.05, 60))
    centre_of_gravity: MaybeQuantity = quantity(k.LENGTH, "KG", signed=True, within=(-1000, 1000), usual=(-20, 40))
    allowable_heel: MaybeQuantity = quantity(k.ANGLE, "φ_lim", within=(0, 1.57), usual=(0.015, 1.1))
    allowable_radius: MaybeQuantity = quantity(k.LENGTH, "R_lim", usual=(0.01, 5000))
    wave_gauge: MaybePart[WaveGauge] = part(WaveGauge)

    def problems(self) -> Iterator[Problem]:
        if self.shape == "cylinder" and self.raw("height") is None:
            yield Problem(msg("field.missing", key="height", example="1.2 m"), self.place)
        if self.shape == "sphere" and self.raw("height") is not None:
            yield Problem(msg("buoy.sphere_has_no_height"), self.place_of("height"))
        for key, position in _ONLY.items():
            if self.raw(key) is not None and self.position != position:
                yield Problem(msg("buoy.only_in_position", key=key, position=position), self.place_of(key))

    def is_plausible(self) -> bool:
        enclosing = self.si("diameter") ** 2 * (self.si("height") or self.si("diameter"))
        return bool(3 < self.si("mass") / enclosing < 900)

    def response_curve(
        self, site: Site, wave: Any, *, current: Any = None, ruleset: RulesetLike = DEFAULT_RULESET
    ) -> tuple[Any, Any]:
        """Wave periods, and the steady surge at each in linear waves as high as this Wave or this Sea's H1/3."""
        curve = response_curve(self.wave_load(site, wave, current=current, ruleset=ruleset))
        if curve is None:
            raise refuse("buoy.no_curve", self.place)
        return as_pint(curve.periods, k.TIME), as_pint(curve.surges, k.LENGTH)

    def figures(self, result: Result) -> Iterator[Figure]:
        from designcheck.elements.moored_buoy.figures import figures

        return figures(result)

    def step_tables(self, result: Result) -> Iterator[StepTable]:
        from designcheck.elements.moored_buoy.tables import step_tables

        yield from step_tables(result)
        yield from super().step_tables(result)

    @classmethod
    def declare(cls, s: Sheet) -> None:
        growth = declare_fouling(s, cls.fouling)
        line_weight = declare_line(s, cls.mooring.line)
        declare_body(s, cls, growth)
        declare_water_force(s, cls)
        hanging, standing = declare_afloat(s, cls, line_weight), declare_static(s, cls)
        _declare_motion(s, cls)
        taut, afloat = declare_submerged(s, cls, standing), declare_worse(s, cls, hanging)
        floating = s["floating"]
        afloat |= declare_stability(s, cls)
        s.section("buoy.outcome", source="mechanics")
        either = {
            name: where(floating, afloat.get(name, undefined), taut.get(name, undefined)) for name in afloat | taut
        }
        for name, (symbol, kind) in _RESULTS.items():
            s.step(name, either[name], symbol, kind=kind)
        s.results("horizontal_force net_buoyancy natural_period surge set_down tilt least_tension")
        s.results("draft reserve_buoyancy watch_circle metacentric_height least_metacentric_height heel freeboard")
        by_line, spread = s.take("by_line spread_line")
        by_entry = [
            (spread & floating, afloat["shape"]),
            (spread & ~floating, taut["shape"]),
            (by_line, s["wave_ride"]),
            (by_line & given(LoadCase.sea), s["storm_ride"]),
        ]
        dynamic = ~floating & s["by_motion"]
        declare_holding(s, cls.mooring.anchor, either["tension"], either["uplift"], dynamic=dynamic, by_entry=by_entry)
        declare_gauge(s, cls)


def _declare_motion(s: Sheet, buoy: type[MooredBuoy]) -> None:
    """`by_line` says whether the line is stepped as masses. If not, a submerged buoy is a pendulum."""
    s.section("buoy.motion", source="mechanics")
    s.step("by_line", Waves.present & (s["floating"] | ~Line.uniform))
    sea = declare_storm(s)
    declare_extremes(s, declare_swing(s, buoy, sea), declare_riding(s, sea))
