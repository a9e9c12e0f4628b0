"""Tide models: harmonic analysis, known constants, and a prediction that the user supplies."""

import floodmark
from floodmark_harmonic._harmonic import Harmonic
from floodmark_harmonic._published import Constants
from floodmark_harmonic._supplied import Supplied

__all__ = ["Constants", "Harmonic", "Supplied", "floodmark_tide_models"]


@floodmark.hookimpl
def floodmark_tide_models() -> list[type[floodmark.TideModel]]:
    """Offer this package's plugins."""
    return [Harmonic, Constants, Supplied]
