"""Nets for the tests and the benchmarks."""

import attrs

from designcheck import LoadCase, NetFence, Site
from designcheck.mechanics.net.netting import Netting

TANK = Site(depth="0.79 m", water_density="1000 kg/m^3")
LABORATORY = Netting(0.4, 0.5, 0.05, 0.004, 6e4, 5.78, 2.0, 0.02, twine_mass=0.01257, sinker_mass=0.675)
SHARK_NET = Netting(4, 20, 0.1, 0.003, 35e3, 60, 2.0, 0.02, twine_mass=0.00728, sinker_mass=7.0)


def diamond(net, **changes):
    return attrs.evolve(net, shape="diamond", hanging_ratio=0.707, **changes)


def towed(shape, layout, sinkers, speed):
    """The net of Yasui et al., 40 × 50 cm, in their tank. `sinkers` is in N/m and `speed` in m/s."""
    mesh = {"shape": shape, "bar_length": "50 mm", "twine_diameter": "4 mm", "density": "1000 kg/m^3"}
    net = NetFence(height="40 cm", width="50 cm", mesh=mesh, sinker_weight=f"{sinkers} N/m", sinker_layout=layout)
    return net.check(TANK, LoadCase(current=f"{speed} m/s"), ruleset="model-tests").evaluation
