"""Numbers as people type them: 1 200, 1,5, 1.2×10³, 1 1/2, full-width digits."""

import re
import unicodedata
from fractions import Fraction

from designcheck.messages import refuse
from designcheck.reading import limits

_LOWERED = str.maketrans("⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹", "-+0123456789")
_SIGNS = str.maketrans(
    {"−": "-", "–": "-", "‐": "-", "⁄": "/", "∕": "/", "·": "*", "⋅": "*", "・": "*", "･": "*", "∙": "*"}
    | {"×": "*", "÷": "/", "‘": "'", "’": "'", "′": "'", "“": '"', "”": '"', "″": '"', "º": "°", "˚": "°"}
)
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff"))  # they come with text that is pasted
_NUMBER = re.compile(
    r"""\s*(?P<sign>[-+]?)\s*(?:
        10\s*\^\s*(?P<ten>[-+]?\d+)(?![\d.])
      | (?:(?P<whole>\d+)(?:[ ]|-(?=\d+/\d+[ ]?(?i:in|ft))))?  # with no inches after it, 1-1/7 is a difference
        (?P<above>\d+(?:\.\d+)?)\s*/\s*(?P<below>\d+(?:\.\d+)?)
      | (?P<digits>[1-9]\d{0,2}(?:[ '_]\d{3}(?![\d/]))+(?:[.,]\d+)?|\d+(?:[.,]\d+)*\.?|\.\d+)
        (?:(?:[eE]|\s*[*x]\s*10\s*(?:\^|\*\*)\s*)(?P<power>[-+]?\d+)(?![\d.]))?
    )""",
    re.VERBOSE | re.ASCII,
)


def tidy(text: str) -> str:
    """Full-width and typographic characters as plain ones. NFKC alone would turn 10³ into 103."""
    if not text.isascii():
        text = re.sub("[⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda m: "^" + m[0].translate(_LOWERED), text)
        text = re.sub("[¼-¾⅐-⅞]", lambda m: " " + m[0], text)
        text = re.sub(r"(?<=\d)\s*[゜ﾟ]", "°", text)
        text = unicodedata.normalize("NFKC", text.translate(_SIGNS | _INVISIBLE)).translate(_SIGNS)
        text = re.sub(r"^\s*[ー―—](?=\s*\d)", "-", text)  # the minus key, while typing Japanese
    return " ".join(text.split())


def fold(name: str) -> str:
    """What two spellings of one key, choice or name have in common."""
    return unicodedata.normalize("NFKC", name if name.isascii() else name.translate(_INVISIBLE)).strip().casefold()


def take_number(text: str) -> tuple[list[Fraction], str] | None:
    """The readings of the number that starts a tidy text, and the rest of the text.

    A comma before exactly three digits has two readings: the thousands come first.
    """
    match = _NUMBER.match(text)
    if not match:
        return None
    power = int(match["ten"] or match["power"] or 0)
    if abs(power) > limits.DECIMAL_EXPONENT:
        raise refuse("quantity.too_large", None, text=text, limit=limits.DECIMAL_EXPONENT)
    if match["below"]:
        below = Fraction(match["below"])
        if not below or (match["whole"] and Fraction(match["above"]) >= below):
            return None
        readings = [int(match["whole"] or 0) + Fraction(match["above"]) / below]
    else:
        readings = _readings(match["digits"] or "1")
    scale = (-1 if match["sign"] == "-" else 1) * Fraction(10) ** power
    return ([reading * scale for reading in readings], text[match.end() :].strip()) if readings else None


def _readings(digits: str) -> list[Fraction]:
    if re.search("[ '_]", digits):
        return [Fraction(re.sub("[ '_]", "", digits).replace(",", "."))]
    found = []
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?", digits):
        found.append(digits.replace(",", ""))
    if re.fullmatch(r"\d+,\d+|[1-9]\d{0,2}(\.\d{3})+,\d+|[1-9]\d{0,2}(\.\d{3}){2,}", digits):
        found.append(digits.replace(".", "").replace(",", "."))
    if re.fullmatch(r"\d*\.?\d*", digits):
        found.append(digits)
    return [Fraction(reading) for reading in found]
