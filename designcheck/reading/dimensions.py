"""Physical dimensions. An angle counts as one, so that 45 is never taken for 45 degrees."""

from fractions import Fraction
from functools import lru_cache

import attrs

Power = int | Fraction


@attrs.frozen(cache_hash=True)
class Dim:
    """Powers of mass, length, time and angle."""

    powers: tuple[Power, ...] = (0, 0, 0, 0)

    def __mul__(self, other: "Dim") -> "Dim":
        return _product(self, other)

    def __truediv__(self, other: "Dim") -> "Dim":
        return self * other**-1

    def __pow__(self, exponent: Power) -> "Dim":
        return _power(self, exponent)

    @property
    def unit(self) -> str:
        """The unit in SI base units, such as kg*m^-1."""
        return "*".join(
            name if power == 1 else f"{name}^{power}" if power.denominator == 1 else f"{name}^({power})"
            for name, power in zip(("kg", "m", "s", "rad"), self.powers, strict=True)
            if power
        )


@lru_cache(maxsize=4096)  # fractions are slow, and formulas have few dimensions
def _product(first: Dim, second: Dim) -> Dim:
    return Dim(tuple(a + b for a, b in zip(first.powers, second.powers, strict=True)))


@lru_cache(maxsize=4096)
def _power(base: Dim, exponent: Power) -> Dim:
    powers = (power * exponent for power in base.powers)
    return Dim(tuple(int(power) if power.denominator == 1 else power for power in powers))


ONE = Dim()
M = Dim((1, 0, 0, 0))
L = Dim((0, 1, 0, 0))
T = Dim((0, 0, 1, 0))
A = Dim((0, 0, 0, 1))
F = M * L / T**2
