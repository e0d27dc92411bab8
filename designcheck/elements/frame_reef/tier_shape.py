"""The shape, weight and base of a reef given by its tiers."""

from functools import partial
from typing import TYPE_CHECKING, Any

from designcheck.elements.frame_reef.shape import Shape, declare_inertia_volume, declare_of_members, declare_widest
from designcheck.elements.frame_reef.tiers import declare_tiers, layers_of
from designcheck.elements.shared.mooring.fouling import Growth
from designcheck.elements.shared.reef import base_pressure
from designcheck.elements.shared.reef.body import ReefBody, declare_weight
from designcheck.elements.shared.reef.ground import rectangular_footing
from designcheck.elements.shared.reef.installation import CarriedWater
from designcheck.elements.shared.reef.stability import Heaviest
from designcheck.formula import Expr, Sheet, atan, cos, given, given_or, maximum, minimum, sin, where
from designcheck.reading import kinds as k
from designcheck.sea.steps import Water

if TYPE_CHECKING:
    from designcheck.elements.frame_reef.element import FrameReef

_OURS: dict[str, Any] = {"source": "mechanics", "basis": "assumed"}


def declare_by_tiers(s: Sheet, reef: "type[FrameReef]", growth: Growth) -> Shape:
    fouled, t, D = given(reef.fouling), growth.thickness, reef.member_width
    b, l = s.take("base_along base_across")
    s.section("reef.shape", source="osaka", basis="published")
    stack = declare_tiers(s, ~given(reef.base.length) | (abs(b - l) <= 1e-6 * b), b, l)
    top = s.step("reef_height", stack.height, "H_r", kind=k.LENGTH, source="geometry")
    clean = s.step("clean_area", stack.area, "A_0", kind=k.AREA)
    dF = s.step("force_height", stack.moment / clean, "d_F", kind=k.LENGTH, source="geometry", basis="")

    s.section("reef.shape", source="geometry")
    widening = s.step("growth_widening", where(fouled, 1 + 2 * t / D, 1), "r_f")
    A = s.step("frontal_area", where(fouled, widening * clean, clean), "A", kind=k.AREA)
    s.step("area_height", dF, "z_A")
    s.step("flow_width", where(fouled, D + 2 * t, D), "D", label="frame.flow_width")
    M = s.step("reef_mass", reef.mass, "M")
    solid = s.step("material_volume", M / reef.density, "V_s")
    W = declare_weight(s, M, solid)
    centre = given_or(reef.centre_of_gravity, maximum(top / 2, dF))
    dW = s.step("weight_height", centre, "d_W", **_OURS)
    s.require(reef.centre_of_gravity <= top, "centre_above_top", at=reef.centre_of_gravity)

    # A convex member's surface is four times its mean projection (Cauchy), which the widest projection exceeds.
    surface = s.step("member_surface", 4 * stack.greatest_area, "A_f", kind=k.AREA, **_OURS)
    grown = s.step("growth_volume", surface * t * (1 + t / D), "V_f", **_OURS)
    V = declare_inertia_volume(s, reef, solid, grown)
    for stage in ("service", "installation"):
        s.results([V], stage=stage)
    heaviest = s.step("heaviest_weight", W + growth.weight * surface, "W_max", kind=k.FORCE, **_OURS)

    theta, along = _declare_base(s, reef)
    Ab = s.step("bearing_area", reef.base.contact_area, "A_b")
    arm = s.step("tipping_arm", where(along, b, l) / 2, "l_a", source="manual", basis="second-hand")
    s.step("least_arm", minimum(b, l) / 2, "l_min", **_OURS)
    # Less area means less drag, and so a harder landing.
    Ap = s.step("landing_area", given_or(reef.plan_area, given_or(reef.base.contact_area, 0)), "A_p", **_OURS)
    declare_widest(s, widening * stack.greatest_area, stack.greatest_moment / stack.greatest_area, atan(b / l))
    _declare_possible_water(s, reef, clean, top, solid)
    declare_of_members(s, reef, by_members=False)

    base, footing = partial(base_pressure.rectangle, b, l, theta, along), rectangular_footing(s, b, l, Ab)
    known = given(reef.base), given(reef.base.contact_area)
    body = ReefBody(top, A, dF, V, solid, M, W, dW, arm, footing, Ap, base, *known)
    whole = solid + reef.enclosed_volume
    return Shape(body, layers_of(s), Heaviest(fouled, heaviest), CarriedWater(s["encloses_water"], whole, whole))


def _declare_base(s: Sheet, reef: "type[FrameReef]") -> tuple[Expr, Expr]:
    """The direction in which the base is loaded, and whether the reef then tips along 0°."""
    b = s.step("base_along", reef.base.width, "b")
    l = s.step("base_across", given_or(reef.base.length, b), "l")
    s.step("reef_width", maximum(b, l), "B")
    theta = s.step("base_direction", Water.direction, "θ", label="site.direction")
    return theta, s.step("tips_along", abs(cos(theta)) / b >= abs(sin(theta)) / l)


def _declare_possible_water(s: Sheet, reef: "type[FrameReef]", area: Expr, top: Expr, solid: Expr) -> None:
    """The water that the members may enclose.

    Closed walls fore and aft show twice the outline's area. Plates count in proportion, as do members of no stated
    shape. Bars leave the flow a way through until their areas add up to the outline's.
    """
    b, l, theta = s["base_along"], s["base_across"], Water.direction
    outline = top * (l * abs(cos(theta)) + b * abs(sin(theta)))
    solidity = s.step("solidity", area / outline, "φ_s", auxiliary=True, **_OURS)
    plates = reef.member_shape.is_("plate") | ~given(s.typed(reef.member_shape))
    share = minimum(where(plates, solidity / 2, maximum(solidity - 1, 0)), 1)
    water = where(given(reef.base), maximum(share * (b * l * top - solid), 0), 0)
    s.step("possible_water", water, "V_w", kind=k.VOLUME, auxiliary=True, **_OURS)
