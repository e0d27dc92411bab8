"""Mends what word processors, Windows and Japanese keyboards do to YAML, keeping every line's number.

Only the marks between values are mended. A value's own text stays as it was typed.
"""

import re

from designcheck.messages import Location, refuse
from designcheck.reading import limits

_SPACE = " \t\u3000\xa0"
_GAP = f"[{_SPACE}]"
_PLAIN_MARKS = str.maketrans("\t\u3000\xa0｛｝［］，、：＃－", "   {}[],,:#-")
_NEEDS_MENDING = re.compile(r"[^\n -~]|\\|\w:[^ \n]")
_BLANKS = re.compile(f"{_GAP}*")
_LINE = re.compile(r".*")
_DASHES = re.compile(f"(?:[-－]{_GAP}+)*")
_ANCHOR = re.compile(rf"(?:[&!]\S*{_GAP}*)*")
_BLOCK_TEXT = re.compile(r"[|>][-+\d]{0,2}(?=\s|$)")
_COMMENT = re.compile(rf"{_GAP}(?:#|＃(?=\s))")
_QUOTED = re.compile(r""""(?:[^"\\]|\\.)*+"|'(?:[^']|'')*+'""", re.DOTALL)
_CURLY = rf"(?:[“”＂]([^“”＂\n]*+)[“”＂]|[‘’]([^‘’\n]*+)[‘’])(?={_GAP}*+(?:$|[#＃:：%s]))"
_CURLY_ALONE = re.compile(_CURLY % "", re.MULTILINE)
_CURLY_IN_FLOW = re.compile(_CURLY % r",，、}｝\]］", re.MULTILINE)
# Explorer's "Copy as path" adds double quotes, inside which YAML takes \n and \t for escapes.
_WINDOWS_PATH = re.compile(r'"((?=[^"\n]*?[^\\"]\\(?!\\|u[0-9A-Fa-f]{4}))[^"\n]{1,500}\.[A-Za-z]{3,4})"')
_KEY = re.compile(rf"(?:(?!{_GAP}#)[^:：\n]){{1,200}}?(?={_GAP}*+(?:：|:(?:\s|$)))")
_NAME_WITH_COLON = re.compile(r"[\w -]{0,60}?[^\x00-\x7f：][^:#{\[｛［\"'\n]{0,100}+(?=:(?:\s|$))")  # ケース１：暴風時
_GLUED_KEY = re.compile(r"[^\W\d][\w -]{0,60}(?=:(?:[{\[｛［]|(?![/\\])(?![^#\n]*:(?:\s|$))))")
_COLON = re.compile(f"{_GAP}*[:：]{_GAP}*")
_WIDE_BRACKET_IN_TEXT = re.compile(rf"[｛［][^｛［｝］\n]*[｝］]{_GAP}*[^\s#＃]")
_FLOW_KEY = re.compile(r"(?:(?!\s#)(?:[^:：,，{}\[\]｛｝［］\n]|:(?=[^:：,{}\[\n]{1,40}:\s)))+")
_NEXT_KEY = r"[，、](?=[^:：,，、{}［（「\n]{1,60}[:：]|[ \u3000]*(?:$|[}｝]))"
_FLOW_VALUE = {
    "{": re.compile(rf"(?:(?!\s#|:\s|{_NEXT_KEY})[^,{{}}\[\]｝\n])+", re.MULTILINE),
    "[": re.compile(r"(?:(?!\s#|:\s)[^,，{}\[\]］\n])+"),
}


def mend(text: str, file: str) -> str:
    return _Mender(text, file).mended() if _NEEDS_MENDING.search(text) else text


