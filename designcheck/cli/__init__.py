"""The command line. Each command is a module here with a `command`, loaded only when it is used."""

import errno
import gc
import io
import os
import sys
import traceback
from importlib import import_module
from typing import Any

import click

from designcheck.cli.usage import explained, language_in, repeated_option
from designcheck.messages import InputError, Problem, msg, nearest
from designcheck.version import __version__

COMMANDS = (
    "run",
    "validate",
    "init",
    "rulesets",
    "schema",
    "explain",
    "diff",
    "size",
    "sweep",
    "fit",
    "extremes",
    "fill",
)
BAD_INPUT, FAULT, INTERRUPTED = 2, 4, 130


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return import_module(f"designcheck.cli.{cmd_name}").command if cmd_name in COMMANDS else None

    def resolve_command(self, ctx: click.Context, args: list[str]) -> Any:
        ctx.meta["usage_language"] = language_in(args)
        if args[0] not in COMMANDS and not ctx.resilient_parsing:
            hint = msg("common.did_you_mean", name=f"run {args[0]}") if "." in args[0] else nearest(args[0], COMMANDS)
            raise InputError([Problem(msg("cli.usage.unknown_command", name=args[0], hint=hint))], language_in(args))
        found = super().resolve_command(ctx, args)
        if found[1] and (repeated := repeated_option(found[1], found[2], ctx)):
            raise InputError([Problem(msg("cli.usage.repeated", name=repeated))], language_in(args))
        return found

    def invoke(self, ctx: click.Context) -> Any:
        """Click's own status for an interrupt or a fault is 1, which here means a failed check."""
        try:
            return super().invoke(ctx)
        except InputError as error:
            click.echo(error.render(ctx.meta.get("language")), err=True)
            ctx.exit(BAD_INPUT)
        except click.UsageError as error:
            click.echo(explained(error, ctx.meta.get("usage_language", "en")), err=True)
            ctx.exit(BAD_INPUT)
        except (KeyboardInterrupt, click.Abort):
            ctx.exit(INTERRUPTED)
        except (click.ClickException, click.exceptions.Exit):
            raise
        except Exception as error:
            if _is_closed_pipe(error):
                os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
                ctx.exit(ctx.meta.get("status", 0))
            click.echo(traceback.format_exc() + msg("cli.fault").render(ctx.meta.get("language") or "en"), err=True)
            ctx.exit(FAULT)


def _is_closed_pipe(error: Exception) -> bool:
    """Windows reports one as an invalid argument, with no file's name."""
    return isinstance(error, OSError) and error.errno in (errno.EPIPE, errno.EINVAL) and error.filename is None


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="designcheck")
def cli() -> None:
    """Design checks for reefs, piles, silt curtains, net fences and moored buoys.

    Exit status: 0 pass, 1 fail, 2 bad input, 3 unverified, 4 a fault of the program.
    """


def main() -> None:
    # The matrices are small, and a second thread in the linear algebra only slows them.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(200_000)  # formula trees are many small objects that live on
    from designcheck.cli.console import NEAREST_LETTER  # it loads numpy, which reads the setting above

    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=NEAREST_LETTER)
    # On Windows click would expand `reef[1].yaml` to reef1.yaml, even in quotes.
    try:
        cli(prog_name="designcheck", windows_expand_args=False)
    finally:
        gc.freeze()  # or the interpreter would search them all for cycles on its way out
