"""Arithmetic as a graph in which equal sub-expressions are one node.

Formulas are turned into this once. Solvers, derivatives and compiled code all start from it.
"""

import math
import operator
from collections.abc import Callable, Collection, Iterable, Mapping
from functools import reduce
from typing import NamedTuple


def _quiet(function: Callable[[float], float], overflow: float = math.inf) -> Callable[[float], float]:
    """Give infinity or NaN, as compiled code does: both sides of an if(…) are always computed."""

    def call(value: float) -> float:
        try:
            return float(function(value))
        except OverflowError:
            return math.copysign(overflow, value)
        except ValueError:
            return -math.inf if value == 0 else math.nan

    return call


def _divide(top: float, bottom: float) -> float:
    return top / bottom if bottom else top * math.copysign(math.inf, bottom)


def _power(base: float, exponent: float) -> float:
    try:
        return math.pow(base, exponent)
    except (OverflowError, ValueError):
        return math.inf if base >= 0 else math.nan


OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _divide,
    "^": _power,
    "<": operator.lt,
    "<=": operator.le,
    "==": operator.eq,
    "min": lambda a, b: b if b < a else a,
    "max": lambda a, b: b if b > a else a,
    "abs": abs,
    "if": lambda condition, a, b: a if condition else b,
    **{name: _quiet(getattr(math, name)) for name in ("exp", "log", "sqrt", "sin", "cos", "floor")},
}


class Node(NamedTuple):
    """`kind` is "number", "input" or a key of OPERATIONS. `parts` are the numbers of earlier nodes."""

    kind: str
    parts: tuple[int, ...] = ()
    name: str = ""
    value: float = 0.0


