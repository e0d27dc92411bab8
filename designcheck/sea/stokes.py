"""Stokes waves of the third and fifth order (Fenton 1985), from raschii's coefficients."""

import math

import numpy as np

from designcheck.sea.steady_wave import NotConvergedError, SteadyWave, linear_wavenumber

_DEEP = 20.0  # beyond this kh the bed is felt less than a float's last digit


def stokes_wave(height: float, period: float, depth: float, gravity: float, order: int) -> SteadyWave:
    k = _wavenumber(height, period, depth, gravity, order)
    kh, e = min(k * depth, _DEEP), k * height / 2
    D = _coefficients(kh, order)
    a = (
        e + e**3 * D["B31"] - e**5 * (D["B53"] + D["B55"]),
        e**2 * D["B22"] + e**4 * D["B42"],
        -(e**3) * D["B31"] + e**5 * D["B53"],
        e**4 * D["B44"],
        e**5 * D["B55"],
    )
    b = [j * math.cosh(j * kh) * sum(e**i * D.get(f"A{i}{j}", 0) for i in range(1, 6)) for j in range(1, 6)]
    return SteadyWave(depth, period, k, np.array(a) / k, np.array(b) * D["C0"] * math.sqrt(gravity / k))


def _coefficients(kh: float, order: int) -> dict[str, float]:
    """They depend on kh alone, so they are those of a wave of no height with k = 1."""
    from raschii import StokesWave

    return dict(StokesWave(0.0, min(kh, _DEEP), 2 * math.pi, N=order).data)


def _wavenumber(height: float, period: float, depth: float, gravity: float, order: int) -> float:
    """The root of the dispersion relation that lies nearest below the linear wave's."""

    def excess(k: float) -> float:
        D, e = _coefficients(k * depth, order), k * height / 2
        return (D["C0"] + e**2 * D["C2"] + e**4 * D["C4"]) * math.sqrt(gravity * k) - 2 * math.pi / period

    linear = linear_wavenumber(period, depth, gravity)
    high = linear * (1 + 1e-9)
    low = next((k for k in linear * np.linspace(0.98, 0.5, 25) if excess(k) < 0), None)
    if low is None or excess(high) < 0:
        raise NotConvergedError
    for _ in range(40):
        middle = (low + high) / 2
        low, high = (middle, high) if excess(middle) < 0 else (low, middle)
    return float(low)
