"""A hemispherical reef (Mizuno et al.)."""

import math
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any, ClassVar, Literal

from designcheck.elements.base.element import Element
from designcheck.elements.hemisphere_reef.shell import Reinforcement, declare_shell
from designcheck.elements.shared.concrete import Concrete
from designcheck.elements.shared.morison import drag
from designcheck.elements.shared.reef import base_pressure
from designcheck.elements.shared.reef.body import ReefBody, declare_weight
from designcheck.elements.shared.reef.force import declare_flow, morison_force
from designcheck.elements.shared.reef.installation import declare_installation_loads
from designcheck.elements.shared.reef.stability import declare_stability
from designcheck.figures.marks import Figure
from designcheck.formula import Sheet, given, maximum, pi, where
from designcheck.messages import Problem, Text, msg
from designcheck.reading import kinds as k
from designcheck.records.fields import choice, integer, part, quantity
from designcheck.records.record import record, required
from designcheck.records.types import Maybe, MaybePart, MaybeQuantity, Plain, Quantity
from designcheck.rules.results import Result
from designcheck.sea.load_case import LoadCase
from designcheck.sea.steps import Waves


@record
class HemisphereReef(Element):
    """A dome. Its weight follows from `mass` where that is given, else from its wall."""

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

    def problems(self) -> Iterator[Problem]:
        if (self.si("wall_thickness") or 0) > self.si("diameter") / 2 * (1 + 1e-9):
            yield Problem(msg("reef.wall_too_thick", radius=self.si("diameter") / 2), self.place_of("wall_thickness"))
        if self.reinforcement and not (self.concrete and self.concrete.bar_grade):
            yield Problem(msg("concrete.needs_bar_grade"), self.place_of("reinforcement"))

    def is_plausible(self) -> bool:
        solid = math.pi * self.si("diameter") ** 3 / 12 * (self.si("density") or 2300)
        return self.raw("mass") is None or bool(0.005 < self.si("mass") / solid < 1.05)

    def figures(self, result: Result) -> Iterator[Figure]:
        from designcheck.elements.hemisphere_reef.figures import figures

        return figures(result)

    @classmethod
    def declare(cls, s: Sheet) -> None:
        body = cls._declare_shape(s)
        D, A, T, waves = cls.diameter, body.frontal_area, Waves.period, Waves.present
        U, um = flow = declare_flow(s, body.height, at=(D,))
        s.section("reef.flow")
        s.step("KC", um * T / D, "KC", source="mizuno", basis="published")

        s.section("reef.force", source="morison")
        CD, CM = s.coefficient("CD", "C_D"), s.coefficient("CM", "C_M", usual=(0.5, 10))
        CD_current = s.coefficient("CD_current", "C_Dc", usual=(0.1, 10))
        F = s.step("horizontal_force", morison_force(s, body, flow, CD, CM, CD_current), "F")
        M = s.step("overturning_moment", F * body.force_height, "M_F", source="mechanics")

        s.section("reef.lift", source="mizuno", basis="published")
        measured = s.coefficient("CL_measured", "C_Lm")
        CL, CLc = s.coefficient("CL", "C_L"), s.coefficient("CL_current", "C_Lc")
        least = s.coefficient("least_lift_ratio", "r_L")
        s.step("measured_lift", drag(s, measured, A, um), "F_Lm")
        by_waves = s.step("wave_lift", drag(s, CL, A, um), "F_Lw")
        ours: dict[str, Any] = {"source": "mechanics", "basis": "assumed"}
        added = where(waves, drag(s, CLc, A, um + U) - drag(s, CLc, A, um), drag(s, CLc, A, U))
        by_current = s.step("current_lift", added, "F_Lc", kind=k.FORCE, **ours)
        together = by_waves + where(given(LoadCase.current), by_current, 0)
        floored = s.step("lift_has_floor", least > 0, **ours)
        lift = where(waves, where(floored, maximum(together, least * F), together), by_current)
        declare_stability(s, body, F, M, lift=s.step("lift_force", lift, "F_L", **ours))
        s.results("horizontal_force lift_force overturning_moment submerged_weight KC")
        declare_shell(s, cls, declare_installation_loads(s, body))

    @classmethod
    def _declare_shape(cls, s: Sheet) -> ReefBody:
        D, t, mass, density = cls.diameter, cls.wall_thickness, cls.mass, cls.density
        s.section("reef.shape", source="geometry")
        Ro = s.step("outer_radius", D / 2, "R_o")
        top = s.step("reef_height", Ro, "R_o")
        s.step("reef_width", D, "D")
        arm = s.step("tipping_arm", Ro, "R_o")
        paper: dict[str, Any] = {"source": "mizuno", "basis": "published"}
        A = s.step("frontal_area", pi * D**2 / 8, "A", **paper)
        enclosed = s.step("displaced_volume", pi * D**3 / 12, "V", **paper)
        dF = s.step("force_height", 2 * D / (3 * pi), "d_F")
        from_mass = maximum(Ro**3 - 3 * mass / (2 * pi * density), 0) ** (1 / 3)
        Ri = s.step("inner_radius", where(given(mass) & ~given(t), from_mass, maximum(Ro - t, 0)), "R_i")
        shell = s.step("shell_volume", 2 * pi * (Ro**3 - Ri**3) / 3, "V_s")
        volume = s.step("material_volume", where(given(mass), mass / density, shell), "V_s")
        M = s.step("reef_mass", where(given(mass), mass, density * volume), "M")
        W = declare_weight(s, M, volume)
        dW = s.step("weight_height", 3 * (Ro**4 - Ri**4) / (8 * (Ro**3 - Ri**3)), "d_W")
        Ab = s.step("bearing_area", pi * (Ro**2 - Ri**2), "A_b")
        Ap = s.step("landing_area", pi * Ro**2, "A_p")
        s.require(mass <= 1.02 * density * where(given(t), shell, enclosed), "heavier_than_shell", at=cls.mass)
        return ReefBody(top, A, dF, enclosed, volume, M, W, dW, arm, Ab, Ap, partial(base_pressure.ring, Ro, Ri, Ab))