class Graph:
    """Grows while it is built, on one thread. After that any thread may read it."""

    def __init__(self) -> None:
        self.nodes: list[Node] = []
        self._numbers: dict[Node, int] = {}
        self.zero, self.one = self.number(0), self.number(1)

    def _add(self, node: Node) -> int:
        if node not in self._numbers:
            self._numbers[node] = len(self.nodes)
            self.nodes.append(node)
        return self._numbers[node]

    def number(self, value: float) -> int:
        return self._add(Node("number", value=float(value)))

    def input(self, name: str) -> int:
        return self._add(Node("input", name=name))

    def apply(self, kind: str, *parts: int) -> int:
        """Any operator or function of the formula language."""
        zero, one = self.zero, self.one
        match kind, parts:
            case "neg", (a,):
                return self.apply("-", zero, a)
            case "not", (a,):
                return self.apply("==", a, zero)
            case ">" | ">=", (a, b):
                return self.apply(kind.replace(">", "<"), b, a)
            case "!=", _:
                return self.apply("not", self.apply("==", *parts))
            case "and", _:
                return reduce(lambda rest, part: self.apply("if", part, rest, zero), parts, one)
            case "or", _:
                return reduce(lambda rest, part: self.apply("if", part, one, rest), parts, zero)
            case "min" | "max", (a, b, *more) if more:
                return self.apply(kind, self.apply(kind, a, b), *more)
        if all(self.nodes[part].kind == "number" for part in parts):
            return self.number(OPERATIONS[kind](*(self.nodes[part].value for part in parts)))
        simpler = self._simplified(kind, parts)
        return self._add(Node(kind, parts)) if simpler is None else simpler

    def _simplified(self, kind: str, parts: tuple[int, ...]) -> int | None:
        zero, one = self.zero, self.one
        match kind, parts:
            case "if", (condition, a, b) if a == b or self.nodes[condition].kind == "number":
                return a if condition != zero else b
            case "*", _ if zero in parts:
                return zero
            case "/", (a, _) if a == zero:
                return zero
            case "+" | "-", (a, b) if b == zero:
                return a
            case "*" | "/" | "^", (a, b) if b == one:
                return a
            case "+" | "*", (a, b) if a == (zero if kind == "+" else one):
                return b
            case "^", (a, b) if b == zero or a == one:
                return one
            case "^", (a, b) if self.nodes[b] == Node("number", value=2.0):
                return self.apply("*", a, a)
        return None

    def total(self, parts: Iterable[int]) -> int:
        return reduce(lambda a, b: self.apply("+", a, b), parts, self.zero)

    def weighted_total(self, terms: Iterable[tuple[float, int]]) -> int:
        result = self.zero
        for weight, part in sorted(terms, key=lambda term: term[0] < 0):
            result = self.apply(
                "-" if weight < 0 else "+", result, self.apply("*", self.number(abs(weight)), part)
            )
        return result

    def needed(self, roots: Iterable[int], stop: Collection[int] = ()) -> list[int]:
        """The nodes that `roots` are computed from, parts first, not looking inside those in `stop`."""
        seen = set(roots)
        stack = list(seen)
        while stack:
            if (number := stack.pop()) not in stop:
                fresh = set(self.nodes[number].parts) - seen
                seen |= fresh
                stack.extend(fresh)
        return sorted(seen)

    def inputs_of(self, roots: Iterable[int]) -> set[str]:
        return {self.nodes[number].name for number in self.needed(roots)} - {""}

    def depending_on(self, names: Collection[str]) -> set[int]:
        found: set[int] = set()
        for number, node in enumerate(self.nodes):
            if node.name in names or not found.isdisjoint(node.parts):
                found.add(number)
        return found

    def substitute(self, roots: Iterable[int], replacements: Mapping[int, int]) -> list[int]:
        """`roots` again, with some nodes replaced by others."""
        roots = list(roots)
        new = dict(replacements)
        for number in self.needed(roots, replacements):
            if number not in new:
                node = self.nodes[number]
                parts = tuple(new[part] for part in node.parts)
                new[number] = number if parts == node.parts else self.apply(node.kind, *parts)
        return [new[root] for root in roots]

    def copy(self) -> "Graph":
        """A graph to build on, in which the nodes keep their numbers."""
        twin = Graph()
        twin.nodes, twin._numbers = list(self.nodes), dict(self._numbers)
        return twin

    def gradients(self, roots: Iterable[int], names: Collection[str]) -> list[dict[str, int]]:
        """Each root's derivatives by the named inputs. Those that are always zero are left out."""
        roots = list(roots)
        found: dict[int, dict[str, int]] = {}
        for number in self.needed(roots):
            node = self.nodes[number]
            slopes = {node.name: self.one} if node.name in names else {}
            for name in dict.fromkeys(name for part in node.parts for name in found[part]):
                slope = self._slope(number, [found[part].get(name, self.zero) for part in node.parts])
                if slope != self.zero:
                    slopes[name] = slope
            found[number] = slopes
        return [found[root] for root in roots]

    def _slope(self, number: int, slopes: list[int]) -> int:
        kind, parts = self.nodes[number][:2]
        do, a, b, da, db = self.apply, parts[0], parts[-1], slopes[0], slopes[-1]
        match kind:
            case "+" | "-":
                return do(kind, da, db)
            case "*":
                return do("+", do("*", da, b), do("*", a, db))
            case "/":
                return do("/", do("-", da, do("*", number, db)), b)
            case "^":
                by_base = do("*", do("*", b, do("^", a, do("-", b, self.one))), da)
                return do("+", by_base, do("*", do("*", number, do("log", a)), db))
            case "min" | "max":
                return do("if", do("<" if kind == "min" else ">", b, a), db, da)
            case "if":
                return do("if", a, slopes[1], db)
            case "abs":
                return do("if", do("<", a, self.zero), do("neg", da), da)
            case "exp":
                return do("*", number, da)
            case "log":
                return do("/", da, a)
            case "sqrt":
                return do("/", da, do("+", number, number))
            case "sin":
                return do("*", do("cos", a), da)
            case "cos":
                return do("neg", do("*", do("sin", a), da))
        return self.zero  # comparisons and floor are flat between their jumps
