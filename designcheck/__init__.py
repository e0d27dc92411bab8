"""Design checks for small marine structures.

Each name is loaded when it is first used, so that the command line starts quickly.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from designcheck.version import __version__

if TYPE_CHECKING:
    from designcheck.api import Report, load, run
    from designcheck.elements.base.models import load_ruleset
    from designcheck.elements.cylinder_pile.element import CylinderPile
    from designcheck.elements.frame_reef.element import FrameReef
    from designcheck.elements.hemisphere_reef.element import HemisphereReef
    from designcheck.elements.moored_buoy.element import MooredBuoy
    from designcheck.elements.net_fence.element import NetFence
    from designcheck.elements.pollution_membrane.element import PollutionMembrane
    from designcheck.messages import InputError
    from designcheck.sea.breaking import Breaking
    from designcheck.sea.current import Current
    from designcheck.sea.load_case import LoadCase
    from designcheck.sea.sea_state import Sea
    from designcheck.sea.site import Site
    from designcheck.sea.wave import Wave
    from designcheck.studies.explaining.explain import explain
    from designcheck.studies.extremes import extremes
    from designcheck.studies.fitting.tank import fit_tank
    from designcheck.studies.fitting.wake import fit_wake
    from designcheck.studies.revisions.diff import diff
    from designcheck.studies.sizing.size import size
    from designcheck.studies.sweep.sweep import sweep

_HOMES = {
    "Breaking": "sea.breaking",
    "Current": "sea.current",
    "CylinderPile": "elements.cylinder_pile.element",
    "FrameReef": "elements.frame_reef.element",
    "HemisphereReef": "elements.hemisphere_reef.element",
    "InputError": "messages",
    "LoadCase": "sea.load_case",
    "MooredBuoy": "elements.moored_buoy.element",
    "NetFence": "elements.net_fence.element",
    "PollutionMembrane": "elements.pollution_membrane.element",
    "Report": "api",
    "Sea": "sea.sea_state",
    "Site": "sea.site",
    "Wave": "sea.wave",
    "diff": "studies.revisions.diff",
    "explain": "studies.explaining.explain",
    "extremes": "studies.extremes",
    "fit_tank": "studies.fitting.tank",
    "fit_wake": "studies.fitting.wake",
    "load": "api",
    "load_ruleset": "elements.base.models",
    "run": "api",
    "size": "studies.sizing.size",
    "sweep": "studies.sweep.sweep",
}
__all__ = [
    "Breaking", "Current", "CylinderPile", "FrameReef", "HemisphereReef", "InputError", "LoadCase", "MooredBuoy",
    "NetFence", "PollutionMembrane", "Report", "Sea", "Site", "Wave", "__version__", "diff", "explain",
    "extremes", "fit_tank", "fit_wake", "load", "load_ruleset", "run", "size", "sweep",
]  # fmt: skip


if not TYPE_CHECKING:  # so that mypy still catches a misspelt name

    def __getattr__(name: str) -> Any:
        if name not in _HOMES:
            raise AttributeError(f"module 'designcheck' has no attribute {name!r}")
        return getattr(import_module(f"designcheck.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
