"""designcheck size."""

from typing import Any

import click

from designcheck.cli import options
from designcheck.cli.console import progress_bar
from designcheck.cli.usage import language_in
from designcheck.messages import InputError, Problem, msg
from designcheck.studies.sizing.several import DESIGNS
from designcheck.studies.sizing.size import size


class _SizeCommand(click.Command):
    """click gathers each option's values apart, so it is noted here which --vary each --step follows."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        order = [each.name for each in self.make_parser(ctx).parse_args(list(args))[2]]
        ctx.meta["stepped"] = [max(order[:at].count("vary") - 1, 0) for at, name in enumerate(order) if name == "step"]
        ctx.meta["usage_language"] = language_in(args)
        return super().parse_args(ctx, args)


@click.command("size", cls=_SizeCommand)
@options.project
@click.option(
    "--vary", required=True, multiple=True, metavar="PATH", help="An input to find, such as elements.reef.mass."
)
@click.option("--between", required=True, multiple=True, nargs=2, metavar="LOW HIGH", help='Its range: "5 t" "100 t".')
@click.option("--step", multiple=True, metavar="VALUE", help="Answer with a multiple of this, on the safe side.")
@click.option("--greatest", is_flag=True, help="Find the greatest value that passes, such as the highest wave.")
@click.option("--minimise", "--minimize", metavar="NAME", help="The value to make least. By default, the mass.")
@click.option(
    "--designs",
    type=click.IntRange(min=1),
    default=DESIGNS,
    help=f"How many of the best to list. By default, {DESIGNS}.",
)
@options.ruleset
@options.compare
@options.format
@click.option("--workers", type=click.IntRange(min=1), help="Cores for cases that need a solver. By default, all.")
@options.language
@options.units
@options.strict
@click.pass_context
def command(
    ctx: click.Context,
    /,
    vary: tuple[str, ...],
    between: tuple[tuple[str, str], ...],
    step: tuple[str, ...],
    compare: tuple[str, ...],
    format: str,
    **settings: Any,
) -> None:
    """Find the least value of an input, or the lightest design, that passes.

    Repeat --vary, --between and --step for each input that is to be sized with the others.

    Exit status: 0 if there is one under the ruleset that decides, 1 if nothing in the range passes.
    """
    stepped = range(len(vary)) if len(step) == len(vary) else ctx.meta["stepped"]
    if len(between) != len(vary) or len(set(stepped)) < len(step):
        raise InputError([Problem(msg("study.size.one_range_each"))], ctx.meta["usage_language"])
    steps = dict(zip(stepped, step, strict=True))
    ranges = [(path, *ends, steps.get(index)) for index, (path, ends) in enumerate(zip(vary, between, strict=True))]
    asked: dict[str, Any] = {"vary": ranges}
    if len(vary) == 1 and settings["minimise"] is None:
        asked = {"vary": vary[0], "between": between[0], "step": steps.get(0)}
    with progress_bar(msg("cli.checking").render(settings["language"] or "en")) as progress:
        found = size(compare=compare or None, progress=progress, **asked, **settings)
    ctx.meta["status"] = 0 if found.run else 1
    if format == "json":
        options.echo_json(found.to_dict())
    else:
        from designcheck.studies.sizing.terminal import print_sizing

        print_sizing(found)
    ctx.exit(ctx.meta["status"])
