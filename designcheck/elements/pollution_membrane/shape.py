"""The flow that a curtain meets, how far that bends it, and the height that it then covers."""

from typing import TYPE_CHECKING, Any

from designcheck.elements.pollution_membrane.force import ARC_FORCE, LOAD
from designcheck.elements.shared.mooring.float_line import declare_directions
from designcheck.formula import (
    Expr,
    Sheet,
    acos,
    cited,
    constant,
    cos,
    given,
    maximum,
    minimum,
    pi,
    root,
    sin,
    sqrt,
    where,
)
from designcheck.reading import kinds as k
from designcheck.sea.current_profile import fastest_current
from designcheck.sea.site import Site
from designcheck.sea.steps import Water, Waves

if TYPE_CHECKING:
    from designcheck.elements.pollution_membrane.element import PollutionMembrane

_OURS: dict[str, Any] = {"source": "mechanics", "basis": "assumed"}
NARROWEST_GAP = 1e-6  # of the depth. The speed in no gap at all is infinite.


def declare_flow(s: Sheet, curtain: "type[PollutionMembrane]") -> None:
    """The parts of the current and of the waves that meet the curtain. One of unknown direction is square on."""
    of_current, of_waves = declare_directions(s, curtain)
    s.section("membrane.flow", source="practice", basis="assumed")
    allowance = s.coefficient("angle_allowance", "Δθ", k.ANGLE, usual=(0.1, 1.6))

    square = constant("0 deg")

    def angle(name: str, symbol: str, direction: Expr) -> Expr:
        return s.step(name, maximum(acos(abs(cos(direction))) - allowance, square), symbol, kind=k.ANGLE)

    theta = s.step("flow_direction", where(s["flow_is_directed"], of_current, square), "θ_c", kind=k.ANGLE)
    flow = angle("flow_angle", "θ_c′", theta)
    angle("wave_angle", "θ_w′", where(s["wave_is_directed"], of_waves, square))
    U0 = s.step("open_speed", fastest_current(s), "U_0", kind=k.SPEED)
    s.step("along_speed", where(abs(sin(theta)) > 1e-9, U0 * abs(sin(theta)), 0), "U_y", kind=k.SPEED)
    oblique = s.step("is_oblique", flow > square)
    s.step("flows", s.step("flow_speed", where(oblique, U0 * cos(flow), U0), "U") > 0)


def declare_cover(s: Sheet, curtain: "type[PollutionMembrane]") -> None:
    """In waves the free edge swings downstream by the water's excursion, and the floats rise with the crest."""
    d = curtain.height
    de, um, hangs = s.take("effective_height float_orbital_velocity hangs")
    s.section("membrane.cover", **_OURS)
    swing = s.step("orbital_excursion", um * cos(s["wave_angle"]) / Waves.angular_frequency, "ξ")
    offset = s.step("edge_offset", minimum(sqrt(d**2 - de**2) + swing, d), "x_e")
    swung = s.step("swung_height", sqrt(d**2 - offset**2), "d_w")
    s.step("covered_height", where(~Waves.present, de, hangs, maximum(swung - Waves.crest, 0), swung), "d_c")


def declare_deflection(s: Sheet, curtain: "type[PollutionMembrane]") -> None:
    d = curtain.height
    s.section("membrane.deflection", source=cited("yasui", "(1), (2)"), basis="published")
    s.coefficient("beta", "β", usual=(0.5, 5))
    de, sigma = _declare_arc(s, curtain, s["restoring_weight"], "", "")
    s.step("least_arc_height", 2 * d / pi, "d_q", **ARC_FORCE)
    # Before it fouls, a standing curtain stands taller and so takes more of the flow.
    s.variant("_clean", "clean")
    lift = s.step(
        "restoring_weight_clean",
        maximum(s["clean_lift"] - curtain.fabric_weight * d, 0),
        "W_0",
        source="mechanics",
        basis="assumed",
        **LOAD,
    )
    clean_height, clean_pressure = _declare_arc(s, curtain, lift, "_clean", "0")
    worst = where(given(curtain.fouling) & ~s["hangs"], clean_pressure * clean_height, sigma * de)
    load = s.step("arc_load", worst, "w_σ", **ARC_FORCE, **LOAD)
    s.step("curtain_force", load * curtain.width, "F_σ", **ARC_FORCE)


def _declare_arc(s: Sheet, curtain: "type[PollutionMembrane]", W: Expr, suffix: str, mark: str) -> tuple[Expr, Expr]:
    """The effective height and the pressure, where W keeps the curtain upright.

    One that reaches the bed lifts until the flow has a gap, so the same equation holds for it.
    """
    h = Water.depth
    d = curtain.height
    U, flows, hangs, beta = s.take("flow_speed flows hangs beta")
    de, sigma = s[f"effective_height{suffix}"], s[f"curtain_pressure{suffix}"]
    arc = root(
        de, de, W / sigma * sin(minimum(sigma * d / W, pi / 2)), between=(0 * d, minimum(d, (1 - NARROWEST_GAP) * h))
    )
    held = s.step(f"is_weighted{suffix}", W > 0)
    height = where(flows & held, arc, flows | ~(held | hangs), 0, minimum(d, h))
    s.step(f"effective_height{suffix}", height, f"d_e{mark}", kind=k.LENGTH)
    gap = s.step(f"gap_speed{suffix}", where(flows, U * h / (h - de), U), f"U′_{mark}" if mark else "U′")
    s.step(f"curtain_pressure{suffix}", beta * 0.5 * Site.water_density * gap**2, f"σ_{mark}" if mark else "σ")
    return de, sigma
