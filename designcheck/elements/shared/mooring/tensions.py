"""Each segment of a line at its own tension and strength, and the one that governs."""

from collections.abc import Sequence
from typing import Any

from designcheck.elements.shared.mooring.entry import entries_of
from designcheck.elements.shared.mooring.terms import Line
from designcheck.formula import Expr, Sheet, Solution, constant, maximum, minimum, where
from designcheck.formula.nodes import Operand
from designcheck.reading import kinds as k

ByEntry = Sequence[tuple[Operand, Expr]]  # conditions, and solved steps whose `tensions` count where they hold


def declare_tensions(s: Sheet, tension: Expr, by_entry: ByEntry) -> None:
    """`governing_tension` and `line_strength`, for the ruleset's check. `tension` is the greatest in the line."""
    segments = [e for e in entries_of(s) if not e.is_body]
    s.section("mooring.by_segment", source="mechanics")
    if not segments:
        s.step("governing_tension", tension, "T_m")
        return
    inputs = {f"line_{index}": where(holds, solved, Line.parts) for index, (holds, solved) in enumerate(by_entry)}
    solved = s.solve("segment_tensions", share_tension, {"tension": tension, "parts": Line.parts, **inputs})
    margins = []
    for e in segments:
        about = e.about("segment_tension", "T")
        T = s.output(e.name("segment_tension"), solved, k.FORCE, key=e.number, **about)
        margins.append(e.step("segment_margin", e["line_strength"] / maximum(T, constant("1e-6 N")), "F"))
    least = s.step("least_margin", minimum(*margins) if len(margins) > 1 else margins[0], "F_min")

    def governing(values: list[Operand]) -> Expr:
        cases = [each for margin, value in zip(margins, values, strict=True) for each in (margin <= least, value)]
        return where(*cases[:-2], cases[-1])

    s.step("governing_segment", governing([int(e.number) for e in segments]), "i")
    s.step("governing_tension", governing([e["segment_tension"] for e in segments]), "T_i")
    s.step("line_strength", governing([e["line_strength"] for e in segments]), "T_R")
    s.results("governing_segment")


def share_tension(tension: float, parts: Solution, **lines: Solution) -> Solution:
    """Each entry's greatest tension in these solutions. What the design tension has beyond theirs is added to each."""
    found = [line.values["tensions"] for line in lines.values() if "tensions" in line.values]
    entries = dict.fromkeys(part.entry for part in parts.values["stiff"])
    greatest = {entry: max((each.get(entry, 0.0) for each in found), default=0.0) for entry in entries}
    excess = max(tension - max(greatest.values()), 0.0)
    values: dict[str, Any] = {str(entry): own + excess for entry, own in greatest.items()}
    return Solution(values)
