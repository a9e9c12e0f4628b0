"""Methods that join tide and surge."""

import floodmark
from floodmark_joint._epm import EPM
from floodmark_joint._jpm import JPM
from floodmark_joint._ssjpm import SSJPM

__all__ = ["EPM", "JPM", "SSJPM", "floodmark_extreme_methods"]


@floodmark.hookimpl
def floodmark_extreme_methods() -> list[type[floodmark.ExtremeMethod]]:
    """Offer this package's plugins."""
    return [EPM, JPM, SSJPM]
