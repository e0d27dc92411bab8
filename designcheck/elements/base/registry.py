"""The types of element: ours, and those of other packages under the entry point `designcheck.elements`."""

from importlib import import_module
from typing import Any

from designcheck.messages import Location, nearest, refuse
from designcheck.reading.nodes import fold_key
from designcheck.records.record import Record

BUILT_IN = {
    "FrameReef": "frame_reef",
    "HemisphereReef": "hemisphere_reef",
    "CylinderPile": "cylinder_pile",
    "PollutionMembrane": "pollution_membrane",
    "NetFence": "net_fence",
    "MooredBuoy": "moored_buoy",
}


def _plugins() -> dict[str, Any]:
    from importlib.metadata import entry_points  # slow, and most runs do without

    return {point.name: point for point in entry_points(group="designcheck.elements")}


def type_names() -> list[str]:
    return list(dict.fromkeys((*BUILT_IN, *_plugins())))


def _same(a: str, b: str) -> bool:
    return fold_key(a).replace("_", "") == fold_key(b).replace("_", "")


def element_type(name: str, place: Location | None = None) -> Any:
    """The class of this name. A module is loaded only when its element is used."""
    for known, module in BUILT_IN.items():
        if _same(known, name):
            return getattr(import_module(f"designcheck.elements.{module}.element"), known)
    for known, point in _plugins().items():
        if _same(known, name):
            return _loaded(point, place)
    raise refuse("element.unknown_type", place, name=name[:60], hint=nearest(name, type_names()))


def _loaded(point: Any, place: Location | None) -> Any:
    try:
        cls = point.load()
        if not (isinstance(cls, type) and issubclass(cls, Record) and hasattr(cls, "declare")):
            raise TypeError("it is not a subclass of Element")
    except Exception as error:  # another package's fault, and none of ours
        raise refuse("element.broken_plugin", place, name=point.name, target=point.value, reason=str(error)) from error
    return cls
