"""The facts that a table repeats in every row: its station, position, units and datum."""

from typing import Any

import numpy as np
import pandas as pd

from floodmark import FloodmarkError
from floodmark_sources._stations import choose_station
from floodmark_sources._table._cells import Kind
from floodmark_sources._table._grid import Grid
from floodmark_sources._table._names import is_only, means, units_in, words_of
from floodmark_sources._table._numbers import read_numbers


def one_station(grid: Grid, wanted: str | None) -> tuple[Grid, dict[str, Any]]:
    """Keep the rows of one station, and return the facts of it that they repeat."""
    facts: dict[str, Any] = {}
    cells = pd.DataFrame(
        {at: grid.columns[at] for at in range(len(grid.names)) if _names_station(grid, at)}
    )
    if len(cells.columns):
        figures = [
            grid.columns[at] != "" for at, kind in enumerate(grid.kinds) if kind is Kind.NUMBER
        ]
        named = cells[(cells != "").any(axis=1) & np.any(figures, axis=0)]
        if stations := named.drop_duplicates().to_numpy().tolist():
            chosen = stations[choose_station(stations, wanted)]
            filled = named.reindex(cells.index).ffill().bfill()  # one may head its block of rows
            grid = grid.where((filled == chosen).all(axis=1).to_numpy())
            facts = {"station_id" if n.isdigit() else "station": n for n in chosen[::-1] if n}
    for key in ("latitude", "longitude"):
        if (at := grid.find(key)) is not None and grid.kinds[at] is Kind.NUMBER:
            facts[key] = float(np.nanmedian(read_numbers(grid.columns[at]).values))
    if (at := grid.find("datum")) is not None and grid.kinds[at] is Kind.TEXT:
        facts["datum"] = _only_value(grid, at, "datums")
    return grid, facts


def units_column(grid: Grid) -> str | None:
    """Return the units that a column of them states."""
    for at, name in enumerate(grid.names):
        if is_only(name, "units") and grid.kinds[at] is Kind.TEXT:
            return units_in(_only_value(grid, at, "units"))
    return None


def _names_station(grid: Grid, column: int) -> bool:
    first, *rest = words_of(grid.names[column]) or [""]
    if not set(rest) <= {"name", "id", "code", "number", "no", "nr"}:
        return False
    if grid.kinds[column] is Kind.NUMBER:  # "Gauge" and "Station 2" may head levels
        return (first == "uhslc" or means(first, "station")) and (
            bool(rest) or grid.names[column].lower() in ("station", "site")
        )
    return grid.kinds[column] is Kind.TEXT and means(first, "station")


def _only_value(grid: Grid, column: int, what: str) -> str:
    values = [cell for cell in pd.unique(grid.columns[column]) if cell]
    if len(values) > 1:
        raise FloodmarkError(
            f"The rows have different {what} ({', '.join(values[:5])}). Keep those of one."
        )
    return values[0]
