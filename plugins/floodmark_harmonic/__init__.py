"""Harmonic analysis."""

import floodmark


@floodmark.hookimpl
def floodmark_tide_models() -> list[type[floodmark.TideModel]]:
    """Offer this package's plugins."""
    return []
