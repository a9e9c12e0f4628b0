"""Stretches that stand far from the tide, though the sea is never seen to get there or back."""

import numpy as np

from floodmark.quality._finding import Finding, when
from floodmark.quality._samples import HOUR, Mask, Rows, Samples, runs

_SMALLEST = 0.75  # metres
_IN_LARGE_SURGES = 2.5


def find_offsets(samples: Samples) -> list[Finding]:
    """Return the far stretches that begin and end with a gap or a jump."""
    usual, far = samples.usual_surge, max(_SMALLEST, _IN_LARGE_SURGES * samples.large_surge)
    findings = []
    for sign in (1, -1):
        beyond = samples.surge > usual + far if sign > 0 else samples.surge < usual - far
        first, last = runs(np.flatnonzero(beyond), reach=12)
        unseen = _is_unseen(samples, first, far) & _is_unseen(samples, last + 1, far)
        in_view = samples.follows_on(first) | samples.follows_on(last + 1)
        is_leap = in_view & (samples.stamps[last] - samples.stamps[first] < 3 * HOUR)
        for a, b in zip(first[unseen & ~is_leap], last[unseen & ~is_leap], strict=True):
            offset = float(np.median(samples.surge[a : b + 1])) - usual
            if sign * offset > far:
                findings.append(_finding(samples, a, b, offset))
    return findings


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
