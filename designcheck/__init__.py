"""Design checks for small marine structures.

Each name is loaded when it is first used, so that the command line starts quickly.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from designcheck.version import __version__

if TYPE_CHECKING:
    from designcheck.api import Report, run
    from designcheck.elements.books import load_ruleset
    from designcheck.elements.cylinder_pile import CylinderPile
    from designcheck.elements.frame_reef import FrameReef
    from designcheck.elements.hemisphere_reef import HemisphereReef
    from designcheck.elements.moored_buoy import MooredBuoy
    from designcheck.elements.net_fence import NetFence
    from designcheck.elements.pollution_membrane import PollutionMembrane
    from designcheck.messages import InputError
    from designcheck.sea.breaking import Breaking
    from designcheck.sea.current import Current
    from designcheck.sea.load_case import LoadCase
    from designcheck.sea.sea_state import Sea
    from designcheck.sea.site import Site
    from designcheck.sea.wave import Wave
    from designcheck.studies.fitting.tank import fit_tank
    from designcheck.studies.fitting.wake import fit_wake
    from designcheck.studies.sizing import size
    from designcheck.studies.sweeping import sweep

_HOMES = {
    "Breaking": "sea.breaking",
    "Current": "sea.current",
    "CylinderPile": "elements.cylinder_pile",
    "FrameReef": "elements.frame_reef",
    "HemisphereReef": "elements.hemisphere_reef",
    "InputError": "messages",
    "LoadCase": "sea.load_case",
    "MooredBuoy": "elements.moored_buoy",
    "NetFence": "elements.net_fence",
    "PollutionMembrane": "elements.pollution_membrane",
    "Report": "api",
    "Sea": "sea.sea_state",
    "Site": "sea.site",
    "Wave": "sea.wave",
    "fit_tank": "studies.fitting.tank",
    "fit_wake": "studies.fitting.wake",
    "load_ruleset": "elements.books",
    "run": "api",
    "size": "studies.sizing",
    "sweep": "studies.sweeping",
}
__all__ = [
    "Breaking", "Current", "CylinderPile", "FrameReef", "HemisphereReef", "InputError", "LoadCase", "MooredBuoy",
    "NetFence", "PollutionMembrane", "Report", "Sea", "Site", "Wave", "__version__", "fit_tank", "fit_wake",
    "load_ruleset", "run", "size", "sweep",
]  # fmt: skip


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'designcheck' has no attribute {name!r}")
    return getattr(import_module(f"designcheck.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
