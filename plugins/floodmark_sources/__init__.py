"""Readers of the providers' formats."""

import floodmark


@floodmark.hookimpl
def floodmark_data_sources() -> list[type[floodmark.DataSource]]:
    """Offer this package's plugins."""
    return []
