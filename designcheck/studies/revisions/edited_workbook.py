"""The cells that were edited in a project's workbook, read back as if they had been typed in the project."""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import attrs

from designcheck.messages import InputError, Location, Problem, Problems, msg, refuse
from designcheck.messages.errors import KeyPath, dotted
from designcheck.project.merging import unconfirmed
from designcheck.project.project import Source
from designcheck.project.running import Run
from designcheck.reading import limits
from designcheck.reading.archive import Archive
from designcheck.reading.cells import SheetCell, find_cell
from designcheck.reading.digits import Amount
from designcheck.reading.files import read_bytes
from designcheck.reading.nodes import Map, Scalar
from designcheck.reading.numerals import fold
from designcheck.reading.spreadsheet import Spreadsheet
from designcheck.reports.inputs_data import inputs_of, numbers_of
from designcheck.reports.workbook.identity import IDENTITY, identity_of
from designcheck.reports.workbook.names import defined_names
from designcheck.studies.edits import with_value
from designcheck.studies.variables import find_variable


def with_edits(run: Run, path: Path) -> Source:
    """The run's project with every edited input of the workbook in place. Any edit that it cannot take is refused."""
    place = Location(str(path))
    if path.suffix.lower() not in (".xlsx", ".xlsm"):
        raise refuse("changes.not_a_workbook", place)
    contents = read_bytes(path, None, limits.DATA_BYTES)
    spreadsheet = Spreadsheet(Archive(contents, str(path)))
    stated = spreadsheet.names.get(("", IDENTITY))
    if stated is None or stated.strip('="') != identity_of(run):
        raise refuse("changes.not_a_workbook" if stated is None else "changes.other_project", place)
    _refuse_typed_over(run, spreadsheet, place)
    source, problems = run.project.source, Problems()
    tree, origins = source.tree, dict(source.origins)
    for name, keys, written in _cells(run, spreadsheet):
        at = Location(str(path), path=keys)
        with problems.collect(at):
            cell = find_cell(spreadsheet, name)[0]
            if (typed := _edit(cell, written)) is not None:
                origins[at] = origin = msg("link.from_cell", file=path.name, cell=str(cell))
                tree = _placed(run, tree, keys, Scalar(typed, at, origin))
    problems.raise_any(run.project.language)
    return attrs.evolve(source, tree=tree, files={**source.files, path: contents}, origins=origins, edited_in=path)


def _refuse_typed_over(run: Run, spreadsheet: Spreadsheet, place: Location) -> None:
    """A coefficient's row on a case's sheet is written with formulas, so a bare number there is an edit."""
    coefficients = {name for result in run.results for name in result.model.coefficients}
    rows = {}
    for _, name in spreadsheet.names:
        if name.startswith(("result.", "compare.")) and (last := name.rpartition(".")[2]) in coefficients:
            cell = find_cell(spreadsheet, name)[0]
            rows[cell.sheet, cell.position[0]] = last
    for sheet in sorted({sheet for sheet, _ in rows}):
        for position, element in spreadsheet.cells(sheet).items():
            typed = element.find("{*}f") is None and element.get("t", "n") == "n" and element.findtext("{*}v")
            if typed and (name := rows.get((sheet, position[0]), "")):
                raise refuse("changes.typed_over", place, cell=str(SheetCell(spreadsheet, sheet, position)), name=name)


def _cells(run: Run, spreadsheet: Spreadsheet) -> Iterator[tuple[str, KeyPath, Any]]:
    """Each cell that can be typed in: its defined name, its keys, and the value that it was written with."""
    results = run.under()
    given = {each.path for result in results for each in result.case.inputs.values()}
    written = {keys: setting.value for keys, setting in inputs_of(run).items() if keys in given}
    for result in run.results:
        under = () if result.ruleset == run.ruleset else ("compare", result.ruleset)
        for keys, step in numbers_of(result):
            if step.kind and step.formula is not None and not result.model.graph.needs(step.name):
                written.setdefault((*under, *keys), Amount(float(result.evaluation[step.name]), step.kind))
    files = {each.path for result in results for each in result.case.inputs.values() if isinstance(each.value, Path)}
    for name, (keys, value) in zip(defined_names([("input", *keys) for keys in written]), written.items(), strict=True):
        # A file, or a part with no keys, is only shown.
        if ("", name) in spreadsheet.names and keys not in files and not _is_part(run, keys):
            yield name, keys, value


def _is_part(run: Run, keys: KeyPath) -> bool:
    values = (each.value for result in run.under() for each in result.case.inputs.values() if each.path == keys)
    return not isinstance(next(values, 0), str | int | float)


def _edit(cell: SheetCell, written: Any) -> str | None:
    """What is now typed in a cell, with its unit, or None if that is what it was written with."""
    if not isinstance(written, Amount):
        typed = cell.typed()
        if isinstance(written, bool):  # LibreOffice may hold a truth as a number
            typed = {"1": "true", "0": "false"}.get(typed, typed)
        return None if fold(typed) == fold(str(written)) else typed
    typed = cell.typed(written.kind.si)
    try:
        number = float(typed.removesuffix(written.kind.si))
    except ValueError:
        return typed
    return None if math.isclose(number * written.kind.factor("si"), written.value, rel_tol=1e-12) else typed


def _placed(run: Run, tree: Map, keys: KeyPath, value: Scalar) -> Map:
    if keys[0] == "compare" or keys[2:3] == ("checks",):
        raise refuse("changes.in_ruleset", value.place)
    try:
        variable = find_variable(run.project, tree, dotted(keys))
    except InputError:
        raise InputError([Problem(msg("changes.in_project"), value.place)]) from None
    found = with_value(tree, variable.hops, value)
    assert isinstance(found, Map)
    return _unconfirmed(found, keys) if variable.is_coefficient else found


def _unconfirmed(node: Map, keys: KeyPath, depth: int = 0) -> Map:
    """The project with no confirmation of the coefficient at these keys."""
    if depth == 2:
        return unconfirmed(node, keys[3:4])
    pairs = (
        attrs.evolve(pair, node=_unconfirmed(pair.node, keys, depth + 1))
        if fold(pair.key) == fold(keys[depth]) and isinstance(pair.node, Map)
        else pair
        for pair in node.pairs
    )
    return Map(tuple(pairs), node.place)
