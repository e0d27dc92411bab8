"""designcheck run."""

from pathlib import Path
from typing import Any

import click

from designcheck.api import Report
from designcheck.cli import options
from designcheck.cli.console import progress_bar
from designcheck.messages import msg, refuse
from designcheck.project.loading import load_project
from designcheck.project.running import run_project
from designcheck.reports.formats import suffix_of
from designcheck.reports.saving import check_output

EXIT_STATUS = {"pass": 0, "fail": 1, "unverified": 3}


@click.command("run")
@options.project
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
@options.format
@options.language
@options.units
@options.strict
@click.option("--paper", metavar="A4|Letter", help="Paper size.")
@click.option("--full", is_flag=True, help="Print the working of every load case, not only the governing ones.")
@click.option("--template", type=options.PATH, help="A Word file whose styles, header and footer a .docx report takes.")
@click.pass_context
def command(
    ctx: click.Context,
    /,
    project: Path,
    compare: tuple[str, ...],
    outputs: tuple[Path, ...],
    format: str,
    paper: str | None,
    full: bool,
    template: Path | None,
    **settings: Any,
) -> None:
    """Check a project, and write its reports."""
    loaded = load_project(project, compare=compare or None, **settings)
    language = ctx.meta["language"] = loaded.language
    suffixes = [suffix_of(path) for path in outputs]
    for path in outputs:
        check_output(path, loaded.files)
    if template and ".docx" not in suffixes:
        raise refuse("report.template_needs_word")
    with progress_bar(msg("cli.checking").render(language)) as progress:
        found = run_project(loaded, progress)
    report = Report(found.project, found.results, found.project_warnings)
    ctx.meta["status"] = EXIT_STATUS[report.status]
    report.options(paper=paper)
    for path, suffix in zip(outputs, suffixes, strict=True):
        with progress_bar(msg("cli.writing", file=path.name).render(language)) as progress:
            report.save(
                path, paper=paper, full=full, template=template if suffix == ".docx" else None, progress=progress
            )
    if format == "json":
        options.echo_json(report.to_dict())
    else:
        from designcheck.reports.terminal import print_summary

        print_summary(report, report.options())
    for path in outputs:
        click.echo(msg("cli.wrote", file=str(path)).render(language), err=True)
    ctx.exit(ctx.meta["status"])
