"""Files as people save them, YAML's traps, and the limits."""

import itertools
import re

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from designcheck import InputError, run
from designcheck.messages import Problems
from designcheck.reading.yaml_text import mend
from designcheck.reading.yaml_tree import parse_yaml

CLEAN = """\
title: "{title}"
site:
  depth: 20 m
  seabed: {{friction: 0.6, slope: 1/40}}
load_cases:
  storm:
    wave: {{height: 3 m, period: 11 s, theory: linear}}
    direction: 45°
elements:
  dome:
    type: HemisphereReef
    diameter: 4 m
    wall_thickness: 0.5 m
    density: 2300 kg/m3
    underside: vented
"""
TEXT = CLEAN.format(title="Reef")


def numbers(path):
    return [result["values"] for result in run(path).to_dict()["results"]]


@pytest.mark.parametrize(
    ("encoding", "title"),
    [
        *((each, "髙﨑の魚礁") for each in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp932")),
        ("cp932", "30 ﾄﾝ"),
        ("cp1252", "Récif – Müller’s"),
    ],
)
def test_encodings(write, encoding, title):
    path = write(CLEAN.format(title=title).replace("\n", "\r\n"), "設計/魚礁.yaml", encoding)
    assert run(path).to_dict()["title"] == title
    assert numbers(path) == numbers(write(TEXT))


@pytest.mark.parametrize(
    ("encoding", "title"), [("cp1251", "Туре рифы"), ("euc_jp", "魚礁の設計"), ("gbk", "人工鱼礁")]
)
def test_another_code_page_is_refused_at_its_line_and_not_misread(write, encoding, title):
    with pytest.raises(InputError, match=r"yaml:2:.*Save it as UTF-8"):
        run(write("\n" + CLEAN.format(title=title), encoding=encoding))


SPELLINGS = {
    "tabs": lambda text: text.replace("  ", "\t"),
    "full-width spaces": lambda text: text.replace("  ", "\u3000"),
    "full-width colons": lambda text: text.replace(": ", "：").replace(":\n", "：\n"),
    "full-width braces": lambda text: text.replace(", ", "、").translate(str.maketrans("{}:", "｛｝：")),
    "no space after a colon": lambda text: text.replace(": ", ":"),
    "a colon in a name": lambda text: text.replace("storm", "ケース１：暴風時"),
    "a numbered comment": lambda text: text.replace("20 m", "20 m #1 survey"),
    "full-width digits": lambda text: text.translate(str.maketrans("0123456789", "０１２３４５６７８９")),
    "curly quotes": lambda text: text.replace("20 m", "“20 m”").replace("vented", "‘vented’"),
    "capitals": lambda text: re.sub(r"\w+:|vented|linear|HemisphereReef", lambda m: m[0].upper(), text),
    "Japanese names": lambda text: text.replace("storm", "暴風時").replace("dome", "魚礁 1.号"),
    "sexagesimal slope": lambda text: text.replace("1/40", "1:40"),
    "leading zero": lambda text: text.replace("45°", "045 deg"),
    "exponent": lambda text: text.replace("0.6", "6e-1"),
    "comma inside braces": lambda text: text.replace("height: 3 m", "height: 3,0 m").replace("0.6", "0,6"),
    "merge key": lambda text: text.replace("    diameter: 4 m", "    <<: &size {diameter: 4 m, density: 1 t/m3}"),
}


@pytest.mark.parametrize("change", SPELLINGS.values(), ids=SPELLINGS)
def test_spellings_give_the_clean_files_result(write, change):
    assert change(TEXT) != TEXT
    assert numbers(write(change(TEXT), "other.yaml")) == numbers(write(TEXT))


@pytest.mark.parametrize("typed", ["3.10", "no", "045", "1e3", "2026-01-02", "2026/1/2", "令和8年1月2日", "2 Jan 2026"])
def test_cover_texts_stay_as_typed(write, typed):
    cover = run(write(f"{TEXT}document: {{revision: {typed}, date: {typed}}}\n")).project.document
    assert cover.revision == cover.date == typed


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        *(
            (each, each)
            for each in ("The reef, “Big”", "Reef - ‘B’", "件名：魚礁", "［案］魚礁", "工区\u3000＃３", "R&D#3")
        ),
        ("'魚礁\u3000#3'", "魚礁\u3000#3"),
        ('"Reef, “Big”, one"', "Reef, “Big”, one"),
        ("“Pier #3”", "Pier #3"),
        ("魚礁\u3000# 注", "魚礁"),
        ('"魚礁\n  続き：二"', "魚礁 続き：二"),
        ("魚礁\n  続き：二", "魚礁 続き：二"),
        ("|\n  a：b\u3000#c\n  \u3000字下げ\n  \ttab", "a：b\u3000#c\n\u3000字下げ\n\ttab\n"),
        ("{ja: 波，流れ\u3000［案：Ａ］}", None),
        (r'"img\new\table.png"', r"img\new\table.png"),
        (r'"img\\\u9b5a.png"', "img\\魚.png"),
    ],
)
def test_mending_leaves_a_values_own_text_as_typed(typed, read):
    tree = parse_yaml(f"a：{typed}\nb：1\n".encode(), "f.yaml", Problems())
    assert tree.get("a").value == read if read else tree.get("a").get("ja").value == typed[5:-1]
    assert tree.get("b").value == "1"


WORDS = st.text(alphabet="a1 、，：［］“”’'#-", min_size=1, max_size=8).map(lambda text: f"語{text}語")


@given(st.recursive(WORDS, lambda inner: st.lists(inner) | st.dictionaries(st.sampled_from("ab"), inner), max_leaves=5))
def test_mending_changes_no_text_in_quotes(data):
    for style, flow in itertools.product("'\"", (False, True)):
        text = yaml.dump({"k": data}, allow_unicode=True, default_style=style, default_flow_style=flow, width=20)
        assert yaml.safe_load(mend(text, "f.yaml")) == {"k": data}


def test_an_anchor_repeats_an_element(write):
    report = run(write(TEXT.replace("  dome:", "  dome: &dome") + "  heavy: {<<: *dome, density: 4600 kg/m3}\n"))
    ratio = report.result("heavy", "storm").submerged_weight / report.result("dome", "storm").submerged_weight
    assert ratio.magnitude == pytest.approx((4600 - 1030) / (2300 - 1030))


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x]\n" + "".join(f"a{i}: &a{i} [{f'*a{i - 1}, ' * 8}]\n" for i in range(1, 12))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a: " + "[" * 200_000, "32 levels"),
        (BOMB, "200000"),
        ("#" * 2_100_000, "2 MB"),
        ("a:1\n" * 400_000, "200000"),
        (TEXT + "    accept:\n" + "".join(f"      w{i}: x\n" for i in range(1001)), "limit of 1000"),
        ("a: !!python/object/apply:os.getcwd []", "tag"),
    ],
    ids=["nesting", "aliases", "size", "lines", "accepted", "tag"],
)
def test_limits(write, text, words):
    with pytest.raises(InputError, match=words):
        run(write(text))


@given(
    st.binary(max_size=40)
    | st.text(alphabet="ab1:：-,{}[]&*<!?|>'\"“”#% \t\n\u3000｛］、＃", max_size=40).map(str.encode)
)
def test_any_bytes_are_a_tree_or_an_input_error(data):
    try:
        assert parse_yaml(data, "f.yaml", Problems()).place.file == "f.yaml"
    except InputError as error:
        assert str(error).startswith("f.yaml:")
