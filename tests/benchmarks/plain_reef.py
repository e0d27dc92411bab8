"""The example dome in a tide and in linear waves under jp-guideline, written by hand to time a sweep against.

The same lines run on numpy arrays of SI numbers and on pint scalars. They hold only while the
reaction stays within the kern, and leave out lifting and landing, which the sweep does not.
"""

import numpy as np

from designcheck.elements.shared.reef.nonlinear import _ACCELERATION, _CENTRE, _VELOCITY


def utilisations(h, H, T, unit=lambda value, _: value, pure=lambda value: value, guarded=False):
    """The storm's horizontal force, each check's utilisation and verdict, and the limits of the formulas.

    `guarded` adds the closed-form bound on the nonlinear wave, as a sweep does. It takes arrays only.
    """
    rho, g, D, t = unit(1030.0, "kg/m^3"), unit(9.81, "m/s^2"), unit(4.0, "m"), unit(0.5, "m")
    density, allowed, U = unit(2300.0, "kg/m^3"), unit(1e5, "Pa"), unit(0.5, "m/s")
    Ro, Ri = D / 2, D / 2 - t
    A, V, arm, base = np.pi * D**2 / 8, np.pi * D**3 / 12, 2 * D / (3 * np.pi), np.pi * (Ro**2 - Ri**2)
    Ws, kern = (density - rho) * g * 2 * np.pi * (Ro**3 - Ri**3) / 3, (Ro**2 + Ri**2) / (4 * Ro)

    omega = 2 * np.pi / T
    x = pure(omega**2 * h / g)
    kh = x / np.sqrt(np.tanh(x))
    for _ in range(4):
        tanh = np.tanh(kh)
        kh = kh - (kh * tanh - x) / (tanh + kh * (1 - tanh**2))
    L, L0, xi = 2 * np.pi * h / kh, g * T**2 / (2 * np.pi), np.tanh(kh / 2)
    r = pure(L / h) * (1.2906 - 0.7802 * xi + 1.0959 * xi**2 - 0.4348 * xi**3)
    above = 0.141063 * r + 0.0095721 * r**2 + 0.0077829 * r**3
    steady = h * above / (1 + 0.0788340 * r + 0.0317567 * r**2 + 0.0093407 * r**3)
    limit = np.maximum(steady, 0.17 * L0 * (1 - np.exp(-1.5 * np.pi * pure(h / L0))))
    um = np.pi * H / T * np.cosh(pure(kh * Ro / h)) / np.sinh(kh)
    KC = pure(um * T / D)
    FD, FM = 0.5 * rho * 2.15 * np.clip(KC, 0.19, 7.35) ** -0.538 * A * um**2, rho * 1.7 * V * omega * um
    F = np.where(FM >= 2 * FD, FM, FD + FM**2 / (4 * FD))
    storm = (F, np.maximum(0.5 * rho * 11 / 8 * A * um**2, F))
    tide = (0.5 * rho * 0.5 * A * U**2, 0.5 * rho * 11 / 8 * A * U**2)

    flagged = (pure(D / L) >= 0.2) | (h - H / 2 < Ro)
    found = {
        "force": F,
        "refused": (1.5 * limit < H) | (h < Ro),
        "breaks": limit < H,
        "held": (KC < 0.19) | (KC > 7.35),
    }
    worst = 0
    for case, (force, lift) in (("tide", tide), ("storm", storm)):
        W, M = Ws - lift, force * arm
        pressure = np.maximum(W / base * (1 + M / W / kern), Ws / base * (1 + M / Ws / kern))
        checks = {
            "sliding": 1.2 * force / (0.6 * W),
            "overturning": 1.2 * M / (W * Ro),
            "bearing": pressure / allowed,
            "uplift": 1.2 * lift / Ws,
        }
        for name, value in checks.items():
            found[f"{case}.{name}"] = ratio = pure(value)
            found[f"{case}.{name}.status"] = status = np.where((ratio > 1) | (W < 0 * W), 2, flagged)
            worst = np.maximum(worst, status)
    if guarded:
        height = np.minimum(H, 0.9 * steady)
        ursell, below = height * L**2 / (40 * h**3), kh * (1 - Ro / h)
        known = {"x": height / steady, "s": ursell / (1 + ursell), "y": np.log1p(ursell), "t": xi, "d": below}
        known |= {"w": np.exp(-below), "z": Ro / h}
        u, a = (1.01 * np.exp(fitted(terms, known)) * um for terms in (_VELOCITY, _ACCELERATION))
        c, drag = np.maximum(fitted(_CENTRE, known), 0), FD * (u / um) ** 2
        slope, FM = 2 * (1 - c) * drag, FM * a / um
        R = np.hypot(slope, FM)
        FD = (1 - c) ** 2 * drag + c * R / 2
        force = c**2 * drag + c * slope**2 / (2 * R) + np.where(FM >= 2 * FD, FM, FD + FM**2 / (4 * FD))
        lift = np.maximum(0.5 * rho * 11 / 8 * A * u**2, force)
        W, M = Ws - lift, force * arm
        holds = (1.2 * force <= 0.6 * W) & (W * Ro >= 1.2 * M) & (1.2 * lift <= Ws)
        found |= {"nonlinear_force": force, "open": ~holds | (Ws / base * (1 + M / Ws / kern) > allowed)}
    return found | {"status": worst}


def fitted(terms, known):
    """A sum of products of the variables, by Horner's rule."""
    if set(terms) == {""}:
        return terms[""]
    letter = max(known, key=lambda each: sum(each in term for term in terms))
    inner = {term.replace(letter, "", 1): factor for term, factor in terms.items() if letter in term}
    rest = {term: factor for term, factor in terms.items() if letter not in term}
    return fitted(inner, known) * known[letter] + (fitted(rest, known) if rest else 0)
