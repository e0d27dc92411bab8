"""One revision's inputs and verdicts, from a run or from the JSON that a run wrote."""

import json
import math
from pathlib import Path
from typing import Any, NamedTuple

import attrs

from designcheck.messages import InputError, Location, Text, msg, refuse
from designcheck.project.running import Run
from designcheck.reading import limits
from designcheck.reading.digits import Amount
from designcheck.reading.files import read_bytes
from designcheck.reading.kinds import kind_of
from designcheck.reading.units import parse_unit
from designcheck.reports.inputs_data import Setting, by_path, coefficients_of, inputs_of
from designcheck.version import __version__

_STATUSES = ("pass", "fail", "unverified", "not_checked")


class CheckKey(NamedTuple):
    element: str
    site: str
    load_case: str
    check: str


@attrs.frozen
class CheckState:
    status: str = attrs.field(validator=attrs.validators.in_(_STATUSES))
    utilisation: float | None
    title: Text


@attrs.frozen
class Revision:
    """`inputs` and `coefficients` are None for the JSON of version 0.1, which does not hold them."""

    version: str
    status: str = attrs.field(validator=attrs.validators.in_(_STATUSES))
    inputs: dict[str, Setting] | None
    coefficients: dict[str, Setting] | None
    checks: dict[CheckKey, CheckState]


def of_run(run: Run) -> Revision:
    checks = {
        CheckKey(result.element, result.site, result.load_case, name): CheckState(c.status, c.utilisation, c.rule.title)
        for result in run.under()
        for name, c in result.checks.items()
    }
    return Revision(__version__, run.status, by_path(inputs_of(run)), by_path(coefficients_of(run)), checks)


def of_json(path: Path) -> Revision:
    contents = read_bytes(path, None, limits.DATA_BYTES)
    try:
        return _of_data(json.loads(contents))
    except (InputError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise refuse("changes.not_results", Location(str(path))) from None


def _of_data(data: Any) -> Revision:
    checks = {
        CheckKey(*map(str, (result["element"], result.get("site", ""), result["load_case"], name))): CheckState(
            check["status"],
            None if check["utilisation"] is None else float(check["utilisation"]),
            _text(check["title"]),
        )
        for result in data["results"]
        if result["ruleset"] == data["ruleset"]
        for name, check in result["checks"].items()
    }
    inputs = coefficients = None
    if "inputs" in data:
        inputs = _settings(data["inputs"]) | _settings(data["defaults"], default=True)
        coefficients = _settings(data["coefficients"])
    return Revision(str(data["version"]), data["status"], inputs, coefficients, checks)


def _text(words: Any) -> Text:
    return msg("changes.as_given", text=str(words))


def _settings(data: Any, *, default: bool = False) -> dict[str, Setting]:
    return {path: Setting(_value(value), _text(path), default) for path, value in data.items()}


def _value(data: Any) -> Any:
    if not isinstance(data, dict):
        return data if isinstance(data, str | bool | int) else str(data)
    unit = parse_unit(data["unit"])
    return Amount(float(data["value"]) * float(unit.factor), kind_of(unit.dim))


def same(old: Any, new: Any) -> bool:
    """The same value in another unit is no change."""
    if isinstance(old, Amount) and isinstance(new, Amount):
        return old.kind.dim == new.kind.dim and math.isclose(old.value, new.value, rel_tol=1e-9)
    return bool(old == new)
