"""Goda's nine candidate laws of extreme heights, fitted by least squares, with his tests and standard errors.

The formulas and the constants in the two CSV files are as in example 5.4 of the Japan Society of Civil Engineers'
worked examples to its hydraulic formulas.
"""

import csv
import math
from functools import cache
from pathlib import Path
from typing import Any

import attrs
import numpy as np

from designcheck.messages import Text, msg
from designcheck.reading.tables.table import Array


@attrs.frozen
class Law:
    family: str  # FT-I, FT-II or Weibull
    k: float | None = None

    @property
    def shape(self) -> str:
        return "" if self.k is None else f"{self.k:.3g}"

    @property
    def name(self) -> str:
        return f"{self.family} k={self.shape}" if self.k else self.family

    @property
    def title(self) -> Text:
        return msg(f"extremes.law.{self.family}", k=self.shape)

    def exceedance(self, count: int, storms: int) -> Array:
        """The plotting positions of the `count` highest of so many storms."""
        k = self.k or 1.0
        alpha, beta = {
            "FT-I": (0.44, 0.12),
            "FT-II": (0.44 + 0.52 / k, 0.12 - 0.11 / k),
            "Weibull": (0.20 + 0.27 / math.sqrt(k), 0.20 + 0.23 / math.sqrt(k)),
        }[self.family]
        return np.asarray((np.arange(1, count + 1) - alpha) / (storms + beta))

    def reduced(self, p: Any) -> Any:
        """The reduced variate y that one storm exceeds with the probability p."""
        if self.k is None:
            return -np.log(-np.log1p(-p))
        if self.family == "FT-II":
            return self.k * ((-np.log1p(-p)) ** (-1 / self.k) - 1)
        return (-np.log(p)) ** (1 / self.k)

    def criterion(self, test: str, N: int, nu: float) -> float:
        c = _constants("tests")[test, self.family, self.shape]
        slope = c["b0"] + c["b1"] * nu ** c["pb"]
        return float(c["a0"] + c["a1"] * nu ** c["pa"] + slope * math.log(N) + c["c"] * math.log(N) ** 2)

    def relative_error(self, y: Any, N: int, nu: float) -> Any:
        """A return value's standard error over the sample's standard deviation."""
        c = _constants("errors")[self.family, self.shape]
        if self.family == "FT-II":
            power = c["a2"] * math.log(N * math.sqrt(nu) / c["N0"]) ** 2 - c["kappa"] * math.log(nu / c["nu0"]) ** 2
        else:
            power = c["a2"] * N**-1.3 + c["kappa"] * math.sqrt(-math.log(nu))
        return np.sqrt((1 + c["a1"] * math.exp(power) * (y - c["c"] + c["eps"] * math.log(nu)) ** 2) / N)


LAWS = (Law("FT-I"), *(Law("FT-II", k) for k in (2.5, 10 / 3, 5, 10)), *(Law("Weibull", k) for k in (0.75, 1, 1.4, 2)))


@cache
def _constants(name: str) -> dict[tuple[str, ...], dict[str, float]]:
    with Path(__file__).with_name(f"goda-{name}.csv").open(encoding="utf-8", newline="") as stream:
        rows = list(csv.DictReader(stream))
    keys = [key for key in ("test", "law", "k") if key in rows[0]]
    return {
        tuple(row[key] for key in keys): {key: float(own) for key, own in row.items() if own and key not in keys}
        for row in rows
    }


@attrs.frozen
class Candidate:
    """The line H = A·y + B through the N highest storms, a share ν of all. The three tests are true where passed."""

    law: Law
    A: float
    B: float
    r: float
    MIR: float
    DOL_low: bool
    DOL_high: bool
    REC: bool
    N: int
    nu: float
    deviation: float

    @property
    def accepted(self) -> bool:
        return self.DOL_low and self.DOL_high and self.REC

    def height(self, y: Any) -> Any:
        return self.A * y + self.B

    def standard_error(self, y: Any) -> Any:
        return self.deviation * self.law.relative_error(y, self.N, self.nu)


def fit_law(law: Law, heights: Array, storms: int) -> Candidate:
    """`heights` are the highest of so many storms, in falling order."""
    N, nu, s = len(heights), len(heights) / storms, float(heights.std(ddof=1))
    y = law.reduced(law.exceedance(N, storms))
    A, B = map(float, np.polyfit(y, heights, 1))
    r, outlier = float(np.corrcoef(y, heights)[0, 1]), float(heights[0] - heights.mean()) / s
    mean, low, high, most = (law.criterion(test, N, nu) for test in ("MIR", "DOL5", "DOL95", "REC"))
    tests = outlier >= low, outlier <= high, 1 - r <= math.exp(most)
    return Candidate(law, A, B, r, (1 - r) / math.exp(mean), *tests, N, nu, s)
