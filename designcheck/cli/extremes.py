"""designcheck extremes."""

from pathlib import Path
from typing import Any

import click

from designcheck.cli import options
from designcheck.messages import joined, msg
from designcheck.reports.content import design_waves
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.formats import suffix_of
from designcheck.reports.saving import check_output
from designcheck.studies.extremes import SUFFIXES, Extremes, extremes

UNVERIFIED = 3


@click.command("extremes")
@click.argument("files", nargs=-1, required=True, type=options.PATH)
@click.option("--return-period", "periods", multiple=True, metavar="YEARS", help="By default 10, 20, 30, 50 and 100.")
@click.option("--threshold", metavar="H", help="A storm reaches this height. By default, one for five storms a year.")
@click.option("--keep-above", metavar="H", help="Fit only the storms that reach this height.")
@click.option("--years", metavar="K", help="The years observed, in place of those that the files show.")
@click.option("--column", metavar="N", help="The heights' column, from 1, where its heading does not show it.")
@click.option("--unit", metavar="m|cm|mm|ft", help="The heights' unit, where their heading has none.")
@click.option(
    "-o",
    "--output",
    "outputs",
    multiple=True,
    type=options.PATH,
    help="Write the report with the drawn fit (html, pdf, docx, md) or the numbers (json).",
)
@options.format
@options.language
@options.units
@click.pass_context
def command(
    ctx: click.Context,
    /,
    files: tuple[Path, ...],
    periods: tuple[str, ...],
    outputs: tuple[Path, ...],
    format: str,
    language: str | None,
    units: str | None,
    **settings: Any,
) -> None:
    """Design waves from observations, by Goda's method.

    FILES are NOWPHAS or NDBC files as they are downloaded, or tables of dates or years and significant heights.
    The exit status is 3 where the result is unverified.
    """
    for path in outputs:
        suffix_of(path, SUFFIXES)
        check_output(path, files)
    found = extremes(files, periods, language=language or "en", units=units or "kN", **settings)
    ctx.meta["status"] = UNVERIFIED if found.doubts else 0
    for path in outputs:
        found.save(path)
    if format == "json":
        options.echo_json(found.to_dict())
    else:
        _print(found)
    for path in outputs:
        click.echo(msg("cli.wrote", file=str(path)).render(found.options.language), err=True)
    ctx.exit(ctx.meta["status"])


def _print(found: Extremes) -> None:
    from designcheck.cli.tables import print_table
    from designcheck.reports.printer import Printer

    out, local, analysis = Printer(found.options), Localiser(found.options), found.analysis
    out.title(msg("extremes.title"))
    for reading in analysis.readings:
        out.item(reading, 0)
    print_table(out, design_waves.sample_table(local, analysis))
    print_table(out, design_waves.candidate_table(local, analysis, found.periods[-2:]))
    out.print()
    out.item(joined(design_waves.method(analysis)[-2:], "space"), 0)
    print_table(out, design_waves.value_table(local, analysis, found.periods, found.longest))
    if found.warnings:
        out.heading(msg("report.warnings"))
    for warning in found.warnings:
        out.item(warning)
    if found.doubts:
        out.print()
        out.print(out.status("unverified"))
