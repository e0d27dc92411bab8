"""designcheck rulesets."""

import click

from designcheck.cli import options
from designcheck.elements.base.models import all_slots, load_ruleset, sheet_of
from designcheck.elements.base.registry import element_type
from designcheck.formula.value_types import OBJECT, describe
from designcheck.messages import refuse
from designcheck.reports import rulebook
from designcheck.rules.ruleset import shipped_names


@click.command("rulesets")
@click.argument("name", required=False)
@click.option("--element", metavar="TYPE", help="Show only this type of element.")
@click.option("--names", is_flag=True, help="List the names that an expression for --element may use.")
@options.language
def command(name: str | None, element: str | None, names: bool, language: str | None) -> None:
    """List the shipped rulesets, or show one with every source. NAME may be a file."""
    language = language or "en"
    if names:
        if not element:
            raise refuse("cli.usage.names_need_element")
        cls = element_type(element)
        for step in sheet_of(cls, all_slots(cls)).steps.values():
            if "." not in step.name and step.role != "solved":
                value_type = (
                    f" ({describe(step.value_type).render(language)})"
                    if step.value_type not in (None, OBJECT) and step.value_type
                    else ""
                )
                click.echo(f"{step.name:<36}{step.role:<13}{step.label.render(language)}{value_type}")
    elif name is None:
        for each in map(load_ruleset, shipped_names()):
            click.echo(f"{each.name:<14}{each.title.render(language)}")
    else:
        ruleset = load_ruleset(name)
        types = [element_type(element).__name__] if element else ruleset.types()
        click.echo("\n".join("  " * depth + line for depth, line in rulebook.describe(ruleset, language, types)))
