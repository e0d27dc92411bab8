"""The longest sea record, and twenty years of 20-minute observations in each layout."""

import tempfile
import zipfile
from pathlib import Path

import numpy as np

from tests.benchmarks.timing import process, show, startups

LINES = 2_000_000
PROJECT = """
site: {depth: 20 m, seabed: {friction: 0.6}}
load_cases: {storm: {sea: {record: levels.csv}}}
elements: {dome: {type: HemisphereReef, diameter: 4 m, wall_thickness: 0.5 m, density: 2300 kg/m^3}}
"""


def write_record(path, stamps):
    with path.open("w", encoding="cp932") as stream:
        stream.write("時刻,水位 [m]\n")
        for start in range(0, LINES, 100_000):
            t = 0.1 * np.arange(start, start + 100_000)
            stream.writelines(
                f"{stamps(s)},{y:.3f}\n" for s, y in zip(t, np.sin(t / 1.5) + np.sin(t / 1.1), strict=True)
            )


def observations():
    """Each year's times and heights, of a sea that wanders at random."""
    random = np.random.default_rng(0)
    for year in range(2000, 2020):
        times = np.arange(f"{year}-01-01", f"{year + 1}-01-01", 20, "M8[m]").tolist()
        wander = np.convolve(random.normal(size=len(times)), np.hanning(150) / 7.5, "same")
        yield year, list(zip(times, np.exp(0.55 * wander).tolist(), strict=True))


def write_observations(folder):
    with (folder / "waves.csv").open("w") as table:
        table.write("time,Hs [m],Ts [s]\n")
        for year, rows in observations():
            table.writelines(f"{t:%Y/%m/%d %H:%M},{H:.2f},{5 * H**0.5:.1f}\n" for t, H in rows)
            dates = [f"{t.year}{t.month:2}{t.day:2}{t.hour:2}{t.minute:2}" for t, _ in rows]
            waves = [f"{H:6.2f}{5 * H**0.5:6.1f}" * 4 for _, H in rows]
            lines = (f"{date}     0   120{own}   180\r\n" for date, own in zip(dates, waves, strict=True))
            with zipfile.ZipFile(folder / f"h306e{year}.zip", "w", zipfile.ZIP_DEFLATED) as archive:
                archive.writestr(f"h306e{year % 1000:03}.txt", "306  Kobe\r\n" + "".join(lines))


def clock(seconds):
    return f"{seconds // 3600 % 24:02.0f}:{seconds // 60 % 60:02.0f}:{seconds % 60:04.1f}"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_observations(folder)
        for layout, files in (("zipped NOWPHAS files", "*.zip"), ("one CSV file", "waves.csv")):
            ratio, megabytes = startups("extremes", folder / files, repeats=3)
            show(f"20 years of 20-minute observations in {layout}, start-ups", ratio, at_most=6)
            show("  megabytes", megabytes, at_most=300)
        (folder / "project.yaml").write_text(PROJECT)
        for times, stamps in (("seconds", "{:.1f}".format), ("clock times", clock)):
            write_record(folder / "levels.csv", stamps)
            _, megabytes = process("-m", "designcheck", "run", folder / "project.yaml")
            show(f"a sea record of two million lines with {times}, megabytes", megabytes, at_most=500)
