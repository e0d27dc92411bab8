"""designcheck fill."""

from pathlib import Path
from typing import Any

import click

from designcheck.api import Report
from designcheck.cli import options
from designcheck.cli.console import progress_bar
from designcheck.messages import msg
from designcheck.project.loading import load_project
from designcheck.project.running import run_project
from designcheck.reports import scope
from designcheck.reports.saving import check_output
from designcheck.reports.summary import status_word, verdict_lines


@click.command("fill", short_help="Fill your own Excel or Word file with the results.")
@options.project
@click.argument("template", type=options.PATH)
@click.option("-o", "--output", type=options.PATH, required=True, help="The filled copy, of the template's kind.")
@options.ruleset
@options.compare
@options.language
@options.units
@options.strict
@click.option("--full", is_flag=True, help="In a working, print every load case, not only the governing ones.")
@click.pass_context
def command(
    ctx: click.Context,
    /,
    project: Path,
    template: Path,
    output: Path,
    compare: tuple[str, ...],
    full: bool,
    **settings: Any,
) -> None:
    """Fill a copy of your own .xlsx, .xlsm or .docx with a project's results.

    \b
    {{ dome.storm.horizontal_force | kN }}   a value: element, load case, name
    {{ dome.storm.sliding.status }}          a check's status, demand, capacity, utilisation...
    {{ site.depth | m | round(1) }}          an input
    {{ status }}, {{ document.number }}      the project's verdict and cover
    {{ each check }}{{ check.title }}        in a table: a row for each check, element, load_case or site
    {{ dome.working }}, {{ dome.drawing }}   in Word, the whole working or a figure
    {{ report.conditions }}                  in Word, a whole chapter of the report
    """
    from designcheck.reports.filling import fill, open_template

    loaded = load_project(project, compare=compare or None, **settings)
    language = ctx.meta["language"] = loaded.language
    open_template(template, output)
    check_output(output, loaded.files)
    with progress_bar(msg("cli.checking").render(language)) as progress:
        found = run_project(loaded, progress)
    report = Report(found.project, found.results, found.project_warnings)
    filled = fill(report, template, output, report.options(full=full), warn=False)
    for line in (
        msg("fill.verdict", status=status_word(report.status), ruleset=report.ruleset),
        scope.sentences(report.under()),
        *verdict_lines(report),
    ):
        click.echo(line.render(language, loaded.units))
    for blank in dict.fromkeys(filled.blanks):
        click.echo(blank.render(language), err=True)
    if filled.warning:
        click.secho(filled.warning.render(language), fg="yellow", err=True)
    click.echo(msg("fill.wrote" if filled.count else "fill.no_fields", file=str(output)).render(language), err=True)
