"""Every text that a user reads has its Japanese."""

import re

import pytest

from designcheck import load_ruleset
from designcheck.elements.base.models import plain_model
from designcheck.elements.base.registry import BUILT_IN, element_type
from designcheck.formula.typesetting import option_name
from designcheck.formula.value_types import Choice
from designcheck.messages import Text, is_known
from designcheck.messages.text import PARAMETER, entries, topics
from designcheck.rules.ruleset import shipped_names
from tests.support import ROOT

JAPANESE = re.compile("[ぁ-んァ-ヶ一-龥]")


def is_prose(text):
    """Whether it has English words, and not just names and symbols."""
    return bool(re.search(r"(?<![\w{])[a-z]{3,} |[A-Z]?[a-z]{3,} [a-z]{3,}", PARAMETER.sub("", text)))


@pytest.mark.parametrize("topic", sorted(topics()))
def test_each_entry_has_both_languages_with_the_same_parameters(topic):
    for key, (english, japanese) in entries(topic).items():
        assert set(PARAMETER.findall(english)) == set(PARAMETER.findall(japanese)), key
        assert not is_prose(japanese) or JAPANESE.search(japanese), key
        assert japanese != english or not is_prose(english), key


def test_each_id_that_the_source_names_is_in_the_catalogue():
    source = "".join(path.read_text("utf-8") for path in (ROOT / "designcheck").rglob("*.py"))
    ids = re.findall(r'(?:msg|refuse|problems\.add)\(\s*"(\w+\.[\w.-]+)"', source)
    assert len(ids) > 100
    assert [id for id in ids if not is_known(id)] == []


def translated(text):
    if text.id:
        return all(translated(value) for _, value in text.parameters if isinstance(value, Text))
    return "ja" in dict(text.own)


@pytest.mark.parametrize("ruleset", shipped_names())
@pytest.mark.parametrize("type_name", BUILT_IN)
def test_each_label_title_note_and_source_is_translated(ruleset, type_name):
    book = plain_model(element_type(type_name), load_ruleset(ruleset))
    steps = [step for step in book.graph.values() if step.role != "rule"]
    texts = [text for step in steps for text in (step.label, step.source, step.section)]
    texts += [text for check in book.checks for text in (check.title, check.source, check.failure)]
    texts += [text for rule in book.ranges for text in (rule.message, rule.source)]
    texts += [rule.message for rule in (*book.remarks, *book.requirements)]
    options = {option for step in steps if isinstance(step.value_type, Choice) for option in step.value_type.options}
    texts += [option_name(option) for option in options if re.fullmatch(r"[a-z_ -]{3,}", option)]
    assert sorted({str(text) for text in texts if text and not translated(text)}) == []
