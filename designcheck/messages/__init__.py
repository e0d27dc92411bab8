"""Every text that a user reads, by id and in each language, and the errors."""

from designcheck.messages.errors import InputError, Place, Problem, Problems, refuse
from designcheck.messages.text import LANGUAGES, Text, is_known, joined, msg, nearest, verbatim

__all__ = [
    "LANGUAGES",
    "InputError",
    "Place",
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
