"""The ``constants`` tide model."""

from dataclasses import dataclass
from typing import ClassVar

import numpy as np
import xarray as xr

from floodmark import Tide, TideModel
from floodmark_harmonic._constituents import MEAN, standard_name
from floodmark_harmonic._tide import HarmonicTide


@dataclass(frozen=True)
class Constants(TideModel):
    """A tide from harmonic constants that are already known."""

    name: ClassVar[str] = "constants"

    source: xr.Dataset
    mean_level: float = 0.0

    def fit(self, record: xr.Dataset) -> Tide:
        """Return the tide."""
        table = self.source
        values = table["amplitude"].values * np.exp(1j * np.radians(table["phase"].values))
        names = map(standard_name, table["constituent"].values)
        return HarmonicTide({MEAN: self.mean_level, **dict(zip(names, values))}, facts={})
