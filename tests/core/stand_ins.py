"""Methods so simple that their answers are known in closed form."""

from dataclasses import dataclass

import numpy as np

import floodmark


@dataclass(frozen=True, kw_only=True)
class Exponential(floodmark.Exceedance):
    yearly: float
    scale: float

    def rate(self, levels):
        return np.exp((self.yearly - levels) / self.scale)


@dataclass(frozen=True)
class AboveTheMean(floodmark.ExtremeMethod):
    """The mean level is passed once a year, and each ``scale`` higher e times less often."""

    name = "above-the-mean"
    scale: float = 0.1

    def fit(self, site):
        return Exponential(yearly=site.levels.mean(), scale=self.scale, parameters={"a": 1.0})


@dataclass(frozen=True)
class Raising(floodmark.ExtremeMethod):
    name = "raising"
    crash: bool = False

    def fit(self, site):
        raise ZeroDivisionError("oops") if self.crash else floodmark.UnsuitableError("No tide.")
