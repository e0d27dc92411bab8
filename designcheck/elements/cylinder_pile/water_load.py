"""The load of waves, current and wind on a pile, at the seabed."""

from typing import TYPE_CHECKING, NamedTuple

from designcheck.elements.cylinder_pile import ASSUMED
from designcheck.elements.shared.morison import drag
from designcheck.formula import Expr, Sheet, given, given_or, maximum, minimum, sqrt, total, where
from designcheck.formula.nodes import Operand
from designcheck.mechanics.pile_load import pile_wave_load
from designcheck.reading import kinds as k
from designcheck.sea.current_profile import current_at
from designcheck.sea.load_case import LoadCase
from designcheck.sea.regular_wave import crest_velocity, declare_solved_wave
from designcheck.sea.site import Site
from designcheck.sea.steps import Water, Waves

if TYPE_CHECKING:
    from designcheck.elements.cylinder_pile.element import CylinderPile


class DryLoad(NamedTuple):
    """A force above the water, with the mean of its height above the bed and the mean of that height's square."""

    acts: Expr
    force: Expr
    lever: Expr
    lever_squared: Expr


def declare_loads(s: Sheet, pile: "type[CylinderPile]") -> None:
    """With no `height`, the pile is taken to stand clear of the crest."""
    h, T, waves = Water.depth, Waves.period, Waves.present
    D, top = s["loaded_diameter"], pile.height
    s.section("pile.water_load", source="morison")
    wet = s.step("wet_length", where(given(top), minimum(top, h), h), "l_w", source="geometry")
    um = s.step("orbital_velocity", crest_velocity(s, wet), "u_m", source="mechanics")
    s.step("KC", um * T / D, "KC")
    default = s.coefficient("default_roughness", "k_r", k.THICKNESS)
    s.step("relative_roughness", given_or(pile.roughness, default) / D, "Δ", source="geometry")
    CD = s.coefficient("CD", "C_D", usual=(0.1, 5))
    s.coefficient("CM", "C_M", usual=(0.5, 5))

    U = s.step("current_velocity", current_at(s, wet), "U", kind=k.SPEED, source="manual", basis="second-hand")
    power, n = (
        s.step("power_profile", given(LoadCase.current) & LoadCase.current.profile.is_("power")),
        Water.current_exponent,
    )
    uniform = drag(s, CD, D * wet, U)
    Fc = s.step("current_force", where(power, uniform / (2 * n + 1), uniform), "F_w")
    Mc = s.step("current_moment", where(power, Fc * wet * (2 * n + 1) / (2 * n + 2), Fc * wet / 2), "M_w")
    Fw, Mw = _declare_waves(s, pile)
    shape = where(power, (2 * n + 1) / (2 * n + 3), 1 / 3)
    Jw = where(waves, s["wave_second_moment"], Fc * wet**2 * shape)
    J = s.step("water_second_moment", Jw, "B_w", kind=k.RIGIDITY)
    F = s.step("water_force", where(waves, Fw, Fc), "F_w")
    M = s.step("water_moment", where(waves, Mw, Mc), "M_w")

    dry = _declare_dry_loads(s, pile)
    s.section("pile.bed_load", source="mechanics")
    couple = s.step("head_couple", given_or(pile.top_moment, 0), "M_t", kind=k.MOMENT, auxiliary=True)
    s.step("horizontal_force", total([F, *(where(each.acts, each.force, 0) for each in dry)]), "F")
    moments = [where(each.acts, each.force * each.lever, 0) for each in dry]
    s.step("overturning_moment", total([M, *moments, where(given(pile.top_moment), couple, 0)]), "M")
    seconds = (where(each.acts, each.force * each.lever_squared, 0) for each in dry)
    s.step("second_moment", total([J, *seconds]), "B", kind=k.RIGIDITY)
    weight = where(given(pile.top_mass), pile.top_mass * Site.gravity, 0)
    s.step("top_force", weight + given_or(pile.axial_load, 0), "N_0", kind=k.FORCE)


def _declare_waves(s: Sheet, pile: "type[CylinderPile]") -> tuple[Expr, Expr]:
    """The greatest shear and the greatest moment, each at its own phase."""
    inputs = {
        "wave": Waves.solved,
        "theory": Waves.theory,
        "top": pile.height,
        "diameter": s["loaded_diameter"],
        "CD": s["CD"],
        "CM": s["CM"],
        "density": Site.water_density,
        "current": current_at(s, Water.depth),
        "crossing_angle": Water.crossing_angle,
        "exponent": where(s["power_profile"], Water.current_exponent, 0),
        "acceleration": s.method("acceleration_term", "local", "total"),
    }
    optional = ("top", "crossing_angle")
    solved, found = s.solve("morison_load", pile_wave_load, inputs, optional=optional), []
    for name, kind, letter in (("shear", k.FORCE, "F"), ("moment", k.MOMENT, "M")):
        s.output(f"{name}_phase", solved, k.ANGLE, f"ωt_{letter}")
        by_drag, by_inertia, across = (
            s.output(f"{name}_{part}", solved, kind, f"{letter}_{index}")
            for part, index in (("drag", "D"), ("inertia", "M"), ("across", "y"))
        )
        along = by_drag + by_inertia
        size = where(given(Water.crossing_angle), sqrt(along**2 + across**2), abs(along))
        found.append(s.step(f"wave_{name}", size, f"{letter}_w"))
    s.output("wave_second_moment", solved, k.RIGIDITY, "B_w", key="second_moment", label="water_second_moment")

    # What a linear wave's moment and its front are held against.
    wave = declare_solved_wave(s, "stream_wave", "stream")
    s.output("stream_crest", wave, k.LENGTH, "η_sf", key="crest", source="fenton", basis="second-hand")
    s.output("stream_length", wave, k.LENGTH, "L_sf", key="length", source="fenton", basis="second-hand")
    stream: dict[str, Operand] = {**inputs, "wave": wave, "theory": "stream"}
    compared = s.solve("stream_load", pile_wave_load, stream, optional=optional)
    s.output("stream_moment", compared, k.MOMENT, "M_sf", key="moment")
    return found[0], found[1]


def _declare_dry_loads(s: Sheet, pile: "type[CylinderPile]") -> tuple[DryLoad, ...]:
    """The terms that wind and the load at the top add. They act with the water's load."""
    h, wind = Water.depth, LoadCase.wind
    D, top, area, load = pile.diameter, pile.height, pile.top_area, pile.top_load
    s.section("pile.dry_load", **ASSUMED)
    air = s.coefficient("air_density", "ρ_a", k.DENSITY, usual=(1, 1.5))
    q = s.step("wind_pressure", air * wind**2 / 2, "q_air")
    dry = s.step("dry_length", maximum(top - h, 0), "l_a", source="geometry", basis="")
    on_pile = s.step("wind_on_pile", s.coefficient("CD_wind", "C_Da", usual=(0.3, 3)) * q * D * dry, "F_a")
    on_top = s.step("wind_on_top", s.coefficient("CD_top", "C_Dt", usual=(0.3, 3)) * q * area, "F_at")
    middle = top - dry / 2
    return (
        DryLoad(given(wind), on_pile, middle, middle**2 + dry**2 / 12),
        DryLoad(given(wind) & given(area), on_top, top, top**2),
        DryLoad(given(load), load, top, top**2),
    )
