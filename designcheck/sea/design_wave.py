"""The regular wave that an element is checked with: typed, or taken from a sea by Goda's formulas."""

from designcheck.formula import Expr, Sheet, exp, given, maximum, minimum, sqrt, tanh, where
from designcheck.reading.kinds import LENGTH
from designcheck.sea.load_case import LoadCase
from designcheck.sea.steps import SeaState, Water, Waves


def declare_design_wave(s: Sheet) -> None:
    """`waves` says whether there are any. The wave's height is `regular_height`."""
    s.section("wave.from_sea", source="goda", basis="second-hand")
    ratio = s.coefficient(SeaState.maximum_ratio, "r_max", usual=(1, 2.5))
    choice = s.method("design_wave", "maximum", "significant")
    significant, greatest = _from_offshore(s, ratio)
    offshore = given(LoadCase.sea.fetch) | LoadCase.sea.offshore
    H13 = s.step(SeaState.site_height, where(offshore, significant, SeaState.height), "H_1/3")
    at_site = minimum(ratio * H13, maximum(Waves.breaking_limit, H13))
    # A measured record may hold a higher wave than the ratio gives.
    measured = maximum(at_site, SeaState.record_maximum_height)
    Hmax = s.step(
        SeaState.maximum_height, where(offshore, greatest, given(LoadCase.sea.record), measured, at_site), "H_max"
    )
    shoaled = s["shoaling"] * s["offshore_height"]
    s.step(
        "depth_limited",
        where(offshore, (shoaled > H13) | (ratio * shoaled > Hmax), ratio * H13 > at_site),
        label="site.depth_limited",
    )
    design = s.step("design_wave_height", where(choice.is_("maximum"), Hmax, H13), "H", kind=LENGTH)
    s.section("wave.from_sea")  # a typed wave owes nothing to Goda
    H = s.step(Waves.height, where(given(LoadCase.sea), design, LoadCase.wave.height), "H")
    s.step(Waves.present, given(LoadCase.sea) | (given(LoadCase.wave) & (H > 0)))


def _from_offshore(s: Sheet, ratio: Expr) -> tuple[Expr, Expr]:
    h, m, L0, k = Water.depth, Water.wave_slope, Waves.deep_length, Waves.wavenumber
    Kr, Kd, H = LoadCase.sea.refraction, LoadCase.sea.diffraction, SeaState.height
    bent = where(given(Kr), Kr * H, H)
    H0 = s.step("offshore_height", where(given(Kd), Kd * bent, bent), "H_0′", source="manual", basis="second-hand")
    S = s.step("offshore_steepness", H0 / L0, "S_0")
    linear = s.step("linear_shoaling", 1 / sqrt(tanh(k * h) + k * h * (1 - tanh(k * h) ** 2)), "K_s0", source="linear")
    Ks = s.step("shoaling", linear + 0.0015 * (h / L0) ** -2.87 * S**1.27, "K_s", basis="assumed")
    shallow = h / L0 < 0.2

    def in_surf(name: str, star: str, b0: float, b1: tuple[float, float], cap: tuple[float, float], deep: Expr) -> Expr:
        beta0 = s.step(f"{name}_beta0", b0 * S**-0.38 * exp(20 * m**1.5), f"β_0{star}")
        beta1 = s.step(f"{name}_beta1", b1[0] * exp(b1[1] * m), f"β_1{star}")
        most = s.step(f"{name}_beta_max", maximum(cap[0], cap[1] * S**-0.29 * exp(2.4 * m)), f"β_max{star}")
        return where(shallow, minimum(beta0 * H0 + beta1 * h, most * H0, deep), deep)

    return (
        in_surf("significant", "", 0.028, (0.52, 4.2), (0.92, 0.32), Ks * H0),
        in_surf("maximum", "*", 0.052, (0.63, 3.8), (1.65, 0.53), ratio * Ks * H0),
    )
