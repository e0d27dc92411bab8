"""Symbols and formulas with real subscripts and superscripts. Only a cell that holds no formula can have them."""

from typing import Any

import attrs

from designcheck.formula.layout import Numeral, Piece, Raised, Row, Symbol, Words, plain

LEVEL, ABOVE, BELOW = range(3)  # as XlsxWriter numbers them
Runs = tuple[tuple[int, str], ...]
_MARK = "\x00"  # stands before the digit of each new level


def runs_of(piece: Piece) -> Runs:
    """The piece on one line, in runs of one level each."""
    runs = f"{LEVEL}{plain(_marked(piece))}".split(_MARK)
    return tuple((int(run[0]), run[1:]) for run in runs if run[1:])


def _set(level: int, text: str) -> str:
    return f"{_MARK}{level}{text}{_MARK}{LEVEL}"


def _marked(piece: Any) -> Any:
    match piece:
        case str():
            return piece.replace(_MARK, " ")
        case tuple():
            return tuple(map(_marked, piece))
        case Symbol(base, below) if below:
            return Symbol(_marked(base) + _set(BELOW, _marked(below)))
        case Raised(base, Numeral(digits, "")):
            return Row((_marked(base), Words(_set(ABOVE, digits))))
    return type(piece)(*_marked(attrs.astuple(piece, recurse=False))) if attrs.has(type(piece)) else piece
