"""The usual spellings of a date and of a time of day, in English and Japanese."""

import re
from functools import lru_cache

LONGEST = 48  # characters
MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
ERAS = {"令和": 2018, "r": 2018, "平成": 1988, "h": 1988, "昭和": 1925, "s": 1925}  # the year before each began
ERA_YEAR = re.compile(rf"({'|'.join(ERAS)}) ?(\d\d?|元)(?:年度?)?")
# Full-width letters become plain ones, and every digit a 0, so that a whole column has only a few shapes.
_SHAPE = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | {0x3000: 0x20}
_SHAPE |= dict.fromkeys([*range(0x30, 0x3A), *range(0xFF10, 0xFF1A)], 0x30)

_MONTH = rf"(?P<name>{'|'.join(MONTHS)})[a-z]*\.?"
_DAY = r"(?P<day>00?)(?:st|nd|rd|th)?"
_DATES = (
    r"(?P<year>0000)[-/.年] ?(?P<month>00?)[-/.月] ?(?P<day>00?)日?",
    r"(?P<year>0000)(?:[-/]|年 ?)(?P<month>00?)月?$",
    r"(?P<year>00)年 ?(?P<month>00?)月 ?(?P<day>00?)日",
    rf"(?P<era>{'|'.join(ERAS)}) ?(?P<year>00?|元)[-/.年] ?(?P<month>00?)[-/.月] ?(?P<day>00?)日?",
    r"(?P<first>00?)(?P<mark>[-/.])(?P<second>00?)(?P=mark)(?P<last>0000|00)",
    rf"{_DAY}[-/. ]*{_MONTH}[-/, ]*(?P<year>0000|00)",
    rf"{_MONTH}[- ]{_DAY}[-, ]+(?P<year>0000|00)",
    rf"(?P<year>0000)[-/ ]{_MONTH}[-/ ]{_DAY}",
)
_CLOCK = (
    r"(?P<half>午前|午後)? ?(?P<hour>00?)(?:時|(?=:))(?::? ?(?P<minute>00?)分?)?"
    r"(?::? ?(?P<seconds>00?)(?:[.,:](?P<fraction>0{1,9}))?秒?)? ?(?P<noon>[ap]\.?m\.?)?"
    r" ?(?:z|utc|gmt|jst)?(?:(?P<zone>[-+])(?P<zone_hour>00):?(?P<zone_minute>00)?)?"
)
_WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?"
_PATTERNS = (
    r"(?P<minute>00?):(?P<seconds>00)[.,](?P<fraction>0{1,9})",  # as Excel shows a time with a fraction of a second
    _CLOCK,
    *(rf"{_WEEKDAY}{date}(?: ?\(\w+\))?(?:(?:[t_ ,-]+|(?<=[日)])){_CLOCK})?" for date in _DATES),
)
_COMPACT = r"(?P<year>0000)(?P<month>00)(?P<day>00)(?:[t_ ]?(?P<hour>00):?(?P<minute>00)?:?(?P<seconds>00)?z?)?"


def spelling_of(cell: str, compact: bool = False) -> re.Match[str] | None:
    """Where each field stands in a cell. A `compact` date such as 20240305 is otherwise a number."""
    return _match(cell.translate(_SHAPE).lower(), compact) if len(cell) <= LONGEST else None


@lru_cache(maxsize=1024)
def _match(shape: str, compact: bool) -> re.Match[str] | None:
    if not re.search(r"0[^0].*0|0時", shape) and not compact:
        return None
    if re.fullmatch(r"[-+]?0*[.,]?0*(e[-+]?0+)?", shape):
        return re.fullmatch(_COMPACT, shape) if compact else None
    return next(filter(None, (re.fullmatch(pattern, shape) for pattern in (*_PATTERNS, _COMPACT))), None)
