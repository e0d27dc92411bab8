"""What laboratories call the quantities in their records."""

import re
from collections.abc import Mapping, Sequence

import attrs

from designcheck.messages import InputError, Location, nearest, refuse
from designcheck.reading.kinds import NUMBER
from designcheck.reading.nodes import fold_key
from designcheck.reading.quantities import readings
from designcheck.reading.specs import QuantitySpec
from designcheck.reading.tables import Table, name_and_unit, numbers, unit_size
from designcheck.studies.results_table import Array


@attrs.frozen
class ColumnHeading:
    """A column of samples, a `condition` that holds for a whole test, or with no spec a column of names.

    A `vague` name could mean something else in a file, so only its aliases are read there.
    """

    name: str
    spec: QuantitySpec | None
    aliases: str = ""
    condition: bool = False
    vague: bool = False

    def is_called(self, name: str) -> bool:
        return fold_key(name) in map(fold_key, [*self.aliases.split(), *([] if self.vague else [self.name])])

    def numbers(self, table: Table, column: int, unit: str) -> Array:
        """A column of this quantity in SI units, with NaN where a sample is missing."""
        assert self.spec
        kind, place = self.spec.kind or NUMBER, table.title_place(column)
        scale = unit_size(unit, kind, place) if unit or not kind.si else None
        return numbers(table, column, self.spec, scale, marks=not self.condition, quote=True)

    def takes(self, unit: str) -> bool:
        try:
            return bool(self.spec and unit and readings(f"1 {unit}", self.spec.kind))
        except InputError:
            return False


TEST = ColumnHeading("test", None, "case run ケース 実験 実験番号 ケース名")
FILE = ColumnHeading("file", None, "record filename file_name ファイル ファイル名 記録")


@attrs.frozen
class Vocabulary:
    """`chosen` maps a quantity to the header that the user has named for it, which may carry its unit."""

    headings: tuple[ColumnHeading, ...]
    chosen: Mapping[str, str] = attrs.Factory(dict)

    def __attrs_post_init__(self) -> None:
        names = [heading.name for heading in self.headings]
        for name in self.chosen:
            if name not in names:
                raise refuse(
                    "report.unknown_name", Location(path=("column",)), name=name[:60], hint=nearest(name, names)
                )

    def __getitem__(self, name: str) -> ColumnHeading:
        return next(heading for heading in self.headings if heading.name == name)

    def read(self, header: str) -> tuple[ColumnHeading, str] | None:
        """The quantity and the unit of `Fx [N]`, `Force Fx (N)`, `force_N` or `t/s`."""
        name, unit = name_and_unit(header.lstrip("#% ")[:200])
        for own, wanted in self.chosen.items():
            wanted_name, wanted_unit = name_and_unit(wanted)
            if fold_key(wanted_name) == fold_key(name):
                return self[own], unit or wanted_unit
        free = [heading for heading in self.headings if heading.name not in self.chosen]
        for heading in free:
            if heading.is_called(name):
                return heading, unit
        for mark in re.finditer(r"\s*[_ /,]\s*", name):
            start, rest = name[: mark.start()], name[mark.end() :]
            if found := next((each for each in free if each.is_called(start) and each.takes(rest)), None):
                return found, unit or rest
        symbol = re.search(r"[\s\u3040-\u9fff]([A-Za-zηθ]{1,2})$", name)
        sampled = (each for each in free if symbol and not each.condition and each.is_called(symbol[1]))
        return next(((each, unit) for each in sampled if not unit or each.takes(unit)), None)

    def read_column(self, table: Table, column: int) -> tuple[ColumnHeading, str] | None:
        """By its heading, or by the second name that a logger has for it."""
        titles = (table.title(column), *table.header.aliases[column : column + 1])
        return next(filter(None, map(self.read, titles)), None)

    def names_in(self, cells: Sequence[str]) -> set[str]:
        return {found[0].name for cell in cells[:100] if (found := self.read(cell))}
