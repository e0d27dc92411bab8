"""A pendulum's motion through a train of waves, with its start left out and its time step proved."""

import math

import attrs
import numpy as np

from designcheck.mechanics.pendulum import Pendulum, State
from designcheck.sea.spectra import Array
from designcheck.sea.wave_train import WaveTrain, fade_in

MOST_STEPS = 4_000_000
_CHUNK = 8192  # steps held as Python floats at once
_START = 10  # periods over which the waves rise, and as many again before anything counts
_TRIAL = 100  # periods that are run again at twice the step
_STEP_ERROR = 0.005  # between those two runs, so that the finer is well within this
_STEADY = 2e-4


class UnsettledError(ArithmeticError):
    """The motion needs too many steps. The argument is the id of the message that says why."""


@attrs.frozen(eq=False)
class Motion:
    """Series from t = 0 at intervals of `step`. Every `stride`-th instant is one of the train's samples."""

    x: Array
    set_down: Array
    tilt: Array
    tension: Array
    step: float
    stride: int
    step_error: float


@attrs.frozen(eq=False)
class _Run:
    """`flow` is the waves' through one repeat, at half steps."""

    buoy: Pendulum
    flow: Array
    current: float
    step: float
    rise: int  # steps

    def water(self, halves: Array) -> Array:
        """The flow at these half steps. The waves rise from nothing at −2·rise steps."""
        found = self.flow[:, halves.astype(int) % self.flow.shape[1]]
        if halves[0] < 0:
            found *= fade_in(halves / (2 * self.rise) + 2)
        found[0] += self.current
        return found

    def advance(self, first: int, last: int, state: State | None = None, every: int = 1) -> Array:
        """The coordinate and its rate from one step to another, both included."""
        parts = [np.reshape(state or self.buoy.at_rest(self.current), (2, 1))]
        for start in range(first, last, _CHUNK):
            halves = np.arange(2.0 * start, 2 * min(start + _CHUNK, last) + 1, every)
            parts.append(self.buoy.swing(self.water(halves), every * self.step, _end(parts[-1]))[:, 1:])
        return np.concatenate(parts, axis=1)

    def start(self, periods: int) -> tuple[State, float]:
        """The state at t = 0, and how far the motion differs at twice the step, as a share of its size."""
        first, last = -2 * self.rise, 2 * periods
        try:
            fine, coarse = self.advance(first, last), self.advance(first, last, every=2)
        except (OverflowError, ValueError):  # the sine of an infinity
            return (0.0, 0.0), math.inf
        with np.errstate(all="ignore"):
            size = max(fine[0, -first:].std(), 1e-9 * self.buoy.length)
            error = np.sqrt(np.mean((fine[0, ::2] - coarse[0])[self.rise :] ** 2)) / size
        return _end(fine[:, : 1 - first]), float(np.nan_to_num(error, nan=math.inf))


def _end(states: Array) -> State:
    return float(states[0, -1]), float(states[1, -1])


def motion_in(
    buoy: Pendulum, train: WaveTrain, current: float, steps_per_period: float, patience: int = 500_000
) -> Motion:
    """Through the train's duration, or for a regular wave through a steady state found within `patience` steps."""
    regular, longest = train.repeat == train.period, max(train.period, buoy.natural_period)
    u, _, w, _ = train.flow(buoy.length, train.samples)
    stable = buoy.longest_step(float(np.hypot(np.abs(u) + abs(current), w).max()))
    wanted = min(min(train.period, buoy.natural_period) / steps_per_period, stable)
    stride = max(1, math.ceil(train.repeat / train.samples / wanted - 1e-9))
    for _ in range(4):
        count = stride * train.samples
        step = train.repeat / count
        rise = math.ceil(_START * longest / step)
        if max(count, 6 * rise) > MOST_STEPS:
            break
        run = _Run(buoy, train.flow(buoy.length, 2 * count), current, step, rise)
        state, error = run.start(math.ceil(min(_TRIAL * train.period, train.duration) / step / 2))
        if error <= _STEP_ERROR:
            last = round(train.duration / step)
            states = _steady(run, state, count, patience) if regular else run.advance(0, last, state)
            return _motion(run, states[:, :-1], stride, error)
        stride *= 2
    raise UnsettledError("no_step")


def _steady(run: _Run, state: State, period: int, patience: int) -> Array:
    """Quadratic drag damps a free swing ever more slowly, so each try is as long as all before it."""
    window = period * math.ceil(max(2, 3 * run.rise / _START / period))
    done, before = 0, math.inf
    while done <= patience:
        length = max(done, window)
        states = run.advance(0, length, state)[:, -window - 1 :]
        span = float(np.ptp(states[0]))
        if abs(span - before) <= _STEADY * span + 1e-9 * run.buoy.length:
            return states
        done, before, state = done + length, span, _end(states)
    raise UnsettledError("not_steady")


def _motion(run: _Run, states: Array, stride: int, error: float) -> Motion:
    buoy, (coordinate, rate) = run.buoy, states
    tilt = buoy.tilt(coordinate)
    x = buoy.length * np.sin(tilt) if buoy.full else coordinate
    tension = buoy.tension(tilt, rate, run.water(np.arange(0.0, 2 * tilt.size, 2)))
    return Motion(x, 2 * buoy.length * np.sin(tilt / 2) ** 2, tilt, tension, run.step, stride, error)
