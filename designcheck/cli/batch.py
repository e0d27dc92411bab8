"""Several projects in one command, with one table of their verdicts."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

import attrs
import click

from designcheck.api import Report
from designcheck.messages import InputError, msg, refuse
from designcheck.reading import files
from designcheck.reports import scope, summary
from designcheck.reports.options import Options

BAD = "bad_input"
WORST_FIRST = (BAD, "fail", "unverified", "pass")
PLACEHOLDER = "{project}"  # in an output's name, for the project file's own


def expanded(paths: Iterable[Path]) -> list[Path]:
    """Each file that the names and patterns give, once."""
    return list(dict.fromkeys(files.expanded(paths)))


def named_for(path: Path, project: Path) -> Path:
    return Path(str(path).replace(PLACEHOLDER, project.stem))


def refuse_shared_outputs(outputs: Sequence[Path], projects: Sequence[Path]) -> None:
    """No project's report may overwrite another's."""
    for output in outputs:
        if PLACEHOLDER not in str(output):
            raise refuse("cli.batch.needs_placeholder", file=str(output), example=PLACEHOLDER + output.suffix)
    stems: dict[str, Path] = {}
    for project in projects if outputs else ():
        if (first := stems.setdefault(project.stem.casefold(), project)) is not project:
            raise refuse("cli.batch.same_name", first=str(first), second=str(project))


def errors_data(error: InputError, language: str | None) -> list[dict[str, Any]]:
    return [
        {
            "message": problem.message.render(language or error.language),
            **attrs.asdict(problem.place, recurse=False),
        }
        for problem in error.problems
    ]


@attrs.frozen
class Outcome:
    path: Path
    found: Report | InputError

    @property
    def status(self) -> str:
        return self.found.status if isinstance(self.found, Report) else BAD

    def data(self, language: str | None) -> dict[str, Any]:
        own = self.found.to_dict() if isinstance(self.found, Report) else {"errors": errors_data(self.found, language)}
        return {"file": str(self.path), "status": self.status, **own}


def run_each(projects: Iterable[Path], run_one: Callable[[Path], Report], language: str | None) -> list[Outcome]:
    """A bad file's errors are printed, and the rest still run."""
    outcomes = []
    for path in projects:
        try:
            outcomes.append(Outcome(path, run_one(path)))
        except InputError as error:
            click.echo(error.render(language), err=True)
            outcomes.append(Outcome(path, error))
    return outcomes


def worst(outcomes: Iterable[Outcome]) -> str:
    return min((each.status for each in outcomes), key=WORST_FIRST.index)


def print_table(outcomes: Sequence[Outcome], options: Options) -> None:
    from rich.text import Text as Rich

    from designcheck.reports.printer import Printer

    out, rows = Printer(options), list[tuple[Any, ...]]()
    for each in outcomes:
        if isinstance(each.found, InputError):
            rows.append((str(each.path), Rich(out.words(msg("cli.batch.bad_input")), "bold red"), None, None, None, ""))
            continue
        results = each.found.under()
        top = summary.governing(results)
        governs = (
            (summary.utilisation(top.check), top.check.rule.title, summary.where(top.result)) if top else [None] * 3
        )
        rows.append((str(each.path), out.status(each.status), *governs, scope.not_covered(results) or ""))
    titles = ("project", "verdict", "utilisation", "check", "where")
    out.table((*(msg(f"cli.batch.column.{title}") for title in titles), ""), rows, (2,))
    counts = {status: sum(each.status == status for each in outcomes) for status in WORST_FIRST}
    out.heading(msg("cli.batch.counts", count=len(outcomes), **counts))
