"""A slip on the command line, in the user's language. click's own messages are English."""

import re
from collections.abc import Sequence

import click

from designcheck.messages import Text, joined, msg, nearest


def language_in(args: Sequence[str]) -> str:
    """The language that the arguments ask for, even where they cannot be parsed."""
    return "ja" if re.search(r"(^| )--language[ =]ja( |$)", " ".join(args), re.IGNORECASE) else "en"


def repeated_option(command: click.Command, args: Sequence[str], parent: click.Context) -> str | None:
    """An option of one value that is given twice. click would keep the last, in silence."""
    ctx = click.Context(command, parent, resilient_parsing=True)
    if isinstance(command, click.Group):
        inner = command.get_command(ctx, args[0]) if args else None
        return repeated_option(inner, args[1:], ctx) if inner else None
    order = command.make_parser(ctx).parse_args(list(args))[2]
    single = (each for each in order if isinstance(each, click.Option) and not (each.multiple or each.is_flag))
    return next((each.opts[-1] for each in single if order.count(each) > 1), None)


def explained(error: click.UsageError, language: str) -> str:
    command = error.ctx.command_path if error.ctx else "designcheck"
    return "\n".join(line.render(language) for line in (_cause(error), msg("cli.usage.help", command=command)))


def _cause(error: click.UsageError) -> Text:
    if isinstance(error, click.NoSuchOption) and error.ctx:
        known = [name for each in error.ctx.command.params for name in each.opts if name.startswith("--")]
        return msg("cli.usage.unknown_option", name=error.option_name, hint=nearest(error.option_name, known))
    if isinstance(error, click.BadParameter) and error.param and error.ctx:
        name = error.param.get_error_hint(error.ctx)
        if isinstance(error, click.MissingParameter):
            return msg("cli.usage.missing", name=name)
        if isinstance(error.param.type, click.Choice):
            return msg("cli.usage.bad_choice", name=name, options=joined(error.param.type.choices, "or"))
    detail = error.format_message()
    return msg("cli.usage.extra" if "extra argument" in detail else "cli.usage.other", detail=detail)
