"""Methods that fit the observed extremes."""

import floodmark


@floodmark.hookimpl
def floodmark_extreme_methods() -> list[type[floodmark.ExtremeMethod]]:
    """Offer this package's plugins."""
    return []
