"""Spikes: values that leap from a calm sea and drop back to it.

A hurricane's surge has shoulders, a tsunami rings for hours, and a bore does not drop back. So a
leap is rejected only if it is many times any movement about it, and is pointed out otherwise.
"""

import numpy as np

from floodmark._units import Array
from floodmark.quality._finding import Finding, values, when
from floodmark.quality._leaps import Leaps, find_leaps
from floodmark.quality._samples import HOUR, Mask, Rows, Samples, rows_between

# A leap is rejected if it passes both parts of either rule: metres, and times the moves about it.
_TALL = 0.75, 6
_VERY_CLEAR = 0.5, 15
_CLEAR_OF_A_CROWD = 12
_WORTH_A_NOTE = 3
_CONTEXT = np.arange(1, 13)
_FEWEST_AFTER = 4


def find_spikes(samples: Samples) -> tuple[list[Finding], Rows]:
    """Return the spikes, rejected or not, and the rows of the rejected ones."""
    leaps = find_leaps(samples)
    size, moves = np.abs(leaps.height), _moves_about(samples, leaps.first - 1, leaps.last + 1)
    sure = size / _allowance(samples, leaps)
    reject = np.any([(sure > least) & (sure > n * moves) for least, n in (_TALL, _VERY_CLEAR)], 0)
    reject |= _clear_of_crowd(samples, leaps, np.where(reject, np.inf, sure))
    reject &= _is_seen_to_end(samples, leaps) & _level_turns(samples, leaps) & ~leaps.crested
    in_view = samples.follows_on(leaps.first) | samples.follows_on(leaps.last + 1)
    serious = (size > 0.5) & (size > _TALL[1] * moves) & ~reject
    serious[serious] = samples.is_extreme(leaps.peak[serious])
    serious |= size > 1
    findings = [
        _finding(samples, leaps, i, reject[i], bool(serious[i]))
        for i in np.flatnonzero(reject | (in_view & (size > _WORTH_A_NOTE * moves)))
    ]
    return findings, rows_between(leaps.first[reject], leaps.last[reject])


def _moves_about(samples: Samples, before: Rows, after: Rows, across_gaps: bool = False) -> Array:
    """Return how restless the sea is outside two rows: just there, or for long on one side."""
    sides = []
    for rows in (before[:, None] - _CONTEXT, after[:, None] - 1 + _CONTEXT):
        inside = (rows >= 0) & (rows < len(samples.moves))
        moves = np.abs(samples.moves.take(rows, mode="clip"))
        moves *= inside if across_gaps else samples.follows_on(rows + 1)
        sides += [moves[:, 0], moves[:, 1], np.sort(moves, axis=1)[:, -5]]
    # A tsunami that is sampled about once a period seems to drift, not to swing.
    rows = np.column_stack([before, after[:, None] - 1 + _CONTEXT[:6]])
    drift = np.ptp(samples.surge.take(rows, mode="clip"), axis=1)
    return np.max([*sides, drift / 4 * samples.follows_on(before + 1)], axis=0)


def _allowance(samples: Samples, leaps: Leaps) -> Array:
    """Ask more of a leap that lasts, or is sampled so coarsely that a storm could come and go."""
    steps = samples.steps.take(leaps.last[:, None] + _CONTEXT - 6, mode="clip")
    hours = np.median(steps, axis=1) / (1.02 * HOUR)
    coarseness = np.where(hours > 2, np.inf, np.maximum(1, hours) ** 2)
    lasting = samples.stamps[leaps.last] - samples.stamps[leaps.first] >= 3 * HOUR
    return coarseness * np.where(lasting, 1.5, 1)


def _clear_of_crowd(samples: Samples, leaps: Leaps, size: Array) -> Mask:
    """Judge spikes that hide each other by the sea between them, which a tsunami would stir too."""
    clear = np.zeros(len(size), bool)
    for sign in (1, -1):
        crowd = (size > _TALL[0]) & (sign * leaps.height > 0)
        if crowd.sum() < 2 or np.isinf(size[crowd]).all():
            continue
        rest = samples.without(rows_between(leaps.first[crowd], leaps.last[crowd]))
        if len(rest) > len(_CONTEXT):
            after = np.searchsorted(rest.stamps, samples.stamps[leaps.last[crowd]])
            moves = _moves_about(rest, after, after, across_gaps=True)
            clear[crowd] = size[crowd] > _CLEAR_OF_A_CROWD * moves
    return clear


def _is_seen_to_end(samples: Samples, leaps: Leaps) -> Mask:
    """A leap and then a gap may be the wave that wrecked the gauge."""
    seen = samples.follows_on(leaps.last[:, None] + _CONTEXT[:_FEWEST_AFTER])
    before, after = samples.surge.take([leaps.first - 1, leaps.last + 1], mode="clip")
    settled = np.abs(after - before) * _CLEAR_OF_A_CROWD < np.abs(leaps.height)
    return seen.all(axis=1) | (seen[:, 0] & settled)


def _level_turns(samples: Samples, leaps: Leaps) -> Mask:
    """The surge leaps when a bore comes early or late, but the level itself only climbs."""
    sides = samples.level.take([leaps.first - 1, leaps.last + 1], mode="clip")
    beyond = np.sign(leaps.height) * (leaps.peak - sides) > 0
    return (beyond[0] | ~samples.follows_on(leaps.first)) & beyond[1]


def _finding(samples: Samples, leaps: Leaps, i: np.intp, reject: bool, serious: bool) -> Finding:
    start, end = samples.time(leaps.first[i]), samples.time(leaps.last[i])
    size, count = abs(float(leaps.height[i])), int(leaps.last[i] - leaps.first[i] + 1)
    side = "above" if leaps.height[i] > 0 else "below"
    leap = f"{leaps.peak[i]:.2f} m, {size:.1f} m {side} its neighbours"
    if reject:
        message = f"Rejected {values(count)} {when(start, end)}: a spike to {leap}."
        return Finding("spike", start, end, size, message, count)
    message = f"The level {when(start, end)} leaps to {leap}. It may be real, and was kept."
    return Finding("possible spike", start, end, size, message, serious=serious)
