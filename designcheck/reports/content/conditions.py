"""The design conditions: each input as it was typed, beside how it was read."""

from collections.abc import Iterable, Iterator

from designcheck.elements.base.inputs import Slot, slots_of
from designcheck.formula.layout import symbol
from designcheck.formula.typesetting import option_name
from designcheck.formula.value_types import OBJECT, TEXT
from designcheck.messages import joined, msg
from designcheck.project.running import Run
from designcheck.reading.digits import Amount
from designcheck.reports.content.localiser import Voice
from designcheck.reports.content.tables import Rows, element_title
from designcheck.reports.document import Block, Column, Inline, Line, Math, Paragraph, Styled, Table
from designcheck.rules.case import Input
from designcheck.rules.results import Result
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site


def conditions(say: Voice, run: Run) -> Iterator[Block]:
    project, results = run.project, run.under()
    yield say.heading(1, "conditions")
    rules = project.rulesets[0]
    yield Paragraph(say.say("ruleset_is", name=rules.name, title=rules.title))
    yield input_table(say, input_rows(say, slots_of(Site, project.site, ("site",)), results), say.say("site"))
    rows: Rows = []
    for name, case in project.load_cases.items():
        own = [result for result in results if result.load_case == name]
        rows += [
            [name],
            *(
                input_rows(say, slots_of(LoadCase, case, ("load_cases", name)), own)
                or [[say.say("no_load"), "", "", ""]]
            ),
        ]
    yield input_table(say, rows, say.say("load_cases"))
    for name in project.elements:
        yield from element_inputs(say, run.under(element=name))


def element_inputs(say: Voice, results: list[Result]) -> Iterator[Block]:
    element, path = results[0].subject, ("elements", results[0].element)
    each_case = (slots_of(type(element), element, path, result.load_case) for result in results)
    slots = {slot.given.path: slot for found in each_case for slot in found if slot.given}.values()
    rows = input_rows(say, slots, results)
    if element.load_cases:
        names = say(joined(element.load_cases))
        rows.insert(0, [say.say("only_cases"), "", names, names])
    yield input_table(say, rows, element_title(say, results[0]))
    for owner in (element, *(slot.given.value for slot in slots if slot.given)):
        for title, header, rows in (
            owner.tables(say.options.language, say.options.units) if hasattr(owner, "tables") else ()
        ):
            cells = [list(map(say, row)) for row in (header, *rows)]
            widths = (4 + min(40, max(map(len, column))) for column in zip(*cells, strict=True))
            yield Table(tuple(map(Column, cells[0], widths)), [[*row] for row in cells[1:]], say(title))


def input_table(say: Voice, rows: Rows, caption: str) -> Table:
    return Table(say.columns(item=44, symbol=12, typed=24, read=20), rows, caption)


def is_used(name: str, given: Input, results: Iterable[Result]) -> bool:
    """Whether a formula names the input, or a solver takes a group that holds it."""
    return any(not result.used.isdisjoint((name, *given.within)) for result in results)


def input_rows(say: Voice, slots: Iterable[Slot], results: list[Result] | None) -> Rows:
    """A default is listed only where it was used. With no results, none is."""
    slots = [slot for slot in slots if slot.given]
    groups = {name for slot in slots if slot.given and not slot.given.default for name in slot.given.within}
    rows: Rows = []
    for slot in slots:
        step, given = slot.step, slot.given
        assert given is not None
        if (
            step.sort == OBJECT
            and not given.text
            and (step.name in groups or given.default or hasattr(given.value, "tables"))
        ):
            continue
        if given.default and not is_used(step.name, given, results or ()):
            continue
        label = step.label
        if given.path[0] == "elements" and not step.name.endswith(given.path[-1]):
            label = msg("element.of_entry", label=label, name=given.path[-1])  # a value for one load case
        rows.append(
            [say(label), Math(symbol(step.symbol)) if step.symbol else "", _typed(say, given), as_read(say, slot)]
        )
    return rows


def _typed(say: Voice, given: Input) -> Inline | Line:
    if given.default:
        return Styled(say.say("default"), "strong")
    return (given.text, Styled(f" {say(given.origin)}", "small")) if given.origin else given.text


def as_read(say: Voice, slot: Slot) -> str:
    step, given = slot.step, slot.given
    assert given is not None
    if step.kind:
        return say(Amount(float(given.value), step.kind, 6))
    if step.sort in (OBJECT, TEXT):
        return given.text or say(option_name(True))
    return say(option_name(given.value, step))
