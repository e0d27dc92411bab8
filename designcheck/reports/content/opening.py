"""The cover and the first chapter: the purpose, the standards and the table of results."""

from collections.abc import Iterator, Sequence

from designcheck.messages import joined, msg
from designcheck.project.document import DocumentInfo
from designcheck.project.running import Run
from designcheck.records.record import Record, fields_of, label_of
from designcheck.reports import scope, summary
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.content.prose import clean_picture, prose_blocks
from designcheck.reports.content.tables import Rows, check_table, element_title
from designcheck.reports.document import Banner, Block, Cover, Line, Paragraph, Styled, Table

_SITES = 5  # in one table


def cover(local: Localiser, run: Run) -> Cover:
    fields = run.project.document
    keys = ("number", "revision", "date", "client", "location", "firm")
    roles = ("prepared_by", "checked_by", *["approved_by"] * bool(fields.approved_by))
    path = fields.logo
    logo = clean_picture(run.project.files[path], path, fields.place_of("logo"))[0] if path else None
    return Cover(
        local.text("kind"),
        tuple((local(label_of(DocumentInfo, key)), fields.raw(key)) for key in keys if fields.raw(key)),
        tuple((local(label_of(DocumentInfo, key)), fields.raw(key) or "") for key in roles),
        (local.text("signature"), local(label_of(DocumentInfo, "date"))),
        logo,
        _records(local, fields.revisions, "description") if fields.revisions else None,
    )


def _records(local: Localiser, records: Sequence[Record], wide: str) -> Table:
    """A column for each key that any of them has."""
    cls = type(records[0])
    keys = [key for key in fields_of(cls) if any(each.raw(key) for each in records)]
    columns = tuple(local.column(label_of(cls, key), 3 if key == wide else 1) for key in keys)
    return Table(columns, [[local(each.raw(key) or "") for key in keys] for each in records])


def overview(local: Localiser, run: Run) -> Iterator[Block]:
    project, results = run.project, run.under()
    yield local.heading(1, "overview")
    if project.document.purpose:
        yield local.heading(2, "purpose")
        yield from prose_blocks(project.document.purpose, project.files, local.options.language, 4)
    yield local.heading(2, "standards")
    if project.document.standards:
        yield _records(local, project.document.standards, "title")
    basis = [msg("report.basis_is", title=project.rulesets[0].title)]
    yield Paragraph(
        local(joined(basis if project.document.standards else [*basis, msg("report.no_standards")], "space"))
    )
    yield local.heading(2, "results")
    yield banner(local, run)
    yield from _sites_against_checks(local, run)
    if shown := summary.deciding(results):
        yield check_table(local, shown, local.text("governing_checks"), by_element=True)
        legend = [
            msg("report.legend"),
            *[msg("report.legend_unverified")] * any(f.check.status == "unverified" for f in shown),
        ]
        yield Paragraph(Styled(local(joined(legend, "space")), "small"))


def banner(local: Localiser, run: Run) -> Banner:
    results = run.under()
    covered, governing = scope.covered(results), summary.governing_line(results, "stated")
    said = [
        msg(f"report.outcome.{run.status}", subjects=covered) if covered else msg("report.outcome.nothing"),
        governing,
    ]
    left_out = {found.check.rule.title: None for found in summary.left_out(results)}
    left_out |= {title: None for _, title in scope.switched_off(results)}
    said.append(msg("report.left_out", checks=joined(left_out)) if left_out else None)
    return Banner(local.verdict(run.status), local(joined(filter(None, said), "space")))


def _sites_against_checks(local: Localiser, run: Run) -> Iterator[Table]:
    sites = list(run.project.sites) if len(run.project.sites) > 1 else []
    for chunk in (sites[start : start + _SITES] for start in range(0, len(sites), _SITES)):
        rows: Rows = []
        for results in summary.by_element(run.under()).values():
            own = [summary.deciding([result for result in results if result.site == site]) for site in chunk]
            titles = {found.check.name: found.check.rule.title for each in own for found in each}
            rows += [[element_title(local, results[0])]] if titles else []
            for name, title in titles.items():
                rows.append([local(title), *(_cell(local, [f for f in each if f.check.name == name]) for each in own)])
        if rows:
            yield Table(
                (*local.columns(check=3), *(local.column(site, 2) for site in chunk)), rows, local.text("by_site")
            )


def _cell(local: Localiser, checks: list[summary.Found]) -> Line:
    parts: Line = ()
    for found in checks:
        parts += ("\n", *local.rated(found.check), Styled(f"  {local(summary.load_case_name(found.result))}", "small"))
    return parts[1:] or local.rated(None)
