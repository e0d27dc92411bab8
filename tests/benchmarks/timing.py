"""What the benchmarks share. Run one with `python -m tests.benchmarks.NAME`."""

import os
import subprocess
import sys
import time


def best_time(function, repeats=5):
    """The shortest of several runs, in seconds."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        function()
        times.append(time.perf_counter() - start)
    return min(times)


def process(*args):
    """Seconds and peak megabytes of Python with these arguments, as a whole process."""
    start = time.perf_counter()
    child = subprocess.Popen([sys.executable, *map(str, args)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode not in (0, 1, 3):
        raise SystemExit(f"exit status {child.returncode}: {args}")
    return time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def startups(*args, repeats=5):
    """A designcheck command's time in start-ups of pint, measured in turn, and its peak megabytes."""
    pairs = [
        (process("-c", "import pint; pint.UnitRegistry()"), process("-m", "designcheck", *args)) for _ in range(repeats)
    ]
    return min(ours[0] for _, ours in pairs) / min(unit[0] for unit, _ in pairs), max(ours[1] for _, ours in pairs)


def show(name, value, *, at_most=None, at_least=None):
    met = (at_most is None or value <= at_most) and (at_least is None or value >= at_least)
    target = f"at most {at_most}" if at_least is None else f"at least {at_least}"
    print(f"{name}: {value:.3g} ({target}){'' if met else '  MISSED'}")
