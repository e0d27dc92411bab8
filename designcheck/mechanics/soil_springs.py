"""The p-y curves of API practice in layered soil, and the length at which they just hold a rigid pile.

Depths are below the scoured bed. The sand's curve is O'Neill and Murchison's, and the clay's is Matlock's.
"""

import math
from itertools import count, takewhile
from typing import Any

import attrs
import numpy as np

from designcheck.formula import Solution
from designcheck.messages import msg
from designcheck.sea.steady_wave import Array

_AT_REST = 0.4  # K₀
_CLAY_MOVEMENT, _CLAY_SHARE = (0, 0.1, 0.3, 1, 3), (0, 0.23, 0.33, 0.5, 0.72)  # y/y₅₀ and p/pu


@attrs.frozen
class Layer:
    """A clay has `cohesion` and `strain`, and a sand has `angle`. It ends at the next one's top."""

    top: float
    kind: str
    weight: float
    cohesion: float
    angle: float
    strain: float


@attrs.frozen(eq=False)
class Springs:
    """The curves at a set of depths. A sand's has an initial `modulus`, and a clay's has `half_movement`, y₅₀."""

    clay: Array
    stress: Array
    ultimate: Array  # A·pu in sand, and pu in clay
    modulus: Array
    half_movement: Array
    last_share: Array  # of a clay's pu, at large movement
    last_movement: float

    @property
    def lasting(self) -> Array:
        """The resistance per metre that is left at large movement."""
        return np.where(self.clay, self.last_share, 1) * self.ultimate

    def __call__(self, movement: Array) -> Array:
        """The resistance per metre to a movement that is not negative."""
        ratio = movement / self.half_movement
        beyond = np.clip((ratio - _CLAY_MOVEMENT[-1]) / (self.last_movement - _CLAY_MOVEMENT[-1]), 0, 1)
        in_clay = np.interp(ratio, _CLAY_MOVEMENT, _CLAY_SHARE) + (self.last_share - _CLAY_SHARE[-1]) * beyond
        in_sand = np.tanh(self.modulus * movement / np.maximum(self.ultimate, 1e-9))
        return np.asarray(self.ultimate * np.where(self.clay, in_clay, in_sand))


def _sand_coefficients(phi: float) -> tuple[float, float, float, float]:
    """C₁, C₂, C₃ and k. The fit for k is a parabola that turns at 26°, so a looser sand keeps its least value."""
    alpha, beta, tan = phi / 2, math.pi / 4 + phi / 2, math.tan
    active, wedge = tan(math.pi / 4 - phi / 2) ** 2, tan(beta - phi)
    side = tan(phi) * math.sin(beta)
    C1 = tan(beta) ** 2 * tan(alpha) / wedge + _AT_REST * (
        side / (math.cos(alpha) * wedge) + tan(beta) * (side - tan(alpha))
    )
    C3 = active * (tan(beta) ** 8 - 1) + _AT_REST * tan(phi) * tan(beta) ** 4
    degrees = max(math.degrees(phi), 26)
    return C1, tan(beta) / wedge - active, C3, 1e6 * max(0.1978 * degrees**2 - 10.232 * degrees + 136.82, 5.4)


@attrs.frozen
class Ground:
    """The soil beside a pile. Its last layer goes down without end."""

    layers: tuple[Layer, ...]
    diameter: float
    cyclic: bool
    clay_factor: float  # J

    @property
    def tops(self) -> Array:
        return np.array([layer.top for layer in self.layers])

    def cut(self, depths: Array) -> Array:
        """These rising depths from zero, with the layers' boundaries among them."""
        return np.array(sorted({*depths.tolist(), *(layer.top for layer in self.layers if layer.top < depths[-1])}))

    def springs(self, z: Array) -> Springs:
        """At depths above zero."""
        D, J, tops = self.diameter, self.clay_factor, self.tops
        index = np.searchsorted(tops, z, side="right") - 1
        weights = np.array([layer.weight for layer in self.layers])
        stress = np.append(0, np.cumsum(weights[:-1] * np.diff(tops)))[index] + weights[index] * (z - tops[index])
        rows = [
            (1, each.cohesion, each.strain, 0, 0, 0, 0)
            if each.kind == "clay"
            else (0, 1, 1, *_sand_coefficients(each.angle))
            for each in self.layers
        ]
        clay, su, strain, C1, C2, C3, k = np.array(rows)[index].T
        A = 0.9 if self.cyclic else np.maximum(0.9, 3 - 0.8 * z / D)
        in_sand = A * np.minimum(C1 * z + C2 * D, C3 * D) * stress
        in_clay = np.minimum(3 * su + stress + J * su * z / D, 9 * su) * D
        reduced_depth = np.maximum(6 * D / (stress / z * D / su + J), 2.5 * D)
        last = _CLAY_SHARE[-1] * np.minimum(z / reduced_depth, 1) if self.cyclic else np.ones_like(z)
        ultimate = np.where(clay, in_clay, in_sand)
        return Springs(clay > 0, stress, ultimate, k * z, 2.5 * strain * D, last, 15 if self.cyclic else 8)


def soil_springs(diameter: float, scour: float, curves: str, clay_factor: float, **log: Any) -> Solution:
    """`log` has `top_1`, `kind_1` and so on for each layer, with depths below the seabed before scour.

    It ends at a layer of no strength, which is one below the tip whose strength is not known.
    """
    numbers = takewhile(lambda n: log.get(f"cohesion_{n}") or log.get(f"angle_{n}"), count(1))
    layers: list[Layer] = []
    for layer in (Layer(*(log[f"{key}_{n}"] for key in attrs.fields_dict(Layer))) for n in numbers):
        if layer.top <= scour:
            layers = [attrs.evolve(layer, top=0.0)]
        elif attrs.evolve(layer, top=layers[-1].top) != layers[-1]:
            layers.append(attrs.evolve(layer, top=layer.top - scour))
    ground = Ground(tuple(layers), diameter, curves == "cyclic", clay_factor)
    return Solution({"ground": ground}, remark=msg(f"ground.curves_{curves}"))


def holding_length(springs: Solution, force: float, moment: float, fixed: bool) -> Solution:
    """The length of rigid pile at which the soil's lasting resistance just balances a force and a moment at the bed.

    A free pile turns about a pivot, with the soil in front of it above and behind it below. A fixed one slides.
    """
    ground: Ground = springs.values["ground"]
    for depth in ground.diameter * 2.0 ** np.arange(2, 16):
        z = ground.cut(np.linspace(0, depth, 801))
        middle = (z[1:] + z[:-1]) / 2
        slices = ground.springs(middle).lasting * np.diff(z)
        R, Q = (np.append(0, np.cumsum(each)) for each in (slices, slices * middle))
        spare = R - force if fixed else Q - 2 * np.interp((R + force) / 2, R, Q) - moment
        if spare[-1] > 0:
            break
    first = int(np.argmax(spare > 0))
    near = slice(max(first - 1, 0), first + 1)
    length = float(np.interp(0, spare[near], z[near]))
    pivot = length if fixed else float(np.interp((np.interp(length, z, R) + force) / 2, R, z))
    forces, moments = (np.diff(np.interp([0, pivot, length], z, each)) * [1, -1] for each in (R, Q))
    values = {"length": length, "pivot": pivot, "forces": forces, "moments": moments}
    return Solution(values, bool(spare[-1] > 0), remark=msg("ground.slides" if fixed else "ground.turns"))
