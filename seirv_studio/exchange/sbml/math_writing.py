"""Our formulas as MathML."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from seirv_studio.model.formula import Term, fold, parse

_RELATIONS = {"<": "lt", "<=": "leq", ">": "gt", ">=": "geq", "==": "eq", "!=": "neq"}
_OPERATIONS = {"+": "plus", "-": "minus", "neg": "minus", "*": "times", "/": "divide", "^": "power"}
_OPERATIONS |= {"log": "ln", "sqrt": "root"}


class Math(NamedTuple):
    """SBML keeps truth values and numbers apart, and our formulas do not."""

    xml: str
    is_truth: bool = False
    is_fixed: bool = False  # the same throughout a run

    @property
    def as_number(self) -> str:
        return choice(self, constant(1), constant(0)).xml if self.is_truth else self.xml

    @property
    def as_truth(self) -> str:
        return self.xml if self.is_truth else operation("!=", self, constant(0)).xml


TIME = Math('<csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time">time</csymbol>')
PI = Math("<pi/>", is_fixed=True)
Rewrite = Callable[[Term, list[Math]], Math | None]


def constant(value: float) -> Math:
    mantissa, _, exponent = repr(float(value)).partition("e")
    xml = (
        f'<cn type="e-notation">{mantissa}<sep/>{int(exponent)}</cn>' if exponent else f"<cn>{mantissa}</cn>"
    )
    return Math(xml, is_fixed=True)


def reference(sbml_id: str, *, is_fixed: bool = False) -> Math:
    return Math(f"<ci>{sbml_id}</ci>", is_fixed=is_fixed)


def choice(condition: Math, then: Math, otherwise: Math) -> Math:
    piece = f"<piece>{then.as_number}{condition.as_truth}</piece>"
    return Math(
        f"<piecewise>{piece}<otherwise>{otherwise.as_number}</otherwise></piecewise>",
        is_fixed=condition.is_fixed and then.is_fixed and otherwise.is_fixed,
    )


def operation(kind: str, *parts: Math) -> Math:
    """Any operator or function of the formula language."""
    if kind == "if":
        return choice(*parts)
    is_logic = kind in ("and", "or", "not")
    inner = "".join(part.as_truth if is_logic else part.as_number for part in parts)
    opening = f"<apply><{_RELATIONS.get(kind) or _OPERATIONS.get(kind, kind)}/>"
    # A long sum or product is written flat, as readers limit the depth.
    if kind == "-" and parts[0].xml.startswith(("<apply><plus/>", "<apply><minus/>")):
        return operation("+", parts[0], operation("neg", parts[1]))
    if kind in ("+", "*") and parts[0].xml.startswith(opening):
        inner = parts[0].xml[len(opening) : -len("</apply>")] + inner[len(parts[0].xml) :]
    return Math(
        f"{opening}{inner}</apply>", is_logic or kind in _RELATIONS, all(part.is_fixed for part in parts)
    )


def translate(formula: str, scope: Mapping[str, Math], rewrite: Rewrite = lambda term, parts: None) -> Math:
    def combine(term: Term, parts: list[Math]) -> Math:
        if term.kind == "number":
            return constant(term.value)
        if term.kind == "name":
            return scope[term.name]
        return rewrite(term, parts) or operation(term.kind, *parts)

    return fold(parse(formula), combine)
