"""Tables with a column for each hour of the day, or for each month of the year."""

import re
from dataclasses import replace

import numpy as np

from floodmark_sources._months import month_number
from floodmark_sources._table._grid import Grid

_HOUR = re.compile(r"(?:h|hr|hour)? ?(\d\d?)(?::?00)? ?h?", re.IGNORECASE)


def one_value_a_row(grid: Grid) -> Grid:
    """Stack such columns into one, beside a column of their hours or months."""
    hours = {at: int(m[1]) for at, name in enumerate(grid.names) if (m := _HOUR.fullmatch(name))}
    months = {at: n for at, name in enumerate(grid.names) if (n := month_number(name.rstrip(".")))}
    if list(hours.values()) in (list(range(24)), list(range(1, 25))):
        return _stacked(grid, "hour", hours)
    if list(months.values()) == list(range(1, 13)):
        return _stacked(grid, "month", months)
    return grid


def _stacked(grid: Grid, part: str, numbers: dict[int, int]) -> Grid:
    dates = min(numbers)  # so many columns come before; any after are totals
    repeated = [np.repeat(cells, len(numbers)) for cells in grid.columns[:dates]]
    parts = np.tile(np.array([str(number) for number in numbers.values()], object), len(grid))
    levels = np.column_stack([grid.columns[at] for at in numbers]).ravel()
    return replace(
        grid,
        names=[*grid.names[:dates], part, "level"],
        columns=[*repeated, parts, levels],
        line_numbers=np.repeat(grid.line_numbers, len(numbers)),
    )
