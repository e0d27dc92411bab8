"""The loads on a reef as it is lifted in air, and as it lands on the seabed."""

from typing import Any

from designcheck.formula import Sheet, minimum, root, sqrt, where
from designcheck.reading import kinds as k

_MANUAL: dict[str, Any] = {"source": "manual", "basis": "second-hand"}


def declare_installation_loads(s: Sheet, *, by_members: bool = False) -> None:
    """`lifting_force` and `landing_force`, from `reef_mass`, `material_volume` and the plan area `landing_area`.

    A frame `by_members` also moves the water in its pipes and round its plates.
    """
    M, V, A, rho, g = s.take("reef_mass material_volume landing_area water_density gravity")
    s.section("landing.lifting", source="mechanics", basis="assumed")
    W = s.step("weight_in_air", M * g, "W_a", basis="")
    s.step("lifting_force", s.coefficient("lifting_factor", "φ", zero=False, usual=(1, 4)) * W, "P_h")

    s.section("landing.title", source="mechanics", basis="assumed")
    K = s.coefficient("ground_modulus", "K", k.PRESSURE, zero=False, usual=(1e7, 1e9))
    lowered = s.coefficient("lowering_speed", "v_0", k.SPEED, usual=(0.05, 10))
    CD, CA = s.coefficient("CD_landing", "C_Dl", usual=(0.1, 10)), s.coefficient("CA", "C_A", usual=(0.1, 10))
    gamma = s.step("relative_density", M / (rho * V), "γ")
    sinks, dragged = s.step("sinks", gamma > 1), s.step("is_dragged", CD * A > 0)
    falling = s.step("falling_speed", sqrt(2 * g * V * (gamma - 1) / (CD * A)), "v_t")
    v = s.step("landing_speed", where(dragged, minimum(lowered, falling), lowered), "v")
    added = CA
    if by_members:
        enclosed, falling_volume = s.take("displaced_volume falling_volume")
        carried = s.step("water_carried", (enclosed + CA * falling_volume) / V - 1, "C_A′")
        added = where(s["holds_water"], carried, CA)
    a = s.step("ground_term", K / (3 * rho * V), "a_3")
    b = s.step("weight_term", g * (gamma - 1) - CD * A * v**2 / (4 * V), "a_1")
    c = s.step("energy_term", (gamma + added) * v**2 / 2, "a_0")
    depth, by_energy, by_weight = s["landing_depth"], (c / a) ** (1 / 3), sqrt(b / a)
    bounds = ((by_energy + by_weight) / 2, 2 * (by_energy + by_weight))
    s.step("landing_depth", root(depth, a * depth**3, b * depth + c, between=bounds), "ε", kind=k.THICKNESS)
    P = s.step("landing_force", where(sinks, K * depth**2, 0), "P_l", kind=k.FORCE, **_MANUAL)
    s.step("landing_factor", P / W, "k_l", **_MANUAL)
    s.results("landing_force landing_factor lifting_force", stage="installation")
