"""A typed quantity, or a pint one, as a number in SI units."""

import datetime
import math
import re
from fractions import Fraction
from typing import Any

import attrs
import numpy as np

from designcheck.messages import InputError, Location, Text, msg, refuse
from designcheck.reading import limits
from designcheck.reading.dimensions import ONE, A, Dim, F, L, M, T
from designcheck.reading.kinds import DENSITY, NUMBER, SLOPE, TIME, Kind, kind_of
from designcheck.reading.numerals import take_number, tidy
from designcheck.reading.units import STANDARD_GRAVITY, Unit, parse_unit

# A unit weight in newtons becomes a density with the default gravity, as design tables do.
_TABLE_GRAVITY = Fraction("9.81")
_G = F / M
_AS_FORCE = {"g": "gf", "kg": "kgf", "t": "tf", "lb": "lbf", "lbs": "lbf", "pcf": "lbf/ft^3"}
# pint's names that a text may not use either: (what pint means, a unit to convert to)
_DOUBTFUL_IN_PINT = {"ton": ("907 kg", "kg"), "force_ton": ("8.9 kN", "kN"), "millipascal": ("0.001 Pa", "Pa")}


@attrs.frozen(repr=False)
class Measure:
    """A quantity that has been read: its value in SI units, and how and where it was typed."""

    value: float
    kind: Kind = attrs.field(eq=lambda kind: kind.dim)
    text: str = attrs.field(default="", eq=False)
    place: Location = attrs.field(default=Location(), eq=False)
    origin: Text | None = attrs.field(default=None, eq=False)

    def quantity(self) -> Any:
        return as_pint(self.value, self.kind)

    def to(self, unit: str) -> Any:
        return self.quantity().to(unit)

    def __repr__(self) -> str:
        return repr(self.text)


def as_pint(value: Any, kind: Kind) -> Any:
    """A quantity of pint's application registry. pint is slow to load, so only Python callers pay."""
    import pint

    return pint.get_application_registry().Quantity(value / kind.factor("si"), kind.si)  # type: ignore[no-untyped-call]


def readings(given: Any, kind: Kind | None) -> list[Measure]:
    """What a text, a number or a pint quantity means: one reading, or two for `1,250 m`.

    With no kind, the unit decides it.
    """
    if isinstance(given, Measure):
        unit = Unit(Fraction(1), given.kind.dim)
        return [attrs.evolve(_measure(Fraction(given.value), unit, kind, given.text, "SI"), origin=given.origin)]
    if hasattr(given, "to_root_units"):
        return [_from_pint(given, kind)]
    text = _as_text(given)
    if len(text) > limits.QUANTITY_CHARACTERS:
        raise _not_a_number(text[:40] + "…", kind)
    plain = tidy(text)
    if kind and kind.dim == L:
        plain = re.sub(r"^[φΦϕ⌀Øø∅]\s*", "", plain)
    if kind is SLOPE and (ratio := re.fullmatch(r"1 ?V? ?(?:[:/]|in) ?([\d.,]+) ?H?|([\d.,]+)分の1", plain)):
        run = take_number(ratio[1] or ratio[2])
        if run and all(run[0]) and not run[1]:
            return [Measure(float(1 / each), kind, text) for each in run[0]]
    plain = _marks_as_units(re.sub(r"^±(?=[0.]+(?![\d.,]))", "", plain))
    found = take_number(plain)
    if not found or (re.match(r"[-+*/^~〜±.,:\d]", found[1]) and not re.match(r"1\s*/\s*[^\W\d]", found[1])):
        raise _not_a_number(text, kind)
    values, rest = found
    if len(values) == 1 and re.match(r"[^\W\d]+[ -]*\d[\d ./-]*[^\W\d]+", rest) and (total := _sum(plain, kind)):
        return [_measure(total.factor, Unit(Fraction(1), total.dim), kind, text, rest)]
    if strip := re.fullmatch(r"([^\W\d]+ ?/) ?([1-9][0-9]?) ?(cm|mm|in)", rest):  # a fabric's strength: 7800 N/3cm
        values, rest = [value / int(strip[2]) for value in values], strip[1] + strip[3]
    unit = parse_unit(rest, kind.dim if kind else None)
    if kind is DENSITY and unit.dim != kind.dim:
        unit = parse_unit(rest, kind.dim * _G)
    return [_measure(value, unit, kind, text, rest) for value in values]


def _as_text(given: Any) -> str:
    if isinstance(given, datetime.timedelta | np.timedelta64):
        return f"{given / np.timedelta64(1, 's'):.15g} s"
    if isinstance(given, int) and abs(given) > 10**limits.QUANTITY_CHARACTERS:
        raise refuse("quantity.too_large", None, text="…", limit=limits.DECIMAL_EXPONENT)
    if isinstance(given, float | np.floating) and 0 < abs(float(given)) < 1e-20:
        return f"{given:.40f}"
    return str(given).strip()


