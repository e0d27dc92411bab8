"""One entry of a line on a sheet: its steps carry its number, and it takes the ruleset's formulas for one line."""

from typing import Any

import attrs

from designcheck.formula import Expr, Sheet
from designcheck.formula.nodes import Name, Operand
from designcheck.messages import msg
from designcheck.reading.kinds import NUMBER, Kind
from designcheck.records.access import PartName
from designcheck.rules.repeats import Repeated

_ONE = "mooring_line"


@attrs.frozen
class Entry:
    """`number` is its place in the list, and is empty for a uniform line. Its step `x` is named `x.2`."""

    s: Sheet
    number: str = ""

    @property
    def is_body(self) -> bool:
        return f"{_ONE}.{self.number}.buoyancy" in self.s.steps

    def inputs(self, cls: type) -> Any:
        return PartName(f"{_ONE}.{self.number}" if self.number else _ONE, cls)

    def name(self, plain: str) -> str:
        return f"{plain}.{self.number}" if self.number else plain

    def __getitem__(self, plain: str) -> Expr:
        return Name(self.name(plain))

    def about(self, plain: str, symbol: str) -> dict[str, Any]:
        """The label and the symbol of one of its steps."""
        if not self.number:
            return {"symbol": symbol}
        label = msg("element.of_entry", label=msg(f"mooring.{plain}"), name=msg("mooring.entry", number=self.number))
        return {"label": label, "symbol": symbol and f"{symbol}{',' if '_' in symbol else '_'}{self.number}"}

    def step(self, plain: str, formula: Operand, symbol: str = "", **about: Any) -> Expr:
        return self.s.step(self.name(plain), formula, **self.about(plain, symbol), **about)

    def coefficient(self, name: str, symbol: str, kind: Kind = NUMBER, **options: Any) -> Expr:
        """The uniform line declares it. A segment of a list takes its formula, with its own inputs and steps."""
        if not self.number:
            return self.s.coefficient(name, symbol, kind, **options)
        return self.repeat(name, symbol, kind)

    def repeat(self, name: str, symbol: str, kind: Kind = NUMBER) -> Expr:
        """The same for a coefficient that is declared elsewhere."""
        if not self.number:
            return Name(name)
        start, end = f"{_ONE}.{self.number}.", f".{self.number}"
        renames = {f"{_ONE}_{own.removeprefix(start)}": own for own in self.s.steps if own.startswith(start)}
        renames |= {own.removesuffix(end): own for own in self.s.steps if own.endswith(end)}
        return self.step(name, Repeated(name, renames), symbol, kind=kind, auxiliary=True)


def entries_of(s: Sheet) -> list[Entry]:
    """The entries of a list, from the anchor up. A uniform line has none."""
    return [Entry(s, number) for number in s.entries(_ONE)]
