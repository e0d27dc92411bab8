"""Which line of an element's code is running, for sections of the working and for errors."""

import inspect
import sys
from pathlib import Path
from types import FrameType

from designcheck.messages import Location

_OWN = str(Path(__file__).parent)


def caller() -> FrameType:
    """The nearest frame outside this package of formulas."""
    frame = sys._getframe(1)
    while frame.f_back and frame.f_code.co_filename.startswith(_OWN):
        frame = frame.f_back
    return frame


def calling_line() -> Location:
    frame = caller()
    return Location(frame.f_code.co_filename, frame.f_lineno, 1)


def calling_function() -> FrameType | None:
    """None at the top level of a script or of a notebook's cell."""
    frame = caller()
    return frame if frame.f_code.co_flags & inspect.CO_OPTIMIZED else None


def is_running(function: FrameType) -> bool:
    frame: FrameType | None = sys._getframe()
    while frame and frame is not function:
        frame = frame.f_back
    return frame is function
