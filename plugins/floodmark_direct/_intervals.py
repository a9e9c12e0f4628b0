"""Intervals on any function of a model's parameters."""

from collections.abc import Callable
from statistics import NormalDist
from typing import TypeAlias

import numpy as np

from floodmark import Array, Resampling
from floodmark.stats import PeakLikelihood
from floodmark_direct._model import Model

Quantities: TypeAlias = Callable[[Array], Array]

_SHAPE_RANGE = (-1.0, 1.0)
_MOST_VALUES = 500_000  # simulated at once


def resample_count(model: Model, resampling: Resampling) -> int:
    """Return how many resamples to draw: by default, fewer of a large sample."""
    return resampling.resamples or (1000 if model.size <= 200 else 500)


def batches(model: Model, count: int) -> list[int]:
    """Split a number of resamples so that memory stays small."""
    most = max(_MOST_VALUES // model.size, 1)
    return [min(most, count - done) for done in range(0, count, most)]


def plausible_truths(model: Model, generator: np.random.Generator, count: int) -> Array:
    """Return true parameters that could have given the estimate, each with its own luck.

    For each set of random numbers, this finds the parameters whose simulated sample is fitted
    just as the real one was. Unlike a plain bootstrap, it allows for the estimator's bias, and for
    an error that grows with the unknown scale and shape. With the shape fixed it is exact.
    """
    waits, jitter = (
        generator.standard_exponential((count, model.size)),
        generator.normal(size=count),
    )
    target, terms = model.estimate, model.location_terms
    truth, slope = np.tile(target, (count, 1)), np.ones(count)
    shapes = None
    # A likelihood's shape follows the true one closely, so it settles sooner than that of moments.
    for _ in range(1 if not model.free_shape else 2 if model.likelihood else 4):
        found = model.refit(truth, waits, jitter)
        if shapes is not None:
            slope = _secant(truth[:, -1] - shapes[0], found[:, -1] - shapes[1])
        shapes = truth[:, -1].copy(), found[:, -1]
        miss = target - found
        truth[:, :terms] = target[:terms] + np.exp(miss[:, -2:-1]) * (truth - found)[:, :terms]
        truth[:, terms:-1] += miss[:, terms:-1]
        truth[:, -1] = np.clip(truth[:, -1] + miss[:, -1] / slope, *_SHAPE_RANGE)
    return truth


def _secant(run: Array, rise: Array) -> Array:
    return np.clip(np.divide(rise, run, out=np.ones_like(run), where=run != 0), 0.3, 1.5)


def standard_errors(likelihood: PeakLikelihood, estimate: Array, quantities: Quantities) -> Array:
    """Return standard errors by the delta method; NaN if the likelihood has no peak there."""
    axes = _error_axes(likelihood, estimate)
    return np.linalg.norm(_slopes(quantities, estimate, axes), axis=0)


def delta_bounds(
    likelihood: PeakLikelihood, estimate: Array, quantities: Quantities, resampling: Resampling
) -> Array:
    """Return bounds at so many standard errors either side of the estimate."""
    reach = NormalDist().inv_cdf(resampling.tails[1])
    errors = standard_errors(likelihood, estimate, quantities)
    return quantities(estimate) + np.outer([-reach, reach], errors)


def profile_bounds(
    likelihood: PeakLikelihood, estimate: Array, quantities: Quantities, resampling: Resampling
) -> Array:
    """Return each quantity's range over the parameters that a likelihood-ratio test allows."""
    axes, reach = _error_axes(likelihood, estimate), NormalDist().inv_cdf(resampling.tails[1])
    slopes = _slopes(quantities, estimate, axes)
    bounds = np.full((2, slopes.shape[1]), np.nan)
    for column in np.flatnonzero(np.linalg.norm(slopes, axis=0) > 0).tolist():
        for row, side in enumerate((-1, 1)):

            def quantity(parameters: Array, side: int = side, column: int = column) -> Array:
                return side * quantities(parameters)[..., [column]]

            bounds[row, column] = side * _greatest(quantity, likelihood, estimate, axes, reach)
    return bounds


def _greatest(
    quantity: Quantities, likelihood: PeakLikelihood, estimate: Array, axes: Array, reach: float
) -> float:
    """Maximise a quantity within the allowed region, in units of standard errors."""
    from scipy.optimize import minimize

    ceiling = likelihood.derivatives(estimate[None])[0][0] + reach**2 / 2
    slope = _slopes(quantity, estimate, axes)[:, 0]
    centre, error = quantity(estimate)[0], np.linalg.norm(slope)
    low, high = likelihood.shape_limits

    def loss(offset: Array) -> float:  # tamed, since a heavy tail's level grows exponentially
        return -np.arcsinh((quantity(estimate + offset @ axes)[0] - centre) / error)

    def room(offset: Array) -> Array:
        parameters = estimate + offset @ axes
        left = ceiling - likelihood.derivatives(parameters[None])[0][0]
        left = np.arcsinh(left) if np.isfinite(left) else -100.0
        return np.array([left, parameters[-1] - low, high - parameters[-1]][: 3 if high else 1])

    for share in (0.5, 0.1, 0.01):
        with np.errstate(all="ignore"):
            start = share * reach * slope / error
            found = minimize(loss, start, method="SLSQP", constraints={"type": "ineq", "fun": room})
        if found.success and room(found.x).min() > -1e-3:
            return quantity(estimate + found.x @ axes)[0]
    return np.nan


def _error_axes(likelihood: PeakLikelihood, estimate: Array) -> Array:
    """Return independent moves of the parameters, each of one standard error, as rows."""
    free = len(estimate) - likelihood.gumbel
    hessian = likelihood.derivatives(estimate[None])[2][0, :free, :free]
    axes = np.zeros((free, len(estimate)))
    try:
        axes[:, :free] = np.linalg.inv(np.linalg.cholesky(hessian))
    except np.linalg.LinAlgError:
        axes[:] = np.nan
    return axes


def _slopes(quantities: Quantities, estimate: Array, axes: Array) -> Array:
    nudge = 1e-4
    return (quantities(estimate + nudge * axes) - quantities(estimate - nudge * axes)) / (2 * nudge)
