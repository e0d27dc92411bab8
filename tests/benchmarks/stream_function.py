"""A stream-function solve by period, against raschii at the same order."""

import raschii

from designcheck.sea.stream_function import stream_wave
from tests.benchmarks.timing import best_time, show

WAVES = {"moderate": (3.0, 8.0, 10.0), "near breaking": (6.05, 8.0, 10.0)}  # height, period, depth


def compare(name, height, period, depth, terms):
    def ours():
        return stream_wave(height, period, depth, 9.81, terms=terms).wave

    def theirs():
        return raschii.FentonWave(height, depth, period=period, N=terms, relax=1)

    wave, other = ours(), theirs()
    errors = (wave.length / other.length - 1, wave.surface(0) / (other.surface_elevation(0) - depth) - 1)
    fast, slow = best_time(ours, 30), best_time(theirs, 3)
    print(f"{name}, {terms} terms: {1e3 * fast:.2f} ms against {1e3 * slow:.0f} ms")
    show("  difference in length or crest", float(max(map(abs, errors))), at_most=1e-4)
    show("  times as fast as raschii", slow / fast, at_least=10)


if __name__ == "__main__":
    for name, wave in WAVES.items():
        for terms in (20, stream_wave(*wave, 9.81).wave.a.size):
            compare(name, *wave, terms)
