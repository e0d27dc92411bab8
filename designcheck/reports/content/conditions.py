"""The design conditions: each input once, with its symbol, its value and where it comes from."""

import re
from collections.abc import Iterable, Iterator, Mapping

from designcheck.elements.base.inputs import InputSlot, slots_of
from designcheck.formula.notation import Notation
from designcheck.formula.tidying import TidyWorking
from designcheck.formula.typesetting import option_name
from designcheck.formula.value_types import OBJECT, TEXT, TRUTH
from designcheck.messages import Text, joined, msg
from designcheck.project.document import description_of
from designcheck.project.remarks import remark_on
from designcheck.project.running import Run
from designcheck.reading.digits import Amount
from designcheck.records.record import Record
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.content.prose import prose_blocks
from designcheck.reports.content.tables import Row, Rows, element_title
from designcheck.reports.document import Block, Column, Heading, Line, Math, Paragraph, Styled, Table, line, words_of
from designcheck.rules.results import Result
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site
from designcheck.sea.steps import SeaState

_SIDE_BY_SIDE = 4
Slots = Mapping[str, list[InputSlot]]  # by the name of a site or a load case


def listed(slots: Iterable[InputSlot], results: Iterable[Result], notation: Notation | None = None) -> list[InputSlot]:
    """The inputs that are worth a row. A default is one only where a formula or a solver takes it."""
    slots = [slot for slot in slots if slot.given and slot.given.path]
    groups = {name for slot in slots if slot.given and not slot.given.default for name in slot.given.within}
    used = set(notation.symbols if notation else ()).union(*(result.used for result in results))
    found = []
    for slot in slots:
        step, given = slot.step, slot.given
        assert given is not None
        is_group = step.name in groups or given.default or (isinstance(given.value, Record) and given.value.places)
        if not (step.value_type == OBJECT and not given.text and is_group) and not (
            given.default and used.isdisjoint((step.name, *given.within))
        ):
            found.append(slot)
    return found


def site_slots(run: Run) -> Slots:
    sites = run.project.sites or {"": run.project.site}
    return {name: list(slots_of(Site, site, ("sites", name) if name else ("site",))) for name, site in sites.items()}


def case_slots(run: Run) -> Slots:
    return {name: list(slots_of(LoadCase, case, ("load_cases", name))) for name, case in run.project.load_cases.items()}


def element_slots(results: list[Result]) -> list[InputSlot]:
    element, path = results[0].subject, ("elements", results[0].element)
    each_case = (slots_of(type(element), element, path, name) for name in dict.fromkeys(r.load_case for r in results))
    return list({slot.given.path: slot for found in each_case for slot in found if slot.given}.values())


def notation_for(results: list[Result], shared: Notation | None = None, *, own: bool = True) -> Notation:
    """The inputs take their symbols first: those of the site and the load cases, then with `own` the element's."""
    notation = Notation(shared)
    for of_element in (False, True)[: 1 + own]:
        for result in results:
            for name, given in result.case.inputs.items():
                step, is_shown = result.model.graph[name], not given.default or name in result.used
                if step.symbol and is_shown and (given.path[:1] == ("elements",)) == of_element:
                    notation(step)
    return notation


def shared_conditions(local: Localiser, run: Run, notation: Notation) -> Iterator[Block]:
    project, results = run.project, run.under()
    yield local.heading(2, "site")
    yield from _described(local, run, project.sites or {"": project.site})
    yield from _side_by_side(local, run, site_slots(run), results, notation, "site")
    yield local.heading(2, "load_cases")
    yield from _described(local, run, project.load_cases)
    yield from _side_by_side(local, run, case_slots(run), results, notation, "load_case")
    for name, case in project.load_cases.items():
        if case.sites:
            yield Paragraph(local.text("case_at_sites", name=name, sites=joined(case.sites)))


def _described(local: Localiser, run: Run, records: Mapping[str, Record]) -> Iterator[Block]:
    for name, record in records.items():
        blocks = prose_blocks(description_of(record), run.project.files, local.options.language, 4)
        if blocks and name and isinstance(blocks[0], Paragraph):
            blocks[0] = Paragraph((Styled(f"{name}: ", "strong"), *blocks[0].content))
        elif blocks and name:
            yield Heading(4, name)
        yield from blocks


def _side_by_side(
    local: Localiser, run: Run, slots: Slots, results: list[Result], notation: Notation, key: str
) -> Iterator[Table]:
    """`key` is `site` or `load_case`."""
    caption = local.text("site" if key == "site" else "load_cases")
    names = list(slots)
    for chunk in (names[start : start + _SIDE_BY_SIDE] for start in range(0, len(names), _SIDE_BY_SIDE)):
        own = {name: [r for r in results if getattr(r, key) == name] for name in chunk}
        columns = {name: {slot.step.name: slot for slot in listed(slots[name], own[name], notation)} for name in chunk}
        order = dict.fromkeys(slot.step.name for name in chunk for slot in slots[name])
        across = ({name: column.get(step) for name, column in columns.items()} for step in order)
        rows = [_row(local, notation, each, run.project.remarks) for each in across]
        rows += [_encounter(local, own.values(), notation)] if key == "load_case" else []
        if any(rows):
            yield _table(
                local, [row for row in rows if row], [name or local.text("column.value") for name in chunk], caption
            )


