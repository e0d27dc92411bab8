"""A mask is True, False or an array of them: the cases in which something holds."""

from collections.abc import Iterable
from typing import Any

import numpy as np

Mask = Any
_ALL, _NONE = np.True_, np.False_  # numpy has just one of each, and most masks are one of them


def anywhere(mask: Mask) -> bool:
    return mask is _ALL or (mask is not _NONE and bool(mask.any() if isinstance(mask, np.ndarray) else mask))


def both(a: Mask, b: Mask) -> Mask:
    """a & b. numpy takes many times longer over an array and a scalar than over two arrays."""
    if a is _NONE or b is _NONE:
        return _NONE
    if a is _ALL and b is _ALL:
        return _ALL
    if isinstance(a, np.ndarray) == isinstance(b, np.ndarray):
        return a & b
    array, scalar = (a, b) if isinstance(a, np.ndarray) else (b, a)
    return array if scalar else np.False_


def either(a: Mask, b: Mask) -> Mask:
    if a is _ALL or b is _ALL:
        return _ALL
    if a is _NONE and b is _NONE:
        return _NONE
    if isinstance(a, np.ndarray) == isinstance(b, np.ndarray):
        return a | b
    array, scalar = (a, b) if isinstance(a, np.ndarray) else (b, a)
    return np.True_ if scalar else array


def widen(masks: dict[str, Mask], key: str, mask: Mask) -> None:
    if masks.get(key) is not mask and (mask is _ALL or anywhere(mask)):
        masks[key] = either(masks[key], mask) if key in masks else mask


def union(masks: Iterable[Mask]) -> Mask:
    found: Mask = np.False_
    for mask in masks:
        found = either(found, mask)
    return found
