"""What the seabed gives a reef: its resistance to sliding and its allowable pressure, as typed or from the soil."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from designcheck.formula import Expr, Sheet, cited, constant, exp, given, maximum, minimum, pi, sqrt, tan, total, where
from designcheck.messages import msg
from designcheck.reading import kinds as k
from designcheck.records.series import each_of
from designcheck.sea.site import Site
from designcheck.sea.soil import Soil

_OURS: dict[str, Any] = {"source": "practice", "basis": "assumed"}
_STRIP, _SQUARE, _CIRCLE = 0.5, 0.4, 0.3  # the manual's shape factors on sand


class Footing(NamedTuple):
    """The base as a foundation. `width` is that of what bears, and `span` is the outline's lesser width."""

    area: Expr
    outline_area: Expr
    width: Expr
    span: Expr
    aspect: Expr  # the width of what bears over its length
    shape_factor: Expr


class Resistance(NamedTuple):
    known: Expr
    force: Expr


def rectangular_footing(s: Sheet, b: Expr, l: Expr, area: Expr) -> Footing:
    """A base that touches with less than its whole outline is taken as a strip round its edge."""
    s.section("reef.soil", source="geometry")
    span = s.step("base_span", minimum(b, l), "B_0")
    aspect, whole = s.step("base_aspect", span / maximum(b, l), "B/L"), s.step("base_is_whole", area >= 0.99 * b * l)
    strip = (b + l - sqrt((b + l) ** 2 - 4 * area)) / 4
    width = s.step("footing_width", where(whole, span, strip), "B_f", **_OURS)
    shape = where(whole, _STRIP - (_STRIP - _SQUARE) * aspect, _STRIP)
    return Footing(area, b * l, width, span, where(whole, aspect, width**2 / area), shape)


def ring_footing(s: Sheet, outer: Expr, inner: Expr, area: Expr) -> Footing:
    s.section("reef.soil", source="geometry")
    whole = s.step("base_is_whole", inner <= 0.1 * outer)
    width = s.step("footing_width", where(whole, 2 * outer, outer - inner), "B_f")
    return Footing(
        area, pi * outer**2, width, 2 * outer, where(whole, 1, width**2 / area), where(whole, _CIRCLE, _STRIP)
    )


class _Lower(NamedTuple):
    """A layer under the top one, `depth` below the bed. `spread` is how many times the base's area bears on it."""

    number: int
    soil: type[Soil]
    depth: Expr
    spread: Expr
    near: Expr

    def step(self, s: Sheet, name: str, formula: Expr, symbol: str, kind: k.Kind) -> Expr:
        label = msg("element.of_entry", label=msg(f"reef.{name}"), name=str(self.number))
        return s.step(f"{name}.{self.number}", formula, f"{symbol}{self.number}", kind=kind, label=label, **_OURS)


def _lower_layers(s: Sheet, footing: Footing) -> Iterator[_Lower]:
    """The load spreads at 2 in 1, under each strip and then under the whole base."""
    layers = each_of(s, Site.seabed.soil)
    for number, layer in enumerate(layers[1:], 2):
        z = total([each.thickness for each in layers[: number - 1]])
        spread = minimum(1 + z / footing.width, (1 + z / footing.span) * footing.outline_area / footing.area)
        yield _Lower(number, layer, z, spread, z < 2 * footing.span)


def _least(first: Expr, others: Sequence[Expr]) -> Expr:
    return minimum(first, *others) if others else first


