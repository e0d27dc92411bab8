"""designcheck size."""

from collections.abc import Iterator
from typing import Any

import click

from designcheck.cli import options
from designcheck.cli.console import progress_bar
from designcheck.messages import msg
from designcheck.studies.sizing.results import Sizing
from designcheck.studies.sizing.size import size


@click.command("size")
@options.project
@click.option("--vary", required=True, metavar="PATH", help="The input to find, such as elements.reef.mass.")
@click.option("--between", required=True, nargs=2, metavar="LOW HIGH", help='The range to search: "5 t" "100 t".')
@click.option("--step", metavar="VALUE", help="Answer with a multiple of this, on the safe side.")
@click.option("--greatest", is_flag=True, help="Find the greatest value that passes, such as the highest wave.")
@options.ruleset
@options.compare
@options.format
@click.option("--workers", type=click.IntRange(min=1), help="Cores for cases that need a solver. By default, all.")
@options.language
@options.strict
@click.pass_context
def command(ctx: click.Context, /, compare: tuple[str, ...], format: str, **settings: Any) -> None:
    """Find the least value of an input at which every check passes.

    Exit status: 0 if there is one under the ruleset that decides, 1 if nothing in the range passes.
    """
    with progress_bar(msg("cli.checking").render(settings["language"] or "en")) as progress:
        found = size(compare=compare or None, progress=progress, **settings)
    ctx.meta["status"] = 0 if found.answer.found else 1
    if format == "json":
        options.echo_json(found.to_dict())
    else:
        click.echo("\n".join(_summary(found)))
    ctx.exit(ctx.meta["status"])


def _summary(found: Sizing) -> Iterator[str]:
    language, (low, high) = found.project.language, map(found.shown, found.between)
    steps = msg("study.size.in_steps", step=found.shown(found.step)) if found.step else ""
    asked = {"label": found.variable.label, "path": found.variable.name, "low": low, "high": high, "steps": steps}
    yield click.style(found.project.title.render(language), bold=True)
    yield msg(f"study.size.asked.{'greatest' if found.greatest else 'least'}", **asked).render(language)
    for name, answer in found.answers.items():
        first, *rest = (line.render(language) for line in found.lines(answer))
        role = msg("study.size.decides" if answer is found.answer else "study.size.compared", ruleset=name)
        yield f"\n{role.render(language)}: {click.style(first, bold=True, fg=None if answer.found else 'red')}"
        yield from (f"  {line}" for line in rest)
