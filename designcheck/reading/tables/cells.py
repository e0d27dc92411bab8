"""What a cell looks like: a number, a date or a time, a mark for a gap, or words."""

import re

from designcheck.reading.numerals import fold, tidy
from designcheck.reading.tables.spellings import ERA_YEAR, spelling_of

_GAP = re.compile(
    r"[-+]?(nan|inf|infinity)|n/?a|n\.a\.|null|none|mm|missing|burnout|#(n/a|value!|div/0!|num!)"
    r"|[-+*/×x—―ー]+|欠測|欠|欠損|未測"
)
_PLAIN = re.compile(r"[-+]? ?(\d{1,3}([ ',.]\d{3})+([.,]\d*)?|\d+([.,]\d*)?|[.,]\d+)([eE][-+]?\d+)?")


def is_gap(cell: str) -> bool:
    """Whether a cell is one of the words that loggers and spreadsheets write for a missing sample."""
    return cell != "mm" and bool(_GAP.fullmatch(fold(cell[:100])))


def is_number(cell: str) -> bool:
    """Whether a cell starts as a number or a date does."""
    return bool(re.match(r"[-+]?\s*[.,]?\d", tidy(cell[:100])))


def is_plain_number(cell: str) -> bool:
    return bool(_PLAIN.fullmatch(tidy(cell[:100])))


def is_moment(cell: str) -> bool:
    """Whether a cell is a date, a time of day, or both."""
    return spelling_of(cell) is not None


def is_value(cell: str) -> bool:
    """A number, with a short unit at most, or a date or a time."""
    number = re.sub(r"(?<=\d) ?[^\W\d]{1,4}(/s)?$", "", cell[:100])
    return (
        is_plain_number(number)
        or is_moment(cell)
        or (cell.endswith(("年", "年度")) and bool(ERA_YEAR.fullmatch(fold(cell))))
    )
