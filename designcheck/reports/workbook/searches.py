"""A root and a peak as tables of written-out trials, one to a row, with no circular reference."""

import math
from collections.abc import Callable

from designcheck.reports.workbook.terms import BLANK, CellPool, Term, all_of, choose, greatest, least

_HALVINGS, _SECANTS, _SECTIONS = 10, 12, 24
_GOLDEN = (math.sqrt(5) - 1) / 2


class Trials:
    """Tries a formula at one value after another."""

    def __init__(self, pool: CellPool, formula: Callable[[Term], Term]) -> None:
        self.pool, self.formula, self.row, self.count = pool, formula, pool.row, 0

    def at(self, x: Term) -> tuple[Term, Term]:
        """The cells of a trial value and of the formula there."""
        self.count += 1
        self.pool.row = (*self.row, str(self.count))
        x = x.kept()
        return x, self.formula(x).kept()

    def root(self, low: Term, high: Term) -> tuple[Term, Term]:
        """The root, which is blank where the bounds hold none, and whether the trials were too few to find it.

        Bisection, then regula falsi (Anderson and Björck). The last two trials prove a change of sign.
        """
        (low, f_low), (high, f_high) = self.at(low), self.at(high)
        on_low, on_high = (abs(f_low) <= abs(f_high) * 1e-13).kept(), (abs(f_high) <= abs(f_low) * 1e-13).kept()
        bracketed = (f_low * f_high < 0.0).kept()
        a, fa, b, fb = low, f_low, high, f_high
        for count in range(_HALVINGS + _SECANTS):
            halving = count < _HALVINGS
            x, fx = self.at((a + b) / 2.0 if halving else choose(fa * fb < 0.0, b - fb * (b - a) / (fb - fa), b))
            crossed = (fx * fb < 0.0).kept()
            scaled = fa if halving else fa * choose(fx / fb < 1.0, (fb - fx) / fb, 0.5)
            a, fa, b, fb = choose(crossed, b, a).kept(), choose(crossed, fb, scaled).kept(), x, fx
        margin = (abs(b) * 1e-7 + abs(high - low) * 1e-13).kept()
        _, before = self.at(greatest((b - margin, least((low, high)))))
        _, after = self.at(least((b + margin, greatest((low, high)))))
        self.pool.row = self.row
        found = choose(on_low, low, on_high, high, bracketed, b, BLANK)
        return found, all_of((~on_low, ~on_high, bracketed, ~(before * after <= 0.0)))

    def peak(self, low: Term, high: Term, points: int) -> Term:
        """The best of even samples, refined by golden section between its neighbours, as the program does."""
        low, high = low.kept(), high.kept()
        width = ((high - low) / float(points - 1)).kept()
        best, top = self.at(low)
        for index in range(1, points):
            x, value = self.at(low + width * float(index))
            best, top = choose(value > top, x, best).kept(), greatest((value, top)).kept()
        a, b = greatest((best - width, low)).kept(), least((best + width, high)).kept()
        c, fc = self.at(a + (b - a) * _GOLDEN)
        for _ in range(_SECTIONS):
            d, fd = self.at(a + b - c)
            better = (fd > fc).kept()
            c, fc, worse = (choose(better, *pair).kept() for pair in ((d, c), (fd, fc), (c, d)))
            below = (worse < c).kept()
            a, b = choose(below, worse, a).kept(), choose(below, b, worse).kept()
        self.pool.row = self.row
        return choose(top.is_number(), choose(fc > top, c, best), BLANK)
