"""The review sheet, which stays in the office: all that the engineer who signs should look at."""

from collections.abc import Iterator

import attrs

from designcheck.elements.base.inputs import InputSlot
from designcheck.formula.steps import Solution
from designcheck.messages import Text, joined, msg
from designcheck.messages.errors import dotted
from designcheck.project.running import Run
from designcheck.reading.digits import figure
from designcheck.reading.files import digest
from designcheck.reports import summary
from designcheck.reports.content import bases, closing, conditions, opening
from designcheck.reports.content.files import named_files
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.content.report import framed
from designcheck.reports.content.tables import Row, Rows, element_title
from designcheck.reports.document import Block, Document, Line, Paragraph, Styled, Table
from designcheck.reports.options import Options
from designcheck.rules.results import Notice
from designcheck.version import __version__


def build_review(run: Run, options: Options) -> Document:
    local = Localiser(options, numbering=True)
    blocks: list[Block] = [opening.banner(local, run), Paragraph(local(msg("review.intro")))]
    for part in (bases.ranked, _warnings, _not_checked, _inputs, bases.of_numbers, bases.of_formulas, _notes, _solvers):
        blocks += part(local, run)
    document = framed(local, run, [*blocks, *closing.references(local), *_record(local, run)])
    assert document.cover
    cover = attrs.evolve(document.cover, kind=local(msg("review.kind")), signatures=(), revisions=None)
    return attrs.evolve(document, cover=cover)


def _notice(local: Localiser, place: Text | str, notice: Notice) -> list[Line]:
    return [(Styled(notice.id, "code"), Styled(f"\n{local(place)}", "small")), local.notice(notice)]


def _warnings(local: Localiser, run: Run) -> Iterator[Block]:
    yield local.heading(1, "warnings")
    found: list[tuple[Text | str, Notice]] = [
        *(("", each) for each in run.project_warnings),
        *summary.grouped(run.under()),
    ]
    rows: Rows = [[*_notice(local, place, each), _effect(local, each)] for place, each in found]
    said = {(local(place), each.message) for place, each in found}
    for ruleset in run.project.rulesets[1:]:
        fresh = [
            pair for pair in summary.grouped(run.under(ruleset.name)) if (local(pair[0]), pair[1].message) not in said
        ]
        rows += [[local(msg("review.compared", ruleset=ruleset.name))]] if fresh else []
        rows += ([*_notice(local, place, each), local(msg("review.effect_none"))] for place, each in fresh)
    yield (
        Table(local.columns(warning=26, message=52, effect=22), rows) if rows else Paragraph(local(msg("review.none")))
    )
    if any(each.acceptable and not each.accepted for _, each in found):
        yield Paragraph(local.notice(Notice("", msg("report.how_to_accept"))))


def _effect(local: Localiser, warning: Notice) -> str:
    if warning.accepted:
        return local.text("accepted", reason=warning.accepted)
    return local(
        msg("review.effect_unverified" if warning.affects or warning.id == "nothing-checked" else "review.effect_none")
    )


def _not_checked(local: Localiser, run: Run) -> Iterator[Block]:
    cases: dict[tuple[str, str, str], list[Text]] = {}
    for found in summary.left_out(run.under()):
        title = found.check.rule.title
        named = local(msg("review.essential", check=title) if found.check.essential else title)
        key = (found.result.element, named, local(summary.missing_inputs(found)))
        cases.setdefault(key, []).append(summary.case_name(found.result))
    rows: Rows = [[*key[:2], local(joined(names)), Styled(key[2], "code")] for key, names in cases.items()]
    if rows:
        yield local.heading(1, "not_checked")
        yield Table(local.columns(element=2, check=3, load_case=2, needs=4), rows)


def _inputs(local: Localiser, run: Run) -> Iterator[Block]:
    yield bases.heading(local, "inputs")
    results, rows = run.under(), Rows()
    shared = (*conditions.site_slots(run).items(), *conditions.case_slots(run).items())
    groups = [(name or local.text("site"), conditions.listed(slots, results)) for name, slots in shared]
    for own in summary.by_element(results).values():
        groups.append((element_title(local, own[0]), conditions.listed(conditions.element_slots(own), own)))
    for title, slots in groups:
        rows += [[title], *(_input(local, slot) for slot in slots)] if slots else []
    yield Table(local.columns(item=36, key=28, typed=18, read=18), rows)


def _input(local: Localiser, slot: InputSlot) -> Row:
    given = slot.given
    assert given is not None
    typed: Line = (Styled(local.text("default"), "strong"),) if given.default else (given.text,)
    typed += (Styled(f" {local(given.origin)}", "small"),) if given.origin else ()
    key = Styled(slot.step.key or dotted(given.path), "code")
    return [local(conditions.input_label(slot)), key, typed, conditions.as_read(local, slot)]


def _notes(local: Localiser, run: Run) -> Iterator[Block]:
    found: dict[str, list[Line]] = {}
    for ruleset in run.project.rulesets:
        for place, note in summary.grouped(run.under(ruleset.name), "notes"):
            where = place if ruleset.name == run.ruleset else joined((ruleset.name, place))
            found.setdefault(note.message, _notice(local, where, note))
    if found:
        yield bases.heading(local, "notes")
        yield Table(local.columns(note=26, message=74), [[*row] for row in found.values()])


def _solvers(local: Localiser, run: Run) -> Iterator[Block]:
    rows: Rows = []
    for result in run.under():
        for step in (result.model.graph[name] for name in result.model.order if name in result.used):
            solution = result.evaluation[step.name] if step.role == "solved" else None
            if isinstance(solution, Solution) and (
                solution.residual is not None or solution.iterations or not solution.converged
            ):
                word = local.text("converged" if solution.converged else "not_converged")
                residual = None if solution.residual is None else figure(solution.residual, 2)
                rows.append(
                    [
                        local(summary.where(result)),
                        local(step.label),
                        word,
                        str(solution.iterations or ""),
                        local(residual),
                    ]
                )
    if rows:
        yield bases.heading(local, "solvers")
        yield Table(local.columns(load_case=3, item=4, outcome=2, iterations=-1.3, residual=-1.3), rows)


def _record(local: Localiser, run: Run) -> Iterator[Block]:
    yield bases.heading(local, "record")
    yield Paragraph(
        local(msg("review.made_with", version=__version__, rulesets=joined(r.name for r in run.project.rulesets)))
    )
    rows: Rows = [[local(msg("review.all_inputs")), Styled(run.fingerprint(), "code")]]
    own = ((name, data) for name, data in named_files(run).items() if not name.startswith("rulesets/"))
    rows += ([name, Styled(digest(data).hex(), "code")] for name, data in own)
    yield Table((*local.columns(file=3), local.column("SHA-256", 7)), rows)
