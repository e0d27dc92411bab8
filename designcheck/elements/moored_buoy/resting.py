"""The solvers of a buoy at rest on a line of any parts."""

from designcheck.formula import Solution
from designcheck.mechanics.line.statics import moor
from designcheck.mechanics.riding.hull import shares
from designcheck.mechanics.riding.rig import afloat
from designcheck.messages import msg


def solve_afloat(
    line: Solution,
    level: float,
    depth: float,
    density: float,
    upright: bool,
    height: float,
    full: float,
    weight: float,
    water_force: float = 0.0,
    wind: float = 0.0,
    current: Solution | None = None,
    state: str = "stiff",
) -> Solution:
    """The draft at which the hull carries its line. `water_force` and the buoyancy `full` are the whole hull's."""

    def forces(draft: float) -> tuple[float, float]:
        volume, area, _ = shares(upright, height, draft)
        return max(area, volume) * water_force + wind, volume * full - weight

    shape = afloat(line.values[state], forces, level, current.values["speed"] if current else None, density, depth)
    draft = level - shape.height
    values = {"draft": min(draft, height), "downward": max(shape.top_vertical, 0), "water": forces(draft)[0] - wind}
    values |= {"weight": weight, "buoyancy": forces(draft)[1] + weight}
    return Solution(values, remark=msg("buoy.afloat_method"))


def solve_still(line: Solution, lift: float, growth: float) -> Solution:
    """A submerged buoy in still water. It stands highest when it is clean, on a line as soft as it may be.

    `least` is the least tension along the line, or that at the buoy where the line's foot lies on the bed.
    """
    slackest = line.values["clean_soft"]
    shape = moor(line.values["stiff"], 0, lift)
    least = shape.tension.min() if shape.anchor_uplift > 0 else lift
    return Solution({"height": shape.height, "highest": moor(slackest, 0, lift + growth).height, "least": least})
