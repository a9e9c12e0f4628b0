"""The ``harmonic`` tide model."""

from dataclasses import dataclass
from typing import ClassVar

import numpy as np
import xarray as xr

from floodmark import Tide, TideModel
from floodmark_harmonic._constituents import STANDARD, by_importance
from floodmark_harmonic._inference import equilibrium_tide
from floodmark_harmonic._least_squares import Analysis, Plan
from floodmark_harmonic._tide import HarmonicTide


@dataclass(frozen=True)
class Harmonic(TideModel):
    """Harmonic analysis by least squares (Murray)."""

    name: ClassVar[str] = "harmonic"

    constituents: tuple[str, ...] | None = None

    def fit(self, record: xr.Dataset) -> Tide:
        """Fit the tide of a record."""
        levels = record["level"].values
        seen = np.isfinite(levels)
        plan = Plan(STANDARD, 3, 6, guide=equilibrium_tide(STANDARD))
        if self.constituents:
            plan = Plan(by_importance(self.constituents), 1e6, 2)
        analysis = Analysis(record.indexes["time"].as_unit("ns").asi8[seen], levels[seen], plan)
        phasors = analysis.phasors(damped=not self.constituents)
        return HarmonicTide(phasors, facts={}, variances=analysis.variances)
