"""Mends what word processors and Japanese keyboards do to YAML, keeping every line's number."""

import re

from designcheck.messages import Place, refuse

_KEY_COLON = re.compile(r"^(\s*(?:- +)?[^\s:：#\"'{\[][^:：#\"{\[]*?)[ \u3000]*(?:：[ \u3000]?|:[\u3000\xa0\t])")
_BLOCK_TEXT = re.compile(r"(?::|^\s*-) +[|>][-+]?\d?\s*(#.*)?$")
_FLOW_START = re.compile(r"^(\s*(?:- +)?(?:[^#\"'{\[]*?: +)?(?:&\S+ +)?)([{\[｛［].*)$")
_CURLY = re.compile(r"((?:^|: |- |[{\[,]) *)(?:[“”]([^“”]*)[“”]|[‘’]([^‘’]*)[‘’])(?= *(?:$|[,}\]:]|#))")
_QUOTED = re.compile(r"""("(?:[^"\\]|\\.)*"|(?<!\w)'[^']*'|\s#.*)""")
_FLOW_MARKS = str.maketrans(
    {"｛": "{", "｝": "}", "［": "[", "］": "]", "：": ": ", "\u3000": " ", "\xa0": " ", "\t": " "}
)


def mend(text: str, file: str) -> str:
    if text.isascii() and "\t" not in text:
        return text
    lines = text.split("\n")
    _refuse_mixed_tabs(lines, file)
    block_indent: int | None = None
    for number, line in enumerate(lines):
        indent = _indent(line)
        body = line[len(indent) :]
        indent = indent.replace("\t", "  ").replace("\u3000", "  ").replace("\xa0", " ")
        if block_indent is None or (body and len(indent) <= block_indent):
            body = _mend_line(body)
            block_indent = len(indent) if _BLOCK_TEXT.search(body) else None
        lines[number] = indent + body
    return "\n".join(lines)


def _indent(line: str) -> str:
    return line[: len(line) - len(line.lstrip(" \t\u3000\xa0"))]


def _refuse_mixed_tabs(lines: list[str], file: str) -> None:
    """A tab's width is the editor's choice, so beside spaces it could put a key in the wrong block."""
    indents = [(n, _indent(line)) for n, line in enumerate(lines, 1) if line.strip() and line.strip()[0] != "#"]
    tabbed = [n for n, indent in indents if "\t" in indent]
    if tabbed and any(indent and indent[0] != "\t" for _, indent in indents):
        raise refuse("yaml.mixed_tabs", Place(file, tabbed[0], 1))


def _mend_line(line: str) -> str:
    if line.startswith(("#", "＃")):
        return "#" + line[1:]
    if len(line) > 4000:
        return line
    line = re.sub(r"^[-－][\u3000\xa0\t ]", "- ", line.rstrip("\u3000\xa0\t "))
    line = re.sub(r"[\u3000\xa0\t]#|(?<=\s)＃(?=\s)", " #", line)
    line = _KEY_COLON.sub(r"\1: ", line)
    line = _CURLY.sub(_straight, line)
    if flow := _FLOW_START.match(line):
        parts = _QUOTED.split(flow[2])
        parts[::2] = [_mend_flow(part) for part in parts[::2]]
        line = flow[1] + "".join(parts)
    return line


def _straight(match: re.Match[str]) -> str:
    inside = match[2] if match[2] is not None else match[3]
    return match[1] + "'" + inside.replace("'", "''") + "'"


def _mend_flow(text: str) -> str:
    text = re.sub(r"(?<=\d)：(?=\d)", ":", text).translate(_FLOW_MARKS)
    text = re.sub(r"(?<=\d)，(?=\d)", ",", text).replace("，", ", ")
    # 、 is also ordinary punctuation, so it separates entries only before a key.
    return re.sub(r"、(?= *[A-Za-z_]+: )", ", ", text)
