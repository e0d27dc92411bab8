"""The drag across and along each bar (Yasui et al., equations 12 and 13), and its derivatives."""

import numpy as np

from designcheck.mechanics.net.netting import Floats

IDENTITY = np.eye(3)[:, :, None]


def dot(a: Floats, b: Floats) -> Floats:
    found: Floats = np.einsum("im,im->m", a, b)
    return found


def outer(a: Floats, b: Floats) -> Floats:
    return a[:, None] * b[None]


class Drag:
    """`chord` is a bar's span over its length, and `factor` its ½ρ·l·D·Cd.

    A slack twine's chord is short of 1. It bellies, so that more of the flow counts as across it.
    """

    def __init__(self, chord: Floats, velocity: Floats, factor: Floats, tangential_ratio: float) -> None:
        self.chord, self.velocity = chord, velocity
        self.axial = dot(velocity, chord)
        self.along = self.axial * chord
        self.across = velocity - self.along
        self.speeds = np.sqrt(dot(self.across, self.across)) + 1e-30, np.sqrt(dot(self.along, self.along)) + 1e-30
        self.factors = factor, factor * tangential_ratio
        self.force = self.factors[0] * self.speeds[0] * self.across + self.factors[1] * self.speeds[1] * self.along

    def derivatives(self) -> tuple[Floats, Floats]:
        """Of the force, by the chord and by the velocity."""
        across, along = (
            outer(factor / speed * part, part) + factor * speed * IDENTITY
            for factor, speed, part in zip(self.factors, self.speeds, (self.across, self.along), strict=True)
        )
        change = along - across
        turned = np.einsum("ijm,jm->im", change, self.chord)
        return change * self.axial + outer(turned, self.velocity), across + outer(turned, self.chord)