def _marks_as_units(text: str) -> str:
    if "度" in text:
        text = text.replace("度", "°").replace("分", "'").replace("秒", '"')
    minutes, seconds = (" arcmin ", " arcsec ") if "°" in text else (" ft ", " in ")
    text = re.sub(r"(?<=\d) ?(\"|'')", seconds, text)
    text = re.sub(r"(?<=\d) ?'(?!\d{3})-?", minutes, text)
    return " ".join(re.sub(r"°(?= ?\d)", " deg ", text).split())


def _sum(text: str, kind: Kind | None) -> Unit | None:
    """6 ft 9 in, or 1 h 30 min: parts of one dimension, each less than one of the unit before."""
    total, last = Fraction(0), None
    sign, text = (-1, text[1:]) if text.startswith("-") else (1, text)
    while text:
        found = take_number(text)
        name = re.match(r"([^\W\d]+)(?:(?<=ft) ?- ?|\.$|\s*)", found[1]) if found else None
        if not found or not name or len(found[0]) > 1:
            return None
        unit = parse_unit(name[1], kind.dim if kind else None)
        part = found[0][0] * unit.factor
        if last and (unit.dim != last.dim or not 0 <= part < last.factor or unit.factor >= last.factor):
            return None
        total, last, text = total + part, unit, found[1][name.end() :]
    return Unit(sign * total, last.dim) if last else None


def _from_pint(given: Any, kind: Kind | None) -> Measure:
    text = f"{given:~P}"[: limits.QUANTITY_CHARACTERS]
    for name, _ in given.unit_items():
        if name in _DOUBTFUL_IN_PINT:
            meaning, instead = _DOUBTFUL_IN_PINT[name]
            raise refuse("quantity.pint_unit", None, unit=name, meaning=meaning, instead=instead)
    try:
        root = given.to_root_units()
        size = math.nan if np.ndim(root.magnitude) or np.iscomplexobj(root.magnitude) else float(root.magnitude)
    except (ArithmeticError, TypeError):
        raise _not_a_number(text, kind) from None
    powers = dict(root.unit_items())
    dim = Dim(
        tuple(Fraction(powers.pop(name, 0)).limit_denominator(60) for name in ("gram", "meter", "second", "radian"))
    )
    if powers or not math.isfinite(size):
        raise _not_a_number(text, kind)
    value = Fraction(f"{size / 1000 ** float(dim.powers[0]):.15g}")
    return _measure(value, Unit(Fraction(1), dim**1), kind, text, f"{given.units:~C}")


def _measure(number: Fraction, unit: Unit, kind: Kind | None, text: str, spelt: str) -> Measure:
    value = number * unit.factor
    if value and not 1e-40 < abs(value) < 1e40:
        raise refuse("quantity.too_large", None, text=text, limit=limits.DECIMAL_EXPONENT)
    kind = kind or kind_of(unit.dim)
    if kind is SLOPE and unit.dim == A and abs(value) < math.pi / 2:
        return Measure(math.tan(value), kind, text)
    if kind is DENSITY and unit.dim == DENSITY.dim * _G:
        by_gravity = re.search("(g|t|lb)f|kip|重|_", spelt, re.IGNORECASE)
        return Measure(float(value / (STANDARD_GRAVITY if by_gravity else _TABLE_GRAVITY)), kind, text)
    if unit.dim != kind.dim:
        raise _wrong_dimension(text, float(value), unit.dim, kind, spelt)
    return Measure(float(value), kind, text)


def _wrong_dimension(text: str, value: float, dim: Dim, kind: Kind, spelt: str) -> InputError:
    wanted = kind_name(kind)
    if not spelt:
        return refuse("quantity.no_unit", None, text=text, unit=kind.unit(), example=f"{text} {kind.unit()}")
    if kind.dim == ONE:
        return refuse("quantity.needs_no_unit", None, text=text)
    hint = msg("quantity.use_unit", unit=kind.unit())
    if re.search(r"\bkn\b", spelt) and dim == kind.dim / F * L / T:
        hint = msg("quantity.knots_for_force")
    elif dim * _G == kind.dim:
        # The offer keeps the number's size: kg/m becomes kgf/m, never tf/m.
        other = re.sub(r"^[A-Za-z]+", lambda m: _AS_FORCE.get(m[0].lower(), m[0]), spelt)
        hint = msg("quantity.mass_for_force", unit=kind.unit(), other=kind.unit("tf") if other == spelt else other)
    elif dim == kind.dim * _G:
        hint = msg("quantity.weight_for_mass", unit=kind.unit())
    elif kind is TIME and dim == T**-1 and value:
        hint = msg("quantity.frequency_for_period", period=1 / value)
    return refuse("quantity.wrong_dimension", None, text=text, wanted=wanted, hint=hint)


def kind_name(kind: Kind) -> Text:
    """ "a length", for messages."""
    return msg(f"quantity.kind.{kind.name or 'quantity'}", unit=kind.unit())


def _not_a_number(text: str, kind: Kind | None) -> InputError:
    example = "1/40" if kind is SLOPE else f"1.5 {(kind or NUMBER).unit()}".strip()
    return refuse("quantity.not_a_number", None, text=text, example=example)
