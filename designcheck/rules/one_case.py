"""One of an assessment's cases, read from its arrays so that nothing is worked out again."""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

import numpy as np

from designcheck.formula.evaluation import Evaluation, Value
from designcheck.formula.masks import Mask
from designcheck.rules.case import LEVEL, Case
from designcheck.rules.verdicts import Assessment

T = TypeVar("T")


class OneCase:
    """The case at `index` in an assessment of one row of cases. `case` has its own inputs."""

    def __init__(self, assessment: Assessment, case: Case, index: int) -> None:
        self.assessment, self.case, self.index = assessment, case, index
        self._evaluations: dict[int, Evaluation] = {}
        self.main_row = int(self.shared("row", lambda: assessment.row)[index])

    def shared(self, key: Hashable, make: Callable[[], T]) -> T:
        """What is the same for all the cases, worked out for the first that asks."""
        known = self.assessment.known
        if key not in known:
            known[key] = make()
        found: T = known[key]
        return found

    def has(self, mask: Mask) -> bool:
        """Whether a mask holds in any row."""
        if not isinstance(mask, np.ndarray) or not mask.ndim:
            return bool(mask)
        column = mask[..., self.index if mask.shape[-1] > 1 else 0]
        return bool(column.any() if mask.ndim > 1 else column)

    def values(self, row: int) -> Evaluation:
        """A row's values, for as long as the assessment is at hand."""
        found = self.assessment
        return found.evaluation if found.shape == (1, 1) else _Slice(found.evaluation, row, self.index)

    def where(self, mask: Mask, *preferred: int) -> Evaluation:
        """The values in a row in which the mask holds: a preferred one or the main one, if it can."""
        for row in (*preferred, self.main_row):
            if _element(mask, row, self.index):
                return self.values(row)
        return self.values(int(np.argmax(np.broadcast_to(mask, self.assessment.shape)[:, self.index])))

    def level(self, row: int) -> float | None:
        levels = self.assessment.level
        return None if levels is None else float(_element(levels, row, self.index)) + 0.0

    def evaluation(self, row: int) -> Evaluation:
        """A row's calculation on its own, for a result to keep. It shares the solutions."""
        found = self.assessment
        if found.shape == (1, 1):
            return found.evaluation
        if row not in self._evaluations:
            inputs = {name: given.value for name, given in self.case.inputs.items()}
            inputs["direction"] = found.directions[row]
            if (level := self.level(row)) is not None:
                inputs[LEVEL] = level
            self._evaluations[row] = Evaluation(found.model.graph, inputs, found.evaluation.memo)
        return self._evaluations[row]


def _element(value: Any, row: int, index: int) -> Any:
    if not isinstance(value, np.ndarray):
        return value
    if value.ndim < 2:
        return value[index if value.size > 1 else 0] if value.ndim else value[()]
    rows, cases = value.shape
    return value[row if rows > 1 else 0, index if cases > 1 else 0]


class _Slice(Evaluation):
    """One row of one case of an evaluation on arrays."""

    def __init__(self, whole: Evaluation, row: int, index: int) -> None:
        super().__init__(whole.graph, whole.inputs, whole.memo)
        self.whole, self.row, self.index = whole, row, index

    def __getitem__(self, name: str) -> Any:
        return _element(self.whole.of(name).value, self.row, self.index)

    def has(self, name: str) -> bool:
        missing = self.whole.of(name).missing
        return not (missing and self._held(missing))

    def of(self, name: str, nesting: int = 0) -> Value:
        found = self.whole.of(name)
        return Value(self[name], self._held(found.uses), self._held(found.missing), self._held(found.flaws))

    def _held(self, masks: dict[str, Mask]) -> dict[str, Mask]:
        return {key: np.True_ for key, mask in masks.items() if _element(mask, self.row, self.index)}
