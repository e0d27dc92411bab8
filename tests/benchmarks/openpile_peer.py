"""openpile's side of soil_springs.py, which runs it with another Python. It prints seconds, N·m and m for each pile."""

import json
import sys
import time


def solve(row, log):
    from openpile.construct import Layer, Model, Pile, SoilProfile
    from openpile.materials import PileMaterial
    from openpile.soilmodels import API_clay, API_sand
    from openpile.winkler import winkler

    head, tip, top, layers = row["height_m"], -row["embedment_m"], 0, []
    for soil in log:
        bottom = top - soil["thickness"] if "thickness" in soil else tip - 1
        if soil["kind"] == "sand":
            curves = API_sand(phi=soil["friction_angle"], kind=row["curves"])
        else:
            curves = API_clay(Su=soil["cohesion"], eps50=soil["strain_50"], kind=row["curves"])
        weight = soil["submerged_unit_weight"] + 10
        layers.append(Layer(name=soil["kind"], top=top, bottom=bottom, weight=weight, lateral_model=curves))
        top = bottom
    pile = Pile.create_tubular("pile", head, tip, row["diameter_m"], row["wall_m"], PileMaterial.custom(77, 2e8, 0.3))
    ground = SoilProfile(name="site", top_elevation=0, water_line=2, layers=layers)
    off = dict.fromkeys(("distributed_axial", "base_axial"), False)
    model = Model(name="pile", pile=pile, soil=ground, element_type="EulerBernoulli", **off)
    model.set_pointload(elevation=head, Py=row["load_N"] / 1e3)
    model.set_support(elevation=tip, Tz=True)
    if row["head"] == "fixed":
        model.set_support(elevation=head, Rx=True)
    found = winkler(model)
    return 1e3 * found.forces["M [kNm]"].abs().max(), found.deflection["Deflection [m]"].abs().max()


def timed(row, log):
    start = time.process_time()
    found = solve(row, log)
    return time.process_time() - start, *found


if __name__ == "__main__":
    rows, logs = json.loads(sys.argv[1])
    print(json.dumps([min(timed(row, logs[row["soil"]]) for _ in range(3)) for row in rows]))
