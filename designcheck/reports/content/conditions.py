"""The design conditions: each input as it was typed, beside how it was read."""

from collections.abc import Iterable, Iterator

from designcheck.elements.base.inputs import InputSlot, slots_of
from designcheck.formula.layout import symbol
from designcheck.formula.typesetting import option_name
from designcheck.formula.value_types import OBJECT, TEXT
from designcheck.messages import joined, msg
from designcheck.project.running import Run
from designcheck.reading.digits import Amount
from designcheck.records.record import Record
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.content.tables import Rows, element_title
from designcheck.reports.document import Block, Column, Inline, Line, Math, Paragraph, Styled, Table
from designcheck.rules.case import Input
from designcheck.rules.results import Result
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site


def conditions(local: Localiser, run: Run) -> Iterator[Block]:
    project, results = run.project, run.under()
    yield local.heading(1, "conditions")
    rules = project.rulesets[0]
    yield Paragraph(local.text("ruleset_is", name=rules.name, title=rules.title))
    yield input_table(local, input_rows(local, slots_of(Site, project.site, ("site",)), results), local.text("site"))
    rows: Rows = []
    for name, case in project.load_cases.items():
        own = [result for result in results if result.load_case == name]
        rows += [
            [name],
            *(
                input_rows(local, slots_of(LoadCase, case, ("load_cases", name)), own)
                or [[local.text("no_load"), "", "", ""]]
            ),
        ]
    yield input_table(local, rows, local.text("load_cases"))
    for name in project.elements:
        yield from element_inputs(local, run.under(element=name))


def element_inputs(local: Localiser, results: list[Result]) -> Iterator[Block]:
    element, path = results[0].subject, ("elements", results[0].element)
    each_case = (slots_of(type(element), element, path, result.load_case) for result in results)
    slots = {slot.given.path: slot for found in each_case for slot in found if slot.given}.values()
    rows = input_rows(local, slots, results)
    if element.load_cases:
        names = local(joined(element.load_cases))
        rows.insert(0, [local.text("only_cases"), "", names, names])
    yield input_table(local, rows, element_title(local, results[0]))
    for title, header, body in element.tables(local.options.language, local.options.units):
        cells = [list(map(local, row)) for row in (header, *body)]
        widths = (4 + min(40, max(map(len, column))) for column in zip(*cells, strict=True))
        yield Table(tuple(map(Column, cells[0], widths)), [[*row] for row in cells[1:]], local(title))


def input_table(local: Localiser, rows: Rows, caption: str) -> Table:
    return Table(local.columns(item=44, symbol=12, typed=24, read=20), rows, caption)


def is_used(name: str, given: Input, results: Iterable[Result]) -> bool:
    """Whether a formula names the input, or a solver takes a group that holds it."""
    return any(not result.used.isdisjoint((name, *given.within)) for result in results)


def input_rows(local: Localiser, slots: Iterable[InputSlot], results: list[Result] | None) -> Rows:
    """A default is listed only where it was used. With no results, none is."""
    slots = [slot for slot in slots if slot.given]
    groups = {name for slot in slots if slot.given and not slot.given.default for name in slot.given.within}
    rows: Rows = []
    for slot in slots:
        step, given = slot.step, slot.given
        assert given is not None
        if (
            step.value_type == OBJECT
            and not given.text
            and (step.name in groups or given.default or (isinstance(given.value, Record) and given.value.places))
        ):
            continue
        if given.default and not is_used(step.name, given, results or ()):
            continue
        label = step.label
        if given.path[0] == "elements" and not step.name.endswith(given.path[-1]):
            label = msg("element.of_entry", label=label, name=given.path[-1])  # a value for one load case
        rows.append(
            [local(label), Math(symbol(step.symbol)) if step.symbol else "", _typed(local, given), as_read(local, slot)]
        )
    return rows


def _typed(local: Localiser, given: Input) -> Inline | Line:
    if given.default:
        return Styled(local.text("default"), "strong")
    return (given.text, Styled(f" {local(given.origin)}", "small")) if given.origin else given.text


def as_read(local: Localiser, slot: InputSlot) -> str:
    step, given = slot.step, slot.given
    assert given is not None
    if step.kind:
        return local(Amount(float(given.value), step.kind, 6))
    if step.value_type in (OBJECT, TEXT):
        return given.text or local(option_name(True))
    return local(option_name(given.value, step))
