"""The nonlinear wave's force on a reef, which guards that of a simpler theory.

A closed form bounds the stream function's force from above. The stream function itself is solved only where
that bound would change a check. The ruleset makes the checks again with `Trial.tried` and `Trial.solved` set.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

from designcheck.elements.shared.morison import drag, inertia
from designcheck.elements.shared.reef import stream_force
from designcheck.formula import Expr, Sheet, cos, exp, given, ln, maximum, minimum, sin, sqrt, tanh, where
from designcheck.formula.nodes import Name, Number
from designcheck.formula.solving import NEEDED
from designcheck.reading.kinds import ACCELERATION, FORCE, SPEED
from designcheck.sea.regular_wave import linear_crest_velocity
from designcheck.sea.site import Site
from designcheck.sea.steps import Water, Waves

# Our fits to 462 stream-function waves at ten heights each, as sums of products of the variables in `_variables`.
# The first two are logarithms of ratios to the linear wave's. With the margin they lie above every point: near the
# bed by about 1 %, and nowhere by more than 8 %.
_VELOCITY = {
    "xx": -0.222,
    "sw": 0.501,
    "xss": -0.3095,
    "ssw": 0.2879,
    "sdz": -0.5632,
    "xxxx": 0.136,
    "xxtd": 0.26,
    "ssss": -0.1732,
    "sdww": 0.2549,
    "xxxxx": -0.1242,
    "xxxxd": -0.1007,
    "xssdz": -0.2032,
    "xswzz": 0.2138,
    "xdzzz": -0.0178,
    "sttdz": -1.5884,
    "yttdz": 3.2081,
}
_ACCELERATION = {
    "ss": 0.8896,
    "yt": 0.1918,
    "xxs": -0.1352,
    "xxt": -0.1922,
    "xsd": -0.5462,
    "sss": 0.2454,
    "sdw": -0.4153,
    "xxxx": 0.2668,
    "xxtd": 0.294,
    "xxtz": 0.1719,
    "xssw": -0.3135,
    "sydz": -0.7264,
    "syww": 0.4194,
    "xxxxx": -0.2853,
    "xxxtd": -0.1366,
    "xxtzz": -0.6683,
    "xxzzz": 0.3955,
    "sssss": -0.4697,
    "swwwz": -0.0922,
    "ytwww": 0.2302,
}
_CENTRE = {
    "s": 1.8648,
    "sy": -1.0418,
    "ytd": -0.5899,
    "sstd": -1.2705,
    "ytdz": -1.3239,
    "xxxtw": 0.5755,
    "xsttd": 0.2689,
    "ssssy": 0.7683,
}
_MARGIN = 1.01
_SHALLOWEST, _STEEPEST = 0.14, 0.9  # the least kh of the fits, and their greatest share of the highest steady wave

_FITTED: dict[str, Any] = {"source": "reef.fitted", "basis": "assumed", "auxiliary": True}
_SOLVED: dict[str, Any] = {"source": "fenton", "basis": "second-hand", "auxiliary": True}


class Trial:
    """Both are false in the working itself."""

    tried = Name("nonlinear_is_tried")
    solved = Name("nonlinear_is_solved")


class NonlinearFlow(NamedTuple):
    """At a reef's top. In the closed form, velocity and acceleration keep within an ellipse about `centre`."""

    velocity: Expr
    acceleration: Expr
    centre: Expr  # as a share of the velocity
    stream: Expr
    crest_velocity: Expr  # of the closed form, or of the stream function where that is solved


class Reserve(NamedTuple):
    """A check of stability, which can be made where `known` holds."""

    known: Expr
    demand: Expr
    capacity: Expr
    factor: Expr


def declare_nonlinear_flow(s: Sheet, top: Expr) -> NonlinearFlow:
    s.section("reef.nonlinear")
    for flag in (Trial.tried, Trial.solved):
        s.step(flag, False, auxiliary=True)
    known = _variables(s, top)
    linear = s.step("linear_velocity", linear_crest_velocity(top), "u_A", source="linear", auxiliary=True)
    crest = _MARGIN * exp(_polynomial(_VELOCITY, known)) * linear
    velocity = s.step("bound_velocity", crest, "u_N", kind=SPEED, **_FITTED)
    steepest = _MARGIN * exp(_polynomial(_ACCELERATION, known)) * Waves.angular_frequency * linear
    acceleration = s.step("bound_acceleration", steepest, "a_N", kind=ACCELERATION, **_FITTED)
    centre = s.step("bound_centre", maximum(_polynomial(_CENTRE, known), 0), "c_N", **_FITTED)
    s.step(
        "beyond_bound",
        (Waves.wavenumber * Water.depth < _SHALLOWEST) | (top > Water.depth - Waves.height / 2),
        auxiliary=True,
    )

    wave = {"height": Waves.height, "solved_height": s["solved_height"], "period": Waves.period, "top": top}
    inputs = {NEEDED: Trial.solved, "depth": Water.depth, "gravity": Site.gravity, **wave}
    stream = s.solve("stream_motion", stream_force.motion, inputs, **_SOLVED)
    solved = s.output("stream_velocity", stream, SPEED, "u_S", key="crest_velocity", **_SOLVED)
    return NonlinearFlow(velocity, acceleration, centre, stream, where(Trial.solved, solved, velocity))


