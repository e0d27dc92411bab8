"""One wave-tank record reduced to CD, CM and CL, as Mizuno et al. did."""

import math
from collections.abc import Iterator, Mapping

import attrs
import numpy as np

from designcheck.messages import Location, Text, joined, msg, refuse
from designcheck.reading.digits import Amount, figure
from designcheck.reading.kinds import LENGTH, NUMBER, TIME
from designcheck.sea.steady_wave import NotConvergedError
from designcheck.sea.stokes import stokes_wave
from designcheck.studies.fitting.records import TestRecord, about
from designcheck.studies.fitting.wave_train import LEAST_SAMPLES, MeasuredWaves, find_waves
from designcheck.studies.results_table import Array

FRESH_WATER, GRAVITY = 1000.0, 9.81
GOOD_ACCURACY, GREATEST_URSELL, UNEVEN = 0.9, 30, 0.1
DOWNWARD = 2  # a lift whose troughs are this many times its peaks may be upside down
OWN_SHAPE = {"area": "0.02 m^2", "volume": "0.001 m^3", "height": "0.15 m"}


@attrs.frozen
class ScaleModel:
    """A hemisphere, unless it has an area, a volume and a height of its own. `diameter` is the length in KC."""

    diameter: float
    area: float
    volume: float
    height: float
    hemisphere: bool

    @classmethod
    def of(cls, record: TestRecord) -> "ScaleModel":
        D = record.needed("diameter", "0.2 m")
        if not OWN_SHAPE.keys() & record.conditions.keys():
            return cls(D, math.pi * D**2 / 8, math.pi * D**3 / 12, D / 2, True)
        area, volume, height = (record.needed(*each) for each in OWN_SHAPE.items())
        return cls(D, area, volume, height, False)


@attrs.frozen(eq=False)
class TankTest:
    """In SI units. `accuracy` is None for a fit worse than the mean, and `trace` is the time and both forces."""

    name: str
    model: ScaleModel
    depth: float | None
    density: float
    wave_height: float | None
    period: float
    waves: int
    velocity: float
    measured_velocity: bool
    KC: float
    CD: float
    CD_error: float
    CM: float
    CM_error: float
    CL: float | None
    accuracy: float | None
    trace: tuple[Array, Array, Array]
    reading: Text
    warnings: tuple[Text, ...] = ()


def reduce_record(record: TestRecord) -> TankTest:
    model, depth, rho = ScaleModel.of(record), record.condition("depth"), record.condition("density") or FRESH_WATER
    if depth is not None and model.height >= depth:
        raise refuse("fit.model_above_water", record.place, height=Amount(model.height, LENGTH))
    time, signals, warnings, reading = _evenly_sampled(record)
    train = find_waves(time, signals.get("surface", signals.get("velocity", time)), record.place)
    low, high = train.extremes(signals.get("surface", signals.get("velocity", time)))
    H, T = float(np.mean(high - low)) if "surface" in signals else None, train.period
    if "velocity" in signals:
        u, dudt = train.smoothed(signals["velocity"]), train.smoothed(signals["velocity"], 1)
        um = float(train.extremes(signals["velocity"])[1].mean())
    else:
        u, dudt, um = _from_theory(record, train, H or 0, model.height, warnings)
    F, drag = signals["force"][train.whole], 0.5 * rho * model.area
    terms = np.stack([drag * u * np.abs(u), rho * model.volume * dudt], axis=1)[train.whole]
    (CD, CM), (CD_error, CM_error) = _weighted_fit(terms, F, record.place)
    fitted = terms @ (CD, CM)
    if CM <= 0:
        raise refuse("fit.negative_inertia", record.place, CM=figure(CM, 3))
    explained = 1 - np.mean((fitted - F) ** 2) / F.var()
    CL = float(train.extremes(signals["lift"])[1].mean() / (drag * um**2)) if "lift" in signals else None
    shown = time[train.whole] <= train.crossings[min(train.count, 3)]
    test = TankTest(
        record.name, model, depth, rho, H, T, train.count, um, "velocity" in signals, um * T / model.diameter,
        CD, CD_error, CM, CM_error, CL, math.sqrt(explained) if explained >= 0 else None,
        (time[train.whole][shown], F[shown], fitted[shown]), reading,
    )  # fmt: skip
    if any(np.abs(own / own.mean() - 1).max() > UNEVEN for own in (high - low, np.diff(train.crossings))):
        warnings.append(about(record, "uneven"))
    if abs(np.mean(F - fitted)) > 0.1 * F.std():
        warnings.append(about(record, "offset", share=round(100 * abs(np.mean(F - fitted)) / np.abs(F).max())))
    if "lift" in signals and np.sum(train.extremes(signals["lift"]) * np.array([[1], [DOWNWARD]])) < 0:
        warnings.append(about(record, "lift_downwards"))
    return attrs.evolve(test, warnings=(*warnings, *_doubts(record, test)))


