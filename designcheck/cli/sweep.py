"""designcheck sweep."""

from pathlib import Path
from typing import Any

import click
import numpy as np

from designcheck.cli import INTERRUPTED, options
from designcheck.cli.console import progress_bar
from designcheck.messages import msg, refuse
from designcheck.studies.results_table import ERROR, FAULT, STATUS
from designcheck.studies.sweep.chart import count_line
from designcheck.studies.sweep.export import TABLES, check_target
from designcheck.studies.sweep.sweep import plan_sweep


@click.command("sweep")
@options.project
@click.option(
    "--vary",
    multiple=True,
    metavar="PATH=VALUES",
    help='An input and its values: "site.depth=20 m..60 m:41", "…=20 m..60 m by 5 m" or "…=20 m, 25 m, 40 m".',
)
@click.option(
    "--cases", type=options.PATH, help="A CSV or Excel table with a column for each input and a row for each case."
)
@click.option(
    "-o",
    "--output",
    "outputs",
    multiple=True,
    required=True,
    type=options.PATH,
    help="Write the table (csv, xlsx) or the design chart (png, svg, pdf, html, docx, md).",
)
@click.option(
    "--any", "any_of", multiple=True, metavar="PATH", help="Chart where some value of this varied input passes."
)
@options.ruleset
@click.option("--compare", multiple=True, metavar="NAME|FILE", help="Add the columns of this ruleset too.")
@click.option("--workers", type=click.IntRange(min=1), help="Cores for cases that need a solver. By default, all.")
@options.language
@options.units
@options.strict
@click.pass_context
def command(
    ctx: click.Context, /, outputs: tuple[Path, ...], any_of: tuple[str, ...], workers: int | None, **settings: Any
) -> None:
    """Check a project over a grid or a table of cases.

    A case with bad input is recorded in its row. Ctrl-C writes the rows that are done.
    """
    plan = plan_sweep(**settings)
    language = ctx.meta["language"] = plan.project.language
    if any_of and all(path.suffix.lower() in TABLES for path in outputs):
        raise refuse("study.any_needs_chart")
    for path in outputs:
        check_target(path, plan.cases, plan.inputs, any_of)
    with progress_bar(msg("cli.checking").render(language)) as progress:
        found = plan.run(workers=workers, progress=progress)
    for path in outputs if len(found) else ():
        with progress_bar(msg("cli.writing", file=path.name).render(language)) as progress:
            found.save(path, progress, any_of=any_of)
        click.echo(msg("cli.wrote", file=str(path)).render(language), err=True)
    click.echo(count_line(found).render(language))
    for row in np.flatnonzero(found.table[STATUS] == ERROR)[:1]:
        click.echo(msg("study.first_error", row=row + 1, message=found.table[FAULT][row]).render(language))
    if found.interrupted:
        stopped = msg("study.interrupted", done=f"{len(found):,}", count=f"{plan.cases.count:,}")
        click.echo(stopped.render(language), err=True)
        ctx.exit(INTERRUPTED)
