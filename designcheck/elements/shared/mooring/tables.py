"""A line's parts as tables: their equilibrium, and each segment's tension against its strength."""

from collections.abc import Iterator
from itertools import groupby

from designcheck.figures.marks import Words
from designcheck.figures.tables import StepColumn, StepTable
from designcheck.formula import Solution
from designcheck.formula.evaluation import Evaluation
from designcheck.mechanics.line.parts import Body, Part
from designcheck.mechanics.line.shape import Shape
from designcheck.messages import Text, msg
from designcheck.reading import kinds as k
from designcheck.rules.results import Result

Cell = Words | float | None


def solved_shapes(result: Result) -> Iterator[tuple[str, Shape]]:
    """The solved lines that a result rests on, by the names of their steps."""
    found = result.evaluation
    for name in found.graph:
        if name in result.used and found.graph[name].role == "solved" and isinstance(found[name], Solution):
            shape = found[name].values.get("shape")
            if isinstance(shape, Shape):
                yield name, shape


def kind_of_part(found: Evaluation, part: Part) -> Text:
    listed = f"mooring_line.{part.entry}"
    if isinstance(part, Body):
        return msg("mooring.table.float" if found.is_given(f"{listed}.buoyancy") else "mooring.table.clump")
    material = f"{listed}.material" if listed in found.graph else "mooring_line_material"
    return msg(f"mooring.option.{found[material]}" if found.is_given(material) else "mooring.table.line")


def line_tables(result: Result) -> Iterator[StepTable]:
    found = result.evaluation
    shapes = sorted(solved_shapes(result), key=lambda each: -max(each[1].tensions.values()))
    for name, shape in shapes[:1]:
        yield _equilibrium(found, name, shape)
    if "segment_tensions" in result.used and found.has("segment_tensions") and found.has("line_strength"):
        yield _strengths(found)


def _column(key: str, kind: k.Kind | None = None, symbol: str = "") -> StepColumn:
    return StepColumn(msg(f"mooring.table.{key}"), kind, symbol)


def _equilibrium(found: Evaluation, step: str, shape: Shape) -> StepTable:
    """Going down, the horizontal tension grows by each part's drag. The vertical falls by its weight and the rest."""
    rows: list[list[Cell]] = []
    sums = [0.0] * 6
    for entry, group in groupby(shape.pieces, key=lambda piece: piece.part.entry):
        pieces = list(group)
        part, top = pieces[0].part, pieces[-1]
        if isinstance(part, Body):
            weight = max((piece.part.weight for piece in pieces), key=abs)
        else:
            weight = sum(piece.part.weight * piece.length for piece in pieces)
        length, run, rise = (sum(getattr(piece, key) for piece in pieces) for key in ("length", "run", "rise"))
        drag = pieces[0].lower_H - top.upper_H
        rest = top.upper_V - pieces[0].lower_V - weight
        rest = rest if abs(rest) > 1e-6 * abs(shape.top_vertical) else 0.0
        sums = [a + b for a, b in zip(sums, (length, weight, rest, drag, run, rise), strict=True)]
        sizes = (None, None, None) if isinstance(part, Body) else (length, run, rise)
        tensions = (top.upper_H - shape.added_pull, top.upper_V)
        rows.append([str(entry), kind_of_part(found, part), sizes[0], weight, rest, drag, *tensions, *sizes[1:]])
    columns = [_column("part"), _column("kind"), _column("length", k.LENGTH)]
    columns += [_column(key, k.FORCE) for key in ("weight", "other_vertical", "drag", "horizontal", "vertical")]
    columns += [_column("run", k.LENGTH), _column("rise", k.LENGTH)]
    total = [msg("mooring.table.total"), None, *sums[:4], None, None, *sums[4:]]
    return StepTable(step, msg("mooring.table.parts"), columns, rows, total if len(rows) > 1 else ())


def _strengths(found: Evaluation) -> StepTable:
    def value(name: str) -> float | None:
        return float(found[name]) if found.has(name) else None

    rows: list[list[Cell]] = []
    for entry, part in {part.entry: part for part in found["line_parts"].values["stiff"]}.items():
        if not isinstance(part, Body):
            names = (f"mooring_line.{entry}.diameter", f"line_life.{entry}", f"new_strength.{entry}")
            strength, tension = float(found[f"line_strength.{entry}"]), float(found[f"segment_tension.{entry}"])
            used = float(found["line_factor"]) * tension / strength if strength > 0 else None
            rows.append([str(entry), kind_of_part(found, part), *map(value, names), strength, tension, used])
    columns = [_column("part"), _column("kind"), _column("diameter", k.THICKNESS), _column("life", k.LIFE)]
    columns += [_column(key, k.FORCE) for key in ("new", "aged", "tension")] + [_column("utilisation", k.NUMBER)]
    return StepTable("segment_tensions", msg("mooring.table.strengths"), columns, rows)
