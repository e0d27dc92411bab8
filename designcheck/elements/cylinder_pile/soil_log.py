"""The soil's layers, drawn as a boring log."""

from collections.abc import Iterator

from designcheck.figures.marks import Area, Label, Line, Mark
from designcheck.figures.scenery import amount, box
from designcheck.formula.evaluation import Evaluation
from designcheck.messages import Text, joined, msg
from designcheck.reading import kinds as k
from designcheck.reading.digits import Amount


def _layers(e: Evaluation) -> list[str]:
    """What the names of each layer's inputs start with."""
    lower = (
        name.removesuffix("kind") for name in e.inputs if name.startswith("seabed_soil.") and name.endswith(".kind")
    )
    return ["seabed_soil_", *lower] if e.has("seabed_soil_kind") else []


def soil_log(e: Evaluation, left: float, width: float, depth: float, text_height: float) -> Iterator[Mark]:
    """A column from the seabed down to `depth`. Its labels are moved down where they would overlap."""
    top, last_label, right = 0.0, text_height / 2, left + width
    for layer in _layers(e):
        base = top + float(e[f"{layer}thickness"]) if e.has(f"{layer}thickness") else depth
        bottom, kind = min(base, depth), str(e[f"{layer}kind"])
        yield Area(*box(left, right, -bottom, -top), "soil" if kind == "sand" else "light")
        yield Line([left, left, right, right, left], [-top, -bottom, -bottom, -top, -top], style="thin")
        if base < depth:
            yield Label((left, -base), Amount(-base, k.LENGTH), "left")
        shown = ("spt_n", "friction_angle" if kind == "sand" else "cohesion")
        values = [_value(e, layer + key) for key in shown if e.has(layer + key)]
        middle = -(top + bottom) / 2
        last_label = min(middle, last_label - text_height)
        yield Line([right, right + width], [middle, last_label], style="thin")
        yield Label((right + width, last_label), joined([msg(f"soil.option.{kind}"), *values]), "right")
        if base >= depth:
            return
        top = bottom


def _value(e: Evaluation, name: str) -> Text:
    """With no layer's number, which the drawing makes plain."""
    return msg("figure.equated", symbol=e.graph[name].symbol.rstrip("0123456789").rstrip(",_"), value=amount(e, name))
