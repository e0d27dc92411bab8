"""Drawing a Figure with matplotlib. The same figure always gives the same bytes."""

import io
import re
import warnings
from functools import cache
from itertools import cycle
from typing import Any

import matplotlib as mpl
import numpy as np
from matplotlib import font_manager
from matplotlib.collections import LineCollection
from matplotlib.colors import LinearSegmentedColormap
from matplotlib.figure import Figure as Canvas
from matplotlib.offsetbox import AnnotationBbox, HPacker, TextArea, VPacker
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from designcheck.figures import marks as m
from designcheck.reading.digits import Amount, figure, ratio_figure
from designcheck.reading.kinds import LENGTH
from designcheck.reports.fonts import FAMILY, font_files

WIDTH = 6.7  # inches: the text's width on the page
_INK, _BLUE, _RED = "#1b1f24", "#1f5f9f", "#b3261e"
_STYLES: dict[str, dict[str, Any]] = {
    "solid": {"color": _INK, "lw": 1.3},
    "dashed": {"color": _BLUE, "lw": 1.2, "ls": (0, (5, 2.5))},
    "dotted": {"color": _RED, "lw": 1.3, "ls": (0, (1, 1.6))},
    "chain": {"color": "#2e7d32", "lw": 1.1, "ls": (0, (7, 2, 1, 2))},
    "grey": {"color": "#8a9099", "lw": 2.0},
    "thin": {"color": "#59616b", "lw": 0.55},
    "heavy": {"color": _INK, "lw": 2.4},
    "water": {"color": _BLUE, "lw": 1.0},
    "centre": {"color": "#59616b", "lw": 0.5, "ls": (0, (14, 3, 2, 3))},
    "hidden": {"color": "#59616b", "lw": 0.6, "ls": (0, (4, 3))},
}
_POINTS: dict[str, dict[str, Any]] = {
    "design": {"marker": "o", "ms": 6.5, "mfc": _RED, "mec": "white"},
    "data": {"marker": "o", "ms": 3.5, "mfc": "none", "mec": _INK},
    "gravity": {"marker": "o", "ms": 6.5, "mfc": _INK, "mfcalt": "white", "mec": _INK, "fillstyle": "left"},
    "pivot": {"marker": "o", "ms": 5, "mfc": "white", "mec": _INK},
}
_ARROWS: dict[str, dict[str, Any]] = {
    "force": {"arrowstyle": "-|>", "color": _RED},
    "reaction": {"arrowstyle": "-|>", "color": _INK},
    "flow": {"arrowstyle": "->", "color": _BLUE},
}
_SUBSCRIPT = re.compile(r"(?<=(?<![A-Za-z])[A-Za-zΑ-ω])_([A-Za-z0-9Α-ω/]+)")
_FILLS: dict[str, dict[str, Any]] = {
    "body": {"fc": "#c9ccd1", "ec": _INK, "lw": 0.9, "zorder": 1.5},
    "hole": {"fc": "white", "ec": _INK, "lw": 0.6, "zorder": 1.5},
    "water": {"fc": "#e9f2fa", "lw": 0, "zorder": 0.4},
    "soil": {"fc": "#f1eadb", "ec": "#9b8c6b", "lw": 0, "hatch": "////", "zorder": 0.6},
    "light": {"fc": "#e4e7eb", "lw": 0, "zorder": 0.8},
    "pass": {"fc": "#dff0df", "lw": 0},
    "fail": {"fc": "#f3c7c3", "ec": _RED, "lw": 0, "hatch": "xxx"},
    "unverified": {"fc": "#fbeec1", "ec": "#8a6d00", "lw": 0, "hatch": "..."},
}
_SERIES = (("#33506e", ""), ("white", "/////"), ("#c3ccd6", ""), ("white", "....."), ("white", "xxxx"))
_SHADES = LinearSegmentedColormap.from_list("utilisation", ("#a9c6de", "#2f78b5", "#8c1d18", "#2b0503"))
_SIDES = {"left": (-1, 0), "right": (1, 0), "above": (0, 1), "below": (0, -1), "centre": (0, 0)}
_SETTINGS: Any = {
    "font.family": [FAMILY, "DejaVu Sans"],
    "font.size": 8,
    "text.parse_math": False,
    "text.usetex": False,
    "svg.hashsalt": "designcheck",
    "axes.linewidth": 0.6,
    "axes.titlesize": 8.5,
    "hatch.linewidth": 0.4,
}


