"""designcheck validate."""

from pathlib import Path
from typing import Any

import click

from designcheck.cli import BAD_INPUT, options
from designcheck.cli.batch import BAD, errors_data, expanded
from designcheck.messages import InputError, msg
from designcheck.project.validating import is_ruleset, validate


@click.command("validate", short_help="Look for input errors in projects and rulesets.")
@click.argument("files", nargs=-1, required=True, type=options.PATH)
@options.format
@options.language
@click.pass_context
def command(ctx: click.Context, /, files: tuple[Path, ...], format: str, language: str | None) -> None:
    """Look for input errors in projects and rulesets, with no solver run. It gives no verdict."""
    found: list[dict[str, Any]] = []
    for path in expanded(files):
        kind, errors = "ruleset" if is_ruleset(path) else "project", []
        try:
            validate(path)
            if format == "text":
                click.echo(msg(f"cli.valid.{kind}", file=str(path)).render(language or "en"))
        except InputError as error:
            errors = errors_data(error, language)
            click.echo(error.render(language), err=True)
        found.append({"file": str(path), "kind": kind, "status": BAD if errors else "valid", "errors": errors})
    bad = any(each["errors"] for each in found)
    ctx.meta["status"] = BAD_INPUT if bad else 0
    if format == "json":
        options.echo_json({"status": BAD if bad else "valid", "files": found})
    ctx.exit(ctx.meta["status"])
