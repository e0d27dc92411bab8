"""What people and loggers call a column of times, or a counter."""

import re

from designcheck.reading.numerals import fold
from designcheck.reading.tables.column_units import split_unit

_TIME = re.compile(
    r"((elapsed|relative|rel|sample|local|utc|jst|unix)[ _]?)?"
    r"(t|times?|time ?stamp|date([ _&/-]*(and )?time)?|clock|epoch|elapsed|secs?|seconds|x_value|zeit|temps)"
    r"([ _](utc|jst|gmt))?|(観測|測定|計測|経過|発生|起)?(時間|時刻|時|日時|日付|年月日時?|日)( ?(時間|時刻))?|秒"
)
_COUNTER = re.compile(
    r"(no|nr|n|i|id|idx|index|row|number|count|counter|scan|rank|unnamed: 0|(sample|record|data|scan|row)s?([ _]?(no|#|"
    r"number|index))?)\.?|#|(データ|サンプル|通し)?番号|連番|順位"
)
# The parts of a date, in the order in which their columns stand.
DATE_PARTS = tuple(
    re.compile(names)
    for names in (
        r"yy|yyyy|yr|year|年|年度|西暦|観測年|発生年",
        r"mm|mo|mon|month|月",
        r"dd|dy|day|日",
        r"hh|hr|hour|時",
        r"mm|mn|min|minute|分",
        r"ss|sec|second|秒",
    )
)


def name_of(title: str) -> str:
    """A heading without its unit, in one spelling."""
    return fold(split_unit(title)[0])


def is_time_name(title: str) -> bool:
    """A capital T with a unit is a wave's period as often as it is the time: the contents then decide."""
    return bool(_TIME.fullmatch(name_of(title)))


def is_counter_name(title: str) -> bool:
    return title == "#" or bool(_COUNTER.fullmatch(name_of(title)))
