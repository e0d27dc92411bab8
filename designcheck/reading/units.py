"""Units by their spellings.

pint never sees a user's text: it reads `kNm` as a textile unit and `ton` as 907 kg. A test holds
every factor here against pint's.
"""

import itertools
import math
import re
from fractions import Fraction
from functools import lru_cache

import attrs

from designcheck.messages import joined, msg, nearest, refuse
from designcheck.reading.dimensions import ONE, A, Dim, F, L, M, T

STANDARD_GRAVITY = Fraction("9.80665")
_POUND, _FOOT, _INCH = Fraction("0.45359237"), Fraction("0.3048"), Fraction("0.0254")
_LBF = _POUND * STANDARD_GRAVITY
_P = F / L**2

# pint's name: (factor to SI, dimension, spellings)
TABLE: dict[str, tuple[Fraction | int | str, Dim, str]] = {
    "meter": (1, L, "m meter meters metre metres メートル"),
    "centimeter": ("0.01", L, "cm センチ センチメートル"),
    "millimeter": ("0.001", L, "mm ミリ ミリメートル"),
    "micrometer": ("1e-6", L, "μm um"),
    "kilometer": (1000, L, "km"),
    "foot": (_FOOT, L, "ft foot feet"),
    "inch": (_INCH, L, "in inch inches"),
    "yard": (3 * _FOOT, L, "yd yard yards"),
    "liter": ("0.001", L**3, "L litre litres liter liters"),
    "cubic_centimeter": ("1e-6", L**3, "cc"),
    "kilogram": (1, M, "kg kgs kilogram kilograms キログラム"),
    "gram": ("0.001", M, "g gram grams グラム"),
    "metric_ton": (1000, M, "t tonne tonnes metric_ton Mg トン"),
    "pound": (_POUND, M, "lb lbs lbm pound pounds"),
    "short_ton": (2000 * _POUND, M, "short_ton"),
    "long_ton": (2240 * _POUND, M, "long_ton"),
    "slug": (_LBF / _FOOT, M, "slug"),
    "second": (1, T, "s sec secs second seconds 秒 秒間"),
    "millisecond": ("0.001", T, "ms msec"),
    "minute": (60, T, "min mins minute minutes 分 分間"),
    "hour": (3600, T, "h hr hrs hour hours 時間"),
    "day": (86400, T, "d day days 日 日間"),
    "week": (604800, T, "week weeks 週 週間"),
    "month": (2629800, T, "month months ヶ月 ケ月 ヵ月 カ月 か月"),
    "year": (31557600, T, "year years yr yrs y 年 年間"),
    "hertz": (1, T**-1, "Hz"),
    "knot": (Fraction(1852, 3600), L / T, "knot knots kn kt kts ノット"),
    "mile_per_hour": (5280 * _FOOT / 3600, L / T, "mph"),
    "kilometer/hour": (Fraction(1000, 3600), L / T, "kph"),
    "foot/second": (_FOOT, L / T, "fps"),
    "newton": (1, F, "N newton newtons"),
    "kilonewton": (1000, F, "kN kilonewton kilonewtons"),
    "meganewton": (10**6, F, "MN meganewton"),
    "giganewton": (10**9, F, "GN"),
    "force_gram": (STANDARD_GRAVITY / 1000, F, "gf"),
    "force_kilogram": (STANDARD_GRAVITY, F, "kgf kg重"),
    "force_metric_ton": (1000 * STANDARD_GRAVITY, F, "tf t重 トン重"),
    "force_pound": (_LBF, F, "lbf"),
    "kip": (1000 * _LBF, F, "kip kips"),
    "newton*meter": (1, F * L, "Nm"),
    "newton*millimeter": ("0.001", F * L, "Nmm"),
    "kilonewton*meter": (1000, F * L, "kNm"),
    "meganewton*meter": (10**6, F * L, "MNm"),
    "force_metric_ton*meter": (1000 * STANDARD_GRAVITY, F * L, "tfm"),
    "force_pound/foot": (_LBF / _FOOT, F / L, "plf"),
    "joule": (1, F * L, "J"),
    "kilojoule": (1000, F * L, "kJ"),
    "pascal": (1, _P, "Pa"),
    "kilopascal": (1000, _P, "kPa"),
    "megapascal": (10**6, _P, "MPa"),
    "gigapascal": (10**9, _P, "GPa"),
    "bar": (10**5, _P, "bar"),
    "psi": (_LBF / _INCH**2, _P, "psi"),
    "ksi": (1000 * _LBF / _INCH**2, _P, "ksi"),
    "force_pound/foot**2": (_LBF / _FOOT**2, _P, "psf"),
    "kip/foot**2": (1000 * _LBF / _FOOT**2, _P, "ksf"),
    "pound/foot**3": (_POUND / _FOOT**3, M / L**3, "pcf"),
    "degree": (Fraction(math.pi) / 180, A, "deg degs degree degrees ° 度"),
    "arcminute": (Fraction(math.pi) / 10800, A, "arcmin"),
    "arcsecond": (Fraction(math.pi) / 648000, A, "arcsec"),
    "radian": (1, A, "rad radian radians"),
    "percent": ("0.01", ONE, "% percent パーセント"),
    "permille": ("0.001", ONE, "‰"),
}