def _evenly_sampled(record: TestRecord) -> tuple[Array, Mapping[str, Array], list[Text], Text]:
    """The signals in even steps of time, between the conditions `start` and `end`. Short gaps are bridged."""
    signals = {name: own[0] for name, own in record.samples.items() if not np.isnan(own[0]).all()}
    if not (record.timing and "force" in signals and signals.keys() & {"surface", "velocity"}):
        raise refuse("fit.no_samples", record.place)
    start, end = record.condition("start"), record.condition("end")
    time, timed_by = record.timing.seconds(record.condition("sampling_interval"))
    wanted = ~((time < (-np.inf if start is None else start)) | (time > (np.inf if end is None else end)))
    kept = wanted & ~np.isnan([time, *signals.values()]).any(axis=0)
    time, lines = time[kept], record.lines[kept]
    if len(time) < LEAST_SAMPLES:
        raise refuse("fit.less_than_a_wave", record.place, duration=float(np.ptp(time)) if len(time) else 0)
    steps = np.diff(time)
    step = float(np.median(steps))
    for id, faulty in (("time_goes_back", steps <= 0), ("gap", steps > 5.5 * step)):
        if faulty.any():
            raise refuse(f"fit.{id}", Location(record.place.file, int(lines[faulty.argmax() + 1]), 1))
    even = np.linspace(time[0], time[-1], round((time[-1] - time[0]) / steps[steps < 1.5 * step].mean()) + 1)
    missing = max(len(even) - len(time), 0)
    warnings = [about(record, "missing", count=missing)] if missing else []
    reading = msg("fit.reading", columns=joined((timed_by, record.reading)), step=Amount(even[1] - even[0], TIME, 3))
    return even, {name: np.interp(even, time, own[kept]) for name, own in signals.items()}, warnings, reading


def _from_theory(
    record: TestRecord, train: MeasuredWaves, H: float, level: float, warnings: list[Text]
) -> tuple[Array, Array, float]:
    """The velocity at the model's top, its rate, and its greatest value, by third-order Stokes theory."""
    depth = record.needed("depth", "0.6 m")
    try:
        if depth < H:
            raise NotConvergedError
        wave = stokes_wave(H, train.period, depth, GRAVITY, 3)
    except NotConvergedError:
        lengths = {"height": Amount(H, LENGTH), "depth": Amount(depth, LENGTH)}
        raise refuse("fit.no_stokes_wave", record.place, period=figure(train.period), **lengths) from None
    if (ursell := H * wave.length**2 / depth**3) > GREATEST_URSELL:
        warnings.append(about(record, "ursell", ursell=round(ursell), limit=GREATEST_URSELL))
    flow = wave.flow(level, train.phase)
    return flow.velocity, flow.acceleration, float(wave.flow(level, 0.0).velocity)


def _weighted_fit(terms: Array, F: Array, place: Location) -> tuple[list[float], list[float]]:
    """Least squares with the weights F², and its standard errors for noise that is independent between samples."""
    weighted = terms * (F**2)[:, None]
    scales = np.sqrt(np.diag(weighted.T @ terms))
    if not np.ptp(F) or not scales.all() or np.linalg.cond(weighted.T @ terms / np.outer(scales, scales)) > 1e10:
        raise refuse("fit.no_force", place)
    inverse = np.linalg.inv(weighted.T @ terms)
    coefficients = inverse @ (weighted.T @ F)
    influence = weighted * (F - terms @ coefficients)[:, None] @ inverse
    return coefficients.tolist(), np.sqrt((influence**2).sum(axis=0)).tolist()


def _doubts(record: TestRecord, test: TankTest) -> Iterator[Text]:
    if test.accuracy is None:
        yield about(record, "no_accuracy")
    elif test.accuracy < GOOD_ACCURACY:
        yield about(record, "low_accuracy", accuracy=figure(test.accuracy, 2), limit=GOOD_ACCURACY)
    if not 0.5 <= test.CM <= 10:
        yield about(record, "unusual_inertia", CM=figure(test.CM, 3))
    for name, value in (("CD", test.CD), ("CL", test.CL)):
        if value is not None and value <= 0:
            yield about(record, "not_positive", name=name, value=Amount(value, NUMBER, 3))
