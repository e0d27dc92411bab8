"""The greatest pressure under a rigid base that takes no tension, as a multiple of the mean."""

from typing import Any

from designcheck.elements.shared.reef.body import Contact
from designcheck.formula import Expr, Sheet, acos, constant, cos, maximum, minimum, radians, root, sin, sqrt, where
from designcheck.reading.kinds import ANGLE

_OURS: dict[str, Any] = {"source": "mechanics", "basis": "assumed"}
_ALGEBRA: dict[str, Any] = _OURS | {"auxiliary": True}


def rectangle(b: Expr, l: Expr, theta: Expr, tips_along: Expr, s: Sheet, e: Expr, suffix: str, mark: str) -> Contact:
    """A base that is b along 0° and l across, loaded in the direction θ. With those bound, this is a BaseShape.

    The pressed part is the whole, a trapezoid, a triangle or a pentagon.
    """
    along, across = e * abs(cos(theta)) / b, e * abs(sin(theta)) / l
    square_on = s.step(f"square_on{suffix}", minimum(abs(cos(theta)), abs(sin(theta))) < 1e-9)
    main = where(square_on, where(tips_along, e / b, e / l), maximum(along, across))
    a = s.step(f"eccentricity_ratio{suffix}", main, f"ε_1{mark}")
    c = s.step(f"cross_eccentricity_ratio{suffix}", minimum(along, across), f"ε_2{mark}", **_OURS)
    r = s.step(f"trapezoid_ratio{suffix}", (sqrt(1 - 12 * c**2) - 2 * c) / (1 + 4 * c), f"r_p{mark}", **_ALGEBRA)
    long_side = 4 * (0.5 - a) * (1 + r + r**2) / ((1 + r) * (1 + r**2))
    x = s.step(f"trapezoid_length{suffix}", long_side, f"s_p{mark}", **_ALGEBRA)
    both = a + c
    oblique = where(
        *(both <= 1 / 6, 1 + 6 * a + 6 * c),
        *(c >= 0.25, 3 / (8 * (0.5 - a) * (0.5 - c))),
        *(x <= 1, 6 / (x * (1 + r + r**2))),
        _pentagon(s, a, c, suffix, mark),
    )
    oblique = s.step(f"oblique_pressure_ratio{suffix}", oblique, f"κ_{mark}", **_OURS)
    face_on = where(6 * a <= 1, 1 + 6 * a, 2 / (3 * (0.5 - a)))
    return Contact(a < 0.5, s.step(f"pressure_ratio{suffix}", where(square_on, face_on, oblique), f"κ_{mark}"))


def _pentagon(s: Sheet, a: Expr, c: Expr, suffix: str, mark: str) -> Expr:
    """A triangle lifts at the far corner, with the shares u and v of the two sides.

    The balance of moments for the lesser eccentricity c is a quadratic in u. That for the greater, a, then gives v.
    """
    v = s[f"lifted_length{suffix}"]
    term = s.step(f"lifted_term{suffix}", (1 - 6 * c) / (12 * v) + c, f"ζ_{mark}", **_ALGEBRA)
    # The two bounds only keep a trial v within the formula's domain.
    under = maximum(term**2 - c * v * (2 + 4 * c - v) / 12, 0)
    under = s.step(f"lifted_discriminant{suffix}", under, f"Δ_{mark}", **_ALGEBRA)
    u = s.step(f"lifted_width{suffix}", c / maximum(term + sqrt(under), c / v), f"s_1{mark}", **_ALGEBRA)
    load = s.step(f"pentagon_load{suffix}", (u + v) / 2 - u * v + (u * v) ** 2 / 6, f"n_p{mark}", **_ALGEBRA)
    found = root(v, (2 * v - (u * v) ** 2 * (2 - u)) / (24 * load), a, between=(1e-12, 1.001))
    s.step(f"lifted_length{suffix}", found, f"s_2{mark}", **_ALGEBRA)
    return (u + v - u * v) / load


def ring(Ro: Expr, Ri: Expr, whole_area: Expr, s: Sheet, e: Expr, suffix: str, mark: str) -> Contact:
    """A ring between two radii, or a circle. Outside its kern, the pressed arc is found."""
    kern = s["kern"] if suffix else s.step("kern", (Ro**2 + Ri**2) / (4 * Ro), "e_k", **_OURS)
    alpha = s[f"pressed_angle{suffix}"]
    edge = Ro * cos(alpha)
    inner = where(edge >= Ri, 0, edge <= -Ri, constant("180 deg"), acos(edge / Ri))
    gamma = s.step(f"inner_pressed_angle{suffix}", inner, f"γ_{mark}", kind=ANGLE, **_ALGEBRA)
    outside, inside = _segment(Ro, alpha), _segment(Ri, gamma)
    area, first, second = (
        s.step(f"pressed_{name}{suffix}", whole - hole, f"{symbol}_p{mark}", **_ALGEBRA)
        for name, symbol, whole, hole in zip(("area", "moment", "inertia"), "ASI", outside, inside, strict=True)
    )
    # So close to the rim the pressure is a million times the mean, and rounding spoils the equation.
    arm = minimum(e, 0.9999 * Ro)
    bounds = (constant("0.5 deg"), constant("180 deg"))
    found = root(alpha, (second - edge * first) / (first - edge * area), arm, between=bounds)
    s.step(f"pressed_angle{suffix}", found, f"α_{mark}", **_ALGEBRA)
    ratio = where(e <= kern, 1 + e / kern, whole_area * (Ro - edge) / (first - edge * area))
    return Contact(e < Ro, s.step(f"ring_pressure_ratio{suffix}", ratio, f"κ_{mark}", **_OURS))


def _segment(r: Expr, angle: Expr) -> tuple[Expr, Expr, Expr]:
    """The area of a circle's segment with this half-angle, and its first and second moments about the centre."""
    return (
        r**2 * (radians(angle) - sin(angle) * cos(angle)),
        2 * r**3 * sin(angle) ** 3 / 3,
        r**4 * (radians(angle) - sin(4 * angle) / 4) / 4,
    )
