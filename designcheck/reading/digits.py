"""Numbers as a report prints them. Small values keep their digits."""

import math
from decimal import Decimal

import attrs

from designcheck.reading.kinds import Kind

DIGITS = 4


def figure(value: float, digits: int = DIGITS) -> str:
    """A number to so many significant digits. Whole digits are kept up to seven of them."""
    if not math.isfinite(value):
        return "—"
    if value == 0:
        return "0"
    if not 1e-4 <= abs(value) < 1e7:
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
    whole = len(str(int(abs(value))))
    return format(Decimal(f"{value:.{max(digits, whole)}g}"), "f")


def digits_apart(value: float, limit: float, digits: int = DIGITS) -> int:
    """Digits enough that a value on one side of a limit does not read as the limit itself."""
    while (
        digits < 12 and figure(value, digits) == figure(limit, digits) and not math.isclose(value, limit, rel_tol=1e-10)
    ):
        digits += 1
    return digits


def ratio_figure(value: float, limit: float = 1.0) -> str:
    """A utilisation or a safety factor: two decimals, or more where it is small or near its limit."""
    if abs(value) >= 1e4 or 0 < abs(value) < 0.1:
        return figure(value, 2)
    decimals = 2
    while decimals < 11 and not math.isclose(value, limit, rel_tol=1e-10):
        if (round(value, decimals) - limit) * (value - limit) > 0:
            break
        decimals += 1
    return f"{value:.{decimals}f}"


@attrs.frozen
class Amount:
    """A value in SI units, shown in the report's units. It can be a message's parameter."""

    value: float
    kind: Kind
    digits: int = DIGITS

    def number(self, units: str = "kN") -> str:
        return figure(self.value / self.kind.factor(units), self.digits)

    def render(self, language: str = "en", units: str = "kN") -> str:
        unit = self.kind.label(units, language) if math.isfinite(self.value) else ""
        return f"{self.number(units)}{'' if unit in ('', '°') else ' '}{unit}"
