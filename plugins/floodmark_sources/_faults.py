"""Report what could not be read. Nothing is dropped in silence."""

from collections.abc import Callable, Sequence

import numpy as np
import pandas as pd

from floodmark import FloodmarkError
from floodmark_sources._calendar import FIRST_YEAR, LAST_YEAR, DateOrder, as_index, stamp_seconds
from floodmark_sources._scan import Fields, Mask

NO_TIME = f"no real date and time in the years {FIRST_YEAR} to {LAST_YEAR}"
_TOLERATED_SHARE = 0.05
_SHOWN = 60  # characters


def unreadable(
    rows: Sequence[int], total: int, quote: Callable[[int], str], fault: str, fix: str = ""
) -> list[str]:
    """Return a warning of the rows that have a fault, or refuse a file with many of them."""
    if not rows:
        return []
    count = "1 row has" if len(rows) == 1 else f"{len(rows):,} rows have"
    where = f"{count} {fault} ({'' if len(rows) == 1 else 'first at '}{quote(rows[0])})."
    if len(rows) > total * _TOLERATED_SHARE:
        raise FloodmarkError(f"{where} {fix}".strip())
    return [f"{where} {'It was' if len(rows) == 1 else 'They were'} left out."]


def quoted(number: int, line: str) -> str:
    """Cite a line by its number and its start."""
    line = " ".join(line[: 4 * _SHOWN].split())
    return f"line {number}: {line[:_SHOWN] + '...' * (len(line) > _SHOWN)!r}"


def timed_rows(
    lines: Sequence[str], fields: Fields, header: int, order: DateOrder | None = None
) -> tuple[pd.DatetimeIndex, Mask, list[str]]:
    """Return the times of a provider's scanned lines, which lines have one, and any warnings."""
    seconds, said = stamp_seconds(fields, order)
    times = as_index(seconds)
    good = np.asarray(times.notna())
    return times[good], good, said + skipped_lines(lines, good, header)


def skipped_lines(lines: Sequence[str], good: Mask, header: int = 0) -> list[str]:
    """Report the lines with figures in them that were not read, but for repeats of the header."""
    titles = set(lines[:header])
    rows = [
        row for row in np.flatnonzero(~good).tolist() if row >= header and lines[row] not in titles
    ]
    rows = [row for row in rows if any(map(str.isdigit, lines[row]))]
    fault = "a form or date that cannot be read"
    total = max(int(good.sum()), 40) if good.any() else 0  # a short file may have a note or two
    return unreadable(rows, total, lambda row: quoted(row + 1, lines[row]), fault)
