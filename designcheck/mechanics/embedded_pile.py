"""An elastic pile on nonlinear springs, by cubic beam elements, with the second-order moment of its axial load.

Depths are below the scoured bed, so the standing length has negative ones. A movement is along the load.
"""

import math
from collections.abc import Callable

import attrs
import numpy as np

from designcheck.formula import Solution
from designcheck.messages import msg
from designcheck.sea.steady_wave import Array

Resistance = Callable[[Array], Array]  # per metre, against a movement that is not negative

_GROWTH = 1.07  # of an element's length over that of the one above
_SLICES = 5  # of an element, each with two Gauss points
_MOST_ITERATIONS = 200
_BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
_LEANING = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30


def _nodes(standing: float, length: float, diameter: float) -> Array:
    """They are closest at the bed. They ignore the layers, since a thin one would make an ill-conditioned element."""
    first = min(length / 20, 0.6 * diameter)
    count = math.ceil(math.log1p(length / first * (_GROWTH - 1)) / math.log(_GROWTH))
    below = _GROWTH ** np.arange(count + 1) - 1
    above = np.linspace(-standing, 0, min(math.ceil(standing / first), 4), endpoint=False)
    return np.concatenate((above, length * (below / below[-1])))


def _shapes(nodes: Array, z: Array) -> Array:
    """The movement at each depth for a unit movement or slope at each node."""
    element = np.clip(np.searchsorted(nodes, z, side="right") - 1, 0, nodes.size - 2)
    h = np.diff(nodes)[element]
    s = (z - nodes[element]) / h
    cubics = (1 - s**2 * (3 - 2 * s), h * s * (1 - s) ** 2, s**2 * (3 - 2 * s), h * s**2 * (s - 1))
    found = np.zeros((z.size, 2 * nodes.size))
    found[np.arange(z.size)[:, None], 2 * element[:, None] + np.arange(4)] = np.transpose(cubics)
    return found


def _assembled(nodes: Array, pattern: Array, power: int) -> Array:
    h = np.diff(nodes)[:, None]
    scale, at = h ** np.array([0, 1, 0, 1]), 2 * np.arange(h.size)[:, None] + np.arange(4)
    found = np.zeros((2 * nodes.size,) * 2)
    blocks = pattern * scale[:, :, None] * scale[:, None, :] / h[:, :, None] ** power
    np.add.at(found, (at[:, :, None], at[:, None, :]), blocks)
    return found


def _is_stable(stiffness: Array) -> bool:
    try:
        np.linalg.cholesky(stiffness)
    except np.linalg.LinAlgError:
        return False
    return True


@attrs.frozen(eq=False)
class _Beam:
    """Each row of `shapes` is a spring, which stands for a length of `weights`."""

    stiffness: Array
    shapes: Array
    weights: Array
    resistance: Resistance
    diameter: float

    def reactions(self, u: Array) -> Array:
        y = self.shapes @ u
        return np.asarray(np.sign(y) * self.resistance(np.abs(y)) * self.weights)

    def moduli(self, u: Array) -> tuple[Array, Array]:
        """The springs' secant and tangent."""
        y = np.maximum(np.abs(self.shapes @ u), 1e-9 * self.diameter)
        p = self.resistance(y)
        return p / y, (self.resistance(y * (1 + 1e-6)) - p) / (1e-6 * y)

    def on(self, moduli: Array) -> Array:
        return np.asarray(self.stiffness + (self.shapes.T * (moduli * self.weights)) @ self.shapes)

    def balance(self, load: Array) -> tuple[Array, int, bool]:
        """Newton's method from rest: the movements, the steps taken, and whether the pile gives way.

        It gives way where it buckles on its springs, or moves by more than its diameter in the ground.
        """

        def unbalanced(u: Array) -> Array:
            return np.asarray(load - self.stiffness @ u - self.reactions(u) @ self.shapes)

        u, residual = np.zeros_like(load), load
        for iteration in range(_MOST_ITERATIONS):
            secant, tangent = self.moduli(u)
            matrix = next(filter(_is_stable, map(self.on, (np.maximum(tangent, 1e-4 * secant), secant))), None)
            if matrix is None or np.abs(self.shapes @ u).max() > self.diameter:
                return u, iteration, True
            step = np.linalg.solve(matrix, residual)
            if step @ residual <= 1e-13 * abs(load @ u):
                return u + step, iteration, False
            step *= min(1, 0.2 * self.diameter / np.abs(self.shapes @ step).max())
            for _ in range(30):  # a step that goes far past the least energy along it is halved
                after = unbalanced(u + step)
                if step @ after > -0.5 * (step @ residual):
                    break
                step /= 2
            u, residual = u + step, after
        return u, _MOST_ITERATIONS, False


