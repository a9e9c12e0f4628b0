"""Stretches that stand far from the tide, though the sea is never seen to get there or back."""

import numpy as np

from floodmark.quality._finding import Finding, values, when
from floodmark.quality._samples import DAY, HOUR, UNBROKEN, Mask, Rows, Samples, runs

_SMALLEST = 0.75  # metres
_IN_LARGE_SURGES = 2.5
_STRANDED = 1.5, 8  # metres, and large surges
_SILENCE = 2 * DAY
_LONGEST_STRANDED = 30 * DAY  # of readings. More may be sound ones on another datum.


def find_stranded(samples: Samples) -> tuple[list[Finding], Rows]:
    """Return the scraps that a broken gauge sends from far off the tide, and their rows.

    A gauge that fails in a hurricane or a tsunami was working until then, one that wakes in a
    storm sees it fall, and a flood mark that was written into a gap is a single value.
    """
    far = max(_STRANDED[0], _STRANDED[1] * samples.large_surge)
    findings, rows = [], [np.array([], np.intp)]
    for sign, first, last in _stretches(samples, max(_STRANDED[0], _far(samples))):
        offset = float(np.median(samples.surge[first : last + 1])) - samples.usual_surge
        if sign * offset > far and _is_stranded(samples, first, last):
            findings.append(_rejection(samples, first, last, offset))
            rows.append(np.arange(first, last + 1))
    return findings, np.unique(np.concatenate(rows))


def find_offsets(samples: Samples) -> list[Finding]:
    """Return the far stretches that begin and end with a gap or a jump."""
    findings, far = [], _far(samples)
    for sign, first, last in _stretches(samples, far):
        offset = float(np.median(samples.surge[first : last + 1])) - samples.usual_surge
        in_view = samples.follows_on(np.array([first, last + 1])).any()
        is_leap = in_view and samples.stamps[last] - samples.stamps[first] < 3 * HOUR
        if sign * offset > far and not is_leap:
            findings.append(_finding(samples, first, last, offset))
    return findings


def find_jumps(samples: Samples) -> list[Finding]:
    """Return the jumps by which one of the highest levels is reached or left."""
    rows = samples.sudden(max(1, 1.5 * samples.large_surge))
    about = np.abs(samples.moves.take(rows[:, None] + np.array([-2, -1, 1, 2]), mode="clip"))
    alone = np.abs(samples.moves[rows]) > 3 * about.max(axis=1)
    findings = []
    for row in rows[alone & samples.follows_on(rows + 1)]:
        level, size = samples.level[row : row + 2].max(), float(samples.moves[row])
        if level > samples.yearly_high:
            start, end = samples.time(row), samples.time(row + 1)
            message = (
                f"The level {'jumps to' if size > 0 else 'drops from'} {level:.2f} m by "
                f"{abs(size):.1f} m in one step {when(start, end)}. It was kept: check that it is "
                "no fault."
            )
            findings.append(Finding("jump", start, end, abs(size), message))
    return findings


def _far(samples: Samples) -> float:
    return max(_SMALLEST, _IN_LARGE_SURGES * samples.large_surge)


def _stretches(samples: Samples, far: float) -> list[tuple[int, np.intp, np.intp]]:
    """Return the side and the rows of each far stretch whose coming and going are not seen."""
    usual, found = samples.usual_surge, []
    if samples.daily_largest_surge.max() <= far:
        return []
    for sign in (1, -1):
        beyond = samples.surge > usual + far if sign > 0 else samples.surge < usual - far
        first, last = runs(np.flatnonzero(beyond), reach=12)
        unseen = _is_unseen(samples, first, far) & _is_unseen(samples, last + 1, far)
        found += [(sign, *ends) for ends in zip(first[unseen], last[unseen], strict=True)]
    return found


def _is_stranded(samples: Samples, first: np.intp, last: np.intp) -> bool:
    before, within = (
        steps[steps <= UNBROKEN].sum()
        for steps in (
            np.diff(samples.stamps[samples.within(first, -_SILENCE, 0)]),
            samples.steps[first:last],
        )
    )
    longest = min(_LONGEST_STRANDED, len(samples) * samples.usual_step / 20)
    is_cut_off = first > 0 and before < 6 * HOUR and not samples.follows_on(np.array([last + 1]))[0]
    return bool(is_cut_off and 2 * HOUR <= within < longest)


def _is_unseen(samples: Samples, rows: Rows, far: float) -> Mask:
    """Return whether the way to each row from the one before is a gap or a jump."""
    return ~samples.follows_on(rows) | (np.abs(samples.moves.take(rows - 1, mode="clip")) > far)


def _finding(samples: Samples, first: np.intp, last: np.intp, offset: float) -> Finding:
    start, end = samples.time(first), samples.time(last)
    message = (
        f"The level {when(start, end)} stands {abs(offset):.1f} m too "
        f"{'high' if offset > 0 else 'low'}, and is not seen to rise or fall there as a storm's "
        "would. It was kept: exclude it unless you know it to be real."
    )
    return Finding("offset", start, end, abs(offset), message)


def _rejection(samples: Samples, first: np.intp, last: np.intp, offset: float) -> Finding:
    start, end, count = samples.time(first), samples.time(last), int(last - first + 1)
    message = (
        f"Rejected {values(count)} {when(start, end)}: scraps from a gauge that was out of order, "
        f"{abs(offset):.1f} m too {'high' if offset > 0 else 'low'} and not seen to rise or fall."
    )
    return Finding("stranded", start, end, abs(offset), message, count)
