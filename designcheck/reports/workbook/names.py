"""Defined names and sheet names that Excel takes, and that stay apart."""

import re
import unicodedata
from collections.abc import Iterable, Sequence

from designcheck.reports.workbook.entries import Keys

_NAME, _KEY, _SHEET = 245, 64, 31  # characters, which leave a name room for a number within Excel's 255
_TO_HIRAGANA = {code: code - 0x60 for code in range(ord("ァ"), ord("ヶ") + 1)}


def _tidy(key: str) -> str:
    def allowed(letter: str) -> bool:
        return letter.isalnum() if letter.isascii() else letter.isalpha() and "À" <= letter <= "\uffff"

    return "".join(letter if allowed(letter) else "_" for letter in unicodedata.normalize("NFKC", key))[:_KEY]


def _as_compared(name: str) -> str:
    """Excel ignores letter case, and in Japanese also the difference between the two kinds of kana."""
    return name.casefold().translate(_TO_HIRAGANA)


def defined_names(paths: Sequence[Keys]) -> list[str]:
    """A name for each path. A key that needs no tidying keeps its name, and the others that meet it get `_2`."""
    children: dict[Keys, dict[str, str]] = {}
    for path in paths:
        for depth, key in enumerate(path):
            children.setdefault(path[:depth], {})[key] = ""
    for keys in children.values():
        taken: set[str] = set()
        for key in sorted(keys, key=lambda key: _tidy(key) != key):
            keys[key] = _unused(_tidy(key), taken)
    taken = set()
    return [_unused(".".join(children[path[:at]][key] for at, key in enumerate(path))[:_NAME], taken) for path in paths]


def _unused(name: str, taken: set[str]) -> str:
    found, number = name, 1
    while _as_compared(found) in taken:
        number += 1
        found = f"{name}_{number}"
    taken.add(_as_compared(found))
    return found


def sheet_name(number: int, parts: Iterable[str]) -> str:
    """The number keeps it apart from every other. Japanese Excel forbids the full-width marks too."""
    name = re.sub(
        r"[：＼￥¥／？＊［］＇\[\]:*?/\\'\"!\x00-\x1f\U00010000-\U0010ffff]", "_", " ".join((str(number), *parts))
    )
    return name[:_SHEET].strip()


def calm_sheet_name(name: str, word: str) -> str:
    return f"{name[: _SHEET - len(word) - 1]} {word}"
