"""The jobs of a project that differ only in an element's numbers, which one assessment on arrays can work out."""

from collections.abc import Hashable, Iterator, Sequence

from designcheck.formula.value_types import OBJECT
from designcheck.rules.case import Case
from designcheck.rules.model import Model

FEWEST, MOST = 8, 500


def batches(prepared: Sequence[tuple[Model, Case]]) -> Iterator[list[int]]:
    """The places of the jobs that go together. One that has too few like it goes alone."""
    groups: dict[Hashable, list[int]] = {}
    sorts: dict[Model, dict[str, str]] = {}
    for place, (model, case) in enumerate(prepared):
        if model not in sorts:
            sorts[model] = _sorts(model)
        groups.setdefault(_likeness(model, case, sorts[model]), []).append(place)
    for group in groups.values():
        size = MOST if len(group) >= FEWEST else 1
        yield from (group[start : start + size] for start in range(0, len(group), size))


def _sorts(model: Model) -> dict[str, str]:
    """The inputs that cannot be arrays. A part or a list counts only where a formula takes it whole."""
    graph = model.graph
    taken = {other for name in graph for other in graph.needs(name)}
    steps = (step for step in graph.values() if step.role == "input" and not step.kind)
    return {s.name: "object" if s.value_type == OBJECT else "word" for s in steps if s.name in taken}


def _likeness(model: Model, case: Case, sorts: dict[str, str]) -> Hashable:
    given = ((sort, case.inputs[name].value) for name, sort in sorts.items() if name in case.inputs)
    fixed = tuple(id(value) if sort == "object" else value for sort, value in given)
    crossing = case.inputs.get("crossing_angle")
    turning = (case.directions, case.searched, case.unfixed, crossing and crossing.value)
    return model, case.site, case.load_case, tuple(case.inputs), fixed, turning, tuple(case.accept.items())
