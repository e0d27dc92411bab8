"""Room on Python's stack of frames for a deep calculation.

CPython keeps frames in chunks of 16 kB. A loop whose calls happen to cross the end of one asks the system for a new
chunk at each call and gives it back, which can make a solver twenty times slower. A frame that claims a large
stack gets a chunk of twice that size, and the calls under it fit in the rest.
"""

import functools
from collections.abc import Callable
from typing import ParamSpec, TypeVar

P = ParamSpec("P")
T = TypeVar("T")
_WORDS = 2**16


def with_room(function: Callable[P, T]) -> Callable[P, T]:
    def call(*args: P.args, **options: P.kwargs) -> T:
        return function(*args, **options)

    call.__code__ = call.__code__.replace(co_stacksize=_WORDS)
    return functools.wraps(function)(call)
