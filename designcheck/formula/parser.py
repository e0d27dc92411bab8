"""A ruleset's expression as a tree. Nothing is handed to `eval`."""

import re
from collections.abc import Callable
from itertools import pairwise

from designcheck.formula import nodes as n
from designcheck.formula.algebra import pi, where
from designcheck.formula.functions import FUNCTIONS, WRITTEN
from designcheck.messages import InputError, nearest, refuse
from designcheck.reading import limits
from designcheck.reading.numerals import tidy

_TOKEN = re.compile(
    r"""\s*(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?)
    |(?P<name>[^\W\d]\w*)|(?P<word>"[^"]*"|'[^']*')|(?P<sign>\*\*|<=|>=|==|!=|<>|[-+*/^()<>=,]))""",
    re.VERBOSE,
)
_SPELT = str.maketrans({"≤": "<=", "≦": "<=", "≥": ">=", "≧": ">=", "≠": "!=", "π": " pi ", "、": ","})
_SAME = {"**": "^", "=": "==", "<>": "!="}
_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
_CONSTANTS: dict[str, n.Expr] = {"pi": pi, "true": n.Word(True), "false": n.Word(False)}
RESERVED = frozenset((*_CONSTANTS, "and", "or", "not"))


def parse(text: str, resolve: Callable[[str], str] = str) -> n.Expr:
    """The tree of an expression. `resolve` gives a name's proper spelling, or refuses it."""
    if len(text) > limits.EXPRESSION_CHARACTERS:
        raise refuse("formula.too_long", None, limit=limits.EXPRESSION_CHARACTERS)
    parser = _Parser(tidy(text.translate(_SPELT)), resolve)
    tree = parser.either()
    if parser.kind != "end":
        raise parser.unexpected()
    level, size = [tree], 0  # a chained comparison shares its middle, which counts twice
    for _ in range(limits.EXPRESSION_DEPTH):
        level = [part for node in level for part in node.parts()]
        if (size := size + len(level)) > limits.EXPRESSION_CHARACTERS:
            raise refuse("formula.too_long", None, limit=limits.EXPRESSION_CHARACTERS)
    if level:
        raise refuse("formula.too_deep", None, limit=limits.EXPRESSION_DEPTH)
    return tree


class _Parser:
    """Recursive descent, one method for each level of precedence."""

    def __init__(self, text: str, resolve: Callable[[str], str]) -> None:
        self.text, self.resolve = text, resolve
        self.position = self.depth = 0
        self.kind = self.token = self.before = ""
        self.advance()

    def advance(self) -> str:
        taken, self.before = self.token, self.kind
        match = _TOKEN.match(self.text, self.position)
        if match:
            self.kind, self.position = str(match.lastgroup), match.end()
            self.token = _SAME.get(match[self.kind], match[self.kind])
        else:
            self.token = self.text[self.position :].strip()[:1]
            self.kind = "other" if self.token else "end"
        return taken

    def take(self, *tokens: str) -> str | None:
        return self.advance().lower() if self.token.lower() in tokens else None

    def unexpected(self) -> InputError:
        if self.kind == "end":
            return refuse("formula.ends_early", None, text=self.text[:80])
        if self.kind == "name" and self.before == "number":
            return refuse("formula.unit_in_expression", None, token=self.token[:40])
        return refuse("formula.unexpected", None, token=self.token[:40], text=self.text[:80])

    def nested(self, level: Callable[[], n.Expr]) -> n.Expr:
        self.depth += 1
        if self.depth > limits.EXPRESSION_DEPTH:
            raise refuse("formula.too_deep", None, limit=limits.EXPRESSION_DEPTH)
        tree = level()
        self.depth -= 1
        return tree

    def logic(self, word: str, level: Callable[[], n.Expr]) -> n.Expr:
        found = [level()]
        while self.take(word):
            found.append(level())
        return n.Logic(word, tuple(found)) if len(found) > 1 else found[0]

    def either(self) -> n.Expr:
        return self.logic("or", lambda: self.logic("and", self.comparison))

    def comparison(self) -> n.Expr:
        if self.take("not"):
            return ~self.nested(self.comparison)
        operands, signs = [self.sum()], []
        while sign := self.take(*_COMPARISONS):
            signs.append(sign)
            operands.append(self.sum())
        tests = tuple(n.call(sign, *pair) for sign, pair in zip(signs, pairwise(operands), strict=True))
        return n.Logic("and", tests) if len(tests) > 1 else tests[0] if tests else operands[0]

    def sum(self) -> n.Expr:
        tree = self.product()
        while sign := self.take("+", "-"):
            tree = n.call(sign, tree, self.product())
        return tree

    def product(self) -> n.Expr:
        tree = self.signed()
        while sign := self.take("*", "/"):
            tree = n.call(sign, tree, self.signed())
        return tree

    def signed(self) -> n.Expr:
        if sign := self.take("-", "+"):
            tree = self.nested(self.signed)
            return tree if sign == "+" else -tree
        tree = self.atom()
        return tree ** self.nested(self.signed) if self.take("^") else tree

    def atom(self) -> n.Expr:
        if self.kind == "number":
            if not float(self.token) < 10.0**limits.DECIMAL_EXPONENT:
                raise refuse("quantity.too_large", None, text=self.token[:40], limit=limits.DECIMAL_EXPONENT)
            if re.match(r",[0-9]{3}(?![0-9.])", self.text[self.position :]):
                raise refuse("formula.comma", None, text=self.text[:80])
            return n.Number(float(self.advance()))
        if self.kind == "word":
            return n.Word(self.advance()[1:-1].strip())
        if self.take("("):
            return self.closed(self.nested(self.either))
        if self.kind != "name":
            raise self.unexpected()
        name = self.advance()
        if not self.take("("):
            return _CONSTANTS[name.lower()] if name.lower() in _CONSTANTS else n.Name(self.resolve(name))
        args = [self.nested(self.either)]
        while self.take(","):
            args.append(self.nested(self.either))
        return self.closed(_function(name.lower(), args))

    def closed(self, tree: n.Expr) -> n.Expr:
        if not self.take(")"):
            raise self.unexpected()
        return tree


def _function(name: str, args: list[n.Expr]) -> n.Expr:
    if name not in (*WRITTEN, "if", "table", "given"):
        hint = nearest(name, (*WRITTEN, "if", "table", "given"))
        raise refuse("formula.log" if name == "log" else "formula.unknown_function", None, name=name[:40], hint=hint)
    if name == "if" and len(args) >= 3 and len(args) % 2:
        return where(*args)
    if name == "table" and len(args) >= 5 and len(args) % 2:
        return n.Interpolation(tuple(args))
    if name == "given" and len(args) == 1 and isinstance(args[0], n.Name):
        return n.IsGiven(args[0].name)
    if name not in WRITTEN:
        raise refuse(f"formula.usage.{name}")
    least, most = FUNCTIONS[name].arity
    if not least <= len(args) <= most:
        raise refuse("formula.usage.one" if most == 1 else "formula.usage.many", None, name=name)
    return n.call(name, *args)
