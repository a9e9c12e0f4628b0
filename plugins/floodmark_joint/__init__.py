"""Methods that join tide and surge."""

import floodmark
from floodmark_joint._epm import EPM
from floodmark_joint._jpm import JPM

__all__ = ["EPM", "JPM", "floodmark_extreme_methods"]


@floodmark.hookimpl
def floodmark_extreme_methods() -> list[type[floodmark.ExtremeMethod]]:
    """Offer this package's plugins."""
    return [EPM, JPM]