def _variables(s: Sheet, top: Expr) -> dict[str, Expr]:
    h, k = Water.depth, Waves.wavenumber
    H = minimum(Waves.height, _STEEPEST * Waves.highest_steady)
    ursell = s.step("bound_ursell", H * Waves.linear_length**2 / (40 * h**3), "U_N", **_FITTED)
    below = s.step("bound_submergence", k * (h - top), "d_N", **_FITTED)
    formulas = {
        "x": H / Waves.highest_steady,
        "s": ursell / (1 + ursell),
        "y": ln(1 + ursell),
        "t": tanh(k * h / 2),
        "w": exp(-below),
        "z": top / h,
    }
    label = "bound_variable"
    return {"d": below} | {
        key: s.step(f"bound_{key}", formula, f"{key}_N", label=label, **_FITTED) for key, formula in formulas.items()
    }


def _polynomial(terms: Mapping[str, float], known: Mapping[str, Expr]) -> Expr:
    """By Horner's rule. Those that vary with the wave's height come out first, so a sweep of it has least to do."""
    if set(terms) == {""}:
        return Number(terms[""])
    counts = {each: count for each in known if (count := sum(each in term for term in terms))}
    letter = max(counts, key=lambda each: (each in "xsy", counts[each]))
    inner = {term.replace(letter, "", 1): factor for term, factor in terms.items() if letter in term}
    rest = {term: factor for term, factor in terms.items() if letter not in term}
    product = _polynomial(inner, known) * known[letter]
    return _polynomial(rest, known) + product if rest else product


def declare_nonlinear_force(s: Sheet, flow: NonlinearFlow, U: Expr, CD: Expr, A: Expr, CM: Expr, V: Expr) -> Expr:
    """The peak of Morison's force, with a current U.

    On the ellipse the drag is that of a velocity p + q·cos φ. Its cross term lies under a parabola in cos φ that
    touches it near the peak, which leaves the closed form of a linear wave with no current.
    """
    s.section("reef.nonlinear")
    delta, crossing = Water.crossing_angle, given(Water.crossing_angle)
    along, across = where(crossing, U * abs(cos(delta)), U), where(crossing, U * abs(sin(delta)), 0)
    p = s.step("bound_drift", flow.centre * flow.velocity + along, "p_N", kind=SPEED, **_FITTED)
    q = s.step("bound_swing", (1 - flow.centre) * flow.velocity, "q_N", kind=SPEED, **_FITTED)
    FM = s.step("bound_inertia", inertia(s, CM, V, flow.acceleration), "F_MN", kind=FORCE, **_FITTED)
    whole, share = drag(s, CD, A, p + q), p / (p + q)
    slope = s.step("bound_slope", 2 * (1 - share) * whole, "D_N", kind=FORCE, **_FITTED)
    R = s.step("bound_resultant", sqrt(slope**2 + FM**2), "R_N", kind=FORCE, **_FITTED)
    FD = s.step("bound_drag", (1 - share) ** 2 * whole + share * R / 2, "F_DN", kind=FORCE, **_FITTED)
    swinging = share * slope**2 / (2 * R) + where(FM >= 2 * FD, FM, FD + FM**2 / (4 * FD))
    steady = drag(s, CD, A, p) + where(crossing, drag(s, CD, A, across), 0)
    bound = s.step("nonlinear_force", steady + where(R > 0, swinging, 0), "F_N", kind=FORCE, **_FITTED)

    inputs = {
        NEEDED: Trial.solved,
        "motion": flow.stream,
        "along": where(crossing, U * cos(delta), U),
        "across": across,
    }
    factors = {"drag": 0.5 * Site.water_density * CD * A, "inertia": Site.water_density * CM * V}
    peak = s.solve("stream_peak", stream_force.peak, inputs | factors, **_SOLVED)
    return where(Trial.solved, s.output("stream_force", peak, FORCE, "F_S", key="force", **_SOLVED), bound)


def declare_stream_needed(s: Sheet, F: Expr, R: Expr, lift: Expr | None, reserves: tuple[Reserve, ...]) -> None:
    """`stream_needed`: a check holds under the force F and the reaction R, but may not under the closed form."""
    s.section("reef.nonlinear")
    growth = s["nonlinear_force"] / F
    if lift is not None:
        growth = maximum(growth, (s["bound_velocity"] / s["orbital_velocity"]) ** 2)
    growth = s.step("bound_growth", where(F > 0, growth, 1), "g_N", **_FITTED)
    left = 1 if lift is None else 1 - (growth - 1) * lift / R
    needed = s["beyond_bound"]
    for known, demand, capacity, factor in reserves:
        needed = needed | (known & (factor * demand <= capacity) & (growth * factor * demand > left * capacity))
    s.step("stream_needed", needed, auxiliary=True)
