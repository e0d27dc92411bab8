"""Arguments and options that several commands share."""

import sys
from pathlib import Path
from typing import Any

import click

from designcheck.messages import LANGUAGES


def _remember_language(ctx: click.Context, _: click.Parameter, value: str | None) -> str | None:
    ctx.meta["language"] = value
    return value


PATH = click.Path(path_type=Path, readable=False)  # our own messages say what is wrong with a path
project = click.argument("project", type=PATH)
ruleset = click.option("--ruleset", metavar="NAME|FILE", help="Decide the verdict by this ruleset, not the file's.")
compare = click.option("--compare", multiple=True, metavar="NAME|FILE", help="Show these beside it, not the file's.")
strict = click.option("--strict", is_flag=True, help="Treat every check that was left out as essential.")
language = click.option(
    "--language",
    type=click.Choice(LANGUAGES, case_sensitive=False),
    callback=_remember_language,
    is_eager=True,
    help="Language of reports and messages.",
)
units = click.option("--units", metavar="kN|tf|us", help="Units of reports. JSON is always SI.")
format = click.option(
    "--format",
    type=click.Choice(("text", "json"), case_sensitive=False),
    default="text",
    help="What goes to standard output.",
)


def echo_json(data: Any) -> None:
    """Where the console is not UTF-8, JSON's own escapes keep every letter."""
    from designcheck.reports.data import dump

    click.echo(dump(data, ascii_only="utf" not in (sys.stdout.encoding or "").lower()), nl=False)
