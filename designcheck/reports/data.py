"""A run as plain data: the JSON, and flat records for a table. Units are SI, with angles in degrees."""

import json
from collections.abc import Iterator
from typing import Any

from designcheck.project.running import Run
from designcheck.reading.digits import Amount
from designcheck.reading.specs import FORMAT
from designcheck.reports.inputs_data import by_path, coefficients_of, inputs_of
from designcheck.rules.results import CheckResult, Notice, Result
from designcheck.version import __version__

Data = dict[str, Any]


def quantity(amount: Amount | None) -> Data | None:
    if amount is None:
        return None
    value = amount.value / amount.kind.factor("si")
    return {"value": round(value, 10) if amount.kind.si == "deg" else value, "unit": amount.kind.si}


def plain(value: Any) -> Any:
    return quantity(value) if isinstance(value, Amount) else value


def _settings(run: Run) -> Data:
    """What `diff` compares: the inputs that were typed, the defaults, and the governing ruleset's numbers."""
    inputs = by_path(inputs_of(run))
    return {
        "inputs": {path: plain(each.value) for path, each in inputs.items() if not each.default},
        "defaults": {path: plain(each.value) for path, each in inputs.items() if each.default},
        "coefficients": {path: plain(each.value) for path, each in by_path(coefficients_of(run)).items()},
    }


def _check(check: CheckResult, language: str) -> Data:
    found = {
        "status": check.status,
        "title": check.rule.title.render(language),
        "demand": quantity(check.amounts[0]),
        "capacity": quantity(check.amounts[1]),
        "factor": check.factor,
        "utilisation": check.utilisation,
        "essential": check.essential,
        "source": check.rule.source.render(language) if check.rule.source else None,
        "basis": check.rule.basis or None,
    }
    failure = check.failure and check.failure.render(language)
    extra: Data = {"direction": quantity(check.angle), "missing": list(check.missing), "reason": failure}
    extra |= {"water_level": quantity(check.level), "calm": check.calm}
    return found | {key: value for key, value in extra.items() if value}


def _notice(notice: Notice, language: str) -> Data:
    extra = {"affects": list(notice.affects), "accepted": notice.accepted and notice.accepted.render(language)}
    return {"id": notice.id, "message": notice.text.render(language)} | {k: v for k, v in extra.items() if v}


def _site(result: Result) -> Data:
    return {"site": result.site} if result.site else {}


def result_data(result: Result, language: str = "en") -> Data:
    return {
        "element": result.element,
        **_site(result),
        "load_case": result.load_case,
        "ruleset": result.ruleset,
        "status": result.status,
        "values": {name: quantity(amount) for name, amount in result.amounts.items()},
        "checks": {name: _check(check, language) for name, check in result.checks.items()},
        "warnings": [_notice(notice, language) for notice in result.warnings],
        "notes": [_notice(notice, language) for notice in result.notes],
    }


def run_data(run: Run, language: str = "en") -> Data:
    return {
        "format": FORMAT,
        "status": run.status,
        "ruleset": run.ruleset,
        "title": run.project.title.render(language),
        "version": __version__,
        "input_hash": run.fingerprint(),
        "rulesets": {ruleset.name: run.status_under(ruleset.name) for ruleset in run.project.rulesets},
        "warnings": [_notice(notice, language) for notice in run.project_warnings],
        "results": [result_data(result, language) for result in run.results],
        **_settings(run),
    }


def dump(data: Any, *, ascii_only: bool = False) -> str:
    return json.dumps(data, indent=2, ensure_ascii=ascii_only, allow_nan=False) + "\n"


def as_json(run: Run, language: str = "en") -> str:
    return dump(run_data(run, language))


def _keys(result: Result) -> Data:
    return {"ruleset": result.ruleset, "element": result.element, **_site(result), "load_case": result.load_case}


def check_records(run: Run) -> Iterator[Data]:
    for result in run.results:
        for name, check in result.checks.items():
            demand, capacity = (quantity(amount) or {} for amount in check.amounts)
            yield _keys(result) | {
                "check": name,
                "status": check.status,
                "demand": demand.get("value"),
                "capacity": capacity.get("value"),
                "unit": (demand or capacity).get("unit"),
                "factor": check.factor,
                "utilisation": check.utilisation,
            }


def value_records(run: Run) -> Iterator[Data]:
    for result in run.results:
        for name, amount in result.amounts.items():
            yield _keys(result) | {"name": name} | (quantity(amount) or {})
