"""The record of irregular waves that a buoy is stepped through, and the blocks that it is cut into."""

from designcheck.elements.moored_buoy.extremes import GUMBEL
from designcheck.formula import Expr, Sheet, floor, given, given_or, maximum, where
from designcheck.reading import kinds as k
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site
from designcheck.sea.steps import SeaState, Water
from designcheck.sea.wave_train import measured_sea, seeded_sea

_LEAST_BLOCKS = 10


def declare_storm(s: Sheet) -> dict[str, Expr]:
    T, typed, recorded = SeaState.period, LoadCase.sea.duration, SeaState.record_duration
    spectrum = LoadCase.sea.spectrum
    measured, water = given(LoadCase.sea.record), {"depth": Water.depth, "gravity": Site.gravity}
    s.section("buoy.sea", source="linear")
    usual = s.coefficient("usual_duration", "t_s", k.DURATION, zero=False, usual=(1200, 4e5))
    lasting = where(measured & given(typed), maximum(typed, recorded), measured, recorded, given_or(typed, usual))
    storm = s.step("storm_duration", lasting, "t_s", kind=k.DURATION, source="practice", basis="assumed")
    enough = s.coefficient("least_waves", "N_min", within=(100, 1e5)) * T
    run = where(measured, recorded, s["by_line"], enough, maximum(storm, enough))
    span = s.step("simulated_duration", run, "t_r", kind=k.DURATION, **GUMBEL)
    block = s.coefficient("block_waves", "N_b", within=(5, 1e4)) * T
    blocks = s.step("blocks", maximum(floor(span / block + 0.5), _LEAST_BLOCKS), "n_b", **GUMBEL)
    jonswap = s.step("is_jonswap", spectrum.is_("jonswap"))
    inputs = {
        "spectrum": spectrum,
        "height": SeaState.site_height,
        "period": T,
        "peak_period": where(jonswap, SeaState.peak_period, 0),
        "peak_enhancement": where(jonswap, LoadCase.sea.peak_enhancement, 0),
        # A snatch is so much a matter of luck that the seed would decide close verdicts. So the record is fixed.
        "seed": where(s["by_line"], s.coefficient("record_seed", "n_0", within=(0, 1e9)), LoadCase.sea.seed),
        "duration": span,
    }
    seeded = s.solve("seeded_waves", seeded_sea, inputs | water)
    from_record = s.solve("measured_waves", measured_sea, {"record": SeaState.record, **water})
    return {"sea": s.step("wave_train", where(measured, from_record, seeded)), "storm": storm, "blocks": blocks}
