"""a·KC^b by linear regression of the logarithms."""

import math
from collections.abc import Sequence
from typing import Any

import attrs
import numpy as np

LEAST_SPAN = 1.2  # of the greatest KC over the least: with less, the tests show no trend


@attrs.frozen
class PowerLaw:
    """`scatter` is the factor of one standard deviation about the law, and `b_error` the standard error of b.

    Each is None where there are too few tests to tell. The law is valid from `low` to `high`.
    """

    a: float
    b: float
    b_error: float | None
    scatter: float | None
    count: int
    low: float
    high: float

    def __call__(self, KC: Any) -> Any:
        return self.a * np.asarray(KC, float) ** self.b

    def formula(self, KC: str = "KC") -> str:
        return f"{self.a:.4g} * {KC}^{self.b:.4f}" if self.b else f"{self.a:.4g}"


def fit_power_law(KC: Sequence[float], values: Sequence[float | None]) -> PowerLaw | None:
    """Values that have no logarithm are left out."""
    pairs = [(each, value) for each, value in zip(KC, values, strict=True) if value is not None and value > 0]
    if not pairs:
        return None
    x, y = np.log(pairs).T
    dx, sloping = x - x.mean(), bool(np.ptp(x) >= math.log(LEAST_SPAN))
    b = float(dx @ y / (dx @ dx)) if sloping else 0.0
    residuals, freedom = y - y.mean() - b * dx, len(x) - 1 - sloping
    deviation = math.sqrt(residuals @ residuals / freedom) if freedom else None
    b_error = deviation / math.sqrt(dx @ dx) if sloping and deviation is not None else None
    scatter = None if deviation is None else math.exp(deviation)
    return PowerLaw(math.exp(y.mean() - b * x.mean()), b, b_error, scatter, len(x), min(pairs)[0], max(pairs)[0])
