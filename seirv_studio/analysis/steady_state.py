"""The state that some compartments settle at, found for many sets of parameters at once."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from seirv_studio.engine.setup import Array
from seirv_studio.model.graph import Graph
from seirv_studio.model.jacobian import Jacobian
from seirv_studio.model.program import Program

_LONG, _LONGEST = 1e6, 1e13  # days
_SETTLED = 1e-10  # of the population, in one long step
_GONE = 1e-9  # of the population at the start
_MOST_STEPS = 150


def select(values: Mapping[str, Any], chosen: Any) -> dict[str, Any]:
    """The values of the chosen runs. A single number serves every run."""
    return {name: value[chosen] if isinstance(value, np.ndarray) else value for name, value in values.items()}


def solve_each(matrices: Array, right: Array) -> Array:
    """Like `numpy.linalg.solve`, but a singular matrix gives NaN and does not spoil the others."""
    try:
        return np.asarray(np.linalg.solve(matrices, right), dtype=float)
    except np.linalg.LinAlgError:
        with np.errstate(all="ignore"):
            singular = (np.linalg.slogdet(matrices).sign == 0)[:, None, None]
        solved = np.linalg.solve(np.where(singular, np.eye(matrices.shape[1]), matrices), right)
        return np.where(singular, np.nan, solved)


class SteadyState:
    """Takes ever longer implicit Euler steps. Unlike Newton's method, that keeps people conserved."""

    def __init__(self, graph: Graph, slopes: list[int], names: tuple[str, ...]) -> None:
        self.names = names
        self._slopes = Program(graph, slopes)
        self._jacobian = Jacobian(graph, slopes, names)
        self._linear = set(names).isdisjoint(self._jacobian.program.inputs)

    def reached_from(self, values: Mapping[str, Any], count: int, *, leap: bool = False) -> dict[str, Array]:
        """The compartments' final values, NaN in the runs that never settle.

        With `leap` the first step is already long, so that it skips the waves on the way.
        """
        state = np.empty((count, len(self.names)))
        for place, name in enumerate(self.names):
            state[:, place] = values[name]
        values = {name: values[name] for name in self._slopes.inputs}
        step = np.full(count, _LONG if self._linear or leap else 1.0)
        least = _GONE * state.sum(axis=1)
        active, identity = np.arange(count), np.eye(len(self.names))
        for _ in range(_MOST_STEPS):
            if not len(active) or not self.names:
                return dict(zip(self.names, state.T, strict=True))
            now, h = state[active], step[active]
            inputs = select(values, active) | dict(zip(self.names, now.T, strict=True))
            with np.errstate(all="ignore"):
                matrices = identity / h[:, None, None] - self._jacobian.over(inputs, len(active))
                change = solve_each(matrices, self._slopes.over(inputs, len(active)).T[:, :, None])[:, :, 0]
                size = np.abs(now).sum(axis=1)
                accepted = (now + change >= -1e-9 * size[:, None]).all(axis=1)
                state[active[accepted]] = np.maximum(now + change, 0)[accepted]
                settled = accepted & (h >= _LONG) & (np.abs(change).max(axis=1) <= _SETTLED * size)
                # A step grows only while it is short or the state still creeps: long ones magnify rounding.
                creeping = (h < _LONG) | (np.abs(change).max(axis=1) > 1e-4 * size)
            step[active] = np.where(accepted, np.minimum(h * np.where(creeping, 10, 1.5), _LONGEST), h / 4)
            gone = ~(size >= least[active])
            state[active[gone]] = np.nan
            active = active[~(settled | gone)]
        state[active] = np.nan
        return dict(zip(self.names, state.T, strict=True))
