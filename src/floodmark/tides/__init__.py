"""The tide: the TideModel interface, and what the core derives from any prediction."""

from floodmark._times import as_times
from floodmark.tides._fit import fit_tide, tide_from_constants
from floodmark.tides._model import Tide, TideModel, over_time
from floodmark.tides._skew_surges import skew_surges

__all__ = [
    "Tide",
    "TideModel",
    "as_times",
    "fit_tide",
    "over_time",
    "skew_surges",
    "tide_from_constants",
]
