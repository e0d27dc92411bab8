"""The studless chain of reference/floating-buoys.csv, with its top moved round a circle or fixed to a buoy."""

import math

import numpy as np

from designcheck.mechanics.line.parts import Segment
from designcheck.mechanics.line.statics import hang
from designcheck.mechanics.riding.gauge import Gauge
from designcheck.mechanics.riding.hull import Loads
from designcheck.mechanics.riding.nodes import Mooring, lumped
from designcheck.mechanics.riding.stepping import State, Stepper
from designcheck.mechanics.riding.water import in_wave
from designcheck.sea.steady_wave import SteadyWave

RHO, G, STEEL = 1030, 9.81, 7850
CYCLES = 5


def chain(size, length):
    mass = 0.0199 * size**2
    weight = mass * G * (1 - RHO / STEEL)
    return Segment(length, weight, 85_400 * size**2, mass, mass / STEEL, 2.4 * size / 1000, 1.15 * size / 1000)


def circling(case, time):
    """The top's place, as x + iz from the anchor. The circle opens over two periods."""
    turns = time / case["period_s"]
    radius = case["radius_m"] * math.sin(math.pi / 2 * min(turns / 2, 1)) ** 2
    return complex(case["offset_m"], case["height_m"]) + radius * np.exp(-2j * math.pi * turns)


class _Shaker:
    """A spring so stiff that the line's top follows its other end."""

    eye, stiffness = 0.0, 1e11

    def __init__(self, case):
        self.case, self.stepper = case, None

    def loads(self, draft, passing, surging):
        now, before, step = self.stepper.now, self.stepper.before, self.stepper.step
        trial = (now.places + (now.places - before.places) / 3 + now.velocities * step / 1.5)[-1]
        return Loads(self.stiffness * (circling(self.case, now.time + step) - trial), self.stiffness * (1 + 1j), 0j, 0j)


def shaken(case, bars=32, steps=224):
    """The greatest 0.25 s mean of the tension at the top in the last two cycles, in still water."""
    from scipy.optimize import brentq

    parts, period, depth = (chain(case["chain_mm"], case["length_m"]),), case["period_s"], 2 * case["height_m"]
    pull = brentq(lambda pull: hang(parts, pull, case["height_m"]).offset - case["offset_m"], 1e-3, 1e7)
    rest, nodes, top = hang(parts, pull, case["height_m"]), lumped(Mooring(parts, RHO, 1, 0.5), bars), _Shaker(case)
    places = np.interp(nodes.arc, rest.arc, rest.x + 1j * rest.z)
    still = in_wave(SteadyWave.linear(0, period, depth, G), np.append(places, 0), np.zeros(places.size + 1), 1)
    top.stepper = Stepper(nodes, top, still, depth, period / steps, State(0, places, 0 * places), pull)
    gauge = Gauge(top.stepper, 0.25, 1, all_taut=False)
    gauge.read((CYCLES - 2) * period)
    gauge.read(2 * period)
    return gauge.history["tension"].max()


def floating_buoy(row):
    """A row of floating-buoys.csv as a project."""
    line = {"length": f"{row['length_m']} m", "material": "chain", "grade": 2, "diameter": f"{row['chain_mm']} mm"}
    line |= {"stiffness": f"{85_400 * row['chain_mm'] ** 2} N", "service_life": "1 year"}
    buoy = {"type": "MooredBuoy", "position": "floating", "shape": "cylinder", "mass": f"{row['mass_kg']} kg"}
    buoy |= {"diameter": f"{row['diameter_m']} m", "height": f"{row['hull_height_m']} m"}
    buoy |= {"wind_area": f"{row['wind_area_m2']} m^2", "wind_height": "2.5 m", "centre_of_gravity": "0.2 m"}
    buoy["mooring"] = {"line": line, "anchor": {"type": "block", "mass": "15 t", "density": "2300 kg/m^3"}}
    case = {"wave": {"height": f"{row['wave_height_m']} m", "period": f"{row['period_s']} s"}}
    case |= {"current": f"{row['current_m_s']} m/s", "wind": f"{row['wind_m_s']} m/s"}
    site = {"depth": f"{row['depth_m']} m", "seabed": {"friction": 0.6, "slope": 0}}
    return {"format": 1, "site": site, "load_cases": {"storm": case}, "elements": {"buoy": buoy}}
