"""designcheck diff."""

from pathlib import Path

import click

from designcheck.cli import options
from designcheck.cli.console import progress_bar
from designcheck.messages import Location, msg
from designcheck.project.loading import load_project
from designcheck.reading.groups import find_name
from designcheck.reading.kinds import UNIT_SYSTEMS
from designcheck.reports.options import Options
from designcheck.studies.revisions.diff import diff
from designcheck.studies.revisions.showing import print_changes


@click.command("diff", short_help="Show what changed between two revisions.")
@click.argument("old", type=options.PATH)
@click.argument("new", type=options.PATH)
@options.format
@options.language
@options.units
@click.pass_context
def command(ctx: click.Context, /, old: Path, new: Path, format: str, language: str | None, units: str | None) -> None:
    """Show which inputs and coefficients changed, and what each check did.

    OLD and NEW are projects, or the JSON that their runs wrote.
    """
    shown = Options(
        language or "en", find_name(units or "kN", UNIT_SYSTEMS, Location(path=("units",)), "report.unknown_name")
    )
    if new.suffix.lower() != ".json":
        project = load_project(new, compare=[], language=language, units=units)
        shown = Options(project.language, project.units)
    ctx.meta["language"] = shown.language
    with progress_bar(msg("cli.checking").render(shown.language)) as progress:
        found = diff(old, new, progress=progress)
    if format == "json":
        options.echo_json(found.to_dict())
    else:
        print_changes(found, shown)
