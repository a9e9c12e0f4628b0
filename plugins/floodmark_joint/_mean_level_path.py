"""A supplied path of mean sea level."""

from pathlib import Path

import numpy as np
import pandas as pd

from floodmark import Array, FloodmarkError

_FASTEST = 0.2  # metres a year; a faster path is in centimetres or millimetres


def as_path(path: pd.Series | Path) -> pd.Series:
    """Return metres over years in order, from a series or from a CSV file's first two columns."""
    series = path if isinstance(path, pd.Series) else _read(path)
    try:
        years, metres = np.asarray(series.index, float), series.to_numpy(float)
    except (TypeError, ValueError):
        years = metres = np.zeros(0)
    whole = np.isfinite(metres).all() and ((years > 1000) & (years < 10_000)).all()
    if len(years) < 2 or not whole or len(set(years)) < len(years):
        raise FloodmarkError(
            "A path of mean level needs two or more different years, each with a level in metres."
        )
    series = pd.Series(metres, years).sort_index()
    if (rate := abs(series.iloc[-1] - series.iloc[0]) / np.ptp(years)) > _FASTEST:
        raise FloodmarkError(f"The path of mean level moves {rate:.2g} m a year. Is it in metres?")
    return series


def rises_along(path: pd.Series, years: Array) -> Array:
    """Return each year's mean level above the first's. The path's last slope carries on."""
    known, metres = path.index.to_numpy(), path.to_numpy()
    if not known[0] <= years[0] < known[-1]:
        raise FloodmarkError(
            f"The path of mean level runs from {known[0]:g} to {known[-1]:g}, so it does not say "
            f"how the sea rises from the base year {years[0]:g}. Extend it, or set base_year."
        )
    slope = (metres[-1] - metres[-2]) / (known[-1] - known[-2])
    levels = np.interp(years, known, metres) + slope * np.maximum(years - known[-1], 0)
    return levels - levels[0]


def _read(path: Path) -> pd.Series:
    try:
        table = pd.read_csv(
            path, sep=None, engine="python", header=None, comment="#", encoding="utf-8-sig"
        )
    except Exception as error:  # pandas and csv each raise several types
        raise FloodmarkError(f"Cannot read the path of mean level {path}: {error}.") from None
    if table.shape[1] != 2:
        raise FloodmarkError(f"{path} must have two columns: the year, and mean level in metres.")
    table = table.apply(pd.to_numeric, errors="coerce")
    return table.iloc[int(table.iloc[0].isna().all()) :].set_index(0)[1]
