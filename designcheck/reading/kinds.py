"""Kinds of quantity: a dimension, its unit in JSON, and its unit in each kind of report."""

import re
from functools import cache

import attrs

from designcheck.reading.dimensions import Dim
from designcheck.reading.units import parse_unit

UNIT_SYSTEMS = ("kN", "tf", "us")
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@attrs.frozen
class Kind:
    name: str
    dim: Dim
    si: str
    shown: tuple[str, ...]

    def unit(self, system: str = "kN") -> str:
        """The unit in one of UNIT_SYSTEMS, or in "si" as in JSON."""
        return self.si if system == "si" else self.shown[UNIT_SYSTEMS.index(system)]

    def factor(self, system: str = "kN") -> float:
        """The size of that unit. Values inside the program are in SI base units and radians."""
        return _factor(self.unit(system)) if self.name else 1.0

    def label(self, system: str = "kN", language: str = "en") -> str:
        """The unit as it is printed: kN·m, m²."""
        unit = re.sub(r"^1/(\w+)$", r"\1^-1", self.unit(system))
        unit = re.sub(r"\^(-?\d+)", lambda m: m[1].translate(_RAISED), unit)
        unit = unit.replace("year", "年") if language == "ja" else unit
        return "°" if unit == "deg" else unit.replace("*", "·")


@cache
def _factor(unit: str) -> float:
    return float(parse_unit(unit).factor)


_FIRST_OF_DIMENSION: dict[Dim, Kind] = {}


def _kind(name: str, si: str, kn: str | None = None, tf: str | None = None, us: str | None = None) -> Kind:
    kn = si if kn is None else kn
    kind = Kind(name, parse_unit(si).dim, si, (kn, tf or kn, us or kn))
    _FIRST_OF_DIMENSION.setdefault(kind.dim, kind)
    return kind


def kind_of(dim: Dim) -> Kind:
    """The usual kind for a dimension, or one in SI base units."""
    return _FIRST_OF_DIMENSION.get(dim) or Kind("", dim, dim.unit, (dim.unit,) * len(UNIT_SYSTEMS))


NUMBER = _kind("number", "")
PERCENT = _kind("percent", "", "%")
SLOPE = _kind("slope", "")
ANGLE = _kind("angle", "deg")
LENGTH = _kind("length", "m", us="ft")
THICKNESS = _kind("length", "m", "mm", us="in")
AREA = _kind("area", "m^2", us="ft^2")
SECTION_AREA = _kind("area", "m^2", "cm^2", us="in^2")
VOLUME = _kind("volume", "m^3", us="ft^3")
SECTION_MODULUS = _kind("volume", "m^3", "cm^3", us="in^3")
SECOND_MOMENT = _kind("quantity", "m^4", "cm^4", us="in^4")
WAVENUMBER = _kind("quantity", "1/m", us="1/ft")
TIME = _kind("time", "s")
DURATION = _kind("time", "s", "h")
LIFE = _kind("time", "s", "year")
FREQUENCY = _kind("frequency", "1/s")
SPEED = _kind("speed", "m/s", us="ft/s")
WEAR_RATE = _kind("wear_rate", "m/s", "mm/year", us="in/year")
ACCELERATION = _kind("acceleration", "m/s^2", us="ft/s^2")
VISCOSITY = _kind("quantity", "m^2/s", us="ft^2/s")
MASS = _kind("mass", "kg", us="lb")
MASS_PER_LENGTH = _kind("mass_per_length", "kg/m", us="lb/ft")
MASS_PER_AREA = _kind("mass_per_area", "kg/m^2", us="lb/ft^2")
DENSITY = _kind("density", "kg/m^3", us="lb/ft^3")
FORCE = _kind("force", "N", "kN", "tf", "kip")
FORCE_PER_LENGTH = _kind("force_per_length", "N/m", "kN/m", "tf/m", "lbf/ft")
MOMENT = _kind("moment", "N*m", "kN*m", "tf*m", "kip*ft")
PRESSURE = _kind("pressure", "Pa", "kN/m^2", "tf/m^2", "psf")
STRESS = _kind("stress", "Pa", "N/mm^2", "kgf/cm^2", "ksi")
UNIT_WEIGHT = _kind("unit_weight", "N/m^3", "kN/m^3", "tf/m^3", "lbf/ft^3")
RIGIDITY = _kind("quantity", "N*m^2", "kN*m^2", "tf*m^2", "kip*ft^2")
IMPULSE = _kind("quantity", "N*s", "kN*s", "tf*s", "kip*s")
