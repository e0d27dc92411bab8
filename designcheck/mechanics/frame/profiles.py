"""The properties of a cross-section. Its width lies along y and its depth along z."""

import math

import attrs
import numpy as np

from designcheck.mechanics.frame.polygons import Array, edges_of, moments

_SIDES = 48  # of the polygon that stands for a circle
_STEEL_E_OVER_G = 2.6


@attrs.frozen(eq=False)
class Profile:
    """Pairs are about, or along, the principal axes y and z. Those are turned by `turn` from the width and depth.

    `outline` is about the centroid. `envelope` is the area with a pipe's bore. `walls` holds the width over
    thickness of an outstand and of a web, and a pipe's diameter over thickness.
    """

    outline: Array
    area: float
    envelope: float
    inertia: tuple[float, float]
    modulus: tuple[float, float]
    shear_area: tuple[float, float]
    torsion: float
    torsion_modulus: float
    round: bool = False
    turn: float = 0.0
    warping: float = 0.0
    walls: tuple[float, float, float] = (0.0, 0.0, 0.0)

    @property
    def size(self) -> Array:
        """The width and the depth."""
        return np.asarray(np.ptp(self.outline, axis=0))

    def lateral_slenderness(self, length: Array) -> Array:
        """The slenderness of a strut whose Euler stress is this beam's stress at lateral-torsional buckling."""
        strong, weak = int(np.argmax(self.inertia)), min(self.inertia)
        if self.inertia[strong] < 1.001 * weak:
            return np.zeros_like(length)
        twisting = self.torsion / _STEEL_E_OVER_G + math.pi**2 * self.warping / length**2
        return np.asarray(np.sqrt(math.pi * length * self.modulus[strong] / np.sqrt(weak * twisting)))


def rectangle(width: float, depth: float) -> Profile:
    """Its torsion is Roark's approximation."""
    a, b, area = max(width, depth), min(width, depth), width * depth
    torsion = a * b**3 * (1 / 3 - 0.21 * b / a * (1 - (b / a) ** 4 / 12))
    corners = [(0, 0), (width, 0), (width, depth), (0, depth)]
    return _of_corners(corners, (area / 1.5, area / 1.5), torsion, area**2 / (3 * a + 1.8 * b))


def circle(diameter: float, thickness: float | None = None) -> Profile:
    """A round bar, or with a thickness a pipe."""
    R, r = diameter / 2, diameter / 2 - thickness if thickness else 0.0
    area, inertia = math.pi * (R**2 - r**2), math.pi * (R**4 - r**4) / 4
    shear = 0.75 * area * (R**2 + r**2) / (R**2 + R * r + r**2)
    angles = np.linspace(0, math.tau, _SIDES, endpoint=False)
    return Profile(
        R * np.column_stack([np.cos(angles), np.sin(angles)]),
        area,
        math.pi * R**2,
        (inertia, inertia),
        (inertia / R, inertia / R),
        (shear, shear),
        2 * inertia,
        2 * inertia / R,
        round=True,
        walls=(0.0, 0.0, diameter / thickness if thickness else 0.0),
    )


def angle(width: float, depth: float, t: float) -> Profile:
    """An L with no fillet. Its shorter leg is taken to carry all the shear."""
    corners = [(0, 0), (width, 0), (width, t), (t, t), (t, depth), (0, depth)]
    torsion, shear = (width + depth - t) * t**3 / 3, min(width, depth) * t / 1.5
    return attrs.evolve(_of_corners(corners, (shear, shear), torsion, torsion / t), walls=(max(width, depth) / t, 0, 0))


def h_section(width: float, depth: float, web: float, flange: float) -> Profile:
    """An H with no fillets, whose web lies along the depth."""
    clear = depth - 2 * flange
    right = [(width / 2, -depth / 2), (width / 2, -clear / 2), (web / 2, -clear / 2)]
    right += [(y, -z) for y, z in reversed(right)]
    torsion = (2 * width * flange**3 + clear * web**3) / 3
    shear = (2 * width * flange / 1.5, clear * web)
    found = _of_corners([*right, *((-y, -z) for y, z in right)], shear, torsion, torsion / max(web, flange))
    warping = found.inertia[1] * (depth - flange) ** 2 / 4
    return attrs.evolve(found, warping=warping, walls=(width / 2 / flange, clear / web, 0))


def _of_corners(corners: object, shear: tuple[float, float], torsion: float, torsion_modulus: float) -> Profile:
    outline = np.array(corners, float)
    first = moments(edges_of(outline))[0]
    area, outline = float(first[0]), outline - first[1:] / first[0]
    (yy, yz), (_, zz) = moments(edges_of(outline))[1:, 1:]
    turn = 0.0 if abs(yz) < 1e-9 * (yy + zz) else math.atan2(2 * yz, yy - zz) / 2
    principal = outline @ np.array([[math.cos(turn), -math.sin(turn)], [math.sin(turn), math.cos(turn)]])
    _, Iz, Iy = np.diag(moments(edges_of(principal)))
    y, z = np.abs(principal).max(axis=0)
    return Profile(outline, area, area, (Iy, Iz), (Iy / z, Iz / y), shear, torsion, torsion_modulus, turn=turn)
