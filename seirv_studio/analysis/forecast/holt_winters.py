"""Holt-Winters with an exponential trend and a multiplicative weekly season."""

import numpy as np

from seirv_studio.analysis.forecast.history import WEEK, Indices
from seirv_studio.common.progress import Progress
from seirv_studio.engine.setup import Array

_SHIFT = 1.0  # the method divides by counts, so it cannot take a zero
_CEILING = 1000.0  # times the highest count so far; keeps a runaway trend finite


class Smoother:
    """Smooths one series with many triples of coefficients at once. It starts from the first two weeks."""

    def __init__(self, values: Array, alpha: Array, beta: Array, gamma: Array) -> None:
        self._alpha, self._beta, self._gamma = alpha, beta, gamma
        first, second = values[:WEEK].mean(), values[WEEK : 2 * WEEK].mean()
        self._level = np.full(len(alpha), first)
        self._trend = np.full(len(alpha), (second / first) ** (1 / WEEK))
        self._season = np.outer(values[:WEEK] / first, np.ones(len(alpha)))
        self._day = 0
        self.squared_errors = np.zeros(len(alpha))  # of the forecasts one day ahead

    def observe(self, value: float) -> None:
        season, expected = self._season[self._day % WEEK], self._level * self._trend
        self.squared_errors += (value - expected * season) ** 2
        level = expected + self._alpha * (value / season - expected)
        self._trend += self._beta * (level / self._level - self._trend)
        season += self._gamma * (value / expected - season)
        self._level = level
        self._day += 1

    def best_forecast(self, days: int) -> Array:
        best, ahead = np.nanargmin(self.squared_errors), np.arange(days)
        season = self._season[(self._day + ahead) % WEEK, best]
        return np.asarray(self._level[best] * self._trend[best] ** (ahead + 1) * season)


def coefficient_grid() -> tuple[Array, Array, Array]:
    """The usual region, beta ≤ alpha and gamma ≤ 1 − alpha, more finely near zero."""
    steps = np.linspace(0, 1, 25) ** 1.5
    alpha, of_alpha, of_rest = (each.ravel() for each in np.meshgrid(steps, steps[::2], steps[::2]))
    return alpha, of_alpha * alpha, of_rest * (1 - alpha)


def holt_winters(counts: Array, origins: Indices, days: int, progress: Progress) -> Array:
    """Searching a grid fits the coefficients afresh for every origin in a single pass."""
    values, wanted, rows = counts + _SHIFT, set(origins.tolist()), []
    smoother = Smoother(values, *coefficient_grid())
    with np.errstate(all="ignore"):  # triples that diverge lose the fit anyway
        for day, value in enumerate(values):
            progress.report(day / len(values))
            smoother.observe(value)
            if day in wanted:
                rows.append(smoother.best_forecast(days) - _SHIFT)
    ceiling = _CEILING * np.maximum.accumulate(counts)[origins, None]
    return np.asarray(np.clip(np.nan_to_num(np.array(rows)), 0, ceiling))
