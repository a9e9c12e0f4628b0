"""The slow course of mean sea level where it is no straight line: bends and steps."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from floodmark._units import Array

WINDOW_YEARS = 19  # a nodal cycle

_SMALLEST_STEP = 0.12  # metres
_STEP_IN_SPREADS = 4.0  # of a year's mean level, so that an El Niño is no step
_STEP_REACH_YEARS = 6
_FEWEST_MONTHS = 18  # on each side of a step
_MOST_STEPS = 4
_SHORTEST_SLOPE_YEARS = 8


@dataclass(frozen=True)
class Step:
    """A lasting jump of the mean level, just before the month at ``row``."""

    row: int
    metres: float


def running_mean(years: Array, levels: Array) -> Array:
    """Return the running mean over 19 years.

    It is the height of a line through the window, so it does not lag at ends or beside gaps, where
    the window keeps its length by moving inward.
    """
    span = min(WINDOW_YEARS, np.ptp(years))
    start = np.clip(years - span / 2, years[0], years[-1] - span)
    first, end = np.searchsorted(years, [start - 1e-6, start + span + 1e-6])
    time = years - years.mean()
    sums = np.cumsum([time, levels, time * time, time * levels], axis=1)
    sums = np.pad(sums, ((0, 0), (1, 0)))
    middle, mean, square, product = (sums[:, end] - sums[:, first]) / (end - first)
    spread = square - middle**2
    sloped = spread > _SHORTEST_SLOPE_YEARS**2 / 12
    slope = np.where(sloped, (product - middle * mean) / np.maximum(spread, 1e-9), 0)
    return mean + slope * (time - middle)


def stepped_course(years: Array, levels: Array, steps: list[Step]) -> Array:
    """Return a running mean that starts afresh at each step."""
    edges = [0, *(step.row for step in steps), len(years)]
    return np.concatenate([running_mean(years[a:b], levels[a:b]) for a, b in pairwise(edges)])


def find_steps(years: Array, levels: Array) -> list[Step]:
    """Return the steps in monthly means that have lost their seasons, in order of time."""
    steps: list[Step] = []
    levels = levels.copy()
    for _ in range(_MOST_STEPS):
        step = _clearest_step(years, levels)
        if step is None or any(abs(step.row - old.row) < _FEWEST_MONTHS for old in steps):
            break
        trial = sorted([*steps, step], key=lambda each: each.row)
        levels[step.row :] -= step.metres
        spread = yearly_spread(years, levels - stepped_course(years, levels, trial))
        if abs(step.metres) < max(_SMALLEST_STEP, _STEP_IN_SPREADS * spread):
            break
        steps = trial
    return steps


def yearly_spread(years: Array, residuals: Array) -> float:
    """Return the standard deviation of the annual means of monthly residuals."""
    _, year, counts = np.unique(np.floor(years), return_inverse=True, return_counts=True)
    return float(np.sqrt(np.sum(np.bincount(year, residuals) ** 2 / counts) / counts.sum()))


def _clearest_step(years: Array, levels: Array) -> Step | None:
    """Fit a line with a step to the months about each month, and return the best step."""
    rows = np.arange(_FEWEST_MONTHS, len(years) - _FEWEST_MONTHS + 1)
    if not len(rows):
        return None
    reach = 12 * _STEP_REACH_YEARS
    time = years - years.mean()
    sums = np.cumsum([np.ones(len(time)), time, levels, time * time, time * levels], axis=1)
    sums = np.pad(sums, ((0, 0), (1, 0)))
    before = sums[:, rows] - sums[:, np.maximum(rows - reach, 0)]
    after = sums[:, np.minimum(rows + reach, len(time))] - sums[:, rows]
    count, moment, total, square, product = np.stack([before, after], axis=1)
    spread = np.sum(square - moment**2 / count, axis=0)
    slope = np.sum(product - moment * total / count, axis=0) / spread
    apart = np.diff(moment / count, axis=0)[0]
    metres = np.diff(total / count, axis=0)[0] - slope * apart
    best = np.argmax(metres**2 / (np.sum(1 / count, axis=0) + apart**2 / spread))
    return Step(int(rows[best]), float(metres[best]))
