"""A dome's shell on points of its rim, by Rayleigh's inextensional bending of a hemisphere.

On n equal supports, the harmonics jn of their reactions bend the rim by P/(π·(2j²n² − 1)) a metre. The sum has a
closed form. The free edge sheds the meridional part of that moment, which adds to the hoop moment and hoop force.
"""

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, ClassVar

from designcheck.elements.shared.concrete import BAR, ConcreteTerms, declare_concrete
from designcheck.elements.shared.reef.installation import Installation
from designcheck.elements.shared.reef.member_stress import MemberSteps, plain_ratio, reinforced_ratio
from designcheck.formula import Expr, Sheet, given, maximum, pi, sqrt, tan, where
from designcheck.formula.nodes import Number
from designcheck.messages import Problem, msg
from designcheck.reading import kinds as k
from designcheck.records.fields import field, quantity
from designcheck.records.record import Record, record, required
from designcheck.records.types import Quantity

if TYPE_CHECKING:
    from designcheck.elements.hemisphere_reef.element import HemisphereReef

# Between n supports the dome spans as a beam under P·R/(2n). A thin half ring's modulus is (π²/4 − 2)·R²·t.
_AS_A_BEAM = round(0.5 / (math.pi**2 / 4 - 2), 2)
# A reaction P/n spreads into the wall. It adds compression beside its support, and some tension further on.
# These two cover a model of shell elements for 2 ≤ R/t ≤ 50 and n ≤ 8.
_SPREADING, _LEAST_SPANNING = 3.2, 0.3
_FITTED: dict[str, Any] = {"source": "shell.fitted", "basis": "assumed"}
_MOMENT_PER_LENGTH = k.Kind("quantity", k.FORCE.dim, "N*m/m", ("kN*m/m", "tf*m/m", "kip*ft/ft"))
_AREA_PER_LENGTH = k.Kind("quantity", k.LENGTH.dim, "m^2/m", ("cm^2/m", "cm^2/m", "in^2/ft"))


@record
class Reinforcement(Record):
    """The hoop bars at each of the wall's two faces."""

    topic: ClassVar[str] = "concrete"
    bar: Quantity = required(field(BAR, symbol="φ"))
    spacing: Quantity = required(quantity(k.THICKNESS, "s", within=(0.005, 3), usual=(0.04, 0.6)))
    cover: Quantity = required(quantity(k.THICKNESS, "c", within=(0.001, 0.5), usual=(0.01, 0.2)))

    def problems(self) -> Iterator[Problem]:
        if self.si("spacing") <= self.si("bar"):
            yield Problem(msg("concrete.bars_overlap"), self.place_of("spacing"))


def declare_shell(s: Sheet, dome: "type[HemisphereReef]", loads: Installation) -> None:
    """`lifting_utilisation` and `landing_utilisation`."""
    declare_concrete(s, dome.concrete.strength)
    bar, spacing, cover = dome.reinforcement.bar, dome.reinforcement.spacing, dome.reinforcement.cover
    Ro, Ri, n = s["outer_radius"], s["inner_radius"], ConcreteTerms.modular_ratio
    s.section("shell.section", source="geometry")
    t = s.step("shell_thickness", Ro - Ri, "t", kind=k.THICKNESS)
    s.step("shell_radius", (Ro + Ri) / 2, "R_m")
    s.require(2 * (cover + bar) <= t, "bars_do_not_fit", at=dome.reinforcement.cover)
    s.step("is_reinforced", given(dome.reinforcement))
    As = s.step("hoop_bar_area", pi * bar**2 / (4 * spacing), "A_s", kind=_AREA_PER_LENGTH)
    d = s.step("effective_depth", t - cover - bar / 2, "d", kind=k.THICKNESS)
    s.step("bar_offset", d - t / 2, "e_s", kind=k.THICKNESS)
    p = s.step("bar_share", As / d, "p")
    depth = s.step("neutral_axis_ratio", sqrt(2 * n * p + (n * p) ** 2) - n * p, "k_n", source="mechanics")
    s.step("lever_ratio", 1 - depth / 3, "j", source="mechanics")
    # The narrowest section between round holes on a square grid.
    ligament = 1 - sqrt(4 * dome.open_fraction / pi)
    s.step("ligament_share", ligament, "η_h", source="mechanics", basis="assumed")
    _declare_rim(s, "lifting", loads.lifting.force, dome.lifting_points)
    _declare_rim(s, "landing", loads.landing.force, Number(2.0))


def _declare_rim(s: Sheet, situation: str, P: Expr, supports: Expr) -> None:
    s.section(f"shell.{situation}", source="shell.rayleigh", basis="assumed")
    t, R, nu = s["shell_thickness"], s["shell_radius"], ConcreteTerms.poisson
    short_term = ConcreteTerms.installation_is_short_term
    w = MemberSteps(s, short_term, "shell_", f"_{situation}")
    P = where(s["has_holes"], P / s["ligament_share"], P)
    x = w.step("harmonic", pi / (sqrt(2) * supports), "x")
    m = w.step("inextensional_moment", P * (1 - x / tan(x)) / (2 * pi), "m_0", kind=_MOMENT_PER_LENGTH)
    M = w.step("hoop_moment", (1 + nu) * m, "M_θ", kind=_MOMENT_PER_LENGTH)
    spanning = w.step("spanning_share", maximum(_AS_A_BEAM / supports, _LEAST_SPANNING), "c_n", **_FITTED)
    N = w.step("hoop_force", 2 * sqrt(3 * (1 - nu**2)) * m / t + spanning * P / R, "N", kind=k.FORCE_PER_LENGTH)
    Nc = w.step("hoop_thrust", N + _SPREADING * P / (supports * R), "N_c", kind=k.FORCE_PER_LENGTH, **_FITTED)

    s.section(f"shell.{situation}", source="mechanics", basis="assumed")
    uncracked = MemberSteps(s, short_term, "shell_plain_", w.suffix)
    stress = uncracked.stress("hoop_stress", Nc / t + 6 * M / t**2, "σ")
    As, d, e, depth, j = s.take("hoop_bar_area effective_depth bar_offset neutral_axis_ratio lever_ratio")
    # The hoop force is tension at one place on the rim and compression at another.
    concrete = w.stress("concrete_stress", 2 * (M + Nc * e) / (depth * j * d**2), "σ_c")
    cracked = w.step("cracked_bar_force", (M - N * e) / (j * d) + N, "T_1", kind=k.FORCE_PER_LENGTH)
    through = w.step("through_bar_force", M / (2 * e) + N / 2, "T_2", kind=k.FORCE_PER_LENGTH)
    bars = w.stress("bar_stress", maximum(cracked, through) / As, "σ_s")
    ratio = where(s["is_reinforced"], reinforced_ratio(w, concrete, bars), plain_ratio(uncracked, stress, stress))
    s.step(f"{situation}_utilisation", ratio, "R_σ", label="member.utilisation")
