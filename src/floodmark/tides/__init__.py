"""The tide: the TideModel interface, and what the core derives from any prediction."""

from floodmark._times import as_times
from floodmark.tides._model import Tide, TideModel

__all__ = ["Tide", "TideModel", "as_times"]
