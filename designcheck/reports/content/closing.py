"""The last chapters: the warnings, what was not checked, and what the engineer should confirm."""

import hashlib
from collections.abc import Iterator

from designcheck.elements.base.models import all_slots
from designcheck.messages import Text, joined
from designcheck.project.running import Run
from designcheck.reading.digits import figure
from designcheck.reports import summary
from designcheck.reports.content.conditions import as_read, is_used
from designcheck.reports.content.localiser import Voice
from designcheck.reports.content.tables import Rows, element_title
from designcheck.reports.content.working import is_worth_a_line
from designcheck.reports.document import Block, Bullets, Paragraph, Styled, Table
from designcheck.rules.entries import YAML_SUFFIXES
from designcheck.rules.notices import shown
from designcheck.rules.results import Notice, Result
from designcheck.rules.ruleset import SHIPPED
from designcheck.version import __version__


def warnings(say: Voice, run: Run) -> Iterator[Block]:
    yield say.heading(1, "warnings")
    found: list[tuple[Text | str, Notice]] = [*(("", each) for each in run.warnings), *summary.grouped(run.under())]
    rows: Rows = [
        [(Styled(w.id, "code"), Styled(f"\n{say(place)}", "small")), say.notice(w), _effect(say, w)]
        for place, w in found
    ]
    yield Table(say.columns(warning=26, message=50, effect=24), rows) if rows else Paragraph(say.say("no_warnings"))


def _effect(say: Voice, warning: Notice) -> str:
    if warning.accepted:
        return say.say("accepted", reason=warning.accepted)
    return say.say("effect_unverified" if warning.affects or warning.id == "nothing-checked" else "effect_none")


def not_checked(say: Voice, run: Run) -> Iterator[Block]:
    yield say.heading(1, "not_checked")
    cases: dict[tuple[str, str, str, bool], list[Text]] = {}
    for found in summary.left_out(run.under()):
        rule = found.check.rule
        key = (
            found.result.element,
            say(rule.title),
            say(summary.missing_inputs(found)),
            found.check.essential,
        )
        cases.setdefault(key, []).append(summary.case_name(found.result))
    rows: Rows = [
        [
            element,
            Styled(say.say("essential", check=title), "strong") if essential else title,
            say(joined(names)),
            Styled(keys, "code"),
        ]
        for (element, title, keys, essential), names in cases.items()
    ]
    yield (
        Table(say.columns(element=2, check=3, load_case=2, needs=4), rows)
        if rows
        else Paragraph(say.say("all_checked"))
    )
    gaps: dict[str, dict[str, None]] = {}
    for result in run.under():
        for text in result.not_covered:
            gaps.setdefault(say(text), {})[result.element] = None
    if gaps:
        yield Paragraph(say.say("not_covered"))
        yield Bullets(tuple((text, Styled(f"  ({say(joined(names))})", "small")) for text, names in gaps.items()))


def to_confirm(say: Voice, run: Run) -> Iterator[Block]:
    yield say.heading(1, "to_confirm")
    yield Paragraph(say.say("confirm_intro") + (say.say("listed_once") if len(run.project.elements) > 1 else ""))
    rows: Rows = []
    listed: set[str] = set()
    for name in run.project.elements:
        results = run.under(element=name)
        own = [
            *_coefficients(say, results),
            *_factors(say, results),
            *_methods(say, results),
            *_defaults(say, run, results),
        ]
        if fresh := [row for row in own if repr(row) not in listed]:
            rows += [[element_title(say, results[0])], *fresh]
        listed.update(map(repr, own))
    yield Table(say.columns(item=42, value=18, source=27, basis=13), rows)


def _few(say: Voice, values: list[str]) -> str:
    distinct = list(dict.fromkeys(values))
    return say(joined(distinct)) if len(distinct) <= 3 else say.say("by_load_case")


def _coefficients(say: Voice, results: list[Result]) -> Rows:
    rows: Rows = []
    for name, entry in results[0].book.coefficients.items():
        step = results[0].book.graph[name]
        values = [say(shown(r.evaluation, name)) for r in results if name in r.used and r.evaluation.has(name)]
        if values and (entry.override or step.basis != "published"):
            basis = (
                Styled(say.say("override_of", element=results[0].element), "strong")
                if entry.override
                else say.basis(step.basis)
            )
            rows.append([say.label(step), _few(say, values), say.cite(step.source) or say.say("no_source"), basis])
    return rows


def _factors(say: Voice, results: list[Result]) -> Rows:
    rows: Rows = []
    for rule in results[0].book.checks:
        checks = [found.check for found in summary.made(results) if found.check.name == rule.name]
        if checks and rule.basis != "published":
            values = _few(say, [figure(check.factor, 6) for check in checks if check.factor is not None])
            source = say.cite(rule.source) or say.say("no_source")
            rows.append([say.say("factor_of", check=rule.title), values, source, say.basis(rule.basis)])
    return rows


def _methods(say: Voice, results: list[Result]) -> Rows:
    """The formulas that were not read in a paper, by source."""
    labels: dict[tuple[str, str], dict[str, None]] = {}
    for result in results:
        for name in result.book.order:
            step = result.book.graph[name]
            if (
                name in result.used
                and step.role in ("step", "solved")
                and step.basis not in ("", "published")
                and is_worth_a_line(say, result, result.evaluation, name)
            ):
                labels.setdefault((say.cite(step.source), step.basis), {})[say(step.section or step.label)] = None
    return [
        [say(joined(found)), say.say("formulas"), source, say.basis(basis)] for (source, basis), found in labels.items()
    ]


def _defaults(say: Voice, run: Run, results: list[Result]) -> Rows:
    element, found = results[0].subject, {}
    for result in results:
        case = run.project.load_cases.get(result.load_case)
        for slot in all_slots(type(element), element, run.project.site, case, (result.element, result.load_case)):
            if slot.given and slot.given.default and slot.given.text and is_used(slot.step.name, slot.given, [result]):
                found[slot.step.name] = slot
    return [[say.label(slot.step), as_read(say, slot), "", say.say("default")] for slot in found.values()]


def named_files(run: Run) -> dict[str, bytes]:
    """The files of the run by name. The shipped rulesets keep their folders."""
    found: dict[str, bytes] = {}
    for path, data in run.files().items():
        name = "/".join(("rulesets", *path.relative_to(SHIPPED).parts)) if path.is_relative_to(SHIPPED) else path.name
        found[name if found.get(name, data) == data else f"{len(found)}-{name}"] = data
    return found


def attachments(run: Run) -> dict[str, bytes]:
    """The project and its rulesets. A workbook or a record may hold more than the reader should see."""
    own = run.project.path.name if run.project.path else ""
    return {
        name: data for name, data in named_files(run).items() if name == own or name.lower().endswith(YAML_SUFFIXES)
    }


def record_of_run(say: Voice, run: Run) -> Iterator[Block]:
    if say.references:
        yield say.heading(1, "references")
        yield Bullets(tuple((text,) for text in sorted(say.references)))
    yield say.heading(1, "about")
    yield Paragraph(say.say("about_text", version=__version__) + (say.say("strict") if run.project.strict else ""))
    rows: Rows = [[say.say("all_inputs"), Styled(run.fingerprint(), "code")]]
    own = ((name, data) for name, data in named_files(run).items() if not name.startswith("rulesets/"))
    rows += ([name, Styled(hashlib.sha256(data).hexdigest(), "code")] for name, data in own)
    yield Table((*say.columns(file=3), say.column("SHA-256", 7)), rows)