@cache
def _add_fonts() -> None:
    font_manager.fontManager.addfont(font_files()[0])


def _settings() -> Any:
    """All but the backend, which rc_context does not put back, so that a notebook's own plots would stop showing."""
    return {key: mpl.rcParamsDefault[key] for key in mpl.rcParamsDefault if key != "backend"} | _SETTINGS


def _side(dx: float, dy: float) -> tuple[int, int]:
    """The side that a direction points to."""
    return (int(np.sign(dx)), 0) if abs(dx) >= abs(dy) else (0, int(np.sign(dy)))


def _subscripted(line: str, colour: str) -> HPacker:
    """Mathtext is slow to load and sets no Japanese, so a subscript is just smaller type."""
    parts = enumerate(_SUBSCRIPT.split(line))
    areas: list[Any] = [TextArea(part, textprops={"color": colour, "size": 5.6 if i % 2 else 8}) for i, part in parts]
    return HPacker(children=areas, align="baseline", pad=0, sep=0.3)


def draw(figure: m.Figure, format: str, language: str = "en", units: str = "kN") -> bytes:
    """The figure as svg or png."""
    _add_fonts()
    with mpl.rc_context(_settings()), warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)  # a glyph that no font has, or a crowded layout
        canvas = Canvas(figsize=(WIDTH, WIDTH * figure.height), layout="constrained")
        widths = [panel.width for panel in figure.panels]
        row = canvas.subplots(1, len(widths), squeeze=False, width_ratios=widths)[0]
        for axes, panel in zip(row, figure.panels, strict=True):
            _Painter(axes, panel, language, units).paint(sum(widths) / panel.width)
        stream = io.BytesIO()
        blank = {"Date": None, "Creator": None, "Format": None, "Type": None} if format == "svg" else {"Software": None}
        canvas.savefig(stream, format=format, dpi=200, metadata=blank)
    return _with_numbered_clips(stream.getvalue()) if format == "svg" else stream.getvalue()


def _with_numbered_clips(svg: bytes) -> bytes:
    """matplotlib names a clip by a hash of its box, whose last digit can differ from one layout to the next."""
    numbers: dict[bytes, int] = {}
    return re.sub(
        rb'(?<=[#"])p[0-9a-f]{10}(?=[)"])', lambda id: b"clip%d" % numbers.setdefault(id[0], len(numbers)), svg
    )


