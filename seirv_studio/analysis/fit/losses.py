"""How far expected values are from observed ones. `size` is the negative binomial's dispersion."""

import numpy as np
from scipy import optimize, special

from seirv_studio.analysis.fit.setup import Loss
from seirv_studio.engine.setup import Array

_LEAST = 1e-9  # an expected count: one of zero would make any case impossible
_SIZES = (0.05, 1e6)


def residuals(loss: Loss, observed: Array, expected: Array, size: float) -> Array:
    """Their squares add up to the sum of squares, or to the deviance."""
    if loss == "squares":
        return expected - observed
    mean = np.maximum(expected, _LEAST)
    own = special.xlogy(observed, observed / mean)
    rest = (
        observed - mean
        if loss == "poisson"
        else (observed + size) * np.log1p((observed - mean) / (mean + size))
    )
    return np.asarray(np.sign(mean - observed) * np.sqrt(2 * np.maximum(own - rest, 0)))


def variances(loss: Loss, expected: Array, size: float) -> Array:
    """Up to a factor, for squares."""
    mean = np.maximum(expected, 0.1)
    return (
        np.ones_like(mean)
        if loss == "squares"
        else mean + (mean**2 / size if loss == "negative_binomial" else 0)
    )


def log_likelihood(loss: Loss, observed: Array, expected: Array, size: float) -> float:
    if loss == "squares":
        return float(
            -len(observed)
            / 2
            * (np.log(2 * np.pi * max(float(np.mean((observed - expected) ** 2)), 1e-300)) + 1)
        )
    mean = np.maximum(expected, _LEAST)
    if loss == "poisson":
        return float(np.sum(special.xlogy(observed, mean) - mean - special.gammaln(observed + 1)))
    ways = special.gammaln(observed + size) - special.gammaln(size) - special.gammaln(observed + 1)
    return float(np.sum(ways - size * np.log1p(mean / size) + special.xlogy(observed, mean / (mean + size))))


def best_size(observed: Array, expected: Array) -> float:
    def misfit(log_size: float) -> float:
        return -log_likelihood("negative_binomial", observed, expected, float(np.exp(log_size)))

    low, high = np.log(_SIZES)
    return float(np.exp(optimize.minimize_scalar(misfit, bounds=(low, high), method="bounded").x))
