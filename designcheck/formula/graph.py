"""Steps, coefficients and checks as one graph, whose names, cycles and dimensions are checked once."""

from collections.abc import Iterable, Iterator, Mapping

import attrs

from designcheck.formula import nodes as n
from designcheck.formula.steps import Step
from designcheck.formula.value_types import ZERO, Choice, ValueType, describe, type_of, unify
from designcheck.messages import InputError, Location, Problems, nearest, refuse
from designcheck.reading import limits
from designcheck.reading.dimensions import ONE, Dim
from designcheck.reading.kinds import Kind, kind_of


class _ReportedError(Exception):
    """A step rests on one whose fault is already known."""


def unknown_name(name: str, known: Iterable[str], place: Location) -> InputError:
    return refuse("formula.unknown_name", place, name=name, hint=nearest(name, known))


class Graph(Mapping[str, Step]):
    """Every step has its sort and kind, and comes after the steps that it needs."""

    def __init__(self, steps: Iterable[Step]) -> None:
        self._declared = {step.name: step for step in steps}
        # Each formula is walked once. Only the few with a search need more.
        self._nodes = {name: [] if s.formula is None else list(n.walk(s.formula)) for name, s in self._declared.items()}
        self._named = {
            name: list(dict.fromkeys(part.name for part in nodes if isinstance(part, n.Name)))
            for name, nodes in self._nodes.items()
        }
        self._searching = {name for name, nodes in self._nodes.items() if any(isinstance(p, n.Search) for p in nodes)}
        self._steps: dict[str, Step] = {}
        self._needs: dict[str, list[str]] = {}
        self._tested: dict[str, list[str]] = {}
        self._heights: dict[str, int] = {}
        self._depth: dict[str, int] = {}
        self._faulty: set[str] = set()
        problems = Problems()
        for step in self._declared.values():
            with problems.collect():
                try:
                    self._visit(step.name, ())
                except _ReportedError:
                    continue
                except RecursionError:
                    raise refuse(
                        "formula.long_chain", self._blame(self._declared), limit=limits.FORMULA_CHAIN
                    ) from None
        problems.raise_any()
        for step in self._steps.values():  # a Root's two sides may name later steps
            for node in n.walk(step.formula) if step.formula is not None and step.name in self._searching else ():
                if isinstance(node, n.Root):
                    with problems.collect(step.place):
                        type_of(node, self.value_type)
        problems.raise_any()

    def __getitem__(self, name: str) -> Step:
        return self._steps[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._steps)

    def __len__(self) -> int:
        return len(self._steps)

    def needs(self, name: str) -> list[str]:
        """The steps that this one may need directly, in any branch."""
        return self._needs[name]

    def height(self, name: str) -> int:
        """The number of levels in a step's formula."""
        if name not in self._heights:
            formula = self._steps[name].formula
            self._heights[name] = 0 if formula is None else n.height(formula)
        return self._heights[name]

    def ancestors(self, names: Iterable[str]) -> set[str]:
        """These steps and all that they may rest on."""
        found = set(names)
        for name in reversed(self._steps):
            if name in found:
                found.update(self._needs[name])
        return found

    def named(self) -> set[str]:
        """The steps that some formula names."""
        return {other for name in self._steps for other in (*self._needs[name], *self._tested[name])}

    def tested(self, names: Iterable[str]) -> set[str]:
        """The inputs of which these steps ask whether they were given."""
        return {other for name in names for other in self._tested[name]}

    def value_type(self, name: str) -> ValueType:
        value_type = self._steps[name].value_type
        assert value_type is not None
        return value_type

    def _visit(self, name: str, chain: tuple[str, ...]) -> None:
        if name in self._steps:
            return
        if name in self._faulty:
            raise _ReportedError
        step = self._declared[name]
        if name in chain:
            ring = (*chain[chain.index(name) :], name)
            raise refuse("formula.cycle", self._blame(ring), names=" → ".join(ring))
        if len(chain) > limits.FORMULA_CHAIN:
            raise refuse("formula.long_chain", self._blame(chain), limit=limits.FORMULA_CHAIN)
        try:
            formula, needs, nodes = step.formula, self._named[name], self._nodes[name]
            if formula is not None and name in self._searching:
                formula = self._written_out(formula)
                needs, nodes = list(dict.fromkeys(_free_names(formula))), list(n.walk(formula))
            tested = [part.name for part in nodes if isinstance(part, n.IsGiven)]
            for other in (*needs, *tested):
                if other not in self._declared:
                    typed = step.place != Location()
                    raise unknown_name(other, self._declared, step.place if typed else step.declared.inside(name))
            for other in needs:
                self._visit(other, (*chain, name))
            self._depth[name] = 1 + max((self._depth[other] for other in needs), default=0)
            if self._depth[name] > limits.FORMULA_CHAIN:
                raise refuse("formula.long_chain", self._blame((name, *needs)), limit=limits.FORMULA_CHAIN)
            self._steps[name] = self._typed(step, formula)
            self._needs[name], self._tested[name] = needs, tested
        except (InputError, _ReportedError):
            self._faulty.add(name)
            raise

    def _blame(self, names: Iterable[str]) -> Location:
        """The place of the last of these steps that was typed in a file."""
        places = [self._declared[name].place for name in names]
        return next((place for place in reversed(places) if place != Location()), Location())

    def _typed(self, step: Step, formula: n.Expr | None) -> Step:
        declared = step.kind.dim if step.kind else step.value_type
        value_type = declared
        if formula is not None and not isinstance(formula, n.Output):
            problems = Problems()
            with problems.collect(step.place if step.place != Location() else Location(path=(step.name,))):
                value_type = type_of(
                    _bounds_only(formula) if step.name in self._searching else formula, self.value_type
                )
                if declared is not None:
                    value_type = self._as_declared(step, declared, value_type)
            problems.raise_any()
        if isinstance(value_type, Choice):
            value_type = Choice(value_type.options)
        value_type = ONE if value_type == ZERO else value_type
        kind = step.kind
        if kind is None and isinstance(value_type, Dim):
            kind = self._kind_from(formula, value_type)
        return attrs.evolve(step, formula=formula, value_type=value_type, kind=kind)

    def _kind_from(self, formula: n.Expr | None, dim: Dim) -> Kind:
        """The kind that its operands of this dimension agree on, so that a stress times a factor is a stress."""
        names = n.names_in(formula) if formula is not None and (dim != ONE or isinstance(formula, n.Name)) else []
        kinds = {
            self._steps[name].kind for name in names if name in self._steps and self._steps[name].value_type == dim
        }
        return (kinds.pop() if len(kinds) == 1 else None) or kind_of(dim)

    @staticmethod
    def _as_declared(step: Step, declared: ValueType, found: ValueType) -> ValueType:
        try:
            unify(declared, found)
        except InputError:
            if isinstance(declared, Choice) and isinstance(found, Choice):
                raise
            name = step.name.rpartition(".")[2]
            raise refuse(
                "formula.wrong_sort", None, name=name, wanted=describe(declared), found=describe(found)
            ) from None
        return declared

    def _written_out(self, node: n.Expr) -> n.Expr:
        """The formula, each of whose searches ends in its whole body."""
        if not any(isinstance(part, n.Search) for part in n.walk(node)):
            return node
        if not isinstance(node, n.Search):
            return node.with_parts(tuple(map(self._written_out, node.parts())))
        inline: dict[str, n.Expr | None] = {node.variable: None}

        def varies(name: str) -> bool:
            if name not in inline:
                inline[name] = None
                formula = self._declared[name].formula if name in self._declared else None
                if formula is not None and [other for other in self._named[name] if varies(other)]:
                    if any(isinstance(part, n.Search | n.Solve) for part in n.walk(formula)):
                        raise refuse("formula.cycle", self._blame([name]), names=f"{node.variable} → {name}")
                    inline[name] = expand(formula)
            return name == node.variable or inline[name] is not None

        def expand(formula: n.Expr) -> n.Expr:
            found = {name: inline[name] for name in n.names_in(formula) if varies(name)}
            return n.replaced(formula, {name: body for name, body in found.items() if body is not None})

        body = node.args[2] - node.args[3] if isinstance(node, n.Root) else node.args[2]
        return node.with_parts((*node.args, expand(body)))


def _free_names(node: n.Expr) -> Iterator[str]:
    if isinstance(node, n.Search):
        yield from (
            name for part in (*node.args[:2], node.args[-1]) for name in n.names_in(part) if name != node.variable
        )
    elif not any(isinstance(part, n.Search) for part in n.walk(node)):
        yield from n.names_in(node)
    else:
        for part in node.parts():
            yield from _free_names(part)


def _bounds_only(node: n.Expr) -> n.Expr:
    """The formula with each search as its bounds, which have its sort."""
    if isinstance(node, n.Search):
        return node.args[0] + node.args[1]
    if not any(isinstance(part, n.Search) for part in n.walk(node)):
        return node
    return node.with_parts(tuple(map(_bounds_only, node.parts())))