class _Painter:
    def __init__(self, axes: Any, panel: m.Panel, language: str, units: str) -> None:
        self.axes, self.panel, self.language, self.units = axes, panel, language, units
        self.fx, self.fy = ((axis.kind if axis else LENGTH).factor(units) for axis in (panel.x, panel.y))
        self.dashes = cycle(("solid", "dashed", "dotted", "chain", "grey"))
        self.legend: list[tuple[Any, str]] = []

    def words(self, words: m.Words) -> str:
        return words if isinstance(words, str) else words.render(self.language, self.units)

    def xy(self, x: Any, y: Any) -> tuple[Any, Any]:
        return np.asarray(x, float) / self.fx, np.asarray(y, float) / self.fy

    def paint(self, panels: float) -> None:
        axes, panel = self.axes, self.panel
        for mark in panel.marks:
            artist = getattr(self, type(mark).__name__.lower())(mark)
            label: m.Words = getattr(mark, "label", "")
            if artist is not None and label:
                self.legend.append((artist, self.words(label)))
        axes.autoscale_view()
        if panel.x is None:
            axes.set_axis_off()
            axes.margins(0.03)
        else:
            axes.grid(color="#dfe2e6", lw=0.5, axis="both" if panel.y else "x")
            axes.set_axisbelow(True)
            axes.spines[["top", "right"]].set_visible(False)
        self.axis(panel.x, "x", self.fx)
        self.axis(panel.y, "y", self.fy)
        if panel.x is None or panel.to_scale:
            axes.set_aspect("equal", adjustable="datalim")
        if self.legend:  # above the plot, where it covers nothing
            longest = max(sum(2 if ord(c) > 0x2E7F else 1 for c in text) for _, text in self.legend)
            columns = max(1, min(len(self.legend), int(105 / panels / (longest + 8))))
            options = {"loc": "lower center", "bbox_to_anchor": (0.5, 1), "frameon": False, "ncols": columns}
            axes.legend(*zip(*self.legend, strict=True), title=self.words(panel.title), handlelength=2.6, **options)
        elif panel.title:
            axes.set_title(self.words(panel.title))

    def axis(self, axis: m.Axis | None, name: str, factor: float) -> None:
        if axis is None:
            return
        unit, own = axis.kind.label(self.units, self.language), getattr(self.axes, f"{name}axis")
        own.set_label_text(self.words(axis.label) + (f" [{unit}]" if unit else ""))
        if axis.log:
            self.axes.set(**{f"{name}scale": "log"})
            low, high = own.get_view_interval()
            own.set_major_locator(LogLocator(subs=(1, 2, 5) if high < 2000 * low else (1,)))
            own.set_minor_formatter(NullFormatter())
        own.set_major_formatter(FuncFormatter(lambda value, _: figure(round(value, 12), 6).replace("-", "−")))
        if axis.limits:
            self.axes.set(**{f"{name}lim": tuple(limit / factor for limit in axis.limits)})

    def text(self, at: m.Point, words: m.Words, side: tuple[int, int], color: str = _INK, gap: float = 3) -> None:
        text, offset = self.words(words), (gap * side[0], gap * side[1])
        box = {"fc": "white", "ec": "none", "alpha": 0.75 if text.strip() else 0}
        common = {"annotation_clip": False, "zorder": 6}
        if _SUBSCRIPT.search(text):
            lines: list[Any] = [_subscripted(line, color) for line in text.split("\n")]
            placing: Any = common | {
                "boxcoords": "offset points",
                "box_alignment": ((1 - side[0]) / 2, (1 - side[1]) / 2),
            }
            stack = VPacker(children=lines, align="center", pad=0, sep=1)
            self.axes.add_artist(AnnotationBbox(stack, self.xy(*at), offset, pad=0.1, bboxprops=box, **placing))
        elif text:
            ha, va = ("right", "center", "left")[side[0] + 1], ("top", "center", "bottom")[side[1] + 1]
            style = {"ha": ha, "va": va, "color": color, "bbox": box | {"pad": 0.8}}
            self.axes.annotate(text, self.xy(*at), offset, textcoords="offset points", **style, **common)

    def stroke(self, start: m.Point, end: m.Point, **style: Any) -> None:
        self.axes.update_datalim([self.xy(*start), self.xy(*end)])
        arrow = {"shrinkA": 0, "shrinkB": 0, **style}
        self.axes.annotate("", self.xy(*end), self.xy(*start), arrowprops=arrow, annotation_clip=False, zorder=5)

    def line(self, mark: m.Line) -> Any:
        style = next(self.dashes) if mark.style == "auto" else mark.style
        return self.axes.plot(*self.xy(mark.x, mark.y), **_STYLES[style])[0]

    def area(self, mark: m.Area) -> Any:
        return self.axes.fill(*self.xy(mark.x, mark.y), **_FILLS[mark.fill])[0]

    def points(self, mark: m.Points) -> Any:
        return self.axes.plot(*self.xy(mark.x, mark.y), ls="", mew=0.7, zorder=5, **_POINTS[mark.style])[0]

    def arrow(self, mark: m.Arrow) -> None:
        style = _ARROWS[mark.style]
        self.stroke(mark.tail, mark.head, lw=1.4, mutation_scale=11, **style)
        at, other = (mark.tail, mark.head) if mark.at == "tail" else (mark.head, mark.tail)
        self.text(at, mark.text, _side(at[0] - other[0], at[1] - other[1]), style["color"])

    def arc(self, mark: m.Arc) -> None:
        angles, moment = np.linspace(mark.start, mark.end, 25), mark.style == "moment"
        x, y = mark.centre[0] + mark.radius * np.cos(angles), mark.centre[1] + mark.radius * np.sin(angles)
        colour = _RED if moment else _INK
        self.axes.plot(*self.xy(x, y), color=colour, lw=1.2 if moment else 0.5, zorder=5)
        if moment:
            self.stroke((x[-3], y[-3]), (x[-1], y[-1]), lw=1.2, mutation_scale=11, **_ARROWS["force"])
        self.text((x[12], y[12]), mark.text, _side(np.cos(angles[12]), np.sin(angles[12])), colour)

    def load(self, mark: m.Load) -> None:
        tails, heads, style = np.asarray(mark.tails, float), np.asarray(mark.heads, float), _ARROWS[mark.style]
        lengths = np.hypot(*(tails - heads).T)
        self.axes.plot(*self.xy(*tails.T), color=style["color"], lw=0.7, zorder=5)
        for index in np.flatnonzero(lengths > 0.08 * lengths.max()):
            self.stroke(tails[index], heads[index], lw=0.6, mutation_scale=6, **style)
        longest = np.flatnonzero(~(lengths < 0.999 * lengths.max()))
        at = longest[len(longest) // 2]
        self.text(tails[at], mark.text, _side(*np.nan_to_num(tails[at] - heads[at])), style["color"])

    def level(self, mark: m.Level) -> None:
        triangle = [(0, 0), (-0.6, 1), (0.6, 1), (0, 0)]
        self.axes.plot(*self.xy(*mark.at), marker=triangle, ms=10, mfc="white", mec=_INK, mew=0.6, clip_on=False)
        self.text(mark.at, mark.text, (0, 1), gap=7)

    def dimension(self, mark: m.Dimension) -> None:
        ends, side = np.array([mark.start, mark.end], float), _SIDES[mark.side]
        along = ends[1] - ends[0]
        length = float(np.hypot(*along))
        if mark.offset and length:
            normal = np.array([-along[1], along[0]]) / length
            shift = mark.offset * (normal if normal @ side >= 0 else -normal)
            for end in ends:
                self.axes.plot(*self.xy(*np.array([end + 0.1 * shift, end + 1.1 * shift]).T), color=_INK, lw=0.3)
            ends += shift
        self.stroke(ends[0], ends[1], arrowstyle="<->", color=_INK, lw=0.5, mutation_scale=7)
        self.text(ends.mean(axis=0), mark.text or Amount(length, LENGTH), side)

    def label(self, mark: m.Label) -> None:
        self.axes.update_datalim([self.xy(*mark.at)])
        self.text(mark.at, mark.text, _SIDES[mark.side])

    def band(self, mark: m.Band) -> Any:
        return self.axes.axvspan(mark.low / self.fx, mark.high / self.fx, **_FILLS["light"] | {"zorder": 0.3})

    def segments(self, mark: m.Segments) -> None:
        values = np.nan_to_num(np.asarray(mark.values, float))
        order, top = np.argsort(values, kind="stable"), max(1.0, float(values.max()))
        ends = (np.asarray(mark.ends, float) / (self.fx, self.fy))[order]
        lines = LineCollection(list(ends), array=values[order], cmap=_SHADES, linewidths=1 + 2.5 * values[order] / top)
        lines.set_clim(0, top)
        self.axes.add_collection(lines)
        if mark.label:
            self.axes.figure.colorbar(lines, ax=self.axes, label=self.words(mark.label), shrink=0.8)

    def bars(self, mark: m.Bars) -> None:
        thickness, most = 0.8 / len(mark.series), 2.5 * mark.limit
        for index, ((label, values), (colour, hatch)) in enumerate(zip(mark.series, cycle(_SERIES), strict=False)):
            values = np.asarray(values, float)
            rows = np.arange(len(values)) - 0.4 + thickness * (index + 0.5)
            lengths = np.clip(np.nan_to_num(values, posinf=most), 0, most)
            drawn = self.axes.barh(rows, lengths, thickness, color=colour, hatch=hatch, ec=_INK, lw=0.5)
            shown = ["" if np.isnan(v) else ratio_figure(v, mark.limit) if np.isfinite(v) else "∞" for v in values]
            self.axes.bar_label(drawn, shown, padding=2, fontsize=7, bbox={"fc": "white", "ec": "none", "pad": 0.3})
            self.legend.append((drawn, self.words(label)))
        self.axes.axvline(mark.limit, color=_RED, lw=1, zorder=0.9)
        self.axes.set_yticks(range(len(mark.groups)), [self.words(group) for group in mark.groups])
        self.axes.set_ylim(len(mark.groups) - 0.5, -0.5)
        self.axes.set_xlim(0, max(1.15 * mark.limit, 1.1 * self.axes.dataLim.x1))
