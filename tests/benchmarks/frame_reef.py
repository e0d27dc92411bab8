"""A reef of 500 members as a whole process, and its frame analysis beside PyNiteFEA's."""

import tempfile
import time
from pathlib import Path

import numpy as np
import yaml

from designcheck.mechanics.frame.stiffness import Analysis, Loads
from tests.benchmarks.timing import best_time, show, startups
from tests.frames import CONCRETE_BAR, PIPE, in_pynite, lattice, skeleton, typed_frame

NODES, ENDS = lattice((6, 6, 6))  # 540 members
MATERIALS = {
    "steel": (PIPE, {"grade": "SS400", "corrosion": "1 mm"}),
    "concrete": (CONCRETE_BAR, {"strength": "30 N/mm^2", "bar_grade": "SD345"}),
}


def project(material):
    section, grade = MATERIALS[material]
    top = np.flatnonzero((NODES[:, 2] == 10) & np.isin(NODES[:, :2], (2, 8)).all(axis=1))
    reef = {"frame": typed_frame(NODES, ENDS, section), material: grade, "lifting_points": [f"N{i}" for i in top]}
    return {
        "site": {"depth": "50 m", "seabed": {"friction": 0.6, "allowable_pressure": "200 kPa", "slope": 0}},
        "load_cases": {
            "tide": {"current": "1.5 knots"},
            "swell": {"wave": {"height": "4 m", "period": "14 s"}},
            "storm": {"wave": {"height": "8 m", "period": "11 s"}, "current": "0.5 knots", "short_term": True},
        },
        "elements": {"reef": {"type": "FrameReef", "sling_angle": "60 deg", **reef}},
    }


def against_pynite():
    """One way of support, loaded in 24 directions."""
    frame, held = skeleton(NODES, ENDS), np.zeros((len(NODES), 6), bool)
    held[NODES[:, 2] == 0, :3] = True
    pushes = ((np.cos(angle), np.sin(angle), -1) for angle in np.radians(range(0, 360, 15)))
    cases = [Loads(1e3 * np.tile(push, (len(ENDS), 1)), np.zeros_like(NODES)) for push in pushes]

    def ours():
        analysis = Analysis(frame, held)
        return [analysis.section_forces(loads)[1] for loads in cases]

    seconds, model = best_time(ours), in_pynite(frame, held, cases)
    start = time.perf_counter()
    model.analyze_linear(check_stability=False)
    theirs = time.perf_counter() - start
    axial = [member.axial(0, "5") for member in model.members.values()]
    assert np.allclose(-ours()[5][0, :, 0], axial, atol=1e-3)
    print(f"ours {seconds:.3f} s with every member's forces, PyNiteFEA {theirs:.1f} s for the displacements alone")
    show("times as fast as PyNiteFEA", theirs / seconds, at_least=20)


def main():
    with tempfile.TemporaryDirectory() as folder:
        for material in MATERIALS:
            path = Path(folder, f"{material}.yaml")
            path.write_text(yaml.safe_dump(project(material)), "utf-8")
            count, megabytes = startups("run", path, repeats=3)
            show(f"{len(ENDS)} {material} members, 3 load cases in 24 directions, start-ups", count, at_most=6)
            show("peak MB", megabytes, at_most=500)
    against_pynite()


if __name__ == "__main__":
    main()
