"""95 % intervals from a method's own recent errors on the series."""

import numpy as np

from seirv_studio.analysis.forecast.history import WEEK, Indices
from seirv_studio.common.progress import Progress
from seirv_studio.engine.setup import Array

_REMEMBERED = 180  # forecasts
_TAILS = (0.015, 0.985)  # wider than 95 %, because the next wave is often unlike the last
_PRIOR = np.array([-0.6, 0.6])  # scaled errors to assume of a series without a record
_PRIOR_WEIGHT = 200  # in errors seen; neighbouring ones are far from independent
_WIDEST = 7.0  # of the logarithm


def intervals(
    origins: Indices, expected: Array, happened: Array, rows: Indices, progress: Progress
) -> tuple[Array, Array]:
    """The ends for the given rows of `expected`. Each uses only the errors that were known at its origin."""
    ahead = np.arange(1, expected.shape[1] + 1)
    widening = 1 + ahead / WEEK
    # Errors are ratios. The cushion keeps those of quiet weekdays and of small counts in bounds.
    cushion = 3 + 0.25 * expected[:, :WEEK].mean(axis=1, keepdims=True)
    errors = np.log((happened + cushion) / (expected + cushion)) / widening
    ends = np.empty((len(rows), 2))
    for place, row in enumerate(rows):
        progress.report(place / len(rows))
        past = slice(max(row - _REMEMBERED, 0), row)
        known = errors[past][origins[past, None] + ahead <= origins[row]]
        own = np.quantile(known, _TAILS) if len(known) else _PRIOR
        ends[place] = _PRIOR + (own - _PRIOR) * len(known) / (len(known) + _PRIOR_WEIGHT)
    middle, cushion = expected[rows], cushion[rows]
    lower, upper = (
        (middle + cushion) * np.exp(np.minimum(end[:, None] * widening, _WIDEST)) - cushion for end in ends.T
    )
    chance = 2 * np.sqrt(middle)  # counting alone is this uncertain
    return np.maximum(np.minimum(lower, middle - chance), 0), np.maximum(upper, middle + chance + 1)
