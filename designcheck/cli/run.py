"""designcheck run."""

from pathlib import Path
from typing import Any

import attrs
import click

from designcheck.api import Report, report_of
from designcheck.cli import BAD_INPUT, batch, options
from designcheck.cli.console import progress_bar
from designcheck.messages import msg, refuse
from designcheck.project.loading import load_project
from designcheck.project.validating import is_ruleset
from designcheck.reports.formats import DOCUMENT_WRITERS, suffix_of
from designcheck.reports.options import Options
from designcheck.reports.saving import check_output

EXIT_STATUS = {"pass": 0, "fail": 1, batch.BAD: BAD_INPUT, "unverified": 3}


@attrs.frozen
class Request:
    """What the command line asks of each project. `settings` are the keywords of `load_project`."""

    outputs: tuple[Path, ...]
    review: Path | None
    paper: str | None
    full: bool
    template: Path | None
    previous: Path | None
    inputs: Path | None
    settings: dict[str, Any]

    @property
    def written(self) -> list[Path]:
        return [*self.outputs, *filter(None, [self.review])]

    def of(self, project: Path) -> "Request":
        """With `{project}` in each file's name filled in."""
        named = {key: getattr(self, key) for key in ("review", "previous", "inputs")}
        own: dict[str, Any] = {key: path and batch.named_for(path, project) for key, path in named.items()}
        return attrs.evolve(self, outputs=tuple(batch.named_for(path, project) for path in self.outputs), **own)


@click.command("run")
@click.argument("project", nargs=-1, required=True, type=options.PATH)
@options.ruleset
@options.compare
@click.option(
    "-o",
    "--output",
    "outputs",
    multiple=True,
    type=options.PATH,
    help="Write a report: html, pdf, docx, xlsx, md or json.",
)
@click.option("--review", type=options.PATH, help="Write the review sheet, for the engineer who signs.")
@click.option("--previous", type=options.PATH, help="An earlier revision or its JSON. The report lists the changes.")
@click.option("--inputs", type=options.PATH, help="This project's workbook. Its edited cells are read back.")
@options.format
@options.language
@options.units
@options.strict
@click.option("--paper", metavar="A4|Letter", help="Paper size.")
@click.option("--full", is_flag=True, help="Print the working of every load case, not only the governing ones.")
@click.option("--template", type=options.PATH, help="A Word file whose styles, header and footer a .docx report takes.")
@click.pass_context
def command(ctx: click.Context, /, project: tuple[Path, ...], format: str, **given: Any) -> None:
    """Check projects, and write their reports.

    In a file's name, {project} stands for the project file's: -o "{project}.pdf".
    With several projects, the exit status is the worst: bad input, fail, unverified, pass.
    """
    settings = {key: given.pop(key) for key in ("ruleset", "language", "units", "strict")}
    request = Request(settings=settings | {"compare": given.pop("compare") or None}, **given)
    paths = batch.expanded(project)
    if len(paths) > 1:
        _run_several(ctx, paths, request, format)
    else:
        _run_one(ctx, paths[0], request.of(paths[0]), format)
    ctx.exit(ctx.meta["status"])


def _run_one(ctx: click.Context, project: Path, request: Request, format: str) -> None:
    report = _checked(project, request, ctx.meta)
    ctx.meta["status"] = EXIT_STATUS[report.status]
    if format == "json":
        options.echo_json(report.to_dict())
    else:
        _print(report, request)
    _say_written(report, request)


def _run_several(ctx: click.Context, paths: list[Path], request: Request, format: str) -> None:
    language = request.settings["language"]
    projects = [path for path in paths if not is_ruleset(path)] or paths  # `*.yaml` takes in a firm's ruleset too
    for path in (path for path in paths if path not in projects):
        click.echo(msg("cli.batch.passed_over", file=str(path)).render(language or "en"), err=True)
    batch.refuse_shared_outputs(request.written, projects)
    for name, file in (("--previous", request.previous), ("--inputs", request.inputs)):
        if file and batch.PLACEHOLDER not in str(file):
            raise refuse("cli.batch.one_project", name=name)

    if format != "json" and not request.written:  # the table shows only the ruleset that decides
        request = attrs.evolve(request, settings={**request.settings, "compare": []})

    def run_one(project: Path) -> Report:
        report = _checked(project, request.of(project), {})
        _say_written(report, request.of(project))
        return report

    outcomes = batch.run_each(projects, run_one, language)
    ctx.meta["status"] = EXIT_STATUS[batch.worst(outcomes)]
    if format == "json":
        options.echo_json({"status": batch.worst(outcomes), "projects": [each.data(language) for each in outcomes]})
    else:
        own = (each.found.project.language for each in outcomes if isinstance(each.found, Report))
        batch.print_table(outcomes, Options(language or next(own, "en")))


def _checked(project: Path, request: Request, meta: dict[str, Any]) -> Report:
    """Run a project and write its files. Every output's name is checked before any work is done."""
    loaded = load_project(project, **request.settings)
    language = meta["language"] = loaded.language
    suffixes = [*map(suffix_of, request.outputs)]
    suffixes += [suffix_of(request.review, tuple(DOCUMENT_WRITERS))] if request.review else []
    for path in request.written:
        check_output(path, [*loaded.files, *filter(None, (request.previous, request.inputs))])
    if request.review and request.review.resolve() in map(Path.resolve, request.outputs):
        raise refuse("cli.review_is_report", file=str(request.review))
    if request.template and ".docx" not in suffixes:
        raise refuse("report.template_needs_word")
    with progress_bar(msg("cli.checking").render(language)) as progress:
        report = report_of(loaded, request.previous, request.inputs, progress)
    report.options(paper=request.paper)
    for path, suffix in zip(request.written, suffixes, strict=True):
        with progress_bar(msg("cli.writing", file=path.name).render(language)) as progress:
            template = request.template if suffix == ".docx" else None
            if path is request.review:
                report.save_review(path, paper=request.paper, template=template, progress=progress)
            else:
                report.save(path, paper=request.paper, full=request.full, template=template, progress=progress)
    return report


def _print(report: Report, request: Request) -> None:
    from designcheck.reports.terminal import print_summary

    shown = report.options()
    for title, found, path in (("edits", report.edits, request.inputs), ("title", report.changes, request.previous)):
        if found and path:
            from designcheck.studies.revisions.showing import print_changes

            print_changes(found, shown, msg(f"changes.{title}", file=path.name))
    print_summary(report, shown)


def _say_written(report: Report, request: Request) -> None:
    for path in request.written:
        click.echo(msg("cli.wrote", file=str(path)).render(report.project.language), err=True)
