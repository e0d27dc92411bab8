"""A mooring: one line from a floating body to an anchor.

An element on a catenary calls `declare_mooring`. One that works out its own forces calls `declare_line`, then
`declare_catenary` or those of in_current.py, then `declare_holding`. Its ruleset includes mooring.yaml.
"""

from collections.abc import Iterable, Sequence
from typing import ClassVar, TypeAlias

from designcheck.elements.base.element import DEFAULT_RULESET, Element
from designcheck.elements.base.models import RulesetLike
from designcheck.elements.shared.mooring.anchor import Anchor, declare_anchor
from designcheck.elements.shared.mooring.entry import entries_of
from designcheck.elements.shared.mooring.fouling import Fouling
from designcheck.elements.shared.mooring.in_current import declare_hanging
from designcheck.elements.shared.mooring.line import LineBody, MooringLine, declare_line, line_field
from designcheck.elements.shared.mooring.tensions import ByEntry, declare_tensions
from designcheck.elements.shared.mooring.terms import Line, LineForces
from designcheck.elements.shared.mooring.uniform import declare_uniform, solve_line
from designcheck.figures.tables import StepTable
from designcheck.formula import Expr, Sheet, given, where
from designcheck.formula.nodes import Operand, node_of
from designcheck.reading import kinds as k
from designcheck.reading.specs import FlagSpec
from designcheck.records.fields import part
from designcheck.records.record import Record, record
from designcheck.records.types import FieldType, Keys, MaybePart, ShortPart
from designcheck.rules.results import Result
from designcheck.sea.current_profile import fastest_current
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site

__all__ = ["LineForces", "Moored", "Mooring", "declare_catenary", "declare_holding", "declare_mooring", "solve_line"]

_Entry: TypeAlias = MooringLine | LineBody
_LineField: TypeAlias = FieldType[
    MooringLine | tuple[_Entry, ...] | None, MooringLine | Keys | Sequence[_Entry | Keys] | None, type[MooringLine]
]


@record
class Mooring(Record):
    """`line` is one uniform line, or a list of segments and bodies from the anchor up."""

    topic: ClassVar[str] = "mooring"
    line: _LineField = line_field()
    anchor: MaybePart[Anchor] = part(Anchor)


@record
class Moored(Element):
    """An element that lines and anchors hold. Its `declare` calls `declare_fouling` too."""

    topic: ClassVar[str] = "mooring"
    mooring: MaybePart[Mooring] = part(Mooring)
    fouling: ShortPart[Fouling, bool] = part(Fouling, short=FlagSpec())

    def mooring_load(self, site: Site, load_case: LoadCase, *, ruleset: RulesetLike = DEFAULT_RULESET) -> Result:
        """The loads on the line and the anchor: `line_pull`, `line_tension` and `anchor_uplift`."""
        return self._load(site, load_case, ruleset)

    def step_tables(self, result: Result) -> Iterable[StepTable]:
        from designcheck.elements.shared.mooring.tables import line_tables

        return line_tables(result)


def declare_mooring(s: Sheet, mooring: type[Mooring], pull: Expr, height: Expr) -> LineForces:
    """A whole mooring, under a horizontal pull at a height above the bed.

    A uniform line's own drag is put at its top, with its whole length square to the fastest current.
    """
    weight = declare_line(s, mooring.line)
    s.section("mooring.catenary_title", source="mechanics")
    s.coefficient("CD_line", "C_Dl", usual=(0.3, 5))
    on_line = 0.5 * Site.water_density * Line.drag_width * Line.length * fastest_current(s) ** 2
    lumped = s.step("anchor_line_drag", on_line, "F_l", kind=k.FORCE, basis="assumed")
    if entries_of(s):
        forces = declare_catenary(s, mooring.line, weight, s.step("top_pull", pull, "T_H", kind=k.FORCE), height)
        s.step("line_pull", forces.anchor_pull, "T_Ha", kind=k.FORCE)
    else:
        dragged = where(given(LoadCase.current) & given(mooring.line), pull + lumped, pull)
        forces = declare_catenary(s, mooring.line, weight, s.step("line_pull", dragged, "T_H", kind=k.FORCE), height)
    declare_holding(s, mooring.anchor, forces.tension, forces.uplift, by_entry=[(True, forces.solved)])
    s.results("line_offset grounded_length")
    return forces


def declare_catenary(
    s: Sheet, line: type[MooringLine], weight: Expr, pull: Expr, height: Expr, *, applies: Operand = True
) -> LineForces:
    """The line under a horizontal pull. Where `applies` holds, one that is too short to reach is refused.

    A uniform line is a closed form, whose own drag must be in the pull. A list is solved with its drag along it.
    """
    s.section("mooring.catenary_title", source="mooring.elastic_catenary")
    z = s.step("fairlead_height", height, "z_m", kind=k.LENGTH, source="geometry")
    s.require(~node_of(applies) | (Line.length >= z), "too_short", at=(line.length, line))
    if not entries_of(s):
        return declare_uniform(s, line, pull, z, node_of(applies))
    forces = declare_hanging(s, "hanging", pull, z)
    s.step("line_offset", forces.offset, "x_m")
    s.step("grounded_length", s["hanging_grounded"], "L_g")
    s.step("top_vertical", forces.downward, "T_V")
    s.step("downward_pull", forces.downward, "T_Vd")
    s.step("top_tension", s["hanging_top_tension"], "T_top")
    s.results("top_tension")
    s.step("catenary_tension", forces.tension, "T_m")
    s.step("catenary_uplift", forces.uplift, "T_Va")
    s.step("catenary", forces.solved, auxiliary=True)
    return forces


def declare_holding(
    s: Sheet, anchor: type[Anchor], tension: Expr, uplift: Expr, *, dynamic: Operand = False, by_entry: ByEntry = ()
) -> None:
    """The steps `line_tension` and `anchor_uplift`, and the anchor's holding against them and `line_pull`.

    `dynamic` says whether the forces come from the body's motion in time, which a ruleset's factors may ask.
    With no `by_entry`, every segment of a list takes the whole tension.
    """
    s.section("mooring.forces", source="mechanics")
    tension = s.step("line_tension", tension, "T_m", kind=k.FORCE)
    uplift = s.step("anchor_uplift", uplift, "T_Va", kind=k.FORCE)
    s.step("dynamic_analysis", dynamic)
    for name, symbol in (("line_factor", "F_sl"), ("anchor_sliding_factor", "F_sh"), ("anchor_lifting_factor", "F_sv")):
        s.coefficient(name, symbol, zero=False, usual=(1, 100))
    declare_tensions(s, tension, by_entry)
    declare_anchor(s, anchor, uplift)
    s.results("line_pull line_tension anchor_uplift")
