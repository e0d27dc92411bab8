"""designcheck explain."""

from typing import Any

import click

from designcheck.cli import options
from designcheck.cli.console import progress_bar
from designcheck.messages import msg
from designcheck.studies.explaining.explain import TOP, explain


@click.command("explain")
@options.project
@click.argument("target", required=False, metavar="[ELEMENT[.CASE[.CHECK]]]")
@click.option("--site", metavar="NAME", help="Explain the check at this site, not at the one that governs.")
@click.option("--top", type=click.IntRange(min=1), default=TOP, help=f"How many numbers to list. By default, {TOP}.")
@options.ruleset
@options.format
@options.language
@options.units
@options.strict
@click.pass_context
def command(ctx: click.Context, /, format: str, **settings: Any) -> None:
    """Show a check's working, and the numbers that move it most.

    With no name after the project it is the check that governs. Exit status: 0, whatever the verdict.
    """
    with progress_bar(msg("cli.checking").render(settings["language"] or "en")) as progress:
        found = explain(progress=progress, **settings)
    if format == "json":
        options.echo_json(found.to_dict())
    else:
        from designcheck.studies.explaining.terminal import print_explanation

        print_explanation(found)
