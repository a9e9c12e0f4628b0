"""The default method."""

import floodmark
from floodmark_auto._auto import Auto

__all__ = ["Auto", "floodmark_extreme_methods"]


@floodmark.hookimpl
def floodmark_extreme_methods() -> list[type[floodmark.ExtremeMethod]]:
    """Offer this package's plugins."""
    return [Auto]
