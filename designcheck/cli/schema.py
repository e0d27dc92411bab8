"""designcheck schema."""

from pathlib import Path

import click

from designcheck.cli import options
from designcheck.project.schema import project_schema, ruleset_schema
from designcheck.reports.data import dump
from designcheck.reports.formats import suffix_of
from designcheck.reports.saving import write_file


@click.command("schema")
@click.argument("kind", type=click.Choice(("project", "ruleset")), default="project")
@click.option("-o", "--output", type=options.PATH, help="Write it to this file.")
def command(kind: str, output: Path | None) -> None:
    """Print the JSON Schema, for completion and help in an editor."""
    schema = project_schema() if kind == "project" else ruleset_schema()
    if output:
        suffix_of(output, (".json",))  # `schema -o project.yaml` must not replace the project
        write_file(output, dump(schema).encode())
    else:
        options.echo_json(schema)
