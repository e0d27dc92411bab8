"""The horizontal force on a reef by the fisheries manual's maximum-force coefficient."""

from typing import Any

import attrs

from designcheck.elements.base.inputs import with_entry
from designcheck.elements.shared.morison import drag
from designcheck.formula import Expr, Sheet, cited, cos, cosh_ratio, exp, given, minimum, pi, sqrt, tanh, total, where
from designcheck.messages import Text, msg
from designcheck.reading import kinds as k
from designcheck.sea.current_profile import current_at
from designcheck.sea.load_case import LoadCase
from designcheck.sea.steps import SeaState, Water, Waves


@attrs.frozen
class Layer:
    """A tier or a layer of a reef. Its steps' names start with `key`. `area` and `level` name two of them."""

    key: str
    name: str
    area: str = attrs.Factory(lambda self: f"{self.key}.projected_area", takes_self=True)

    def grown_area(self, s: Sheet) -> Expr:
        """A tier's area is typed without its growth."""
        area = s[self.area]
        return where(given(s["fouling"]), s["growth_widening"] * area, area) if s.entries("tiers") else area

    @property
    def level(self) -> str:
        return f"{self.key}.level"

    @property
    def force(self) -> str:
        return f"{self.key}.maximum_force"

    def label(self, step: str) -> Text:
        return msg("element.of_entry", label=msg(f"reef.tier_{step}"), name=self.name)


def _equation(numbers: str) -> dict[str, Any]:
    return {"source": cited("manual", numbers), "basis": "second-hand"}


def declare_maximum_force(s: Sheet, layers: list[Layer]) -> tuple[Expr, Expr]:
    """The force on `frontal_area`, whose centroid is at `area_height`, and its moment where `layered` holds."""
    s.section("maxforce.title", source="manual", basis="second-hand")
    _declare_wave(s)
    s.coefficient("CFmax", "C_Fmax", zero=False, usual=(0.3, 100))
    s.coefficient("CDS", "C_DS", zero=False, usual=(0.3, 10))
    for name, symbol in (("tide_alone_ratio", "r_t"), ("tide_factor", "K_t"), ("tall_ratio", "r_h")):
        s.coefficient(name, symbol, zero=False)
    whole = _declare_force(s, s["area_height"], s["frontal_area"])
    layered = s.step("layered", s["uses_maximum_force"] & (s["reef_height"] > s["tall_ratio"] * Water.depth))
    forces = [_declare_force(s, s[layer.level], layer.grown_area(s), layer) for layer in layers]
    summed = s.step("summed_force", total(forces), "F", kind=k.FORCE)
    moment = total(F * s[layer.level] for F, layer in zip(forces, layers, strict=True))
    return where(layered, summed, whole), s.step("summed_moment", moment, "M_F", label="reef.overturning_moment")


def _declare_wave(s: Sheet) -> None:
    h, T, L, ratio, H = Water.depth, Waves.period, Waves.linear_length, SeaState.maximum_ratio, Waves.height
    sea = given(LoadCase.sea)
    H13 = s.step("reference_significant", where(sea, SeaState.site_height, H / ratio), "H_1/3")
    from_sea = where(h / SeaState.height >= 4, ratio * H13, SeaState.maximum_height)
    Href = s.step("reference_height", where(sea, from_sea, H), "H_ref", **_equation("15-2-12"))
    r = (1 - 0.471 * tanh(1.46 * (Href / h) ** 1.44)) * (0.947 + 3.77 * H13 / L)
    s.step("velocity_correction", r, "r", **_equation("15-2-15"))
    share = minimum(1, 0.515 * (1 + exp(-0.00939 * Href * L**2 / h**3)))
    s.step("peak_interval", share * T / 2, "T_pp", **_equation("15-2-14, 15-2-17"))
    # A wave's water runs both ways, so a current against it adds as much as one with it.
    s.step("crossing_cosine", abs(cos(Water.crossing_angle)), "cos θ", source="mechanics", basis="assumed")


def _declare_force(s: Sheet, z: Expr, A: Expr, layer: Layer | None = None) -> Expr:
    def step(name: str, formula: Expr, symbol: str, kind: k.Kind, equation: str) -> Expr:
        if layer is None:
            return s.step(name, formula, symbol, kind=kind, **_equation(equation))
        label = msg("element.of_entry", label=msg(f"maxforce.{name}"), name=layer.name)
        own = with_entry(symbol, layer.name)
        return s.step(f"{layer.key}.{name}", formula, own, kind=kind, label=label, **_equation(equation))

    h, T, wavenumber = Water.depth, Waves.period, Waves.wavenumber
    r, Href = s["velocity_correction"], s["reference_height"]
    CFmax, CDS, waves, flowing = s["CFmax"], s["CDS"], Waves.present, given(LoadCase.current)
    amplitude = r * pi * Href / T * cosh_ratio(wavenumber * z, wavenumber * h)
    Ua = step("velocity_amplitude", where(waves, amplitude, 0), "U_a", k.SPEED, "15-2-13, 15-2-16")
    Uc = step("tide_velocity", current_at(s, z), "U_c", k.SPEED, "15-2-1")
    crossed = sqrt(Ua**2 + Uc**2 + 2 * Ua * Uc * s["crossing_cosine"])
    together = where(given(Water.crossing_angle), crossed, flowing, Ua + Uc, Ua)
    Vm = step("combined_velocity", together, "V_m", k.SPEED, "15-2-20, 15-2-21")
    ru = step("tide_share", Uc / (Uc + Ua), "r_u", k.NUMBER, "15-2-20, 15-2-21")
    if layer is None:
        swept = where(s["uses_maximum_force"], 2 * Vm * s["peak_interval"], s["orbital_velocity"] * T)
        s.step("KC", swept / s["flow_width"], "KC", label="reef.KC", **_equation("15-2-20, 15-2-21"))
    by_waves = drag(s, CFmax, A, Ua)
    force = where(
        *(~waves | (flowing & (Uc > s["tide_alone_ratio"] * Ua)), drag(s, CDS, A, s["tide_factor"] * Uc)),
        *(~flowing | (ru <= 0.1), by_waves),
        *(ru >= 0.9, drag(s, CDS, A, Uc)),
        drag(s, (1 - sqrt(ru)) * CFmax + sqrt(ru) * CDS, A, Vm),
    )
    return step("maximum_force", force, "F", k.FORCE, "15-2-18, 15-2-19")
