"""The state that some compartments settle at, found for many sets of parameters at once."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from seirv_studio.engine.setup import Array, select
from seirv_studio.model.graph import Graph
from seirv_studio.model.jacobian import Jacobian
from seirv_studio.model.program import Program

_LONG, _LONGEST = 1e6, 1e13  # days
_SETTLED = 1e-10  # of the population, in one long step
_GONE = 1e-9  # of the population at the start
_MOST_STEPS = 150
_FRACTIONS = 0.5 ** np.arange(12)  # of a step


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
        self.jacobian = Jacobian(graph, slopes, names)
        self._linear = set(names).isdisjoint(self.jacobian.program.inputs)

    def _best_fraction(
        self, inputs: Mapping[str, Any], now: Array, change: Array, h: Array, matrices: Array
    ) -> Array:
        """How much of each step to take. Whole ones can jump to and fro over a kink, as of min(a, b)."""
        moves = change[:, None, :] * _FRACTIONS[:, None]
        trials = np.maximum(now[:, None, :] + moves, 0).reshape(-1, len(self.names))
        values = select(inputs, np.repeat(np.arange(len(now)), len(_FRACTIONS)))
        slopes = self._slopes.over(values | dict(zip(self.names, trials.T, strict=True)), len(trials))
        residuals = slopes.T.reshape(moves.shape) - moves / h[:, None, None]
        left = (solve_each(matrices, residuals.transpose(0, 2, 1)) ** 2).sum(axis=1)
        left[(now[:, None, :] + moves).min(axis=2) < -_GONE * now.sum(axis=1)[:, None]] = np.inf
        return np.asarray(_FRACTIONS[left.argmin(axis=1)])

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
                matrices = identity / h[:, None, None] - self.jacobian.over(inputs, len(active))
                slopes = self._slopes.over(inputs, len(active)).T
                change = solve_each(matrices, slopes[:, :, None])[:, :, 0]
                size, moved = np.abs(now).sum(axis=1), np.abs(change).max(axis=1)
                whole = (now + change >= -_GONE * size[:, None]).all(axis=1)
                settled = whole & (h >= _LONG) & (moved <= _SETTLED * size)
                if not self._linear and (moved > 1e-5 * size).any():
                    change *= self._best_fraction(inputs, now, change, h, matrices)[:, None]
                accepted = (now + change >= -_GONE * size[:, None]).all(axis=1)
                state[active[accepted]] = np.maximum(now + change, 0)[accepted]
                # Long steps magnify rounding, so one grows only while its length is what holds it back.
                held_back = moved > 0.01 * h * np.abs(slopes).max(axis=1)
                growth = np.where(
                    h < _LONG, 10, np.where(held_back, np.where(moved > 1e-4 * size, 10, 1.5), 1)
                )
            step[active] = np.minimum(h * np.where(whole, growth, 0.25), _LONGEST)
            gone = ~(size >= least[active])
            state[active[gone]] = np.nan
            active = active[~(settled | gone)]
        state[active] = np.nan
        return dict(zip(self.names, state.T, strict=True))
