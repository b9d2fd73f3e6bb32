"""Computing the nodes of a graph, for one set of numbers or for arrays of them."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, cached_property
from typing import Any

from seirv_studio.model.graph import OPERATIONS, Graph

_FEW_RUNS, _LONG = 6, 300


class Program:
    """A flat list of operations on registers: the inputs, then the constants, then one for each step."""

    def __init__(self, graph: Graph, roots: Iterable[int], inputs: Sequence[str] | None = None) -> None:
        roots = list(roots)
        needed = [(number, graph.nodes[number]) for number in graph.needed(roots)]
        self.inputs = tuple(sorted(graph.inputs_of(roots)) if inputs is None else inputs)
        places = {name: place for place, name in enumerate(self.inputs)}
        register = {number: places[node.name] for number, node in needed if node.kind == "input"}
        self.constants: list[float] = []
        for number, node in needed:
            if node.kind == "number":
                register[number] = len(self.inputs) + len(self.constants)
                self.constants.append(node.value)
        self.steps: list[tuple[str, tuple[int, ...]]] = []
        for number, node in needed:
            if node.parts:
                register[number] = len(self.inputs) + len(self.constants) + len(self.steps)
                self.steps.append((node.kind, tuple(register[part] for part in node.parts)))
        self.outputs = [register[root] for root in roots]
        self._scalar_steps = self._bound(OPERATIONS)

    def _bound(self, operations: Mapping[str, Callable[..., Any]]) -> list[tuple[Any, ...]]:
        return [(operations[kind], *parts, None, None)[:4] for kind, parts in self.steps]

    def _run(self, steps: list[tuple[Any, ...]], inputs: list[Any]) -> list[Any]:
        values = inputs + self.constants
        push = values.append
        for operation, a, b, c in steps:
            if b is None:
                push(operation(values[a]))
            elif c is None:
                push(operation(values[a], values[b]))
            else:
                push(operation(values[a], values[b], values[c]))
        return [values[output] for output in self.outputs]

    def __call__(self, inputs: list[float]) -> list[float]:
        return self._run(self._scalar_steps, inputs)

    def at(self, values: Mapping[str, float]) -> list[float]:
        return self([values[name] for name in self.inputs])

    def over(self, values: Mapping[str, Any], count: int) -> Any:
        """An array with a row for each root and `count` columns. Each value is a number or such a row."""
        import numpy as np

        result = np.empty((len(self.outputs), count))
        if count <= _FEW_RUNS and len(self.steps) > _LONG:  # a call into NumPy costs as much as several runs
            columns = [
                np.broadcast_to(each, count).tolist()
                if np.ndim(each := values[name])
                else [float(each)] * count
                for name in self.inputs
            ]
            for run in range(count):
                result[:, run] = self([column[run] for column in columns])
            return result
        for place, row in enumerate(self.evaluate(values)):
            result[place] = row
        return result

    def evaluate(self, values: Mapping[str, Any]) -> list[Any]:
        """Each root as a number or an array, whichever its own inputs make it."""
        import numpy as np

        with np.errstate(all="ignore"):
            return self._run(self._array_steps, [values[name] for name in self.inputs])

    @cached_property
    def _array_steps(self) -> list[tuple[Any, ...]]:
        return self._bound(_array_operations())


@cache
def _array_operations() -> dict[str, Callable[..., Any]]:
    import numpy as np

    return {
        **{name: getattr(np, name) for name in ("abs", "exp", "log", "sqrt", "sin", "cos", "floor")},
        "+": np.add,
        "-": np.subtract,
        "*": np.multiply,
        "/": np.divide,
        "^": np.float_power,
        "<": lambda a, b: np.less(a, b) * 1.0,
        "<=": lambda a, b: np.less_equal(a, b) * 1.0,
        "==": lambda a, b: np.equal(a, b) * 1.0,
        "min": np.minimum,
        "max": np.maximum,
        "if": np.where,
    }