def declare_resistance(s: Sheet, R: Expr, footing: Footing, has_area: Expr) -> Resistance:
    """Friction under the reaction R. A clay holds no more than its cohesion over the area that bears on it."""
    soil, typed, area = Site.seabed.soil, Site.seabed.friction, footing.area
    clay, sand = (s.step(f"on_{kind}", given(soil) & soil.kind.is_(kind)) for kind in ("clay", "sand"))
    ratio = s.coefficient("base_friction_ratio", "r_φ", zero=False, usual=(0.3, 1))
    of_sand = s.step("sand_friction", tan(ratio * soil.friction_angle), "μ", **_OURS)
    by_friction = where(given(typed) | ~sand, typed, of_sand) * R
    adhesion = s.step("adhesion", soil.cohesion * area, "F_c", kind=k.FORCE, **_OURS)
    force = where(~clay, by_friction, given(typed), minimum(by_friction, adhesion), adhesion)
    known = where(clay, given(soil.cohesion) & has_area, given(typed) | (sand & given(soil.friction_angle)))
    for layer in _lower_layers(s, footing):
        slips = layer.step(s, "layer_adhesion", layer.spread * layer.soil.cohesion * area, "F_c", k.FORCE)
        shallow = layer.soil.kind.is_("clay") & (layer.depth < footing.span / 2)
        force = layer.step(s, "resistance_down_to", where(shallow, minimum(force, slips), force), "F_r", k.FORCE)
        known = known & (~shallow | (given(layer.soil.cohesion) & has_area))
    return Resistance(known, s.step("sliding_resistance", force, "F_r", kind=k.FORCE))


def _surcharge_factor(phi: Expr) -> Expr:
    return exp(pi * tan(phi)) * tan(constant("45 deg") + phi / 2) ** 2


def _sand_factor(Nq: Expr, phi: Expr) -> Expr:
    return (Nq - 1) * tan(1.4 * phi)


def declare_allowable_pressure(s: Sheet, footing: Footing) -> None:
    """`allowable_bearing` is the typed pressure, or else `soil_bearing`. `clay_bearing` is what clay allows."""
    soil, typed = Site.seabed.soil, Site.seabed.allowable_pressure
    s.section("reef.soil", source=cited("manual", "4-2-28, 4-2-29"), basis="second-hand")
    safety = s.coefficient("bearing_safety_factor", "F_q", zero=False, usual=(1.5, 10))
    Nc = s.step("clay_bearing_factor", 5.14 * (1 + 0.2 * footing.aspect), "N_c", **_OURS)
    meyerhof: dict[str, Any] = {"source": "reef.meyerhof", "basis": "assumed"}
    Nq = s.step("surcharge_bearing_factor", _surcharge_factor(soil.friction_angle), "N_q", **meyerhof)
    Ng = s.step("sand_bearing_factor", _sand_factor(Nq, soil.friction_angle), "N_γ", **meyerhof)
    beta = s.step("footing_shape_factor", footing.shape_factor, "β_f")
    on_sand = beta * soil.submerged_unit_weight * footing.width * Ng / safety
    top = s.step("top_bearing", where(s["on_clay"], Nc * soil.cohesion / safety, on_sand), "q_a1", kind=k.PRESSURE)

    limits, of_clays, any_clay, untested = [], [], s["on_clay"], s["on_clay"] & ~given(soil.cohesion)
    for layer in _lower_layers(s, footing):
        own, clay = layer.soil, layer.soil.kind.is_("clay")
        phi = own.friction_angle
        factor = layer.step(s, "sand_bearing_factor", _sand_factor(_surcharge_factor(phi), phi), "N_γ", k.NUMBER)
        ultimate = where(
            clay, Nc * own.cohesion, beta * own.submerged_unit_weight * (footing.width + layer.depth) * factor
        )
        limit = layer.step(s, "layer_bearing", layer.spread * ultimate / safety, "q_a", k.PRESSURE)
        limits.append(where(layer.near, limit, top))
        of_clays.append(where(clay & layer.near, limit, typed))
        any_clay, untested = any_clay | (clay & layer.near), untested | (clay & ~given(own.cohesion) & layer.near)
    of_soil = s.step("soil_bearing", _least(top, limits), "q_a", kind=k.PRESSURE)
    s.step("allowable_bearing", where(given(typed) | ~given(soil), typed, of_soil), "q_a", kind=k.PRESSURE)
    s.step("bears_on_clay", any_clay)
    s.step("clay_is_untested", untested)
    s.step("clay_bearing", _least(where(s["on_clay"], top, typed), of_clays), "q_ac", kind=k.PRESSURE)
