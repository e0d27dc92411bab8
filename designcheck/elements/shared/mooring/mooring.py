"""A mooring: one line from a floating body to an anchor.

An element on a catenary calls `declare_mooring`. One that works out its own forces calls
`declare_line`, then perhaps `declare_catenary`, then `declare_holding`. Its ruleset includes mooring.yaml.
"""

import math
from typing import ClassVar, NamedTuple

from designcheck.elements.base.element import DEFAULT_RULESET, Element
from designcheck.elements.base.models import RulesetLike
from designcheck.elements.shared.mooring.anchor import Anchor, declare_anchor
from designcheck.elements.shared.mooring.fouling import Fouling
from designcheck.elements.shared.mooring.line import MooringLine, declare_line
from designcheck.formula import Expr, Sheet, Solution, maximum, sqrt
from designcheck.formula.nodes import Operand
from designcheck.mechanics.catenary import Catenary, Equilibrium
from designcheck.messages import Location, Text, msg, refuse
from designcheck.reading import kinds as k
from designcheck.reading.specs import FlagSpec
from designcheck.records.fields import part
from designcheck.records.record import Record, record
from designcheck.records.types import MaybePart, ShortPart
from designcheck.rules.results import Result
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site
from designcheck.sea.steps import Water


@record
class Mooring(Record):
    topic: ClassVar[str] = "mooring"
    line: MaybePart[MooringLine] = part(MooringLine)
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


class LineForces(NamedTuple):
    """The greatest tension, the uplift at the anchor, the downward pull on the body, and the body's offset."""

    tension: Expr
    uplift: Expr
    downward: Expr
    offset: Expr


def declare_mooring(s: Sheet, mooring: type[Mooring], pull: Expr, height: Expr) -> LineForces:
    """A whole mooring on a catenary, with its top at a height above the bed."""
    weight = declare_line(s, mooring.line)
    s.section("mooring.catenary_title", source="mechanics")
    pull = s.step("line_pull", pull, "T_H", kind=k.FORCE)
    forces = declare_catenary(s, mooring.line, weight, pull, height)
    declare_holding(s, mooring.anchor, forces.tension, forces.uplift)
    s.results("line_offset grounded_length")
    return forces


def declare_catenary(
    s: Sheet, line: type[MooringLine], weight: Expr, pull: Expr, height: Expr, *, applies: Expr | None = None
) -> LineForces:
    """The line under a horizontal pull. Where `applies` holds, one that is too short to reach is refused."""
    length, stiffness = line.length, line.stiffness
    s.section("mooring.catenary_title", source="mooring.elastic_catenary")
    z = s.step("fairlead_height", height, "z_m", kind=k.LENGTH, source="geometry")
    reaches = length >= z
    s.require(reaches if applies is None else ~applies | reaches, "too_short", at=length)
    inputs = {"pull": pull, "height": z, "length": length, "weight": weight, "stiffness": stiffness}
    solved = s.solve("catenary", solve_line, {**inputs, "depth": Water.depth}, optional=["stiffness"])
    V = s.output("top_vertical", solved, k.FORCE, "T_V")
    Va = s.output("catenary_uplift", solved, k.FORCE, "T_Va")
    offset = s.output("line_offset", solved, k.LENGTH, "x_m")
    s.output("grounded_length", solved, k.LENGTH, "L_g")
    # A line that floats is tightest at the anchor, and it is not counted on to hold the body up.
    tension = s.step("catenary_tension", sqrt(pull**2 + maximum(V, Va) ** 2), "T_m")
    return LineForces(tension, Va, s.step("downward_pull", maximum(V, 0), "T_Vd"), offset)


def declare_holding(s: Sheet, anchor: type[Anchor], tension: Expr, uplift: Expr, *, dynamic: Operand = False) -> None:
    """The steps `line_tension` and `anchor_uplift`, and the anchor's holding against them and `line_pull`.

    `dynamic` says whether the forces come from the body's motion in time, which a ruleset's factors may ask.
    """
    s.section("mooring.forces", source="mechanics")
    s.step("line_tension", tension, "T_m", kind=k.FORCE)
    uplift = s.step("anchor_uplift", uplift, "T_Va", kind=k.FORCE)
    s.step("dynamic_analysis", dynamic)
    for name in ("line_factor", "anchor_sliding_factor", "anchor_lifting_factor"):
        s.coefficient(name, "F_s", zero=False, usual=(1, 100))
    declare_anchor(s, anchor, uplift)
    s.results("line_pull line_tension anchor_uplift")


def solve_line(
    pull: float, height: float, length: float, weight: float, stiffness: float | None, depth: float
) -> Solution:
    """A line with no stiffness does not stretch. The surface limits the shape of one that floats, not its forces."""
    if stiffness is None and pull > 0 and length <= height * (1 + 1e-9):
        raise refuse("mooring.upright", Location(path=("mooring_line_length",)))
    line = Catenary(length, weight, stiffness or math.inf)
    height = min(height, length) if stiffness is None else height
    found = line.pulled(abs(pull), height)
    offset = line.under_surface(found, height, max(depth, height), points=2)[0][-1] if found.V < 0 else found.offset
    values = {
        "top_vertical": found.V,
        "catenary_uplift": found.Va,
        "line_offset": offset,
        "grounded_length": found.grounded,
        "line": line,
        "equilibrium": found,
    }
    return Solution(values, remark=_regime(line, found))


def _regime(line: Catenary, found: Equilibrium) -> Text:
    if line.weight <= 0:
        return msg("mooring.regime.buoyant" if line.weight else "mooring.regime.weightless")
    if found.H == 0:
        return msg("mooring.regime.slack")
    return msg("mooring.regime.grounded" if found.grounded > 0 else "mooring.regime.lifted")
