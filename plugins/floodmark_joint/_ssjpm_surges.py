"""The distribution of the skew surge, by season and height of tide."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from floodmark import Array, UnsuitableError, stats

SEASONS = 24  # half-months

_STORM_DAYS = 3
_FEWEST_EXCESSES = 8
_HARMONICS = np.array([1, 1, 2, 2])
_SEASON_PRIOR_YEARS = 0.6  # a season seen once is mostly weather, so its waves are shrunk
_SLOPE_PRIOR = 0.03  # metres of skew surge for a metre of tide, as a standard deviation
_STORMS_A_YEAR = 100  # about how many of a year's skew surges are independent


@dataclass(frozen=True, eq=False)
class SkewSurges:
    """Skew surges as ``mean[season] + slope * high_water + spread[season] * standard``."""

    days: Array
    seasons: np.ndarray
    standard: Array
    mean: Array
    spread: Array
    slope: float

    @classmethod
    def fit(cls, cycles: pd.DataFrame, years: float, season: bool, tide: bool) -> "SkewSurges":
        """Take the season, the dependence on the tide, or both out of observed cycles."""
        surge, high_water = cycles["skew_surge"].to_numpy(), cycles["high_water"].to_numpy()
        if surge.std() < 1e-6:
            raise UnsuitableError("The record is all tide: it has no surge to fit.")
        seasons = season_of(cycles.index)
        slope = _slope(surge, high_water, seasons, years) if tide else 0.0
        surge = surge - slope * high_water
        mean, spread = np.full(SEASONS, surge.mean()), np.ones(SEASONS)
        if season:
            counts = np.bincount(seasons, minlength=SEASONS)
            weights = years * counts / counts.sum()
            mean = _smooth(_by_season(surge, seasons), weights)
            size = np.abs(surge - mean[seasons])
            ratio = _by_season(size, seasons) / size.mean()
            spread = np.exp(_smooth(np.log(np.maximum(ratio, 0.05)), weights))
        days = cycles.index.asi8 / 86_400e9
        return cls(days, seasons, (surge - mean[seasons]) / spread[seasons], mean, spread, slope)


@dataclass(frozen=True, eq=False)
class Tail:
    """The standard skew surges above a threshold, and a prior on their Pareto shape."""

    surges: SkewSurges
    threshold: float
    prior: tuple[float, float] | None

    @classmethod
    def above(
        cls, surges: SkewSurges, quantile: float, prior: tuple[float, float] | None
    ) -> "Tail":
        """Cut the tail at a quantile."""
        tail = cls(surges, float(np.quantile(surges.standard, quantile)), prior)
        if (count := len(tail.days)) < _FEWEST_EXCESSES:
            raise UnsuitableError(
                f"It needs {_FEWEST_EXCESSES} skew surges above the {quantile:g} quantile, and "
                f"there are {count}."
            )
        return tail

    @property
    def days(self) -> Array:
        """When each excess came."""
        return self.surges.days[self.surges.standard > self.threshold]

    @property
    def storms(self) -> int:
        """How many separate storms the excesses came in."""
        return 1 + int(np.sum(np.diff(self.days) > _STORM_DAYS))

    def fit(self, weights: Array | float = 1.0, shift: Array | float = 0.0) -> tuple[Array, Array]:
        """Return the Pareto scale and shape, with the prior's mean moved by ``shift`` deviations.

        The tides of one storm together weigh as one value, or they would drown the prior.
        """
        excesses = self.surges.standard[self.surges.standard > self.threshold] - self.threshold
        prior = (self.prior[0] + shift * self.prior[1], self.prior[1]) if self.prior else None
        return stats.fit_pareto(excesses, weights * self.storms / len(excesses), prior)

    def survival(self, standard: Array, scale: Array, shape: Array, often: Array) -> Array:
        """Return a row for each fit: empirical up to the threshold, and ``often`` times Pareto."""
        ordered = np.sort(self.surges.standard)
        empirical = 1 - np.searchsorted(ordered, standard, "right") / len(ordered)
        pareto = stats.pareto_survival(standard - self.threshold, scale[:, None], shape[:, None])
        tail = pareto * len(self.days) / len(ordered)
        return np.minimum(often[:, None] * np.where(standard < self.threshold, empirical, tail), 1)


def season_of(times: pd.DatetimeIndex) -> np.ndarray:
    """Return the half-month of the year that each time is in."""
    return (stats.decimal_years(times) % 1 * SEASONS).astype(int)


def _by_season(values: Array, seasons: np.ndarray) -> Array:
    counts = np.bincount(seasons, minlength=SEASONS)
    return np.bincount(seasons, values, SEASONS) / np.maximum(counts, 1)


def _smooth(values: Array, years: Array) -> Array:
    """Fit annual and semi-annual waves to the half-months, each weighted by its years of data."""
    angles = 2 * np.pi * (np.arange(SEASONS)[:, None] + 0.5) / SEASONS * _HARMONICS
    terms = np.c_[np.ones(SEASONS), np.cos(angles - np.array([0, 1, 0, 1]) * np.pi / 2)]
    shrinkage = np.diag(np.r_[0, _SEASON_PRIOR_YEARS * _HARMONICS**2])
    weighted = terms.T * years
    return terms @ np.linalg.solve(weighted @ terms + shrinkage, weighted @ values)


def _slope(surge: Array, high_water: Array, seasons: np.ndarray, years: float) -> float:
    """Regress on the tide within seasons, shrinking towards no dependence."""
    tide = high_water - _by_season(high_water, seasons)[seasons]
    shrinkage = surge.var() / (_STORMS_A_YEAR * years * _SLOPE_PRIOR**2)
    return float(np.mean(tide * surge) / (tide.var() + shrinkage))
