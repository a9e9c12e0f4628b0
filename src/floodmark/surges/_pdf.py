"""The SurgePDF interface."""

from abc import ABC, abstractmethod

import pandas as pd

from floodmark._plugin import Plugin
from floodmark._units import Array


class SurgeDistribution(ABC):
    """A fitted distribution of the surge, in metres."""

    @abstractmethod
    def density(self, surge: Array) -> Array:
        """Return the probability density at each surge, per metre."""

    @abstractmethod
    def survival(self, surge: Array) -> Array:
        """Return the probability that each surge is exceeded at any instant."""


class SurgePDF(Plugin):
    """A way from hourly surges to their distribution."""

    @abstractmethod
    def fit(self, surges: pd.Series) -> SurgeDistribution:
        """Fit hourly surges, in metres over time, or raise ``UnsuitableError`` to say why not."""
