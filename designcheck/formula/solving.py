"""Calling a solver for each case of an array, and once for each distinct set of inputs."""

from collections.abc import Callable, Hashable, Mapping
from typing import Any

import numpy as np

from designcheck.formula.steps import Solution
from designcheck.messages import InputError, msg

NEEDED = "needed"  # a condition among a solver's inputs. Where it is false, the solver is not called.
_FEW = 500  # Up to so many such solutions stay out of the memo, whose growth tells a sweep to leave its arrays.

Outcome = Solution | InputError | None  # None where an input is missing, or the solver is not needed
Memo = dict[Hashable, tuple[Outcome, Mapping[str, Any]]]


class _Outcomes(np.ndarray[Any, Any]):
    """It knows which cases were solved, since a search of objects is slow. A copy or a view does not."""

    present: Any = None


def solve_each(
    solver: Callable[..., Solution], inputs: Mapping[str, Any], skipped: Any, memo: Memo
) -> tuple[Any, dict[str, Any]]:
    """An Outcome or an array of them, and the masks of its flaws."""
    optional = NEEDED in inputs
    skipped = skipped | ~np.asarray(inputs.get(NEEDED, True))
    inputs = {key: value for key, value in inputs.items() if key != NEEDED}
    arrays = {key: value for key, value in inputs.items() if isinstance(value, np.ndarray)}
    shape = np.broadcast_shapes(np.shape(skipped), *(array.shape for array in arrays.values()))
    arrays = {key: np.broadcast_to(array, shape) for key, array in arrays.items()}
    skipped = np.broadcast_to(skipped, shape)
    found = np.empty(shape, dtype=object).view(_Outcomes)
    found.present = ~skipped
    unsolved, refused = np.zeros(shape, bool), np.zeros(shape, bool)
    cases = np.argwhere(found.present)
    if optional and len(cases) <= _FEW:
        memo = {}
    for index in map(tuple, cases):
        given = {key: _plain(arrays[key][index] if key in arrays else value) for key, value in inputs.items()}
        found[index] = outcome = _solve(solver, given, memo)
        refused[index] = isinstance(outcome, InputError)
        unsolved[index] = isinstance(outcome, Solution) and not outcome.converged
    return found if shape else found[()], {"not-converged": unsolved[()], "refused": refused[()]}


def _plain(value: Any) -> Any:
    return value.item() if isinstance(value, np.generic) else value


def _solve(solver: Callable[..., Solution], inputs: dict[str, Any], memo: Memo) -> Outcome:
    key = (solver, *((name, v if isinstance(v, float | str | bool) else id(v)) for name, v in inputs.items()))
    if key not in memo:
        memo[key] = (_attempt(solver, inputs), inputs)  # the inputs are kept so that their ids stay theirs
    return memo[key][0]


def _attempt(solver: Callable[..., Solution], inputs: dict[str, Any]) -> Outcome:
    for value in inputs.values():
        empty = isinstance(value, Solution) and not value.values
        if empty or isinstance(value, InputError) or (isinstance(value, float) and not np.isfinite(value)):
            return Solution({}, converged=False, remark=msg("formula.no_solver_input"))
    try:
        return solver(**inputs)
    except InputError as error:
        return error
    except (ArithmeticError, np.linalg.LinAlgError) as error:
        return Solution({}, converged=False, remark=msg("formula.solver_stopped", reason=str(error)))


def output_of(solved: Any, key: str) -> Any:
    """One value of an Outcome, or of each in an array. NaN where there is none."""
    if isinstance(solved, np.ndarray):
        known = solved.present if isinstance(solved, _Outcomes) else None
        present = np.asarray(solved, bool) if known is None else known
        values = np.array([output_of(each, key) for each in solved[present]])
        found = np.full(solved.shape, np.nan, values.dtype if present.all() else float)
        found[present] = values
        return found
    value = solved.values.get(key, np.nan) if isinstance(solved, Solution) else np.nan
    return np.bool_(value) if isinstance(value, bool | np.bool_) else np.float64(value)
