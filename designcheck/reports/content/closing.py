"""The conclusion: what governs, what is in doubt, what was assumed and what was not checked. Then the references."""

import math
from collections.abc import Iterator
from functools import lru_cache

import attrs

from designcheck.messages import Text, joined, msg
from designcheck.project.running import Run
from designcheck.reports import scope, summary
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.content.premises import Premise, premises
from designcheck.reports.content.prose import prose_blocks
from designcheck.reports.content.statements import facts, without_advice
from designcheck.reports.content.tables import Rows
from designcheck.reports.document import Block, Bullets, Line, Paragraph, Styled, Table
from designcheck.rules.influences import Influence, to_confirm
from designcheck.rules.results import Notice, Result
from designcheck.version import __version__

_MOST_SEARCHED = 20  # elements. With more, every assumption is listed, rather than searched for its effect


def conclusion(local: Localiser, run: Run) -> Iterator[Block]:
    elements = summary.by_element(run.under())
    yield local.heading(1, "conclusion")
    yield from prose_blocks(run.project.document.conclusion, run.project.files, local.options.language, 4)
    yield Bullets(tuple(_outcome(local, run, results) for results in elements.values()))
    said = [msg("report.holds_for", version=__version__), *[msg("report.strict")] * run.project.strict]
    if failing := [each.title for each in run.project.rulesets[1:] if run.status_under(each.name) == "fail"]:
        said += [msg("report.compared_fails", titles=joined(failing, "semicolon"))] * (run.status != "fail")
    yield Paragraph(local(joined(said, "space")))
    yield from _reservations(local, elements)
    yield from _assumptions(local, elements)
    yield from _not_checked(local, elements)


def _outcome(local: Localiser, run: Run, results: list[Result]) -> Line:
    name, governing = results[0].element, summary.governing_line(results, "stated", named=False)
    verdict = local.verdict(run.status_under(run.ruleset, name))
    return Styled(name, "strong"), " ", verdict, " ", local(governing or msg("report.outcome.nothing"))


def _reservations(local: Localiser, elements: dict[str, list[Result]]) -> Iterator[Block]:
    """Each warning once, as it is in the load case that is nearest to failing."""
    rows: Rows = []
    for name, results in elements.items():
        found: dict[str, list[tuple[Result, Notice]]] = {}
        for result in sorted(results, key=lambda r: r.governing.severity if r.governing else (0, 0.0), reverse=True):
            for warning in result.warnings:
                found.setdefault(warning.id, []).append((result, warning))
        for own in found.values():
            result, warning = own[0]
            titles = dict.fromkeys(r.checks[check].rule.title for r, each in own for check in each.affects)
            cases = joined(dict.fromkeys(summary.case_name(r) for r, _ in own))
            if (stated := _stated(local, result, warning)) or titles:
                place = local.text("where", element=name, load_case=cases) if len(elements) > 1 else local(cases)
                rows.append([place, stated, _effect(local, warning, joined(titles) if titles else None)])
    if rows:
        yield local.heading(2, "reservations")
        yield Table(local.columns(load_case=16, matter=56, effect=28), rows)


def _stated(local: Localiser, result: Result, warning: Notice) -> str:
    step = result.model.graph.get(warning.about)
    if warning.id.endswith("-not-checked") and step:
        return local.text("essential_not_made", check=step.label)
    if stated := facts(local(warning.text)):
        return stated
    if step and step.role == "rule" and warning.affects:
        return local.text("check_in_doubt")
    return local.text("value_in_doubt" if warning.affects else "value_noted", label=step.label) if step else ""


def _effect(local: Localiser, warning: Notice, checks: Text | None) -> str:
    if warning.accepted:
        return local.text("accepted", reason=warning.accepted)
    return local.text("not_verified", checks=checks) if checks else local.text("effect_none")


def _assumptions(local: Localiser, elements: dict[str, list[Result]]) -> Iterator[Block]:
    found = {name: premises(results) for name, results in elements.items()}
    everyone = [premise for own in found.values() for premise in own]
    if not everyone:
        return
    items: list[Line] = []
    for name, own in found.items():
        if said := list(_deciding(local, elements[name], own, search=len(elements) <= _MOST_SEARCHED)):
            items.append((Styled(f"{name}: ", "strong"), local(joined(said, "space"))))
    yield local.heading(2, "assumptions")
    unconfirmed = sum(each.confirmed is None for each in everyone)
    count = msg("report.unconfirmed" if unconfirmed else "report.all_confirmed", total=len(everyone), count=unconfirmed)
    yield Paragraph(local(joined((count, msg("report.deciding" if items else "report.none_deciding")), "space")))
    yield from [Bullets(tuple(items))] if items else []


def _deciding(local: Localiser, results: list[Result], own: list[Premise], *, search: bool) -> Iterator[Text]:
    """Those that change a verdict if they are halved or doubled, nearest first. Then those that feed a solver.

    The table of results shows how far a required factor may move, and a solver's own settings decide nothing.
    """
    numbers = {
        each.name: each for each in own if each.step.kind and each.step.role != "rule" and not each.step.auxiliary
    }
    tried = _tried(tuple(results), frozenset(numbers)) if numbers and search else []
    near = {each.name: each.break_even for each in tried if each.break_even and each.distance <= math.log(2)}
    settled = {*near, *(each.name for each in tried if each.searched)}
    turns = [
        msg("report.turns_at", item=_assumption(local, numbers[name]), value=attrs.evolve(value, digits=3))
        for name, value in near.items()
    ]
    others = [_assumption(local, each) for name, each in numbers.items() if name not in settled]
    if turns:
        yield msg("report.sentence", text=joined(turns, "semicolon"))
    if others:
        yield msg("report.through_solver" if search else "report.sentence", text=joined(others, "semicolon"))


@lru_cache(maxsize=_MOST_SEARCHED)  # a run is often written in several formats
def _tried(results: tuple[Result, ...], names: frozenset[str]) -> list[Influence]:
    return to_confirm(results, names)


def _assumption(local: Localiser, premise: Premise) -> Text:
    named = msg("figure.named", label=premise.label, value=local.value(premise.evaluation, premise.name))
    return msg("report.confirmed_by", item=named, by=premise.confirmed) if premise.confirmed else named


def _not_checked(local: Localiser, elements: dict[str, list[Result]]) -> Iterator[Block]:
    items: list[Line] = []
    for name, results in elements.items():
        made = {found.check.name for found in summary.made(results)}
        cases: dict[tuple[Text, bool], list[Text]] = {}
        for found in summary.left_out(results):
            cases.setdefault((found.check.rule.title, found.check.name in made), []).append(
                summary.case_name(found.result)
            )
        said = [
            local.text("figure_of", caption=title, where=joined(names)) if in_part else local(title)
            for (title, in_part), names in cases.items()
        ]
        said += [local(title) for _, title in scope.switched_off(results)]
        said += dict.fromkeys(without_advice(local(text)).rstrip(".。") for r in results for text in r.not_covered)
        items += [(Styled(f"{name}: ", "strong"), local(joined(dict.fromkeys(said), "semicolon")))] if said else []
    if items:
        yield local.heading(2, "not_checked")
        yield from (Paragraph(local.text("not_covered"), leads=True), Bullets(tuple(items)))


def references(local: Localiser) -> Iterator[Block]:
    if local.references:
        yield local.heading(1, "references")
        marks = tuple(f"[{number}]" for number in local.references.values())
        yield Bullets(tuple((text,) for text in local.references), marks if local.numbering else ())
