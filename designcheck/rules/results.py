"""What a run found for one element in one load case under one ruleset. It cannot be changed."""

import math
from collections.abc import Mapping
from types import MappingProxyType
from typing import Any

import attrs

from designcheck.formula.evaluation import Evaluation
from designcheck.messages import Text, joined, msg, nearest
from designcheck.reading.digits import Amount
from designcheck.reading.quantities import as_pint
from designcheck.rules.case import Case
from designcheck.rules.model import CheckRule, Model


class Displayed:
    """Shows itself in a notebook. This is the one import from a later layer, and it waits until then."""

    __slots__ = ()

    def _repr_html_(self: Any) -> str:
        from designcheck.reports.notebook import display

        return display(self)


def _pint(amount: Amount | None) -> Any:
    return None if amount is None else as_pint(amount.value, amount.kind)


def _read_only(found: Mapping[str, Any]) -> Mapping[str, Any]:
    return MappingProxyType(dict(found))


@attrs.frozen
class Notice:
    """A warning or a note. `affects` names the checks that it puts in doubt. `accepted` is the engineer's reason."""

    id: str
    text: Text
    about: str = ""
    affects: tuple[str, ...] = ()
    acceptable: bool = False
    accepted: Text | None = None
    element: str = ""
    load_case: str = ""
    site: str = ""

    @property
    def message(self) -> str:
        return self.text.render()


@attrs.frozen(eq=False, repr=False)
class CheckResult(Displayed):
    """`amounts` holds the demand and the capacity in SI units, or None where there is none to show."""

    rule: CheckRule
    status: str
    amounts: tuple[Amount | None, Amount | None]
    factor: float | None
    utilisation: float | None
    angle: Amount | None  # the worst direction, where directions were searched
    missing: tuple[str, ...]
    failure: Text | None
    evaluation: Evaluation  # in the worst direction
    essential: bool
    level: Amount | None = None  # the worst water level, where the tide was searched
    calm: bool = False  # whether the same current with no waves is worse than the load case as it was typed

    @property
    def name(self) -> str:
        return self.rule.name

    @property
    def demand(self) -> Any:
        return _pint(self.amounts[0])

    @property
    def capacity(self) -> Any:
        return _pint(self.amounts[1])

    @property
    def direction(self) -> Any:
        return _pint(self.angle)

    @property
    def water_level(self) -> Any:
        return _pint(self.level)

    @property
    def safety_factor(self) -> float | None:
        """Capacity over demand, to set against `factor`."""
        if self.factor is None or self.utilisation is None or self.utilisation < 1e-300:
            return None
        return self.factor / self.utilisation

    @property
    def severity(self) -> tuple[int, float]:
        """Sorts checks from the least to the most serious."""
        rank = ("not_checked", "pass", "unverified", "fail").index(self.status)
        if self.utilisation is None:
            return rank, float("inf") if self.status == "fail" else 0.0
        return rank, self.utilisation

    def __repr__(self) -> str:
        return f"<{self.name}: {self.status}>"


@attrs.frozen(eq=False, repr=False)
class Result(Displayed):
    """Each of the calculation's values is an attribute too, as a pint quantity. `amounts` has them in SI units."""

    ruleset: str
    status: str
    amounts: Mapping[str, Amount] = attrs.field(converter=_read_only)
    checks: Mapping[str, CheckResult] = attrs.field(converter=_read_only)
    warnings: tuple[Notice, ...]
    notes: tuple[Notice, ...]
    not_covered: tuple[Text, ...]
    case: Case
    model: Model
    evaluation: Evaluation  # in the direction with the greatest horizontal force
    used: frozenset[str]  # the steps that the main values and the checks rest on
    subject: Any  # the element

    @property
    def element(self) -> str:
        return self.case.element

    @property
    def load_case(self) -> str:
        return self.case.load_case

    @property
    def site(self) -> str:
        """The site's name, which is empty in a project with no `sites`."""
        return self.case.site

    @property
    def values(self) -> dict[str, Any]:
        return {name: _pint(amount) for name, amount in self.amounts.items()}

    @property
    def governing(self) -> CheckResult | None:
        """The most serious check that was made."""
        made = [check for check in self.checks.values() if check.status != "not_checked"]
        return max(made, key=lambda check: check.severity, default=None)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or name in attrs.fields_dict(Result):
            raise AttributeError(name)
        if name not in self.model.graph:
            raise AttributeError(msg("rules.no_value", name=name, hint=nearest(name, self.amounts)).render())
        found, kind = self.evaluation.of(name), self.model.graph[name].kind
        if found.missing:
            raise AttributeError(msg("rules.value_lacks", name=name, missing=joined(found.missing)).render())
        if kind and math.isnan(found.value):  # in a comparison it would pass for false
            raise AttributeError(msg("rules.value_undefined", name=name).render())
        return as_pint(float(found.value), kind) if kind else getattr(found.value, "item", lambda: found.value)()

    def __reduce__(self) -> tuple[Any, ...]:
        """A read-only mapping cannot be pickled as it is."""
        fields = attrs.astuple(self, recurse=False)
        return Result, tuple(dict(each) if isinstance(each, MappingProxyType) else each for each in fields)

    def __dir__(self) -> list[str]:
        return [*object.__dir__(self), *self.amounts]

    def __repr__(self) -> str:
        main = (name for name in self.model.wanted[self.case.stage] if name in self.amounts)
        values = ", ".join(f"{name} = {self.amounts[name].render()}" for name in main)
        return f"<{self.element}, {self.ruleset}{f', {self.status}' if self.checks else ''}: {values}>"
