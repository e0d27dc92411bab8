"""What laboratories call the quantities in their records."""

import re
from collections.abc import Mapping, Sequence

import attrs

from designcheck.messages import InputError, Location, nearest, refuse
from designcheck.reading.nodes import Scalar, fold_key
from designcheck.reading.quantities import readings
from designcheck.reading.specs import QuantitySpec
from designcheck.reading.tables import name_and_unit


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

    def scale(self, unit: str, place: Location) -> float:
        """The size of a column's unit."""
        assert self.spec
        if not unit and self.spec.kind and self.spec.kind.si:
            raise refuse("fit.no_unit", place, name=self.name, unit=self.spec.kind.si)
        return float(QuantitySpec(self.spec.kind).read(Scalar(f"1 {unit}".strip(), place)).value)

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
        for mark in () if unit else re.finditer(r"\s*[_ /,]\s*", name):
            start, rest = name[: mark.start()], name[mark.end() :]
            if found := next((each for each in free if each.is_called(start) and each.takes(rest)), None):
                return found, rest
        symbol = re.search(r"[\s\u3040-\u9fff]([A-Za-zηθ]{1,2})$", name)
        sampled = (each for each in free if symbol and not each.condition and each.is_called(symbol[1]))
        return next(((each, unit) for each in sampled if not unit or each.takes(unit)), None)

    def names_in(self, cells: Sequence[str]) -> set[str]:
        return {found[0].name for cell in cells[:100] if (found := self.read(cell))}
