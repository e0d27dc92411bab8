"""A year of NOWPHAS observations, in its fixed widths. A date such as `2019 8152340` cannot be split at spaces."""

import re

import numpy as np

from designcheck.messages import Location, msg, refuse
from designcheck.reading.tables.dates import DAY, days_of
from designcheck.reading.tables.table import Array
from designcheck.sea.extremes.heights import HIGHEST, Heights

_ROW = re.compile(rb"(?m)^((?:19|20)\d\d(?:[ \d]\d){3,4})(?:[ \d]{5}\d){2}(?:[ \d]{2}\d\.\d\d[ \d]{3}\d\.\d){4}")
_FIELD, _FIELDS = 6, 11
_FLAG, _HEIGHT, _PERIOD = 0, 4, 5  # after the date: a flag, the count of waves, the mean H and T, H1/3 and T1/3, …
_MISSING = 9999


def read_nowphas(data: bytes, file: str) -> Heights | None:
    """None for another sort of file. Every flag but that for a gap is kept: the highest waves are often estimated."""
    first = _ROW.search(data[:2000].replace(b"\r", b"\n").removeprefix(b"\xef\xbb\xbf"))
    if not first:
        return None
    lines, date = data.removeprefix(b"\xef\xbb\xbf").rstrip(b"\x1a \r\n").splitlines(), len(first[1])
    start = next(
        index for index, line in enumerate(lines) if _ROW.match(line) or re.match(rb"(19|20)\d\d[ \d]{12}", line)
    )
    width = date + _FIELD * _FIELDS
    codes = np.array(lines[start:], f"S{width}").view(np.uint8).reshape(-1, width)
    filled = np.flatnonzero((codes > 32).any(axis=1))
    codes = codes[filled]

    def field(index: int) -> Array:
        return _numbers(codes[:, date + index * _FIELD : date + (index + 1) * _FIELD])

    month, day, hour = (_numbers(codes[:, at : at + 2]) for at in (4, 6, 8))
    minute = _numbers(codes[:, 10:12]) if date == 12 else 0
    times = days_of(_numbers(codes[:, :4]), month, day) * DAY + (hour * 60 + minute) * 60
    if (torn := np.isnan(times) | (codes[:, date + (_PERIOD + 1) * _FIELD - 1] <= 32)).any():
        raise refuse("extremes.not_nowphas", Location(file, start + int(filled[torn.argmax()]) + 1, 1))
    heights, periods = field(_HEIGHT), field(_PERIOD)
    heights[(field(_FLAG) == _MISSING) | ~(heights < HIGHEST)] = np.nan  # 99.99, 66.66, 77.77 and strays
    periods[~(periods < 60)] = np.nan
    station = code[1].decode() if start and (code := re.match(rb"\s*(\d{3})\b", lines[0])) else ""
    return Heights(file, "clock", times, heights, periods, msg("extremes.read.nowphas", station=station), None, station)


def _numbers(codes: Array) -> Array:
    """Each row of characters as a number that has no sign, or else NaN."""
    value, decimals = np.zeros(len(codes)), np.zeros(len(codes))
    past_point, sound = np.zeros(len(codes), bool), codes[:, -1] > 32
    for code in np.ascontiguousarray(codes.T):
        is_digit = (code >= 48) & (code <= 57)
        value = np.where(is_digit, 10 * value + code - 48, value)
        decimals += is_digit & past_point
        past_point |= code == 46
        sound &= is_digit | (code == 46) | (code == 32)
    return np.where(sound, value / 10**decimals, np.nan)
