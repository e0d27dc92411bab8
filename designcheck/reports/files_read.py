"""What a run took from users' tables, so that a misread shows at once."""

from collections.abc import Iterator

from designcheck.formula import Solution
from designcheck.messages import Text, joined, msg
from designcheck.project.running import Run
from designcheck.rules.results import Result
from designcheck.sea.extremes.declaring import RETURN_VALUE, STATISTICS
from designcheck.sea.steps import SeaState


def solved(result: Result, name: str) -> Solution | None:
    found = result.evaluation[name] if name in result.used else None
    return found if isinstance(found, Solution) and found.values else None


def files_read(run: Run) -> list[Text]:
    """A line for each load case whose sea comes from files."""
    found = {result.load_case: texts for result in run.under() if (texts := list(_readings(result)))}
    return [msg("table.of_case", name=name, reading=joined(texts, "space")) for name, texts in found.items()]


def _readings(result: Result) -> Iterator[Text]:
    record, fitted, wave = (solved(result, name) for name in (SeaState.record.name, STATISTICS, RETURN_VALUE))
    yield from fitted.values["analysis"].readings if fitted else ()
    yield from (each.remark for each in (record, fitted, wave) if each and each.remark)
    yield from fitted.values["analysis"].warnings if fitted else ()
