"""A root and a peak between two bounds, for a whole array of cases at once."""

from collections.abc import Callable
from typing import Any

import numpy as np

Function = Callable[[Any], Any]
Among = Callable[[Any], Function | None]  # the function for just the cases of a mask, if it can be had
_GOLDEN = (np.sqrt(5) - 1) / 2
_FEW = 200  # cases, which cost hardly more than one


def find_root(f: Function, a: Any, b: Any, among: Among | None = None) -> Any:
    """Regula falsi (Anderson and Björck), with a bisection where it is slow. NaN where the bounds hold no root.

    With `among`, the few cases that are still open go on without the rest.
    """
    fa, fb = f(a), f(b)
    a, b, fa, fb = np.broadcast_arrays(a, b, fa, fb)
    on_first = np.abs(fa) <= 1e-13 * np.abs(fb)
    b, fb = np.where(on_first, a, b), np.where(on_first, 0.0, fb)
    bracketed = (fb == 0) | (np.abs(fb) <= 1e-13 * np.abs(fa)) | (np.sign(fa) * np.sign(fb) < 0)
    done = ~(np.sign(fa) * np.sign(fb) < 0)
    return np.where(bracketed, _close_in(f, (a, b, fa, fb), done, 0, among), np.nan)[()]


def _close_in(f: Function, ends: tuple[Any, ...], done: Any, first: int, among: Among | None) -> Any:
    a, b, fa, fb = ends
    for count in range(first, 200):
        if done.all():
            break
        if among and done.size > _FEW and 2 * np.count_nonzero(done) > done.size and (narrow := among(~done)):
            found = np.where(np.isnan(fb), np.nan, b)
            ends = tuple(np.broadcast_to(each, done.shape)[~done] for each in (a, b, fa, fb))
            found[~done] = _close_in(narrow, ends, done[~done], count, _within(among, ~done))
            return found
        x = b - fb * (b - a) / (fb - fa)
        halve = ~np.isfinite(x) | (count >= 12 and count % 2 == 0)
        x = np.where(done, b, np.where(halve, (a + b) / 2, x) if halve.any() else x)
        fx = f(x)
        crossed = fx * fb < 0
        scale = 1 - fx / fb
        a, fa = np.where(crossed, b, a), np.where(crossed, fb, fa * np.where(scale > 0, scale, 0.5))
        settled = np.abs(x - b) <= 1e-13 * np.abs(x)
        done = done | (fx == 0) | np.isnan(fx) | (settled & (np.abs(fx) <= 1e-6 * np.abs(fa)))
        done |= np.abs(x - a) <= 1e-13 * np.abs(x)
        b, fb = x, fx
    return np.where(done & ~np.isnan(fb), b, np.nan)


def _within(among: Among, outer: Any) -> Among:
    def among_these(inner: Any) -> Function | None:
        chosen = outer.copy()
        chosen[outer] = inner
        return among(chosen)

    return among_these


def find_peak(f: Function, low: Any, high: Any, points: int) -> Any:
    """The best of even samples, refined by golden section between its neighbours."""
    width = (high - low) / (points - 1)
    best, greatest = low, f(low)
    sound = ~np.isnan(greatest)
    for index in range(1, points):
        x = low + index * width
        value = f(x)
        sound = sound & ~np.isnan(value)
        best, greatest = np.where(value > greatest, x, best), np.maximum(value, greatest)
    a, b = np.maximum(best - width, low), np.minimum(best + width, high)
    c = a + _GOLDEN * (b - a)
    fc = f(c)
    for _ in range(24):
        d = a + b - c
        fd = f(d)
        better = fd > fc
        c, fc, worse = np.where(better, d, c), np.where(better, fd, fc), np.where(better, c, d)
        a, b = np.where(worse < c, worse, a), np.where(worse < c, b, worse)
    return np.where(sound, np.where(fc > greatest, c, best), np.nan)[()]
