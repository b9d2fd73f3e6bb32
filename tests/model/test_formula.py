import math
import operator

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from seirv_studio.common.errors import InputError
from seirv_studio.model.equations import build
from seirv_studio.model.formula import FormulaError
from seirv_studio.model.graph import Graph
from seirv_studio.model.program import Program

VALUES = {"x": 2.0, "β": 0.5, "lambda": 3.0, "Хворі": 7.0}


def built(text):
    graph = Graph()
    return graph, build(graph, text, {name: graph.input(name) for name in VALUES})


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("-2^2", -4),
        ("-x^2", -4),
        ("2^-1", 0.5),
        ("x**3**2", 512),
        ("1 - x - 3", -4),
        ("8 / x / 2 * 3", 6),
        ("(1 + x) × 1e-1 − .5", -0.2),
        ("β * lambda + Хворі", 8.5),
        ("min(3, x, 5) + max(x, 4)", 6),
        ("exp(log(x)) + sqrt(8 * x) + abs(-x)", 8),
        ("sin(x)^2 + cos(x)^2 + floor(β)", 1),
        ("(x > 1) + (x >= 2) + (x < 2) + (x <= 2) + (x == 2) + (x != 2)", 4),
        ("3 < x < 5", 0),
        ("and(x, β) + or(0, x) + not(x)", 2),
        ("if(x == 2, 5, 1 / (x - 2))", 5),
        ("+".join(["x"] * 3000), 6000),
    ],
    ids=lambda value: str(value)[:30],
)
def test_values_alone_and_in_arrays(text, expected):
    graph, root = built(text)
    program = Program(graph, [root])
    assert program.at(VALUES) == pytest.approx([expected])
    assert program.over(VALUES, 2)[0] == pytest.approx([expected] * 2)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("x^3 / (1 + x)", 28 / 9),
        ("x^x", 4 * (1 + math.log(2))),
        ("exp(-x) + log(x) + sqrt(2 * x)", 1 - math.exp(-2)),
        ("sin(x) * cos(x)", math.cos(4)),
        ("min(x, 1) + max(3 * x, 1) + abs(-x) + if(x > 1, x * x, x)", 8),
    ],
)
def test_derivatives(text, expected):
    graph, root = built(text)
    slope = graph.gradients([root], ["x"])[0]["x"]
    assert Program(graph, [slope]).at(VALUES) == pytest.approx([expected])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "ends too early"),
        ("(x + 1", "ends too early"),
        ("2 x", "Character 3.*operator missing"),
        ("0,5 * x", "write decimals as 0.5"),
        ("lamda", "Did you mean “lambda”"),
        ("sqr(x)", "Did you mean “sqrt”"),
        ("exp(1, 2)", "must be 1"),
        ("x.real", "not allowed"),
        ("__import__('os').getcwd()", "not allowed"),
        ("[x for x in x]", "not allowed"),
        ("x if x else 1", "operator missing"),
        ("open(x)", "open"),
        ("1e999", "too large"),
        ("x^" * 3000 + "x", "nested"),
        ("-" * 9000 + "x", "nested"),
        ("exp(" * 1500 + "x" + ")" * 1500, "nested"),
        ("x / 0", "divides by zero"),
        ("log(-1)", "finite"),
        ("9^9^9", "above the limit"),
        ("(" * 100 + "x" + ")" * 100, "nested"),
        ("x+" * 6000 + "x", "longer than"),
    ],
    ids=lambda value: value[:20],
)
def test_mistakes_are_explained(text, message):
    with pytest.raises(InputError, match=message):
        built(text)


OPERATORS = {
    "+": (1, operator.add),
    "-": (1, operator.sub),
    "*": (2, operator.mul),
    "/": (2, operator.truediv),
}


def combined(left, sign, right, space):
    """Each is (text, binding, value). Only the brackets that school arithmetic needs are written."""
    binding, apply = OPERATORS[sign]
    if sign == "/" and abs(right[2]) < 1e-3:
        return left
    first = left[0] if left[1] >= binding else f"({left[0]})"
    second = right[0] if right[1] > binding else f"({right[0]})"
    return f"{first}{space}{sign}{space}{second}", binding, apply(left[2], right[2])


FORMULAS = st.recursive(
    st.sampled_from([(name, 4, value) for name, value in VALUES.items()])
    | st.integers(0, 40).map(lambda n: (str(n / 4), 4, n / 4)),
    lambda inner: (
        st.builds(combined, inner, st.sampled_from(list(OPERATORS)), inner, st.sampled_from(["", " "]))
        | inner.map(lambda a: (f"-{a[0]}" if a[1] >= 3 else f"-({a[0]})", 2, -a[2]))
        | inner.map(lambda a: (f"{a[0]}^2", 3, a[2] ** 2) if a[1] == 4 else a)
        | st.builds(lambda a, b: (f"max({a[0]}, {b[0]})", 4, max(a[2], b[2])), inner, inner)
    ),
    max_leaves=10,
)
PIECES = [*VALUES, *"+-*/^(),.<=!'[ 019e_", "**", "min(", "if(", "exp(", "1e308", "import"]


@settings(derandomize=True, database=None, deadline=None, max_examples=200)
@given(FORMULAS)
def test_any_formula_has_the_value_of_the_tree_it_was_written_from(formula):
    graph, root = built(formula[0])
    assert Program(graph, [root]).at(VALUES) == pytest.approx([formula[2]], abs=1e-9)


@settings(derandomize=True, database=None, deadline=None, max_examples=300)
@given(st.text(max_size=20) | st.lists(st.sampled_from(PIECES), max_size=12).map("".join))
def test_any_text_is_computed_or_refused_at_one_of_its_characters(text):
    try:
        graph, root = built(text)
    except FormulaError as error:
        position = error.position
    else:
        position = 0
        Program(graph, [root]).at(VALUES)
    assert 0 <= position <= len(text)
