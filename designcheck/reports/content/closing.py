"""The last chapters: the warnings, what was not checked, and what the engineer should confirm."""

import hashlib
from collections.abc import Iterator

from designcheck.elements.base.models import all_slots
from designcheck.messages import Text, joined
from designcheck.project.running import Run
from designcheck.reading.digits import figure
from designcheck.reports import summary
from designcheck.reports.content.conditions import as_read, is_used
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.content.tables import Rows, element_title
from designcheck.reports.content.working import is_worth_a_line
from designcheck.reports.document import Block, Bullets, Paragraph, Styled, Table
from designcheck.rules.entries import YAML_SUFFIXES
from designcheck.rules.notices import shown
from designcheck.rules.results import Notice, Result
from designcheck.rules.ruleset import SHIPPED
from designcheck.version import __version__


def warnings(local: Localiser, run: Run) -> Iterator[Block]:
    yield local.heading(1, "warnings")
    found: list[tuple[Text | str, Notice]] = [
        *(("", each) for each in run.project_warnings),
        *summary.grouped(run.under()),
    ]
    rows: Rows = [
        [(Styled(w.id, "code"), Styled(f"\n{local(place)}", "small")), local.notice(w), _effect(local, w)]
        for place, w in found
    ]
    yield (
        Table(local.columns(warning=26, message=50, effect=24), rows) if rows else Paragraph(local.text("no_warnings"))
    )


def _effect(local: Localiser, warning: Notice) -> str:
    if warning.accepted:
        return local.text("accepted", reason=warning.accepted)
    return local.text("effect_unverified" if warning.affects or warning.id == "nothing-checked" else "effect_none")


def not_checked(local: Localiser, run: Run) -> Iterator[Block]:
    yield local.heading(1, "not_checked")
    cases: dict[tuple[str, str, str, bool], list[Text]] = {}
    for found in summary.left_out(run.under()):
        rule = found.check.rule
        key = (
            found.result.element,
            local(rule.title),
            local(summary.missing_inputs(found)),
            found.check.essential,
        )
        cases.setdefault(key, []).append(summary.case_name(found.result))
    rows: Rows = [
        [
            element,
            Styled(local.text("essential", check=title), "strong") if essential else title,
            local(joined(names)),
            Styled(keys, "code"),
        ]
        for (element, title, keys, essential), names in cases.items()
    ]
    yield (
        Table(local.columns(element=2, check=3, load_case=2, needs=4), rows)
        if rows
        else Paragraph(local.text("all_checked"))
    )
    gaps: dict[str, dict[str, None]] = {}
    for result in run.under():
        for text in result.not_covered:
            gaps.setdefault(local(text), {})[result.element] = None
    if gaps:
        yield Paragraph(local.text("not_covered"))
        yield Bullets(tuple((text, Styled(f"  ({local(joined(names))})", "small")) for text, names in gaps.items()))


def to_confirm(local: Localiser, run: Run) -> Iterator[Block]:
    yield local.heading(1, "to_confirm")
    yield Paragraph(local.text("confirm_intro") + (local.text("listed_once") if len(run.project.elements) > 1 else ""))
    rows: Rows = []
    listed: set[str] = set()
    for name in run.project.elements:
        results = run.under(element=name)
        own = [
            *_coefficients(local, results),
            *_factors(local, results),
            *_methods(local, results),
            *_defaults(local, run, results),
        ]
        if fresh := [row for row in own if repr(row) not in listed]:
            rows += [[element_title(local, results[0])], *fresh]
        listed.update(map(repr, own))
    yield Table(local.columns(item=42, value=18, source=27, basis=13), rows)


def _few(local: Localiser, values: list[str]) -> str:
    distinct = list(dict.fromkeys(values))
    return local(joined(distinct)) if len(distinct) <= 3 else local.text("by_load_case")


def _coefficients(local: Localiser, results: list[Result]) -> Rows:
    rows: Rows = []
    for name, entry in results[0].model.coefficients.items():
        step = results[0].model.graph[name]
        values = [local(shown(r.evaluation, name)) for r in results if name in r.used and r.evaluation.has(name)]
        if values and (entry.override or step.basis != "published"):
            basis = (
                Styled(local.text("override_of", element=results[0].element), "strong")
                if entry.override
                else local.basis(step.basis)
            )
            rows.append(
                [local.label(step), _few(local, values), local.cite(step.source) or local.text("no_source"), basis]
            )
    return rows


def _factors(local: Localiser, results: list[Result]) -> Rows:
    rows: Rows = []
    for rule in results[0].model.checks:
        checks = [found.check for found in summary.made(results) if found.check.name == rule.name]
        if checks and rule.basis != "published":
            values = _few(local, [figure(check.factor, 6) for check in checks if check.factor is not None])
            source = local.cite(rule.source) or local.text("no_source")
            rows.append([local.text("factor_of", check=rule.title), values, source, local.basis(rule.basis)])
    return rows


def _methods(local: Localiser, results: list[Result]) -> Rows:
    """The formulas that were not read in a paper, by source."""
    labels: dict[tuple[str, str], dict[str, None]] = {}
    for result in results:
        for name in result.model.order:
            step = result.model.graph[name]
            if (
                name in result.used
                and step.role in ("step", "solved")
                and step.basis not in ("", "published")
                and is_worth_a_line(local, result, result.evaluation, name)
            ):
                labels.setdefault((local.cite(step.source), step.basis), {})[local(step.section or step.label)] = None
    return [
        [local(joined(found)), local.text("formulas"), source, local.basis(basis)]
        for (source, basis), found in labels.items()
    ]


def _defaults(local: Localiser, run: Run, results: list[Result]) -> Rows:
    element, found = results[0].subject, {}
    for result in results:
        case = run.project.load_cases.get(result.load_case)
        for slot in all_slots(type(element), element, run.project.site, case, (result.element, result.load_case)):
            if slot.given and slot.given.default and slot.given.text and is_used(slot.step.name, slot.given, [result]):
                found[slot.step.name] = slot
    return [[local.label(slot.step), as_read(local, slot), "", local.text("default")] for slot in found.values()]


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


def record_of_run(local: Localiser, run: Run) -> Iterator[Block]:
    if local.references:
        yield local.heading(1, "references")
        yield Bullets(tuple((text,) for text in sorted(local.references)))
    yield local.heading(1, "about")
    yield Paragraph(
        local.text("about_text", version=__version__) + (local.text("strict") if run.project.strict else "")
    )
    rows: Rows = [[local.text("all_inputs"), Styled(run.fingerprint(), "code")]]
    own = ((name, data) for name, data in named_files(run).items() if not name.startswith("rulesets/"))
    rows += ([name, Styled(hashlib.sha256(data).hexdigest(), "code")] for name, data in own)
    yield Table((*local.columns(file=3), local.column("SHA-256", 7)), rows)
