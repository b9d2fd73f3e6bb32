"""The formula language. A formula is parsed into a tree and never run as Python."""

import math
import unicodedata
from collections.abc import Callable, Iterator
from functools import lru_cache
from re import compile as pattern
from typing import NamedTuple, TypeVar

from seirv_studio.common.errors import InputError, suggestion
from seirv_studio.common.language import tr

MAX_LENGTH = 10_000
MAX_NESTING = 60
# Each function with its least and most arguments.
FUNCTIONS = {
    **dict.fromkeys(("min", "max", "and", "or"), (2, 100)),
    **dict.fromkeys(("exp", "log", "sqrt", "abs", "sin", "cos", "floor", "not"), (1, 1)),
    "if": (3, 3),
}
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")

_NUMBER = pattern(r"([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?")
_SIGN = pattern(r"\*\*|<=|>=|==|!=|[-+*/^(),<>−×·÷≤≥≠]")
_SPELLINGS = {"**": "^", "−": "-", "×": "*", "·": "*", "÷": "/", "≤": "<=", "≥": ">=", "≠": "!="}


class Term(NamedTuple):
    """A node of a formula. `kind` is "number", "name", "neg", an operator or a function."""

    kind: str
    position: int = 0
    parts: tuple["Term", ...] = ()
    name: str = ""
    value: float = 0.0


class FormulaError(InputError):
    def __init__(self, message: str, position: int) -> None:
        super().__init__(tr("Character {position}: {message}", position=position + 1, message=message))
        self.position = position


def is_name(text: str) -> bool:
    return text.isidentifier() and "·" not in text and unicodedata.is_normalized("NFC", text)


def _tokens(text: str) -> Iterator[Term]:
    position = 0
    while position < len(text):
        end = position + 1
        if text[position].isspace():
            pass
        elif match := _NUMBER.match(text, position):
            end = match.end()
            if not math.isfinite(float(match[0])):
                raise FormulaError(tr("This number is too large."), position)
            yield Term("number", position, name=match[0], value=float(match[0]))
        elif match := _SIGN.match(text, position):
            end = match.end()
            yield Term(_SPELLINGS.get(match[0], match[0]), position, name=match[0])
        elif text[position].isidentifier():
            while end < len(text) and text[end] != "·" and f"x{text[end]}".isidentifier():
                end += 1
            yield Term("name", position, name=text[position:end])
        else:
            raise FormulaError(tr("“{text}” is not allowed in a formula.", text=text[position]), position)
        position = end
    yield Term("end", len(text))


class _Parser:
    def __init__(self, text: str) -> None:
        self._waiting = list(_tokens(text))[::-1]
        self._depth = 0

    def _take(self, *kinds: str) -> Term | None:
        return self._waiting.pop() if self._waiting[-1].kind in kinds else None

    def _surprise(self) -> FormulaError:
        token = self._waiting[-1]
        if token.kind == "end":
            return FormulaError(
                tr("The formula ends too early. Is a value or a bracket missing?"), token.position
            )
        if token.kind == ",":
            return FormulaError(
                tr("A comma does not fit here. In formulas, write decimals as 0.5."), token.position
            )
        return FormulaError(
            tr("“{text}” does not fit here. Is an operator missing?", text=token.name), token.position
        )

    def closed_by(self, kind: str) -> Term:
        term = self._comparison()
        if not self._take(kind):
            raise self._surprise()
        return term

    def _comparison(self) -> Term:
        left, links = self._sum(), []
        while sign := self._take(*COMPARISONS):
            right = self._sum()
            links.append(Term(sign.kind, sign.position, (left, right)))
            left = right
        if len(links) > 2:
            raise FormulaError(tr("Join this many comparisons with and(…)."), links[2].position)
        if len(links) == 2:  # 10 < t < 20 reads as in mathematics
            return Term("and", links[0].position, tuple(links))
        return links[0] if links else left

    def _chain(self, operand: Callable[[], Term], *signs: str) -> Term:
        term = operand()
        while sign := self._take(*signs):
            term = Term(sign.kind, sign.position, (term, operand()))
        return term

    def _sum(self) -> Term:
        return self._chain(lambda: self._chain(self._signed, "*", "/"), "+", "-")

    def _signed(self) -> Term:
        self._depth += 1
        if self._depth > MAX_NESTING:
            message = tr("The formula is nested more than {limit} deep.", limit=MAX_NESTING)
            raise FormulaError(message, self._waiting[-1].position)
        if sign := self._take("-", "+"):
            term = self._signed()
            term = Term("neg", sign.position, (term,)) if sign.kind == "-" else term
        else:
            term = self._atom()
            if sign := self._take("^"):
                term = Term("^", sign.position, (term, self._signed()))
        self._depth -= 1
        return term

    def _atom(self) -> Term:
        if self._take("("):
            return self.closed_by(")")
        token = self._take("number", "name")
        if token is None:
            raise self._surprise()
        return self._call(token) if token.kind == "name" and self._take("(") else token

    def _call(self, function: Term) -> Term:
        name, position = function.name, function.position
        if name not in FUNCTIONS:
            raise FormulaError(
                f"{tr('Unknown function “{name}”.', name=name)} {suggestion(name, FUNCTIONS)}", position
            )
        arguments = [self._comparison()]
        while self._take(","):
            arguments.append(self._comparison())
        if not self._take(")"):
            raise self._surprise()
        least, most = FUNCTIONS[name]
        if not least <= len(arguments) <= most:
            wanted = str(least) if least == most else f"{least}–{most}"
            raise FormulaError(
                tr("The number of values in {name}(…) must be {count}.", name=name, count=wanted), position
            )
        return Term(name, position, tuple(arguments))


@lru_cache(maxsize=4096)
def parse(text: str) -> Term:
    if len(text) > MAX_LENGTH:
        raise FormulaError(tr("The formula is longer than {limit} characters.", limit=MAX_LENGTH), MAX_LENGTH)
    return _Parser(unicodedata.normalize("NFC", text)).closed_by("end")


Folded = TypeVar("Folded")


def fold(root: Term, combine: Callable[[Term, list[Folded]], Folded]) -> Folded:
    """Combine each term with its folded parts, leaves first. Not recursive: a long sum is a deep tree."""
    done: dict[int, Folded] = {}
    stack = [root]
    while stack:
        term = stack[-1]
        if missing := [part for part in term.parts if id(part) not in done]:
            stack.extend(reversed(missing))
        elif id(stack.pop()) not in done:
            done[id(term)] = combine(term, [done[id(part)] for part in term.parts])
    return done[id(root)]


def names_in(text: str) -> list[Term]:
    """The terms that name something, left to right."""
    found: list[Term] = []
    fold(parse(text), lambda term, _: found.append(term) if term.kind == "name" else None)
    return found
