"""Every text that a user reads, by id and in each language, and the errors."""

from designcheck.messages.errors import InputError, Location, Problem, Problems, refuse
from designcheck.messages.text import LANGUAGES, Text, is_known, joined, msg, nearest, verbatim

__all__ = [
    "LANGUAGES",
    "InputError",
    "Location",
    "Problem",
    "Problems",
    "Text",
    "is_known",
    "joined",
    "msg",
    "nearest",
    "refuse",
    "verbatim",
]
