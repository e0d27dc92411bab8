"""An example of a firm's own element: the stability of a pipe that rests on the seabed, for one metre of it."""

from collections.abc import Iterator
from typing import Any, ClassVar

from designcheck import extend as x
from designcheck.extend import kinds as k


def words(en: str, ja: str) -> dict[str, str]:
    return {"en": en, "ja": ja}


@x.record
class SeabedPipe(x.Element):
    """Waves and current are taken to act together, square to the pipe, whatever their directions."""

    title: ClassVar[dict[str, str]] = words("Pipe on the seabed", "海底管")
    diameter: x.types.Quantity = x.required(x.quantity(k.LENGTH, "D", usual=(0.02, 5), label=words("Diameter", "外径")))
    mass: x.types.MaybeQuantity = x.quantity(
        k.MASS_PER_LENGTH, "m", usual=(0.5, 50_000), label=words("Mass with its contents", "内容物を含む質量")
    )

    @classmethod
    def declare(cls, s: x.Sheet) -> None:
        D, m, waves = cls.diameter, cls.mass, x.Waves.present
        rho, g, mu = x.Site.water_density, x.Site.gravity, x.Site.seabed.friction
        s.require(x.Water.depth > D, words("The pipe must lie under water.", "管が水面から出ています。"), at=D)

        s.section(words("Flow at the pipe", "管の位置の流れ"), source="linear")
        A = s.step("section_area", x.pi * D**2 / 4, "A", label=words("Area", "断面積"), source="geometry")
        um = s.step("wave_velocity", x.crest_velocity(s, D / 2), "u_m", label=words("Orbital velocity", "軌道流速"))
        U = s.step("current_velocity", x.current_at(s, D), "U", label=words("Current", "流速"), source="mechanics")
        s.step("KC", um * x.Waves.period / D, "KC", label=words("KC number", "KC 数"), source="morison")

        s.section(words("Forces", "作用力"), source="morison")
        CD = s.coefficient("CD", "C_D", label=words("Drag coefficient", "抗力係数"))
        CM = s.coefficient("CM", "C_M", label=words("Inertia coefficient", "慣性力係数"))
        CL = s.coefficient("CL", "C_L", label=words("Lift coefficient", "揚力係数"))
        phase, half_turn = s["phase"], x.constant("180 deg")
        worst = x.peak(phase, s["needed_weight"], between=(-half_turn, half_turn), points=73)
        s.step("phase", worst, "θ", label=words("Phase that needs most weight", "所要重量が最大となる位相"))
        by_wave, acceleration = x.orbit(s, D / 2, um, phase)
        u = s.step("velocity", x.where(waves, by_wave, 0) + U, "u", label=words("Velocity", "合成流速"))
        a = s.step("acceleration", x.where(waves, acceleration, 0), "a", label=words("Acceleration", "加速度"))
        inline = x.signed_drag(s, CD, D, u) + x.where(waves, x.inertia(s, CM, A, a), 0)
        F = s.step("horizontal_force", inline, "F", label=words("Horizontal force", "水平力"))
        FL = s.step("lift_force", x.drag(s, CL, D, u), "F_L", label=words("Lift", "揚力"))

        s.section(words("Stability", "安定"), source="mechanics")
        s.step("submerged_weight", (m - rho * A) * g, "W", label=words("Weight in water", "水中重量"))
        s.step("needed_weight", abs(F) / mu + FL, "W_r", label=words("Weight needed", "所要重量"))
        s.results("horizontal_force lift_force submerged_weight")

    def figures(self, result: Any) -> Iterator[x.marks.Figure]:
        found = result.evaluation
        if found["waves"] and found.has("needed_weight"):
            phases = [k.ANGLE.factor() * degrees for degrees in range(-180, 181, 3)]
            curve = x.marks.Line(phases, found.changed({"phase": phases})["needed_weight"])
            worst = x.marks.Points([found["phase"]], [found["needed_weight"]])
            axes = x.marks.Axis(x.verbatim(words("Phase", "位相")), k.ANGLE), x.scenery.axis_of(found, "needed_weight")
            caption = x.verbatim(words("Weight needed through one wave", "1 波の間の所要重量"))
            yield x.marks.Figure("phase", caption, [x.marks.Panel([curve, worst], *axes)])
