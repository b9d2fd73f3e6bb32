import math

import pytest

from seirv_studio.common.errors import InputError
from seirv_studio.model.equations import build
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
