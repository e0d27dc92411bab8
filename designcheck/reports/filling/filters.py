"""The filters after a field's name, and a value as they show it."""

import math
import re
from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Context, Decimal

import attrs

from designcheck.messages import LANGUAGES, InputError, Text, msg, nearest, refuse
from designcheck.reading.digits import figure, ratio_figure
from designcheck.reading.kinds import Kind
from designcheck.reading.numerals import tidy
from designcheck.reading.units import SPELLINGS, parse_unit
from designcheck.reports.filling.values import Blank, FieldNumber, FieldWord
from designcheck.reports.options import Options
from designcheck.reports.summary import NONE

_DECIMALS = re.compile(r"(?:round|decimals) ?\(? ?(\d\d?)? ?\)?|(\d\d?)|,?\.(\d\d?)f|(?:#,##)?0\.(0+)")
_DIGITS = re.compile(r"(?:digits|sig) ?\(? ?([1-9]\d?) ?\)?|,?\.([1-9]\d?)g")
_FORMS = ("number", "unit", "with_unit", "code")
_EXACT = Context(prec=500, rounding=ROUND_HALF_UP)  # half up, as Excel and JIS Z 8401 rule B round


@attrs.frozen
class Shown:
    """A value as text, and as the number that a cell takes. NaN stands for a number that is missing."""

    text: str
    number: float | None = None
    percent: bool = False


@attrs.define
class Filters:
    unit: str = ""
    decimals: int | None = None
    digits: int | None = None
    grouped: bool = False
    form: str = ""
    language: str = ""

    @classmethod
    def read(cls, typed: Iterable[str]) -> "Filters":
        found, seen = cls(), set()
        for text in map(tidy, typed):
            if (sort := found._take(text)) in seen:
                raise refuse("fill.filter_twice", filter=text[:40])
            seen.add(sort)
        return found

    def _take(self, text: str) -> str:
        """Set one filter, and say of which sort it is."""
        word = text.lower()
        if word in _FORMS:
            self.form = word
            return "form"
        if word in LANGUAGES:
            self.language = word
            return "language"
        if match := _DECIMALS.fullmatch(word):
            self.decimals = len(match[4]) if match[4] else int(match[1] or match[2] or match[3] or 0)
        elif match := _DIGITS.fullmatch(word):
            self.digits = int(match[1] or match[2])
        else:
            self.unit = _checked_unit(text)
            return "unit"
        self.grouped = "," in word
        return "rounding"

    def show(self, value: FieldNumber | FieldWord | Blank | Text, options: Options) -> Shown:
        if isinstance(value, FieldNumber):
            return self._number(value, options)
        if isinstance(value, Blank):
            label = self._unit(value.kind, options)[1] if value.kind else NONE
            return Shown(label) if self.form == "unit" else Shown(NONE, math.nan)
        if self.unit or self.decimals is not None or self.digits or self.form not in ("", "code"):
            raise refuse("fill.not_a_number")
        if isinstance(value, FieldWord) and self.form == "code":
            return Shown(value.code)
        text = value.text if isinstance(value, FieldWord) else value
        return Shown(text.render(self.language or options.language, options.units))

    def _unit(self, kind: Kind, options: Options) -> tuple[float, str]:
        """The size of the unit to show, and its label."""
        if not self.unit:
            return kind.factor(options.units), kind.label(options.units)
        unit = parse_unit(self.unit, kind.dim)
        if unit.dim != kind.dim:
            proper = kind.unit(options.units)
            raise refuse("fill.wrong_unit" if proper else "fill.has_no_unit", unit=self.unit, proper=proper)
        return float(unit.factor), attrs.evolve(kind, si=self.unit).label("si")

    def _number(self, value: FieldNumber, options: Options) -> Shown:
        factor, label = self._unit(value.amount.kind, options)
        if self.form == "unit":
            return Shown(label)
        number, limit = value.amount.value / factor, None if value.limit is None else value.limit / factor
        if self.decimals is not None or self.digits:
            rounded = self._rounded(number, limit)
            text, number = format(rounded, ",f" if self.grouped else "f"), float(rounded)
        elif value.ratio and limit is not None:
            text = ratio_figure(number, limit)
        else:
            text = figure(number, value.amount.digits)
        if label and (self.form == "with_unit" or not (self.unit or self.form)):
            text += label if label == "°" else f" {label}"
        return Shown(text, None if self.form == "with_unit" else number, label == "%")

    def _rounded(self, number: float, limit: float | None) -> Decimal:
        """Rounded as asked, or less where that would hide on which side of its limit the number is."""
        exact = Decimal(f"{number:.15g}")
        places = self.digits - 1 - exact.adjusted() if self.digits else self.decimals or 0
        while True:
            rounded = _EXACT.quantize(exact, Decimal(1).scaleb(-places))
            if limit is None or math.isclose(number, limit, rel_tol=1e-10):
                break
            if (float(rounded) - limit) * (number - limit) > 0 and not math.isclose(rounded, limit, rel_tol=1e-12):
                break
            places += 1
        return rounded or abs(rounded)  # no -0.0


def _checked_unit(text: str) -> str:
    try:
        if text and len(text) < 40 and parse_unit(text):
            return text
    except InputError as error:
        if error.problems[0].message.id != "quantity.unknown_unit":
            raise
    close = nearest(text, (*_FORMS, "round(2)", "digits(3)", *SPELLINGS))
    raise refuse(
        "fill.unknown_filter",
        filter=text[:40],
        hint=close if close.id == "common.did_you_mean" else msg("fill.filters"),
    )
