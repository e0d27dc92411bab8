"""The cells that an engineer types in: the project's inputs, and the rulesets' plain numbers."""

import math
from collections.abc import Sequence

import attrs

from designcheck.formula.steps import Step
from designcheck.formula.value_types import OBJECT, TRUTH, Choice
from designcheck.reading.specs import QuantitySpec
from designcheck.reports.workbook.terms import (
    ATOM,
    FALSE,
    TRUE,
    CellPool,
    Term,
    all_of,
    any_of,
    choose,
    made,
    whole_part,
)
from designcheck.rules.case import Input

Keys = tuple[str, ...]
# LibreOffice holds a truth as a number, so ISLOGICAL will not do.
_IS_TRUTH = "IFERROR(AND(NOT(ISBLANK({0})),OR({0}=TRUE,{0}=FALSE)),FALSE)"


@attrs.frozen(eq=False)
class InputCell:
    """`cell` is in the units of the JSON, and `value` in the program's. `given` is None for a ruleset's number."""

    step: Step
    given: Input | None
    cell: Term
    value: Term
    bad: Term
    changed: Term

    @property
    def is_live(self) -> bool:
        """A list or a file is only shown."""
        return self.step.value_type != OBJECT

    @property
    def options(self) -> Sequence[str]:
        return self.step.value_type.options if isinstance(self.step.value_type, Choice) else ()


def new_entry(pool: CellPool, step: Step, value: object, given: Input | None = None) -> InputCell:
    if step.kind:
        assert isinstance(value, int | float)
        size = step.kind.factor("si")
        cell = pool.add(None, float(f"{value / size:.15g}"))  # a spreadsheet keeps no more digits
        number = cell * size
        whole = whole_part(cell).equals(cell) if isinstance(value, int) else TRUE
        sound = all_of((cell.is_number(), admitted(step.spec, number), whole))
        changed = ~(cell.is_number() & cell.equals(cell.value))
        return InputCell(step, given, cell, number, (~sound).kept(), changed.kept())
    cell = pool.add(None, (given.text or "…") if given and step.value_type == OBJECT else value)
    test = _IS_TRUTH if step.value_type == TRUTH else "ISTEXT({0})"
    typed = made(test.format(cell.text), True, ATOM, cell).kept()
    plain = choose(typed, cell, False if step.value_type == TRUTH else "").kept()
    known = any_of(map(plain.equals, step.value_type.options)) if isinstance(step.value_type, Choice) else TRUE
    return InputCell(step, given, cell, plain, (~(typed & known)).kept(), (~plain.equals(cell.value)).kept())


def admitted(spec: QuantitySpec | None, value: Term) -> Term:
    """Whether a number may stand here, as `QuantitySpec.admits` has it."""
    if spec is None:
        return TRUE
    sign = TRUE if spec.signed else value >= 0.0 if spec.zero else value > 0.0
    return sign & _between(value, spec.within)


def unusual(spec: QuantitySpec | None, value: Term) -> Term:
    return FALSE if spec is None else ~(_between(value, spec.usual) | value.equals(0.0))


def _between(value: Term, limits: tuple[float, float]) -> Term:
    low, high = map(float, limits)
    return (value >= low if math.isfinite(low) else TRUE) & (value <= high if math.isfinite(high) else TRUE)