def element_conditions(
    local: Localiser, run: Run, results: list[Result], notation: Notation, constants: Mapping[str, list[Line]]
) -> Iterator[Block]:
    element, title = results[0].subject, element_title(local, results[0])
    yield Heading(2, title)
    if element.load_cases:
        yield Paragraph(local.text("only_cases", names=joined(element.load_cases)))
    if element.sites:
        yield Paragraph(local.text("only_sites", names=joined(element.sites)))
    slots = listed(element_slots(results), results, notation)
    rows: Rows = [_row(local, notation, {"": slot}, run.project.remarks) for slot in slots]
    rows += [[local.text("coefficients")]] if constants else []
    rows += ([*row] for row in constants.values())
    yield _table(
        local, [row for row in rows if row], [local.text("column.value")], local.text("data_of", element=title)
    )
    for caption, header, body in element.tables(local.options.language, local.options.units):
        cells = [list(map(local, row)) for row in (header, *body)]
        widths = (4 + min(40, max(map(len, column))) for column in zip(*cells, strict=True))
        yield Table(tuple(map(Column, cells[0], widths)), [[*row] for row in cells[1:]], local(caption)).folded()


def input_table(local: Localiser, slots: Iterable[InputSlot], notation: Notation) -> Table:
    """The inputs of a calculation that stands alone."""
    rows = [_row(local, notation, {"": slot}, {}) for slot in listed(slots, ())]
    return _table(local, [row for row in rows if row], [local.text("column.value")], "")


def _table(local: Localiser, rows: Rows, titles: list[str], caption: str) -> Table:
    values = (local.column(title, 24 if len(titles) == 1 else 17) for title in titles)
    longest = max((len(words_of(line(row[-1]))) for row in rows if len(row) > 1), default=0)
    remarks = 30 if longest > 12 else 22
    return Table(
        (*local.columns(item=66 if len(titles) == 1 else 52, symbol=11), *values, *local.columns(remarks=remarks)),
        rows,
        caption,
    )


def _row(
    local: Localiser, notation: Notation, slots: Mapping[str, InputSlot | None], remarks: Mapping[str, Text]
) -> Row:
    """One input in each of several sites or load cases. It is empty where there is nothing to tell."""
    given = {name: slot for name, slot in slots.items() if slot and slot.given and not _goes_without_saying(slot)}
    if not given:
        return []
    said: dict[str, list[str]] = {}
    for name, slot in given.items():
        said.setdefault(_remark(local, slot, remarks), []).append(name)
    first = next(iter(given.values()))
    named = (local.text("named", label=joined(own), value=text) for text, own in said.items() if text)
    return [
        local(input_label(first)),
        Math(notation(first.step)) if first.step.symbol else "",
        *(as_read(local, slot) if slot else local(None) for slot in slots.values()),
        next(iter(said)) if len(said) == 1 else local(joined(named, "semicolon")),
    ]


def _encounter(local: Localiser, results: Iterable[list[Result]], notation: Notation) -> Row:
    """The chance that each load case's sea is met in the service life, whether or not that case is worked."""
    name = SeaState.encounter.name
    having = [next((result for result in own if name in result.amounts), None) for own in results]
    if not (first := next(filter(None, having), None)):
        return []
    step = first.model.graph[name]
    printed = TidyWorking(first.evaluation, local.options.language, local.options.units, notation).step(name)
    values = (local(result.amounts[name] if result else None) for result in having)
    return [local(step.label), Math(printed.symbol), *values, Math(printed.formula) if printed.formula else ""]


def _goes_without_saying(slot: InputSlot) -> bool:
    return bool(slot.given and slot.given.default and slot.step.value_type == TRUTH and not slot.given.value)


def input_label(slot: InputSlot) -> Text:
    path = slot.given.path if slot.given else ("",)
    is_per_case = path[0] == "elements" and not slot.step.name.endswith(path[-1])
    return msg("element.of_entry", label=slot.step.label, name=path[-1]) if is_per_case else slot.step.label


def _remark(local: Localiser, slot: InputSlot, remarks: Mapping[str, Text]) -> str:
    """The engineer's remark on the input, or on the nearest group that holds it."""
    given = slot.given
    assert given is not None
    own = remark_on(given, remarks) or given.origin
    return local(own) if own else local.text("assumed") if given.default else ""


def as_read(local: Localiser, slot: InputSlot) -> str:
    step, given = slot.step, slot.given
    assert given is not None
    if step.kind:
        return local(Amount(float(given.value), step.kind, 6))
    if step.value_type == OBJECT and given.text:
        return re.sub(r"(?<=[a-z])\^([234])", lambda power: "²³⁴"[int(power[1]) - 2], given.text)
    if step.value_type in (OBJECT, TEXT):
        return given.text or local(option_name(True))
    return local(option_name(given.value, step))
