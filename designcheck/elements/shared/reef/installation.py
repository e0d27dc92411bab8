"""The loads on a reef as it is lifted in air, and as it lands on the seabed."""

from typing import Any, NamedTuple

from designcheck.elements.shared.reef.body import ReefBody
from designcheck.formula import Expr, Sheet, minimum, root, sqrt, where
from designcheck.reading import kinds as k
from designcheck.sea.site import Site

_MANUAL: dict[str, Any] = {"source": "manual", "basis": "second-hand"}


class CarriedWater(NamedTuple):
    """Where `applies` holds, a falling frame moves the water `inside` it, and has an added mass on `volume`."""

    applies: Expr
    inside: Expr  # with the volume of the material
    volume: Expr


class Handling(NamedTuple):
    """A static load of `factor` times the weight in air."""

    force: Expr
    factor: Expr


class Installation(NamedTuple):
    lifting: Handling
    landing: Handling


def declare_installation_loads(s: Sheet, body: ReefBody, water: CarriedWater | None = None) -> Installation:
    M, V, A, rho, g = body.mass, body.material_volume, body.landing_area, Site.water_density, Site.gravity
    s.section("landing.lifting", source="mechanics", basis="assumed")
    W = s.step("weight_in_air", M * g, "W_a", basis="")
    dynamic = s.coefficient("lifting_factor", "φ", zero=False, usual=(1, 4))
    lifting = Handling(s.step("lifting_force", dynamic * W, "P_h"), dynamic)

    s.section("landing.title", source="mechanics", basis="assumed")
    K = s.coefficient("ground_modulus", "K", k.PRESSURE, zero=False, usual=(1e7, 1e9))
    lowered = s.coefficient("lowering_speed", "v_0", k.SPEED, usual=(0.05, 10))
    CD, CA = s.coefficient("CD_landing", "C_Dl", usual=(0.1, 10)), s.coefficient("CA", "C_A", usual=(0.1, 10))
    gamma = s.step("relative_density", M / (rho * V), "γ")
    sinks, dragged = s.step("sinks", gamma > 1), s.step("is_dragged", CD * A > 0)
    falling = s.step("falling_speed", sqrt(2 * g * V * (gamma - 1) / (CD * A)), "v_t")
    v = s.step("landing_speed", where(dragged, minimum(lowered, falling), lowered), "v")
    added = CA
    if water is not None:
        carried = s.step("water_carried", (water.inside + CA * water.volume) / V - 1, "C_A′")
        added = where(water.applies, carried, CA)
    a = s.step("ground_term", K / (3 * rho * V), "a_3")
    b = s.step("weight_term", g * (gamma - 1) - CD * A * v**2 / (4 * V), "a_1")
    c = s.step("energy_term", (gamma + added) * v**2 / 2, "a_0")
    depth, by_energy, by_weight = s["landing_depth"], (c / a) ** (1 / 3), sqrt(b / a)
    bounds = ((by_energy + by_weight) / 2, 2 * (by_energy + by_weight))
    s.step("landing_depth", root(depth, a * depth**3, b * depth + c, between=bounds), "ε", kind=k.THICKNESS)
    P = s.step("landing_force", where(sinks, K * depth**2, 0), "P_l", kind=k.FORCE, **_MANUAL)
    landing = Handling(P, s.step("landing_factor", P / W, "k_l", **_MANUAL))
    s.results((*landing, lifting.force), stage="installation")
    return Installation(lifting, landing)