# A slip of one letter's case, or a word with two meanings, would change these by a large factor.
_TWO_MEANINGS = {
    "ton": "quantity.ton",
    "tons": "quantity.ton",
    "tonf": "quantity.ton",
    "mPa": "quantity.milli_pascal",
    "mN": "quantity.milli_newton",
    "mNm": "quantity.milli_newton",
    "mn": "quantity.milli_newton",
    "mg": "quantity.milli_gram",
    "Mm": "quantity.mega_metre",
}
_TOKEN = re.compile(
    r"\s*(?:(?P<name>[^\W\d]+|[°%‰]|1(?=\s*/))(?:(?:\s*(?:\^|\*\*)\s*)?(?P<power>-?\d(?!\d)|\(-?\d\)))?"
    r"|(?P<sign>[/*().-]))"
)


@attrs.frozen
class Unit:
    factor: Fraction
    dim: Dim

    def __mul__(self, other: "Unit") -> "Unit":
        return Unit(self.factor * other.factor, self.dim * other.dim)

    def __pow__(self, power: int) -> "Unit":
        return Unit(self.factor**power, self.dim**power)


NO_UNIT = Unit(Fraction(1), ONE)
SPELLINGS = {name: Unit(Fraction(factor), dim) for factor, dim, names in TABLE.values() for name in names.split()}


# The units that a hint offers for each dimension.
USUAL: dict[Dim, tuple[str, ...]] = {
    L: ("m", "mm", "cm", "km"),
    L**2: ("m^2", "cm^2", "mm^2"),
    L**3: ("m^3", "L"),
    M: ("kg", "t"),
    T: ("s", "min", "h", "year"),
    A: ("deg", "rad"),
    L / T: ("m/s", "knots", "cm/s", "km/h"),
    M / L: ("kg/m",),
    M / L**3: ("kg/m^3", "t/m^3"),
    F: ("kN", "N", "tf"),
    F / L: ("kN/m", "N/m"),
    F * L: ("kN*m", "N*m"),
    _P: ("kN/m^2", "N/mm^2", "N/m^2", "GPa"),
    F / L**3: ("kN/m^3", "MN/m^3"),
}


@lru_cache(maxsize=512)
def parse_unit(text: str, wanted: Dim | None = None) -> Unit:
    """The unit that `text` spells. Letter case is forgiven where that leaves one reading."""
    factors = _factors(text)
    readings = set()
    for choice in itertools.product(*(_meanings(name, wanted, len(factors) == 1) for name, _ in factors)):
        unit = NO_UNIT
        for meaning, (_, power) in zip(choice, factors, strict=True):
            unit *= meaning**power
        readings.add(unit)
    fitting = [unit for unit in readings if unit.dim == wanted] or sorted(readings, key=lambda u: u.factor)
    if len(fitting) > 1 and wanted is None:
        # Only KN has two readings, and outside a speed it is the force.
        return fitting[-1]
    return fitting[0]


def _meanings(name: str, wanted: Dim | None, alone: bool) -> set[Unit]:
    if name == "1":
        return {NO_UNIT}
    if name in SPELLINGS:
        return {SPELLINGS[name]}
    if warning := _TWO_MEANINGS.get(name) or _TWO_MEANINGS.get(name.lower()):
        raise refuse(warning, None, unit=name)
    found = {unit for spelling, unit in SPELLINGS.items() if spelling.lower() == name.lower()}
    if not found:
        # Only a unit that the field could take is offered. One part of a compound unit may have any dimension.
        fitting = (each for each, unit in SPELLINGS.items() if not alone or wanted in (None, unit.dim))
        hint = nearest(name, fitting)
        if hint.id != "common.did_you_mean":
            usual = USUAL.get(wanted) if wanted else None
            hint = msg("quantity.use_unit", unit=joined(usual, "or")) if usual else msg("quantity.unit_example")
        raise refuse("quantity.unknown_unit", None, unit=name, hint=hint)
    return found


def _factors(text: str) -> list[tuple[str, int]]:
    """Each name in a unit, with its power."""
    unreadable = refuse("quantity.unknown_unit", None, unit=text, hint=msg("quantity.unit_example"))
    factors: list[tuple[str, int]] = []
    position, below, bracket, expect_name = 0, False, False, True
    text = re.sub(r"\s+per\s+", "/", text.strip())
    text = re.sub(r"^[(\[]([^()]+)[)\]]$|(?<=[a-z])\.$", r"\1", text)  # (m), [m] and sec.
    # In kNm² and ms⁻¹ the power belongs to the last unit alone.
    text = re.sub(r"\b([kM]?N|tf)(?=mm?\^?-?\d)|\b(m)(?=s\^?-)", r"\1\2*", text)
    while position < len(text):
        token = _TOKEN.match(text, position)
        if not token or len(factors) > 6:
            raise unreadable
        position, sign = token.end(), token["sign"]
        if token["name"]:
            if below and not bracket and text[: token.start("name")].rstrip()[-1] != "/":
                raise refuse("quantity.product_below", None, unit=text)
            power = int((token["power"] or "1").strip("()"))
            factors.append((token["name"], -power if below else power))
            expect_name = False
        elif sign == "(" and below and expect_name and not bracket:
            bracket = True
        elif expect_name or sign == "(" or (sign == ")" and not bracket) or (sign == "/" and bracket):
            raise unreadable
        elif sign == ")":
            bracket = False
        else:
            below, expect_name = below or sign == "/", True
    if factors and (expect_name or bracket):
        raise unreadable
    return factors
