"""Degrees where radians are meant, which no check of dimensions can see."""

import math
from collections.abc import Iterator

from designcheck.formula import nodes as n
from designcheck.formula.evaluation import Evaluation
from designcheck.formula.graph import Graph
from designcheck.formula.value_types import type_of
from designcheck.messages import Problem, msg
from designcheck.reading.dimensions import A


def misread_angles(graph: Graph, name: str) -> Iterator[Problem]:
    """The slips in the sines, cosines and tangents of one step."""
    step = graph[name]
    for node in n.walk(step.formula) if step.formula is not None else ():
        if isinstance(node, n.Call) and node.function.rule == "of_angle":
            (angle,) = node.args
            if type_of(angle, graph.value_type) == A:
                if any(isinstance(part, n.Number) and part.value == 180 for part in n.walk(angle)):
                    yield Problem(msg("rules.converted_twice", function=node.function.name), step.place)
            elif _is_constant(graph, angle) and abs(value := Evaluation(graph, {}).formula(angle)) > math.tau + 1e-9:
                yield Problem(msg("rules.bare_degrees", function=node.function.name, value=f"{value:.6g}"), step.place)


def _is_constant(graph: Graph, node: n.Expr) -> bool:
    return all(graph[name].formula is not None for name in graph.ancestors(n.names_in(node)))
