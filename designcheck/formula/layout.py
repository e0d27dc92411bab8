"""A formula as it is set on a page. Each format of report draws these few pieces in its own way."""

from itertools import pairwise

import attrs


@attrs.frozen
class Symbol:
    base: str
    below: str = ""


@attrs.frozen
class Numeral:
    """A number as digits, such as -1.5e-7, and its unit as it is printed."""

    digits: str
    unit: str = ""

    @property
    def spaced_unit(self) -> str:
        return self.unit if self.unit in ("", "°") else f" {self.unit}"


@attrs.frozen
class Sign:
    """An operator. A line may break before one that is `spaced`."""

    text: str
    spaced: bool = True


@attrs.frozen
class Words:
    """Upright text: a function's name, a choice, a remark."""

    text: str


@attrs.frozen
class Row:
    items: tuple["Piece", ...]


@attrs.frozen
class Fraction:
    above: "Piece"
    below: "Piece"


@attrs.frozen
class Raised:
    base: "Piece"
    exponent: "Piece"


@attrs.frozen
class Radical:
    inside: "Piece"


@attrs.frozen
class Fenced:
    inside: "Piece"
    marks: str = "()"


Piece = Symbol | Numeral | Sign | Words | Row | Fraction | Raised | Radical | Fenced


def symbol(text: str) -> Symbol:
    """`C_D` is C with the subscript D."""
    base, _, below = text.partition("_")
    return Symbol(base, below)


def row(*pieces: Piece) -> Piece:
    items = tuple(item for piece in pieces for item in (piece.items if isinstance(piece, Row) else (piece,)))
    return items[0] if len(items) == 1 else Row(items)


def symbols_in(piece: Piece) -> list[Symbol]:
    if isinstance(piece, Symbol):
        return [piece]
    inner = piece.items if isinstance(piece, Row) else attrs.astuple(piece, recurse=False)
    return [found for part in inner if isinstance(part, Piece) for found in symbols_in(part)]


def for_setting(piece: Piece, small: bool = False) -> Piece:
    """The piece as type is set: 1e-7 as a power of ten, and a fraction in an exponent with a slash."""
    match piece:
        case Numeral() if "e" in piece.digits:
            mantissa, power = piece.digits.split("e")
            ten = Raised(Numeral("10"), Numeral(power))
            return Row((Numeral(mantissa), Sign("×", False), ten, Words(piece.spaced_unit)))
        case Row():
            return Row(tuple(for_setting(item, small) for item in piece.items))
        case Fraction() if small and _is_single(piece.above) and _is_single(for_setting(piece.below)):
            return Row((for_setting(piece.above), Sign("/", False), for_setting(piece.below)))
        case Fraction():
            return Fraction(for_setting(piece.above, small), for_setting(piece.below, small))
        case Raised():
            return Raised(for_setting(piece.base, small), for_setting(piece.exponent, True))
        case Radical() | Fenced():
            return attrs.evolve(piece, inside=for_setting(piece.inside, small))
    return piece


def plain(piece: Piece) -> str:
    """The piece on one line of text, with the brackets that a stacked fraction does without."""
    match piece:
        case Symbol():
            return piece.base + (f"_{piece.below}" if piece.below else "")
        case Numeral():
            return piece.digits + piece.spaced_unit
        case Sign():
            return f" {piece.text} " if piece.spaced else ", " if piece.text == "," else piece.text
        case Words():
            return piece.text
        case Row():
            return "".join(map(plain, piece.items))
        case Fraction():
            return f"{_whole(piece.above, _is_sum(piece.above))}/{_whole(piece.below, not _is_single(piece.below))}"
        case Raised():
            return f"{plain(piece.base)}^{_whole(piece.exponent, not _is_single(piece.exponent))}"
        case Radical():
            return f"√({plain(piece.inside)})"
    return f"{piece.marks[0]}{plain(piece.inside)}{piece.marks[1]}"


def _whole(piece: Piece, bracketed: bool) -> str:
    return f"({plain(piece)})" if bracketed else plain(piece)


def _is_sum(piece: Piece) -> bool:
    if isinstance(piece, Numeral):
        return bool(piece.unit)
    signs = [item.text for item in piece.items if isinstance(item, Sign)] if isinstance(piece, Row) else []
    return bool({"+", "−"} & set(signs)) or (isinstance(piece, Row) and _is_sum(piece.items[-1]))


def _is_single(piece: Piece) -> bool:
    if isinstance(piece, Numeral):
        return not piece.unit and not piece.digits.startswith("-")
    return isinstance(piece, Symbol | Radical | Fenced)


def width(piece: Piece) -> float:
    """About how many digits wide the piece is when it is set."""
    match piece:
        case Symbol():
            return 1.3 * len(piece.base) + 0.8 * len(piece.below)
        case Sign():
            return 2.4 if piece.spaced else 0.8
        case Row():
            return sum(map(width, piece.items))
        case Fraction():
            return max(width(piece.above), width(piece.below)) + 0.6
        case Raised():
            return width(piece.base) + 0.75 * width(piece.exponent)
        case Radical() | Fenced():
            return width(piece.inside) + 2
    return sum(2 if ord(letter) > 0x2E7F else 1.05 for letter in plain(piece))


def lines(piece: Piece, room: float) -> list[Piece]:
    """The piece in lines no wider than `room`, broken before an equals sign where that will do.

    What is too wide to stack or enclose is opened out, from the start of a line.
    """
    items = list(piece.items) if isinstance(piece, Row) else [piece]
    equals = [index for index, item in enumerate(items) if item == Sign("=")][1:]
    found: list[list[Piece]] = [[]]
    for side in (items[start:end] for start, end in pairwise([0, *equals, len(items)])):
        if found[-1] and width(Row((*found[-1], *side))) > room:
            found.append([])
        opened = _opened(Row(tuple(side)), room - 5)
        breaks = [index for index in range(2, len(opened)) if _may_break(opened[index - 1], opened[index])]
        for start, end in pairwise([0, *breaks, len(opened)]):
            opens = opened[start:end].count(Sign("(", False)) > opened[start:end].count(Sign(")", False))
            before = width(Row(tuple(found[-1])))
            if found[-1] and (before + width(Row(tuple(opened[start:end]))) > room or (opens and before > room / 3)):
                found.append([])
            found[-1] += opened[start:end]
    return [row(*line) for line in found]


def is_continued(line: Piece) -> bool:
    """Whether a line goes on from the one above."""
    first = line.items[0] if isinstance(line, Row) else line
    return isinstance(first, Sign) and first.spaced


def _may_break(before: Piece, item: Piece) -> bool:
    return (isinstance(item, Sign) and (item.spaced or item.text == "·")) or before == Sign(",", False)


def _opened(piece: Piece, room: float) -> list[Piece]:
    def enclosed(inside: Piece, marks: str = "()") -> list[Piece]:
        if width(inside) + 2 <= room:
            return [Fenced(inside, marks)]
        return [Sign(marks[0], False), *_opened(inside, room), Sign(marks[1], False)]

    if isinstance(piece, Row):
        return [part for item in piece.items for part in _opened(item, room)]
    if width(piece) <= room:
        return [piece]
    match piece:
        case Fraction():
            above, below = (_opened(x, room) if _is_single(x) else enclosed(x) for x in (piece.above, piece.below))
            return [*above, Sign("/"), *below]
        case Fenced():
            return enclosed(piece.inside, piece.marks)
        case Radical():
            return [Words("√"), *enclosed(piece.inside)]
        case Raised():
            *before, last = _opened(piece.base, room - width(piece.exponent))
            return [*before, Raised(last, piece.exponent)]
    return [piece]
