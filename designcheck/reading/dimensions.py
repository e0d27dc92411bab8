"""Physical dimensions. An angle counts as one, so that 45 is never taken for 45 degrees."""

from fractions import Fraction

import attrs

Power = int | Fraction


@attrs.frozen(cache_hash=True)
class Dim:
    """Powers of mass, length, time and angle."""

    powers: tuple[Power, ...] = (0, 0, 0, 0)

    def __mul__(self, other: "Dim") -> "Dim":
        return Dim(tuple(a + b for a, b in zip(self.powers, other.powers, strict=True)))

    def __truediv__(self, other: "Dim") -> "Dim":
        return self * other**-1

    def __pow__(self, exponent: Power) -> "Dim":
        powers = (power * exponent for power in self.powers)
        return Dim(tuple(int(power) if power.denominator == 1 else power for power in powers))

    @property
    def unit(self) -> str:
        """The unit in SI base units, such as kg*m^-1."""
        return "*".join(
            name if power == 1 else f"{name}^{power}" if power.denominator == 1 else f"{name}^({power})"
            for name, power in zip(("kg", "m", "s", "rad"), self.powers, strict=True)
            if power
        )


ONE = Dim()
M = Dim((1, 0, 0, 0))
L = Dim((0, 1, 0, 0))
T = Dim((0, 0, 1, 0))
A = Dim((0, 0, 0, 1))
F = M * L / T**2
