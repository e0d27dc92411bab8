"""A column's unit, from its own heading, by the parser that reads a project's."""

import re
from functools import lru_cache

from designcheck.messages import InputError, Location, refuse
from designcheck.reading.kinds import Kind
from designcheck.reading.numerals import fold, tidy
from designcheck.reading.quantities import kind_name, readings
from designcheck.reading.units import Unit, parse_unit

_BRACKETED = re.compile(
    r"(?P<name>.*?)\s*(?:\[(?P<square>[^\[\]]*)\]|\((?P<round>[^()]*(?:\(.*\))?)\)|【(?P<wide>.*)】|〔(?P<shell>.*)〕"
    r"|<(?P<angle>[^<>]*)>|\{(?P<curly>[^{}]*)\})"
)
# What instruments write for a signal that has not been converted, and units of what we never read.
_RAW = re.compile(
    r"[mμu]?v|volts?|millivolts?|m?a|amps?|counts?|bits?|digits?|[μu]?(ε|st|strain)|[mμu]?v/v|deg ?c|°c|hpa|d?m?bar"
)
_DATUM = re.compile(r"(?<![a-z])(t\.?p|[cd]\.?d?\.?l|e\.?l|msl|mllw|lat|navd ?88|above|re)(?![a-z])\.?\+?", re.I)
_CLOCK_FORMAT = re.compile(r"(?=.*[-/:.])[-/:. ymdhsf0t]+|ts|utc|gmt|jst|lst|local")


def name_and_unit(title: str) -> tuple[str, str]:
    """`depth [m]`, `depth (m)` or `水深（m）` as a name and a unit."""
    found = _BRACKETED.fullmatch(text := tidy(title[:300]))
    if not found:
        return text, ""
    unit = re.sub(r"^(units?|単位) ?[:=]? ?|^in (?=\w)", "", next(filter(None, found.groups()[1:]), "").strip())
    if re.fullmatch(r"1/\d+", unit):  # H(1/3)
        return text, ""
    return found["name"], "" if unit in ("-", "1") else unit


def split_unit(title: str) -> tuple[str, str]:
    """The same, and `eta_mm`, `t/s`, `level in feet` and `level [cm] at the pier` too."""
    name, unit = name_and_unit(title.lstrip("#% "))
    if unit and is_unit(bare := _DATUM.sub("", unit).strip(" ,;")):
        return name, bare
    for inner in re.finditer(r"[\[(]([^\[\]()]+)[\])]", name):
        if is_unit(inner[1]) and not is_unit(unit):
            return name[: inner.start()].strip(), inner[1]
    for mark in () if unit else re.finditer(r"(?<=\S)(\s+in\s+|\s*[_ /,]\s*)|(?<=[\u3040-\u9fff])(?=[a-z])", name):
        start, rest = name[: mark.start()], re.sub(r"_(avg|smp|max|min|std)$", "", name[mark.end() :], flags=re.I)
        # In `depth 12 m` the unit is the number's, and in `gauge A` or `level N` the letter is a name.
        if is_unit(rest) and not re.search(r"(^|[ :=])[\d.,]+$", start) and not re.fullmatch(r"[A-UW-Zadghty]", rest):
            return start, rest
    return name, unit


@lru_cache(maxsize=1024)
def known_unit(text: str) -> Unit | None:
    try:
        return parse_unit(tidy(text)) if 0 < len(text) < 40 else None
    except InputError:
        return None


def is_unit(text: str) -> bool:
    """Whether a text is a unit that we know, or one that we know we cannot use."""
    return bool(known_unit(text) or _RAW.fullmatch(fold(text)))


def is_clock_format(text: str) -> bool:
    """`hh:mm:ss` and its like stand where a unit would."""
    return bool(_CLOCK_FORMAT.fullmatch(fold(text)))


def unit_size(unit: str, kind: Kind, place: Location) -> float:
    """A column's unit in SI units. The error does not quote it, since a project may name any file."""
    try:
        return readings(f"1 {unit}".strip(), kind)[0].value
    except InputError:
        raise refuse("table.wrong_unit", place, wanted=kind_name(kind), unit=kind.si or "-") from None
