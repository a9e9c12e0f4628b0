"""How a curve fitted to a few years differs from the truth, as learned across gauges.

A curve is its levels at ``VARIATES``, the reduced variates -ln(yearly rate). Every function takes
one curve or a row for each of many, so the same code is trained and used.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from floodmark._units import Array
from floodmark.short_record._climate import Climate, logistic

VARIATES = np.arange(-3, 16.01, 0.25)

_YEARLY, _RARE = np.searchsorted(VARIATES, [0, 4])[:, None]
_TYPICAL_STORMINESS = 0.07  # metres
_CYCLONE_PRIOR_YEARS = 33  # by then a record has seen half of what its cyclones have to show
_TAIL_PRIOR_YEARS = 30
_SETTLING = 0.4  # errors fall more slowly than as the root of the years, which are not independent

# The probability of each variate as a year's maximum, and the weights of the second L-moment.
_CHANCE = np.exp(-VARIATES - np.exp(-VARIATES))
_CHANCE /= _CHANCE.sum()
_CONTRAST = _CHANCE * (2 * np.cumsum(_CHANCE) - _CHANCE - 1)

interpolate_rows = np.vectorize(np.interp, signature="(n),(m),(m)->(n)")


@dataclass(frozen=True)
class Parameters:
    """What is learned from the gauges. The docs' page on ``auto`` explains each."""

    unseen_storminess: float
    unseen_metres: float
    cyclone_odds: float
    cyclone_rise: float
    cyclone_skew: float
    cyclone_rate: float
    cyclone_metres: float
    mean_years: float
    spread_years: float


@dataclass(frozen=True)
class Errors:
    """The learned sizes of four independent errors, on one side of a level."""

    mean_level: float
    storminess: float
    tail: float
    cyclones: float


class Stages(NamedTuple):
    """A curve as it was fitted, and after each allowance in turn."""

    fitted: Array
    with_unseen_years: Array
    with_cyclones: Array
    final: Array


def stages(
    levels: Array, exposure: Array, moments: Array, climate: Climate, learned: Parameters
) -> Stages:
    """Make the three allowances."""
    steepened = with_unseen_years(levels, climate, learned)
    stormier = with_cyclones(steepened, exposure, climate, learned)
    return Stages(levels, steepened, stormier, with_maxima(stormier, moments, learned))


def with_unseen_years(levels: Array, climate: Climate, learned: Parameters) -> Array:
    """Steepen a curve for the stormy and calm years, and high and low ones, not yet seen."""
    unseen = learned.unseen_storminess + (learned.unseen_metres / _slope(levels)) ** 2
    yearly = levels[..., _YEARLY]
    return yearly + (levels - yearly) * np.sqrt(np.maximum(1 + unseen / climate.years, 0.25))


def cyclone_exposure(climate: Climate, learned: Parameters) -> Array:
    """Return how much the record looks like one from a cyclone coast, from 0 to 1."""
    signs = learned.cyclone_rise * climate.summer_rise + learned.cyclone_skew * climate.summer_skew
    return climate.belt * logistic(learned.cyclone_odds + signs)


def with_cyclones(levels: Array, exposure: Array, climate: Climate, learned: Parameters) -> Array:
    """Add the rate of rare late-summer storms, whose skew surges are exponential."""
    scale = learned.cyclone_metres * _cyclone_size(climate)
    rate = learned.cyclone_rate * exposure / (1 + climate.years / _CYCLONE_PRIOR_YEARS)
    top = climate.summer_tides[..., -1:]
    lift = np.exp((climate.summer_tides - top) / scale).mean(axis=-1, keepdims=True)
    yearly = top + scale * np.log(np.maximum(rate * lift, 1e-300))
    grid = np.maximum(levels, yearly + scale * VARIATES)
    ordinary = np.exp(-interpolate_rows(grid, levels, VARIATES)) * (grid <= levels[..., -1:])
    total = ordinary + np.minimum(np.exp(np.minimum((yearly - grid) / scale, 9)), rate)
    return interpolate_rows(VARIATES, -np.log(total), grid)


def maxima_moments(maxima: Array) -> Array:
    """Return the number, mean and second L-moment of annual maxima."""
    count, ordered = len(maxima), np.sort(maxima)
    contrast = (2 * np.arange(count) - count + 1) / max(count * (count - 1), 1)
    return np.array([count, ordered.sum() / max(count, 1), ordered @ contrast])


def maxima_weights(moments: Array, learned: Parameters) -> tuple[Array, Array]:
    """Return the weights that the observed maxima get, for their mean and for their spread."""
    count = moments[..., :1]
    return (
        count**2 / (count**2 + learned.mean_years**2),
        count**2 / (count**2 + learned.spread_years**2),
    )


def with_maxima(levels: Array, moments: Array, learned: Parameters) -> Array:
    """Move a curve's mean and spread towards those of the observed annual maxima."""
    mean, spread = (levels @ _CHANCE)[..., None], (levels @ _CONTRAST)[..., None]
    for_mean, for_spread = maxima_weights(moments, learned)
    stretch = 1 + for_spread * (moments[..., 2:] / np.maximum(spread, 1e-9) - 1)
    return mean + for_mean * (moments[..., 1:2] - mean) + stretch * (levels - mean)


def standard_error(levels: Array, exposure: Array, climate: Climate, sizes: Errors) -> Array:
    """Return the error of each level of a corrected curve, on one side."""
    slope, rarity = _slope(levels), np.maximum(VARIATES, 0)
    settling = climate.years**-_SETTLING
    parts = (
        sizes.mean_level * climate.high_spell * settling,
        sizes.storminess * slope * np.hypot(1, rarity / 2) * settling,
        sizes.tail * slope * rarity**2 / 2 / np.sqrt(1 + climate.years / _TAIL_PRIOR_YEARS),
        sizes.cyclones * exposure * _cyclone_size(climate) * rarity,
    )
    return np.sqrt(sum(part**2 for part in parts))


def _cyclone_size(climate: Climate) -> Array:
    """Return how much a coast enlarges a cyclone's surge, judged by its ordinary storms."""
    return np.sqrt(climate.storminess / _TYPICAL_STORMINESS)


def _slope(levels: Array) -> Array:
    """Return the metres by which the level rises as it gets e times rarer."""
    return np.maximum((levels[..., _RARE] - levels[..., _YEARLY]) / 4, 1e-6)