def pile_on_springs(
    springs: Solution,
    rigidity: float,
    standing: float,
    length: float,
    fixed: bool,
    force: float,
    moment: float,
    second_moment: float,
    top_moment: float,
    axial: float,
) -> Solution:
    """The horizontal load is given by its sum and its first and second moments about the bed.

    Two forces with those three stand for it, one of them at the bed. `moment` includes `top_moment`.
    `fixity` is the length of a built-in pile that is as stiff at its head as this one is under this load.
    """
    ground = springs.values["ground"]
    washed_out, length = length < 0.1 * ground.diameter, max(length, 0.1 * ground.diameter)
    nodes = _nodes(standing, length, ground.diameter)
    slices = np.interp(np.arange(_SLICES * (nodes.size - 1) + 1) / _SLICES, np.arange(nodes.size), nodes)
    edges = ground.cut(slices[slices >= 0])
    z = (edges[:-1, None] + np.diff(edges)[:, None] * (0.5 + np.array([-0.5, 0.5]) / math.sqrt(3))).ravel()
    free = np.delete(np.arange(2 * nodes.size), [1] if fixed else [])
    bending, leaning = (_assembled(nodes, *each)[np.ix_(free, free)] for each in ((_BENDING, 3), (_LEANING, 1)))
    weights, resistance = np.repeat(np.diff(edges) / 2, 2), ground.springs(z)
    beam = _Beam(rigidity * bending - axial * leaning, _shapes(nodes, z)[:, free], weights, resistance, ground.diameter)

    of_forces = moment - top_moment
    lever = min(second_moment / of_forces, standing) if of_forces > 0 and second_moment > 0 else standing
    upper = of_forces / lever
    load = np.array([upper, force - upper]) @ _shapes(nodes, np.array([-lever, 0]))
    load[1] -= top_moment
    u, iterations, gives_way = (np.zeros(free.size), 0, True) if washed_out else beam.balance(load[free])

    secant, at_head = beam.on(beam.moduli(u)[0]), np.eye(free.size)[0]
    upright = abs(np.linalg.solve(secant + axial * leaning, at_head)[0])
    values = {
        "gives_way": gives_way,
        "fixity": ((12 if fixed else 3) * rigidity * upright) ** (1 / 3),
        "softening": 1.0 if gives_way else upright / np.linalg.solve(secant, at_head)[0],
    }
    if gives_way:
        return Solution(values, iterations=iterations, remark=msg("ground.gives_way_remark"))

    # The member forces follow from statics, which is more exact than the elements' curvature.
    y, reactions = _shapes(nodes, edges)[:, free] @ u, beam.reactions(u)
    held, turning = (np.append(0, np.cumsum(each)[1::2]) for each in (reactions, reactions * z))
    moments = moment + (force - held) * edges + turning + axial * (u[0] - y)
    head = moments[-1] if fixed else 0.0
    moments, peak = moments - head, int(np.argmax(np.abs(moments - head)))
    values |= {
        "deflection": u[0],
        "head_moment": head,
        "moment": abs(moments[peak]),
        "moment_depth": edges[peak],
        "shear": np.abs(force - held).max(),
        "depths": edges,
        "movements": y,
        "shears": force - held,
        "moments": moments,
    }
    return Solution(values, iterations < _MOST_ITERATIONS, iterations, remark=msg("ground.beam_remark"))
