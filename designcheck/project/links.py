"""Inputs that a project takes from a workbook: `{workbook: survey.xlsx, cell: Site!B4, unit: m}`."""

import os
import re
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, ClassVar

import attrs

from designcheck.messages import Location, Problem, Problems, Text, msg, refuse
from designcheck.reading import limits
from designcheck.reading.files import read_bytes
from designcheck.reading.nodes import Items, Map, Node, Scalar, fold_key
from designcheck.reading.numerals import tidy
from designcheck.reading.specs import FileSpec
from designcheck.reading.units import parse_unit
from designcheck.records.fields import field, text
from designcheck.records.record import Record, record, required
from designcheck.records.types import Maybe, Typed

if TYPE_CHECKING:
    from designcheck.reading.spreadsheet import Spreadsheet

WORKBOOKS = 20
TRUSTED_FOLDERS = "DESIGNCHECK_WORKBOOKS"


@record
class Link(Record):
    topic: ClassVar[str] = "link"
    workbook: Typed[Path, str | Path] = required(field(FileSpec((".xlsx", ".xlsm"))))
    cell: Maybe[str] = text()
    name: Maybe[str] = text()
    unit: Maybe[str] = text()
    unit_cell: Maybe[str] = text()

    def problems(self) -> Iterator[Problem]:
        yield from self.one_of("cell", "name")
        yield from self.one_of("unit", "unit_cell", required=False)


def _is_link(node: Map) -> bool:
    """A user may call a load case or a coefficient `workbook`, so that one key does not decide it."""
    texts = {fold_key(pair.key): str(pair.node.value) for pair in node.pairs if isinstance(pair.node, Scalar)}
    files = {key for key, value in texts.items() if re.search(r"\.xls\w?$", value, re.IGNORECASE)}
    return "workbook" in files or bool(texts.keys() & {"cell", "name"} and (files or "workbook" in texts))


class Links:
    """Puts each cell's value in its link's place. `origins` has None at a link that could not be followed."""

    def __init__(self, problems: Problems) -> None:
        self.problems = problems
        self.files: dict[Path, bytes] = {}
        self.origins: dict[Location, Text | None] = {}
        self._spreadsheets: dict[str, Spreadsheet] = {}

    def followed(self, node: Node) -> Node:
        if isinstance(node, Items):
            return Items(tuple(map(self.followed, node.items)), node.place)
        if not isinstance(node, Map):
            return node
        if not node.place.path or not _is_link(node):
            return Map(tuple(attrs.evolve(pair, node=self.followed(pair.node)) for pair in node.pairs), node.place)
        found = Scalar(None, node.place)
        with self.problems.collect(node.place):
            found = self._value(Link.read(node))
        self.origins[node.place] = found.origin
        return found

    def _value(self, link: Link) -> Scalar:
        from designcheck.reading.cells import find_cell

        spreadsheet = self._open(link.workbook, link.place_of("workbook"))
        cell, name = find_cell(spreadsheet, link.cell or link.name or "")
        unit = find_cell(spreadsheet, link.unit_cell)[0].typed() if link.unit_cell else link.unit or ""
        unit = re.sub(r"^[(\[](.*)[)\]]$", r"\1", tidy(unit)[: limits.QUANTITY_CHARACTERS])
        unit = "" if unit in ("-", "—", "―", "ー") else unit  # how a table says that there is none
        parse_unit(unit)
        value = cell.typed(unit, date=fold_key(link.place.path[-1]) == "date")
        origin = msg("link.from_name" if name else "link.from_cell", file=link.workbook.name, cell=str(cell), name=name)
        return Scalar(value, link.place, origin)

    def _open(self, path: Path, place: Location) -> "Spreadsheet":
        from designcheck.reading.archive import Archive
        from designcheck.reading.spreadsheet import Spreadsheet

        real = os.path.realpath(path)
        if place.file and not any(Path(real).is_relative_to(folder) for folder in _trusted(place)):
            raise refuse("link.outside", place, file=str(path), variable=TRUSTED_FOLDERS)
        if real not in self._spreadsheets:
            if len(self.files) >= WORKBOOKS:
                raise refuse("link.too_many", place, limit=WORKBOOKS)
            if path not in self.files:
                self.files[path] = read_bytes(path, place, limits.DATA_BYTES)
            self._spreadsheets[real] = Spreadsheet(Archive(self.files[path], str(path), place))
        return self._spreadsheets[real]


def _trusted(place: Location) -> list[str]:
    """A project may come from anyone, so only the person who runs it can open other folders to it."""
    chosen = filter(None, os.environ.get(TRUSTED_FOLDERS, "").split(os.pathsep))
    return [os.path.realpath(folder) for folder in (str(Path(place.file).parent), *chosen)]


def traced(problems: Iterable[Problem], origins: Mapping[Location, Text | None]) -> Iterator[Problem]:
    """The problems, with the cell named in each that is about a value from a workbook."""
    for problem in problems:
        origin, message = origins.get(problem.place), problem.message
        if origin and message.id == "quantity.no_unit":
            yield Problem(msg("link.no_unit", origin=origin, **dict(message.parameters)), problem.place)
        elif origin:
            yield Problem(msg("link.traced", problem=message, origin=origin), problem.place)
        elif problem.place not in origins or message.id not in ("field.empty", "field.needs_keys"):
            yield problem
