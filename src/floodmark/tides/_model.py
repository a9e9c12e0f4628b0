"""The TideModel interface, and all that follows from a prediction."""

from abc import ABC, abstractmethod
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr
from numpy.typing import ArrayLike

from floodmark._plugin import Plugin
from floodmark._times import as_period, as_times
from floodmark.tides._curve import TideCurve, as_index


def over_time(
    values: ArrayLike, times: pd.DatetimeIndex, name: str = "tide", units: str = "m"
) -> xr.DataArray:
    """Label values as :meth:`Tide.predict` returns them."""
    return xr.DataArray(np.asarray(values), {"time": times}, "time", name, {"units": units})


class Tide(ABC):
    """A fitted tide."""

    warnings: tuple[str, ...] = ()
    span: tuple[pd.Timestamp, pd.Timestamp] | None = None

    @abstractmethod
    def predict(self, times: Any) -> xr.DataArray:
        """Return the tide in metres at these times, mean level included."""

    def turning_points(self, start: Any, end: Any) -> pd.DataFrame:
        """Return the ``level`` of each high and low water, and whether it is ``high``."""
        first, last = as_period(start, end)
        turns = TideCurve(self.predict, first.value, last.value).turns()
        table = pd.DataFrame({"level": turns.levels, "high": turns.high}, as_index(turns.stamps))
        return table.loc[first:last]

    def cycles(self, start: Any, end: Any) -> pd.DataFrame:
        """Return the ``high_water``, ``start`` and ``end`` of each tidal cycle."""
        first, last = as_period(start, end)
        stamps, levels, edges = TideCurve(self.predict, first.value, last.value).cycles()
        columns = {"high_water": levels, "start": as_index(edges[:-1]), "end": as_index(edges[1:])}
        return pd.DataFrame(columns, as_index(stamps)).dropna().loc[first:last]

    def __neg__(self) -> "Tide":
        return _Mirrored(self)


class _Mirrored(Tide):
    def __init__(self, tide: Tide) -> None:
        self._tide, self.warnings, self.span = tide, tide.warnings, tide.span

    def predict(self, times: Any) -> xr.DataArray:
        times = as_times(times)
        return over_time(-np.asarray(self._tide.predict(times)), times)


class TideModel(Plugin):
    """A way from a record to its tide."""

    @abstractmethod
    def fit(self, record: xr.Dataset) -> Tide:
        """Fit the tide of a record."""
