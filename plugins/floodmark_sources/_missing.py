"""Find the numbers that stand for a missing level."""

import re

import numpy as np
import pandas as pd

from floodmark import Array
from floodmark.sources import how_to_give
from floodmark_sources._scan import Mask

_CODE = re.compile(r"-?(99+(\.9+)?|9\.99+|32\.?76[78]|327\.6[78]|8888+|65535)|-(9(\.9)?|888|777+)")
_HUGE = 1e6  # such as netCDF's fill, 9.97e36
_NEVER_BY_CHANCE = 9999


def without_codes(levels: Array) -> tuple[Array, list[str]]:
    """Blank the customary codes for a missing level, and say so.

    A level may truly be -99 cm or 9999 mm, so such a number counts as a code only where it stands
    apart: far outside the other levels, far commoner than any of them, or a leap from its
    neighbours.

    Examples
    --------
    >>> without_codes(np.array([1.2, -99, 1.4]))[0]
    array([1.2, nan, 1.4])
    >>> without_codes(np.array([-80, -99, -110, -104.0]))[0]
    array([ -80.,  -99., -110., -104.])
    """
    distinct = pd.unique(levels[np.abs(levels) >= 9])
    suspects = [v for v in distinct if abs(v) >= _HUGE or _CODE.fullmatch(f"{v:.7g}")]
    if not suspects:
        return levels, []
    suspect = np.isin(levels, suspects)
    others = np.where(suspect, np.nan, levels)
    coded = suspect & (np.abs(levels) >= _HUGE)
    for code in (code for code in suspects if abs(code) < _HUGE):
        coded |= _as_code(code, levels == code, others)
    if not coded.any():
        return levels, []
    codes = np.unique(levels[coded])
    said = f"Taken as missing: {coded.sum():,} of {', '.join(f'{c:g}' for c in codes[:4])}."
    if (np.abs(codes) < _NEVER_BY_CHANCE).any():
        said += f" If they are levels, give {how_to_give('missing', 'nothing')}."
    return np.where(coded, np.nan, levels), [said]


def _as_code(code: float, rows: Mask, others: Array) -> Mask:
    """Return those of the rows in which a suspect number is a code."""
    known = others[~np.isnan(others)]
    if not len(known):
        return rows
    low, high = np.quantile(known, [0.001, 0.999], method="nearest")
    # A great storm stands clear of the rest too, so a high number must stand further off.
    below, above = (0, 0) if abs(code) >= _NEVER_BY_CHANCE else (0.25, 0.5)
    outside = not low - below * (high - low) <= code <= high + above * (high - low)
    commonest = np.unique(known, return_counts=True)[1].max()
    if (
        outside and np.abs(known - code).min() > 0.02 * abs(code)
    ) or rows.sum() > 5 + 3 * commonest:
        return rows
    return rows & _leaps(code, rows, others, known)


def _leaps(code: float, rows: Mask, others: Array, known: Array) -> Mask:
    """Mark where the sea could not have reached a value from the levels on either side."""
    step = 1.5 * np.quantile(np.abs(np.diff(known, append=known[-1])), 0.99)
    series = pd.Series(others)
    before, after = (np.abs(side.to_numpy() - code) for side in (series.ffill(), series.bfill()))
    runs = np.cumsum(np.diff(rows, prepend=False))
    held = np.bincount(runs)[runs] >= 3
    return np.where(held, np.fmax(before, after), np.fmin(before, after)) > step
