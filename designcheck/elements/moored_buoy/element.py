"""A buoy on one line: submerged on a taut line (Onaka and Horisawa), or floating on a catenary."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, ClassVar, Literal

from designcheck.elements.base.element import DEFAULT_RULESET
from designcheck.elements.base.models import RulesetLike
from designcheck.elements.moored_buoy.afloat import declare_afloat, declare_reserve
from designcheck.elements.moored_buoy.body import declare_body, declare_water_force
from designcheck.elements.moored_buoy.curve import response_curve
from designcheck.elements.moored_buoy.submerged import declare_submerged
from designcheck.elements.moored_buoy.wave_gauge import WaveGauge, declare_gauge
from designcheck.elements.shared.mooring.fouling import declare_fouling
from designcheck.elements.shared.mooring.line import declare_line
from designcheck.elements.shared.mooring.mooring import Moored, declare_catenary, declare_holding
from designcheck.figures.marks import Figure
from designcheck.formula import Expr, Sheet, undefined, where
from designcheck.messages import Problem, Text, msg, refuse
from designcheck.reading import kinds as k
from designcheck.reading.kinds import Kind
from designcheck.reading.quantities import as_pint
from designcheck.records.fields import choice, part, quantity
from designcheck.records.record import record, required
from designcheck.records.types import MaybePart, MaybeQuantity, Plain, Quantity
from designcheck.rules.results import Result
from designcheck.sea.site import Site

_ONLY = {"wave_gauge": "submerged", "wind_area": "floating"}


@record
class MooredBuoy(Moored):
    """A sphere or an upright cylinder. The line runs to a submerged buoy's centre, or to a floating one's bottom."""

    topic: ClassVar[str] = "buoy"
    title: ClassVar[Text] = msg("element.type.MooredBuoy")
    example: ClassVar[Path] = Path(__file__).with_name("example.yaml")
    position: Plain[Literal["submerged", "floating"]] = required(choice())
    shape: Plain[Literal["sphere", "cylinder"]] = required(choice())
    diameter: Quantity = required(quantity(k.LENGTH, "D", within=(1e-3, 1000), usual=(0.02, 20)))
    height: MaybeQuantity = quantity(k.LENGTH, "H_B", within=(1e-3, 1000), usual=(0.02, 40))
    mass: Quantity = required(quantity(k.MASS, "M", usual=(0.001, 5e5)))
    wind_area: MaybeQuantity = quantity(k.AREA, "A_t", zero=True, usual=(1e-3, 200))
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

    @classmethod
    def declare(cls, s: Sheet) -> None:
        growth = declare_fouling(s, cls.fouling)
        line_weight = declare_line(s, cls.mooring.line)
        declare_body(s, cls, growth)
        declare_water_force(s, cls)
        taut, afloat = declare_submerged(s, cls, line_weight), declare_afloat(s, cls, line_weight)
        floating = s["floating"]

        def either(name: str, symbol: str, kind: Kind) -> Expr:
            formula = where(floating, afloat.get(name, undefined), taut.get(name, undefined))
            return s.step(name, formula, symbol, kind=kind)

        s.section("buoy.outcome", source="mechanics")
        either("horizontal_force", "F_H", k.FORCE)
        either("natural_period", "T_n", k.TIME)
        either("surge", "X", k.LENGTH)
        either("set_down", "Z", k.LENGTH)
        either("tilt", "θ_max", k.ANGLE)
        either("least_tension", "T_min", k.FORCE)
        either("draft", "d", k.LENGTH)
        either("watch_circle", "R_w", k.LENGTH)
        pull = either("line_pull", "T_H", k.FORCE)
        s.results("horizontal_force net_buoyancy natural_period surge set_down tilt least_tension")
        s.results("draft reserve_buoyancy watch_circle")

        line = declare_catenary(s, cls.mooring.line, line_weight, pull, s["line_top"], applies=floating)
        declare_reserve(s, line.downward)
        s.section("buoy.reserve", source="mechanics")
        either("reserve_buoyancy", "B_r", k.FORCE)
        tension, uplift = where(floating, line.tension, taut["tension"]), where(floating, line.uplift, taut["uplift"])
        declare_holding(s, cls.mooring.anchor, tension, uplift, dynamic=~floating & s["by_motion"])
        declare_gauge(s, cls)
