"""designcheck fit tank, and designcheck fit wake."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from designcheck.cli import options
from designcheck.messages import msg, refuse
from designcheck.reports.formats import suffix_of
from designcheck.reports.options import Options
from designcheck.reports.saving import check_output
from designcheck.studies.fitting.fit import SUFFIXES, Fit
from designcheck.studies.fitting.tank import fit_tank
from designcheck.studies.fitting.wake import fit_wake

_SHARED = (
    click.option("--column", "columns", multiple=True, metavar="NAME=HEADER", help='Name a column: "force=CH3 [N]".'),
    click.option("--source", metavar="TEXT", help="How calculation reports are to cite these tests."),
    click.option("--product", metavar="NAME", help="The frame that was tested. Any other is then unverified."),
    click.option("--extends", default="jp-guideline", metavar="NAME|FILE", help="The ruleset that has all else."),
    click.option(
        "-o",
        "--output",
        "outputs",
        multiple=True,
        type=options.PATH,
        help="Write the ruleset (yaml), the report (html, pdf, docx, md) or the numbers (json).",
    ),
    options.format,
    options.language,
)


def _shared(function: Callable[..., None]) -> Callable[..., None]:
    for option in reversed(_SHARED):
        function = option(function)
    return function


@click.group("fit")
def command() -> None:
    """Fit coefficients to model tests, and write them as a ruleset."""


@command.command()
@click.argument("records", nargs=-1, required=True, type=options.PATH)
@click.option("--diameter", "--width", metavar="LENGTH", help="The model's diameter, or a frame's width: D in KC.")
@click.option("--depth", metavar="LENGTH", help="The depth of still water.")
@click.option("--area", metavar="AREA", help="A frame: the sum of its members' projections.")
@click.option("--volume", metavar="VOLUME", help="A frame: the volume of its members.")
@click.option("--height", metavar="LENGTH", help="A frame: the height of its top.")
@click.option("--density", metavar="DENSITY", help="The water's density. By default 1000 kg/m^3.")
@click.option("--start", metavar="TIME", help="Leave out the samples before this time.")
@click.option("--end", metavar="TIME", help="Leave out the samples after this time.")
@click.option("--sampling-interval", metavar="TIME", help="The time between samples, for a record with no times.")
@_shared
def tank(**settings: Any) -> None:
    """CD, CM and CL, and their laws in KC, from wave-tank records.

    RECORDS are CSV or Excel files with the columns time, surface and force, and perhaps lift and velocity,
    each with its unit. Or give a list of tests, with the columns file, diameter and depth.
    The model is a hemisphere, unless it has an area, a volume and a height.
    """
    _run(fit_tank, **settings)


@command.command()
@click.argument("surveys", nargs=-1, type=options.PATH)
@click.option("--thickness", multiple=True, metavar="LENGTH", help="A slice's momentum thickness, in place of a file.")
@click.option("--width", metavar="LENGTH", help="The wake's width, B.")
@click.option("--area", metavar="AREA", help="The sum of the members' projections: at full size if --scale is given.")
@click.option("--scale", metavar="1/N", help="The model's scale.")
@click.option("--speed", metavar="SPEED", help="The free stream's speed, U1. By default, that at the profiles' ends.")
@click.option("--density", metavar="DENSITY", help="The fluid's density, for the drag. By default air's.")
@_shared
def wake(**settings: Any) -> None:
    """A frame's CD from wake surveys.

    SURVEYS are CSV or Excel files with the columns y and U (and slice), or a column of momentum thicknesses, theta.
    """
    _run(fit_wake, **settings)


def _run(
    fit: Callable[..., Fit],
    columns: tuple[str, ...],
    outputs: tuple[Path, ...],
    format: str,
    language: str | None,
    **settings: Any,
) -> None:
    for path in outputs:
        suffix_of(path, SUFFIXES)
        check_output(path)
    for text in columns:
        if "=" not in text:
            raise refuse("fit.column_needs_header", text=text[:60])
    chosen = {name.strip().lower(): header for name, _, header in (text.partition("=") for text in columns)}
    found = fit(columns=chosen, language=language or "en", **settings)
    for path in outputs:
        found.save(path)
    if format == "json":
        options.echo_json(found.to_dict())
    else:
        _print(found)
    for path in outputs:
        click.echo(msg("cli.wrote", file=str(path)).render(found.language), err=True)


def _print(fit: Fit) -> None:
    from designcheck.cli.tables import print_table
    from designcheck.reports.printer import Printer

    out = Printer(Options(fit.language))
    out.title(fit.title)
    out.item(fit.citation, 0)
    for table in reversed(fit.tables()):
        print_table(out, table)
    for heading, texts in fit.remarks():
        out.heading(heading)
        for text in texts:
            out.item(text)
