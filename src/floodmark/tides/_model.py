"""The TideModel interface."""

from abc import ABC, abstractmethod
from typing import Any

import pandas as pd
import xarray as xr

from floodmark._plugin import Plugin


class Tide(ABC):
    """A fitted tide."""

    warnings: tuple[str, ...] = ()
    span: tuple[pd.Timestamp, pd.Timestamp] | None = None

    @abstractmethod
    def predict(self, times: Any) -> xr.DataArray:
        """Return the tide in metres at these times, mean level included."""


class TideModel(Plugin):
    """A way from a record to its tide."""

    @abstractmethod
    def fit(self, record: xr.Dataset) -> Tide:
        """Fit the tide of a record."""
