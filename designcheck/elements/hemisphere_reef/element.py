"""A hemispherical reef (Mizuno et al.)."""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any, ClassVar, Literal

from designcheck.elements.base.element import Element
from designcheck.elements.hemisphere_reef.shape import declare_shape
from designcheck.elements.hemisphere_reef.shell import Reinforcement, declare_shell
from designcheck.elements.shared.concrete import Concrete
from designcheck.elements.shared.mooring.fouling import Fouling, declare_fouling
from designcheck.elements.shared.morison import drag
from designcheck.elements.shared.reef.force import declare_flow, morison_force
from designcheck.elements.shared.reef.installation import declare_installation_loads
from designcheck.elements.shared.reef.stability import declare_stability
from designcheck.figures.marks import Figure
from designcheck.formula import Sheet, cosh_ratio, given, maximum, pi, tanh, where
from designcheck.messages import Problem, Text, msg
from designcheck.reading import kinds as k
from designcheck.reading.specs import FlagSpec
from designcheck.records.fields import choice, integer, part, quantity
from designcheck.records.record import record, required
from designcheck.records.types import Maybe, MaybePart, MaybeQuantity, Plain, Quantity, ShortPart
from designcheck.rules.results import Result
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site
from designcheck.sea.steps import Water, Waves


@record
class HemisphereReef(Element):
    """A dome: a hemisphere, or half a spheroid with a `height` of its own.

    Its weight follows from `mass` where that is given, else from its wall less the `open_fraction` of holes.
    """

    topic: ClassVar[str] = "reef"
    title: ClassVar[Text] = msg("element.type.HemisphereReef")
    example: ClassVar[Path] = Path(__file__).with_name("example.yaml")
    diameter: Quantity = required(quantity(k.LENGTH, "D", usual=(0.05, 40)))
    wall_thickness: MaybeQuantity = quantity(k.LENGTH, "t", usual=(0.001, 20))
    mass: MaybeQuantity = quantity(k.MASS, "M", usual=(0.01, 5e6))
    density: MaybeQuantity = quantity(k.DENSITY, "ρ_s", within=(10, 23_000), usual=(300, 9000))
    underside: Plain[Literal["sealed", "vented"]] = choice(default="sealed")
    concrete: MaybePart[Concrete] = part(Concrete)
    reinforcement: MaybePart[Reinforcement] = part(Reinforcement)
    lifting_points: Maybe[int] = integer("n_h", least=2, most=64)
    height: MaybeQuantity = quantity(k.LENGTH, "H_r", usual=(0.025, 30))
    open_fraction: MaybeQuantity = quantity(k.NUMBER, "r_o", zero=True, within=(0, 0.75), usual=(0, 0.6))
    fouling: ShortPart[Fouling, bool] = part(Fouling, short=FlagSpec())

    def problems(self) -> Iterator[Problem]:
        solid = min(self.si("diameter") / 2, self.si("height") or math.inf)
        if (self.si("wall_thickness") or 0) > solid * (1 + 1e-9):
            yield Problem(msg("reef.wall_too_thick", radius=solid), self.place_of("wall_thickness"))
        if self.reinforcement and not (self.concrete and self.concrete.bar_grade):
            yield Problem(msg("concrete.needs_bar_grade"), self.place_of("reinforcement"))

    def is_plausible(self) -> bool:
        D = self.si("diameter")
        solid = math.pi * D**2 * (self.si("height") or D / 2) / 6 * (self.si("density") or 2300)
        return self.raw("mass") is None or bool(0.005 < self.si("mass") / solid < 1.05)

    def figures(self, result: Result) -> Iterator[Figure]:
        from designcheck.elements.hemisphere_reef.figures import figures

        return figures(result)

    @classmethod
    def declare(cls, s: Sheet) -> None:
        body, heaviest = declare_shape(s, cls, declare_fouling(s, cls.fouling))
        D, A, T, waves = s["reef_width"], s["lift_area"], Waves.period, Waves.present
        U, um, _ = flow = declare_flow(s, body.height, at=(cls.height, cls.diameter))
        s.section("reef.flow")
        s.step("KC", um * T / D, "KC", source="mizuno", basis="published")

        s.section("reef.force", source="morison")
        s.step("by_morison", True, auxiliary=True)
        CD, CM = s.coefficient("CD", "C_D", usual=(0.1, 1e3)), s.coefficient("CM", "C_M", usual=(0.5, 10))
        CD_current = s.coefficient("CD_current", "C_Dc", usual=(0.1, 10))
        F = s.step("horizontal_force", morison_force(s, body, flow, CD, CM, CD_current), "F")
        M = s.step("overturning_moment", F * body.force_height, "M_F", source="mechanics")

        s.section("reef.lift", source="mizuno", basis="published")
        measured = s.coefficient("CL_measured", "C_Lm")
        CL, CLc = s.coefficient("CL", "C_L", usual=(0.1, 1e5)), s.coefficient("CL_current", "C_Lc", usual=(0.1, 10))
        least = s.coefficient("least_lift_ratio", "r_L")
        s.step("measured_lift", drag(s, measured, A, um), "F_Lm")
        by_waves = s.step("wave_lift", drag(s, CL, A, um), "F_Lw", source="morison", basis="")
        ours: dict[str, Any] = {"source": "mechanics", "basis": "assumed"}
        # Under a trough the sea's pressure falls, and that inside a sealed shell does not.
        kz, kh = Waves.wavenumber * body.height, Waves.wavenumber * Water.depth
        suction = Site.water_density * Site.gravity * Waves.height / 2 * cosh_ratio(kz, kh) * tanh(kh)
        s.step("sealed_lift", suction * pi * D**2 / 4 + drag(s, CLc, A, um), "F_Ls", auxiliary=True, **ours)
        added = where(waves, drag(s, CLc, A, um + U) - drag(s, CLc, A, um), drag(s, CLc, A, U))
        by_current = s.step("current_lift", added, "F_Lc", kind=k.FORCE, **ours)
        together = by_waves + where(given(LoadCase.current), by_current, 0)
        floored = s.step("lift_has_floor", least > 0, **ours)
        lift = where(waves, where(floored, maximum(together, least * F), together), by_current)
        declare_stability(s, body, F, M, heaviest, s.step("lift_force", lift, "F_L", **ours))
        s.results("horizontal_force lift_force overturning_moment submerged_weight KC")
        declare_shell(s, cls, declare_installation_loads(s, body))
