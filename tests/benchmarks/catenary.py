"""One catenary solve beside MoorPy's, on each line of the reference table, with both ends held."""

import statistics
from functools import partial

from moorpy.Catenary import catenary

from designcheck.mechanics.catenary import Catenary
from tests.benchmarks.timing import best_time, show
from tests.support import reference

NO_BED = -1e4  # MoorPy turns a buoyant line over, and would lay it on a bed at its anchor


def ours(x, z, length, stiffness, weight):
    return Catenary(length, weight, stiffness).held(x, z).H


def theirs(x, z, length, stiffness, weight):
    return catenary(x, z, length, stiffness, weight, CB=NO_BED if weight < 0 else 0)[0]


def main():
    times = []
    for row in reference("catenary.csv"):
        line = [row[key] for key in ("span_x_m", "span_z_m", "length_m", "ea_N", "weight_N_m")]
        assert abs(ours(*line) - theirs(*line)) <= 1e-3 * row["fairlead_h_N"], row["case"]
        times.append([best_time(partial(solver, *line), 200) for solver in (ours, theirs)])
    own, other = (statistics.mean(column) for column in zip(*times, strict=True))
    ratios = [b / a for a, b in times]
    print(f"mean solve: {own * 1e6:.0f} µs, MoorPy {other * 1e6:.0f} µs")
    show("times as fast as MoorPy, over all lines", other / own, at_least=5)
    show("times as fast as MoorPy, on the least favourable line", min(ratios), at_least=5)


if __name__ == "__main__":
    main()
