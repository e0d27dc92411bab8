"""Three hours of sea against scipy's solve_ivp at the same accuracy, and thirty hours against three."""

import sys

import numpy as np
from scipy.integrate import solve_ivp

import designcheck
from designcheck.mechanics.buoy_motion import motion_in
from designcheck.sea.wave_train import seeded_sea
from tests.benchmarks.timing import best_time, process, show
from tests.support import example

FINE = 512  # steps in a period, for the reference
STEPS = 64


def storm(hours):
    changes = {"load_cases.storm.sea.duration": f"{hours} h", "load_cases.swell": None, "compare": None}
    return designcheck.run(example("wave-gauge-buoy", changes)).results[0]


def with_scipy(buoy, flow, step, times, tolerance):
    """The same equation and the same velocities, between whose samples it interpolates by cubics."""
    acceleration, (u, du) = buoy.acceleration(), np.pad(flow[:2], ((0, 0), (0, 4)), "wrap").tolist()

    def rates(t, y):
        i, p = divmod(t / step, 1)
        i = int(i)
        a, b, c, d = (
            -p * (p - 1) * (p - 2) / 6,
            (p * p - 1) * (p - 2) / 2,
            -p * (p + 1) * (p - 2) / 2,
            p * (p * p - 1) / 6,
        )
        water = [a * y[i - 1] + b * y[i] + c * y[i + 1] + d * y[i + 2] for y in (u, du)]
        return y[1], acceleration(*y.tolist(), water)

    return solve_ivp(rates, (0, times[-1]), (0, 0), t_eval=times, rtol=tolerance, atol=tolerance).y[0]


def main():
    for hours in (3, 30):  # first, since a child's peak starts from its parent's size
        show(f"{hours} h, peak MB", process("-m", "tests.benchmarks.buoy", hours)[1], at_most=300)
    buoy = storm(3).evaluation["sea_response"].values["buoy"]
    train = seeded_sea("bretschneider-mitsuyasu", 4.6, 9.4, 0, 0, 1, 10_800, 20, 9.81).values["train"]
    ours, exact = (motion_in(buoy, train, 0, steps) for steps in (STEPS, FINE))
    times, truth = ours.step * ours.stride * np.arange(train.samples), exact.x[:: exact.stride]

    def error(x):
        return np.std((x - truth)[times > 300]) / np.std(truth)

    flow, wanted = train.flow(buoy.length, 2 * ours.x.size), error(ours.x[:: ours.stride])
    # The loosest tolerance that comes within twice our error, so that any doubt is on scipy's side.
    for tolerance in 10 ** -np.arange(3, 9, 0.5):
        if (theirs := error(with_scipy(buoy, flow, ours.step / 2, times, tolerance))) <= 2 * wanted:
            break
    slow = best_time(lambda: with_scipy(buoy, flow, ours.step / 2, times, tolerance), 2)
    fast = best_time(lambda: motion_in(buoy, train, 0, STEPS), 3)
    print(f"ours {fast:.2f} s with an error of {wanted:.1e}; solve_ivp {slow:.2f} s with {theirs:.1e}")
    show("three hours, times as fast as solve_ivp", slow / fast, at_least=5)
    short, long = (best_time(lambda hours=hours: storm(hours), 2) for hours in (3, 30))
    print(f"whole check: 3 h in {short:.2f} s, 30 h in {long:.2f} s")
    show("thirty hours over three", long / short, at_most=10)


if __name__ == "__main__":
    storm(sys.argv[1]) if sys.argv[1:] else main()
