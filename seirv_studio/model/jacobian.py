"""Matrices of derivatives, computed for many states at once."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from seirv_studio.model.definition import Model
from seirv_studio.model.equations import equations_of
from seirv_studio.model.graph import Graph
from seirv_studio.model.program import Program


class Jacobian:
    """Row i, column j is the derivative of roots[i] by names[j], after the replacements `then`."""

    def __init__(
        self, graph: Graph, roots: Sequence[int], names: Sequence[str], then: Mapping[int, int] | None = None
    ) -> None:
        column = {name: place for place, name in enumerate(names)}
        gradients = graph.gradients(roots, column)
        self._shape = (len(roots), len(names))
        self._rows = [row for row, gradient in enumerate(gradients) for _ in gradient]
        self._columns = [column[name] for gradient in gradients for name in gradient]
        slopes = [slope for gradient in gradients for slope in gradient.values()]
        self.program = Program(graph, graph.substitute(slopes, then or {}))

    def over(self, values: Mapping[str, Any], count: int) -> NDArray[np.float64]:
        matrices = np.zeros((count, *self._shape))
        matrices[:, self._rows, self._columns] = self.program.over(values, count).T
        return matrices


@lru_cache(maxsize=64)
def jacobian_of(model: Model, names: tuple[str, ...]) -> Jacobian:
    """How the change of each of these compartments depends on each of them."""
    equations = equations_of(model)
    graph = equations.graph.copy()
    return Jacobian(graph, equations.slopes(graph, names, {}), names)