class _Mender:
    """One pass over the text, which follows YAML just far enough to tell marks from values."""

    def __init__(self, text: str, file: str) -> None:
        self.text, self.file = text, file
        self.position = 0
        self.out: list[str] = []
        self.indents: dict[bool, int] = {}  # where the first indent with a tab is, and the first without

    def mended(self) -> str:
        text_under, block = None, False  # lines deeper than this carry on a text
        while self.position < len(self.text):
            start, indent = self.position, self.take(_BLANKS)
            width = len(indent) + indent.count("\t") + indent.count("\u3000")
            inside = text_under is not None and width > text_under
            as_typed = inside and block and len(indent) - len(indent.lstrip(" ")) > (text_under or 0)
            self.out.append(indent if as_typed else " " * width)
            if inside and block:
                self.out.append(self.take(_LINE))
            elif self.next() not in "\n#＃":
                self.note_indent(indent, start)
                key = _KEY.match(self.text, self.position) or _GLUED_KEY.match(self.text, self.position)
                # A key that is indented too far must stay an error, and not vanish into the text above it.
                if inside and not (key and re.fullmatch(r"[A-Za-z][\w -]*", key[0], re.ASCII)):
                    self.plain()
                else:
                    text_under, block = self.entry(width)
            self.end_line()
        return "".join(self.out)

    def next(self) -> str:
        return self.text[self.position : self.position + 1] or "\n"

    def take(self, pattern: re.Pattern[str]) -> str:
        found = pattern.match(self.text, self.position)
        self.position = found.end() if found else self.position
        return found[0] if found else ""

    def note_indent(self, indent: str, start: int) -> None:
        """A tab's width is the editor's choice, so beside spaces it could put a key in the wrong block."""
        for tabbed, used in ((True, "\t" in indent), (False, indent[:1] not in "\t")):
            if used:
                self.indents.setdefault(tabbed, start)
        if len(self.indents) > 1:
            raise refuse("yaml.mixed_tabs", Location(self.file, self.text.count("\n", 0, self.indents[True]) + 1, 1))

    def entry(self, width: int) -> tuple[int | None, bool]:
        """A line's key and value. It gives the indent below which a text may go on, and whether that is a block."""
        dashes = self.take(_DASHES)
        self.out += dashes.translate(_PLAIN_MARKS), self.take(_ANCHOR).translate(_PLAIN_MARKS)
        if self.quoted(_CURLY_ALONE):
            if not self.colon():
                return None, False
            key = True
        elif key := self.next() not in "{[｛［|>":
            name = (
                self.take(_NAME_WITH_COLON).rstrip(_SPACE)
                or self.take(_KEY)
                or ("" if dashes else self.take(_GLUED_KEY))
            )
            self.out.append(name)
            key = bool(name) and self.colon()
        under = width + len(dashes) if key else width if dashes else width - 1
        self.out.append(self.take(_ANCHOR).translate(_PLAIN_MARKS))
        if header := self.take(_BLOCK_TEXT):
            self.out.append(header)
            return under, True
        if self.next() in "{[｛［" and not _WIDE_BRACKET_IN_TEXT.match(self.text, self.position):
            self.flow()
        elif self.next() not in "\n#" and not self.is_comment() and not self.quoted(_CURLY_ALONE):
            self.plain()
            return (under if under >= 0 else None), False
        return None, False

    def is_comment(self) -> bool:
        return bool(_COMMENT.match(self.text, max(self.position - 1, 0)))

    def colon(self) -> bool:
        typed = self.take(_COLON)
        self.out.append(typed.translate(_PLAIN_MARKS) + " " * typed.endswith((":", "：")))
        return bool(typed)

    def quoted(self, curly: re.Pattern[str]) -> bool:
        if found := curly.match(self.text, self.position) or _WINDOWS_PATH.match(self.text, self.position):
            self.out.append("'" + found[found.lastindex or 0].replace("'", "''") + "'")
            self.position = found.end()
        elif self.next() in "\"'":
            self.out.append(self.take(_QUOTED) or self.rest())
        else:
            return False
        return True

    def rest(self) -> str:
        """What cannot be followed is left for the parser to refuse."""
        start, self.position = self.position, len(self.text)
        return self.text[start:]

    def plain(self) -> None:
        line = self.take(_LINE)
        comment = _COMMENT.search(line + "\n")
        value = line[: comment.start() if comment else None].rstrip(_SPACE)
        self.out.append(value)
        self.position -= len(line) - len(value)

    def end_line(self) -> None:
        self.out.append(self.take(_BLANKS).translate(_PLAIN_MARKS))
        line = self.take(_LINE)
        self.out.append(
            ("#" + line[1:] if line.startswith("＃") else line) + self.text[self.position : self.position + 1]
        )
        self.position += 1

    def flow(self) -> None:
        """What stands between brackets, over any number of lines."""
        opened: list[str] = []
        at_key = False
        while self.position < len(self.text):
            mark = self.next().translate(_PLAIN_MARKS)
            if mark == "\n" or (mark == "#" and (self.next() == "#" or self.is_comment())):
                self.end_line()
            elif mark in " {}[],":
                self.position += 1
                self.out.append(mark)
                opened = [*opened, mark] if mark in "{[" else opened[:-1] if mark in "}]" else opened
                if not opened:
                    return
                at_key = at_key if mark == " " else mark in "{," and opened[-1] == "{"
                if len(opened) > limits.NESTING:
                    self.out.append(self.rest())
            elif mark == ":":
                self.colon()
                at_key = False
            elif mark in "&!":
                self.out.append(self.take(re.compile(r"[^\s,{}\[\]]+")))
            elif not self.quoted(_CURLY_IN_FLOW):
                self.out.append(self.take(_FLOW_KEY if at_key else _FLOW_VALUE[opened[-1]]) or self.rest())
