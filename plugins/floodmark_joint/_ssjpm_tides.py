"""Join skew surges to the high waters of the nodal cycle."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from floodmark import Array
from floodmark_joint._ssjpm_surges import SEASONS, SkewSurges, Tail, season_of

_BINS_IN_SIGMA = 4
_MOST_BINS = 200
_PAIRED_YEARS = 800
_CLUSTER_DAYS = 30  # a spell of high mean level can span two spring tides
_INDEX_RATE = 0.25  # exceedances a year: rare, and still often enough to count
_STRETCH = np.sinh(np.linspace(0, 12, 400))  # fine near the start, and reaching very far


@dataclass(frozen=True, eq=False)
class Convolution:
    """A matrix that takes the survival of ``standard`` surges to yearly counts over ``levels``."""

    levels: Array
    standard: Array
    matrix: Array

    @classmethod
    def of(cls, tail: Tail, scale: float, high_waters: pd.Series, years: float) -> "Convolution":
        """Weigh each standard surge by the high waters that it would lift to each level."""
        surges = tail.surges
        centre, spread, count = _binned(surges, high_waters)
        body = np.linspace(surges.standard.min() - scale, tail.threshold, 100, endpoint=False)
        standard = np.r_[body, tail.threshold + scale * _STRETCH]
        top = np.max(centre + spread * tail.threshold)
        lowest = np.min(centre + spread * surges.standard.min())
        below = top - (top - lowest) * np.linspace(1, 0, 60, endpoint=False) ** 2
        levels = np.r_[below, top + scale * spread.max() * _STRETCH[::2]]
        places = np.interp((levels[:, None] - centre) / spread, standard, np.arange(len(standard)))
        return cls(levels, standard, _shared_out(places, count / years, len(standard)))

    def counts(self, survival: Array) -> Array:
        """Return the high waters a year that pass each level, for each row of survival."""
        return survival @ self.matrix.T


def extremal_index(surges: SkewSurges, high_waters: pd.Series, cycle_years: float) -> float:
    """Return the share of high waters over a rare level that begin a separate event.

    The record has too few such events to count. So its skew surges are laid, in their own order
    and season, on many other years' tides, which keeps both the length of storms and the run of
    spring tides.
    """
    tides, days = high_waters.to_numpy(), high_waters.index.asi8 / 86_400e9
    a_year = len(tides) / cycle_years
    repeats = int(np.ceil(_PAIRED_YEARS * a_year / len(surges.days)))
    first = np.searchsorted(days, days[0] + (surges.days - days[0]) % (365.25 * cycle_years))
    lags = np.arange(repeats) * a_year + np.linspace(-0.5, 0.5, repeats) * a_year / 12
    surge = surges.standard * surges.spread[surges.seasons]
    levels = tides.take(first + lags.astype(int)[:, None], mode="wrap") + surge
    rare = max(1, int(_INDEX_RATE * levels.size / a_year))
    repeat, cycle = np.nonzero(levels >= np.partition(levels, -rare, axis=None)[-rare])
    apart = (np.diff(repeat) > 0) | (np.diff(surges.days[cycle]) > _CLUSTER_DAYS)
    return float((1 + apart.sum()) / len(cycle))


def _binned(surges: SkewSurges, high_waters: pd.Series) -> tuple[Array, Array, Array]:
    """Group high waters by season and height: each group's mean level, spread and number."""
    seasons = season_of(high_waters.index)
    centre = high_waters.to_numpy() * (1 + surges.slope) + surges.mean[seasons]
    depth = centre.max() - centre
    width = max(surges.standard.std() / _BINS_IN_SIGMA, depth.max() / _MOST_BINS)
    groups = (depth / width).astype(int) * SEASONS + seasons
    counts = np.bincount(groups)
    used = np.flatnonzero(counts)
    means = np.bincount(groups, centre)[used] / counts[used]
    return means, surges.spread[used % SEASONS], counts[used].astype(float)


def _shared_out(places: Array, weights: Array, size: int) -> Array:
    """Split each weight between the two grid points on either side of its place, row by row."""
    left = np.minimum(places.astype(int), size - 2)
    share = places - left
    cells = (left + size * np.arange(len(places))[:, None]).ravel()
    matrix = np.bincount(cells, (weights * (1 - share)).ravel(), len(places) * size)
    matrix += np.bincount(cells + 1, (weights * share).ravel(), len(places) * size)
    return np.asarray(matrix, float).reshape(len(places), size)
