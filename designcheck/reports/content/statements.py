"""What a report may say of a message that was written for the user: its facts, without its keys and advice.

The review sheet has every message whole.
"""

import re

from designcheck.messages import LANGUAGES, msg

_SENTENCE_END = re.compile(r"(?<=[^A-Z][.?!])(?<!et al\.)\s+(?=[A-Z`])|(?<=。)(?![）」])")
_VERBS = "Accept Add Change Check Choose Enter Give Leave Look Make Name Raise Reduce Run Say Set Try Type Use Write"
_ORDER = re.compile(rf"(^|[,:;] (?:or |so )?)({'|'.join(_VERBS.split())})(?= )|ください", re.IGNORECASE)
_KEY = re.compile(r"`|\b[a-z]{2,}(_[a-z0-9]+)+\b")
# From the polite style to the plain. A sentence with any other polite ending is left out.
_PLAIN = (
    ("ありません", "ない"),
    ("ありました", "あった"),
    ("です", "である"),
    ("([てで]い|でき|[れえけげめせべね]|用い|過ぎ|すぎ|生じ|足り)ます", r"\1る"),
    ("([てで]い|でき|[れえけげめせべねし]|用い|過ぎ|すぎ|生じ|足り)ません", r"\1ない"),
    ("([てで]い|でき|[れえけげめせべねし]|用い)ました", r"\1た"),
    ("(?<=[一-龥]{2})します|(?<=[とにを])します", "する"),
    ("ります", "る"),
    ("りません", "らない"),
    ("(?<=[沈含])みます", "む"),
    ("(?<=[働浮動届づ])きます", "く"),
    ("(?<=[行使扱伴従])います", "う"),
    ("(?<=[示た増越こ])します", "す"),
    ("(?<=[しきさな高低深浅短長強弱重軽]い)である", ""),
)
_POLITE = re.compile("です|ます|ません|ました")


def _sentences(text: str) -> list[str]:
    return [each for each in _SENTENCE_END.split(text) if each]


def _joined(sentences: list[str]) -> str:
    return "".join(each if each.endswith("。") else f"{each} " for each in sentences).strip()


def _lacks_a_value(sentence: str) -> bool:
    words = [msg("common.not_given").render(language) for language in LANGUAGES]
    return bool(re.search(rf"(?:[=(]|\b(?:is|of|be)) ?{words[0]} ?(?:[,.)]|and)|{words[0]} \w+/| {words[1]}", sentence))


def facts(warning: str) -> str:
    """A warning's sentences that state something, in the plain style. There may be none."""
    for polite, plain in _PLAIN:
        warning = re.sub(polite, plain, warning)
    patterns = (_KEY, _ORDER, _POLITE)
    found = (each for each in _sentences(warning) if not any(pattern.search(each) for pattern in patterns))
    return _joined([each for each in found if not _lacks_a_value(each)])


def without_advice(note: str) -> str:
    """A note without its sentences on what to type. One that has nothing else keeps its words."""
    stated = [each for each in _sentences(note) if not _lacks_a_value(each)]
    return _joined([each for each in stated if "`" not in each] or stated).replace("`", "")
