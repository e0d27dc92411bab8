"""A net that hangs from floats (Yasui et al.), alone or as linked panels that share their anchors."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, ClassVar, Literal

from designcheck.elements.net_fence.mesh import TWINE_FORCE, Mesh, declare_mesh
from designcheck.elements.shared.mooring.float_line import (
    FloatLine,
    Floats,
    declare_directions,
    declare_float,
    declare_wind,
)
from designcheck.elements.shared.mooring.span import declare_buoyancy, declare_least_cover, declare_span
from designcheck.figures.marks import Figure
from designcheck.formula import Expr, Sheet, cited, cos, given, maximum, minimum, sqrt, where
from designcheck.formula.nodes import Operand
from designcheck.mechanics.net.refining import solve_net
from designcheck.messages import Text, msg
from designcheck.reading import kinds as k
from designcheck.records.fields import choice, integer, part, quantity
from designcheck.records.record import record, required
from designcheck.records.types import MaybeQuantity, Part, Plain, Quantity
from designcheck.rules.results import Result
from designcheck.sea.current_profile import fastest_current
from designcheck.sea.load_case import LoadCase
from designcheck.sea.regular_wave import crest_velocity
from designcheck.sea.site import Site
from designcheck.sea.steps import Water, Waves

MOST_PANELS = 1000
MOST_NETS_UPSTREAM = 20
_PAPER: dict[str, Any] = {"source": cited("yasui", "(5)–(13)"), "basis": "published"}
_OURS: dict[str, Any] = {"source": "mechanics", "basis": "assumed"}


@record
class NetFence(FloatLine):
    """`panels` of this `width` are laced side to side, with an anchor at each joint and each end.

    `nets_upstream` is the number of nets like this one that the current has passed through. `overlap` is how far
    each end reaches beyond the opening that the net protects.
    """

    topic: ClassVar[str] = "net"
    title: ClassVar[Text] = msg("element.type.NetFence")
    example: ClassVar[Path] = Path(__file__).with_name("example.yaml")
    sinker_weight: Quantity = required(quantity(k.FORCE_PER_LENGTH, "W", zero=True, within=(0, 1e6), usual=(0.1, 5000)))
    mesh: Part[Mesh] = required(part(Mesh))
    sinker_layout: Plain[Literal["uniform", "corners"]] = choice(default="uniform")
    sides: Plain[Literal["free", "held"]] = choice(default="free")
    panels: Plain[int] = integer("n_p", least=1, most=MOST_PANELS, default=1)
    nets_upstream: Plain[int] = integer("n_u", most=MOST_NETS_UPSTREAM, default=0)
    overlap: MaybeQuantity = quantity(k.LENGTH, "b_o", zero=True, within=(0, 1e4), usual=(0.05, 200))

    def figures(self, result: Result) -> Iterator[Figure]:
        from designcheck.elements.net_fence.figures import figures

        return figures(result)

    @classmethod
    def declare(cls, s: Sheet) -> None:
        floats = declare_float(s, cls)
        declare_mesh(s, cls, floats.growth)
        _declare_flow(s, cls)
        _declare_shape(s, cls)
        declare_least_cover(s, cls)
        _declare_wake(s, cls)
        across = _declare_force(s, cls, floats)
        # Nothing says how the lines share a pull along the fence, so one of them takes all of it.
        along, linked = s.take("lengthwise_force is_linked")
        span = declare_span(
            s, cls, across, along=where(linked, cls.panels * along, along), in_run=linked, alone=~linked
        )
        still = cls.sinker_weight + s["netting_weight"]
        declare_buoyancy(s, cls, floats, span, maximum(still, s["downward_force"] / cls.width))
        s.results("effective_height net_force horizontal_force twine_tension foot_width fence_force")
        s.results("refinement_change wake_speed")


def _solve(
    s: Sheet, fence: type[NetFence], name: str, speed: Expr, twine_weight: Expr, *, in_waves: bool = True
) -> Expr:
    waves = Waves.present
    inputs: dict[str, Operand] = {
        "height": fence.height,
        "width": fence.width,
        "panels": fence.panels,
        "sides": fence.sides,
        "shape": fence.mesh.shape,
        "bar_length": fence.mesh.bar_length,
        "hanging_ratio": s["hanging_ratio"],
        "diameter": s["twine_diameter"],
        "twine_weight": twine_weight,
        "stiffness": s["twine_stiffness"],
        "sinker_weight": fence.sinker_weight,
        "sinker_layout": fence.sinker_layout,
        "Cd": s["CD"],
        "tangential_ratio": s["tangential_ratio"],
        "depth": Water.depth,
        "density": Site.water_density,
        "speed": speed,
        "current_direction": s["flow_direction"],
        "exponent": where(s["has_profile"], Water.current_exponent, 0),
        "target": s["refinement_target"],
    }
    if in_waves:
        # A `wave` that is not given is missing too, and keeps the choice of a wave theory out of the working.
        inputs["wave"] = where(waves | given(LoadCase.wave), Waves.solved, s["wave"])
        moving = {"wave_direction": "wave_angle", "Cm": "CA", "twine_mass": "twine_mass", "sinker_mass": "sinker_mass"}
        inputs |= {key: where(waves, s[step], 0) for key, step in moving.items()}
    return s.solve(name, solve_net, inputs, optional=["wave"] if in_waves else [], **_PAPER)


def _declare_flow(s: Sheet, fence: type[NetFence]) -> None:
    W, rho, g = fence.sinker_weight, Site.water_density, Site.gravity
    of_current, of_waves = declare_directions(s, fence)
    s.typed(fence.sinker_layout)
    s.section("net.flow_title", **_OURS)
    s.coefficient("CD", "C_d", zero=False, usual=(0.3, 5))
    s.coefficient("tangential_ratio", "f_t", usual=(0.002, 0.5))
    s.coefficient("CA", "C_m", usual=(0.2, 5))
    s.coefficient("refinement_target", "ε_0", k.PERCENT)
    s.coefficient("refinement_limit", "ε_a", k.PERCENT, usual=(0, 0.2))
    s.coefficient("wake_constant", "c_w", within=(0, 1), usual=(0, 0.7))
    dense = s.coefficient("sinker_density", "ρ_w", k.DENSITY, within=(2001, 23_000))
    s.step("sinker_mass", W / (g * (1 - rho / dense)), "m_w", kind=k.MASS_PER_LENGTH)
    s.step(
        "has_profile", given(LoadCase.current) & ~given(LoadCase.current.table) & LoadCase.current.profile.is_("power")
    )
    s.step("flow_direction", of_current, "θ_c", kind=k.ANGLE)
    s.step("wave_angle", of_waves, "θ_w", kind=k.ANGLE)
    U0 = s.step("open_speed", fastest_current(s), "U_0", kind=k.SPEED)

    first = _solve(s, fence, "first_net", U0, s["twine_weight"], in_waves=False)
    ratio = _declare_slowing(
        s, fence, "first_", "1", s.output("first_steady_force", first, k.FORCE, "F_x1", key="steady_force"), U0
    )
    sheltered = s.step("is_sheltered", (fence.nets_upstream > 0) & (U0 > 0))
    s.step("flow_speed", where(sheltered, U0 * ratio**fence.nets_upstream, U0), "U", kind=k.SPEED)


def _declare_slowing(s: Sheet, fence: type[NetFence], prefix: str, index: str, force: Expr, U: Expr) -> Expr:
    """The share of the current that is left behind a panel with this force across it."""
    about: dict[str, Any] = {"source": "loland", "basis": "second-hand"}
    outline = fence.width * minimum(fence.height, Water.depth)
    CD = s.step(f"{prefix}panel_CD", force / (0.5 * Site.water_density * outline * U**2), "C_Dp" + index, **about)
    return s.step(f"{prefix}wake_ratio", maximum(1 - s["wake_constant"] * CD, 0), "r_w" + index, **about)


def _declare_shape(s: Sheet, fence: type[NetFence]) -> None:
    s.section("net.shape_title", **_PAPER)
    net = _solve(s, fence, "net_shape", s["flow_speed"], s["twine_weight"])
    s.output("effective_height", net, k.LENGTH, "d_e")
    foot = s.output("shallowest_foot", net, k.LENGTH, "d_min")
    s.output("foot_width", net, k.LENGTH, "b_e")
    s.output("side_gap", net, k.LENGTH, "b_g")
    for name, symbol in (
        ("net", "F_N"),
        ("normal", "F_x"),
        ("lengthwise", "F_y"),
        ("downward", "F_z"),
        ("side", "F_p"),
    ):
        s.output(f"{name}_force", net, k.FORCE, symbol)
    s.output("all_net_force", net, k.FORCE, "ΣF_N", key="fence_force")
    s.output("twine_tension", net, TWINE_FORCE, "T_t")
    s.output("refinement_change", net, k.PERCENT, "ε", **_OURS)
    s.output("force_change", net, k.PERCENT, "ε_F", **_OURS)
    s.output("twine_rise", net, k.PERCENT, "ε_T", **_OURS)
    # Growth weighs a net down, but slime and weed add drag long before they add weight.
    light = _solve(s, fence, "light_shape", s["flow_speed"], s["clean_twine_weight"])
    unweighted = s.output("light_foot", light, k.LENGTH, "d_min0", key="shallowest_foot")
    least = where(s["is_fouled"], minimum(foot, unweighted, fence.height), minimum(foot, fence.height))
    s.step("covered_height", least, "d_c", **_OURS)
    shift = s.output("foot_shift", net, k.LENGTH, "Δd", **_OURS)
    light_shift = s.output("light_shift", light, k.LENGTH, "Δd_0", key="foot_shift", **_OURS)
    s.step("covered_shift", where(s["is_fouled"], maximum(shift, light_shift), shift), "Δd_c", **_OURS)
    gap, light_gap = s["side_gap"], s.output("light_gap", light, k.LENGTH, "b_g0", key="side_gap")
    s.step("widest_gap", where(s["is_fouled"], maximum(gap, light_gap), gap), "b_gmax", **_OURS)
    # The second limit is for a long fence, whose ends can open by metres within a small share of its length.
    share = s.coefficient("narrowing_limit", "r_b", within=(0, 1), usual=(0, 0.3))
    slight = share / 2 * minimum(fence.panels * fence.width, 5 * fence.height)
    s.step("allowable_gap", where(given(fence.overlap), slight + fence.overlap, slight), "b_ga", **_OURS)


def _declare_wake(s: Sheet, fence: type[NetFence]) -> None:
    U = s["flow_speed"]
    s.section("net.wake_title", source="loland", basis="second-hand")
    steady = s.output("steady_force", s["net_shape"], k.FORCE, "F_x0", **_PAPER)
    ratio = _declare_slowing(s, fence, "", "", where(Waves.present, steady, s["normal_force"]), U)
    s.step("wake_speed", where(s.step("flows", U > 0), ratio * U, 0), "U_b", kind=k.SPEED)


def _declare_force(s: Sheet, fence: type[NetFence], floats: Floats) -> Expr:
    """The force across one span."""
    wind, l, n = declare_wind(s, fence, floats), fence.width, fence.panels
    s.section("net.force_title", **_OURS)
    # The floats are at the surface, where the nets upstream give no shelter to count on.
    current = s["open_speed"] * abs(cos(s["flow_direction"]))
    orbital = s.step(
        "float_orbital_velocity", crest_velocity(s, Water.depth), "u_m", source="wave.own_theory", basis=""
    )
    meets = where(Waves.present, current + orbital * abs(cos(s["wave_angle"])), current)
    speed = s.step("float_speed", meets, "U_f", kind=k.SPEED)
    drag = floats.drag(s, speed)
    on_floats = s.step("float_force", where(given(LoadCase.wind), drag + wind, drag) * l, "F_f", kind=k.FORCE)
    across, along = s.step("span_force", s["normal_force"] + on_floats, "F_a"), s["lengthwise_force"]
    oblique = s.step("is_oblique", along > 0)
    F = s.step("horizontal_force", where(oblique, sqrt(across**2 + along**2), across), "F")
    s.step("fence_force", where(s.step("is_linked", n > 1), s["all_net_force"] + n * on_floats, F), "ΣF")
    return across
