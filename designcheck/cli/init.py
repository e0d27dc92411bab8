"""designcheck init."""

import os
import sys
from pathlib import Path

import click

from designcheck.cli import options
from designcheck.messages import msg, refuse
from designcheck.project.starting import starting_project
from designcheck.reports.saving import write_file


@click.command("init")
@click.argument("type")
@click.option("-o", "--output", type=options.PATH, help="Write it to this file, which must not exist yet.")
@options.language
def command(type: str, output: Path | None, language: str | None) -> None:
    """Print a commented project that passes.

    TYPE is FrameReef, HemisphereReef, CylinderPile, PollutionMembrane, NetFence or MooredBuoy.
    """
    text = starting_project(type, language or "en")
    if output is None:
        # Sent to a file, it must not lose letters to the console's code page.
        click.echo(text if sys.stdout.isatty() else text.encode(), nl=False)
        return
    if os.path.lexists(output):
        raise refuse("file.exists", file=str(output))
    write_file(output, text.encode())
    click.echo(msg("cli.wrote", file=str(output)).render(language or "en"), err=True)
