"""One element in one load case, as the numbers that a graph takes."""

from collections.abc import Mapping
from typing import Any

import attrs

from designcheck.messages import Location, Text

INSTALLATION = "installation"


@attrs.frozen(eq=False)
class Input:
    """An input's value in SI units, and how it was typed.

    `path` is its keys in the project file. `within` names the groups of inputs that hold it.
    """

    value: Any
    path: tuple[str, ...]
    place: Location = Location()
    text: str = ""
    default: bool = False
    origin: Text | None = None
    within: tuple[str, ...] = ()


@attrs.frozen(eq=False)
class Case:
    """`directions` are in radians. Where there are several, the worst governs each check."""

    element: str
    load_case: str
    inputs: Mapping[str, Input]
    directions: tuple[float, ...] = (0.0,)
    searched: bool = False
    accept: Mapping[str, Text] = attrs.Factory(dict)
    stage: str = "service"
    place: Location = Location()
    site: str = ""  # empty in a project with no `sites`
