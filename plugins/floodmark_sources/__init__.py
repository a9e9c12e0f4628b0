"""Readers of the providers' formats."""

import floodmark
from floodmark_sources._uhslc_netcdf import UhslcNetcdf

__all__ = ["UhslcNetcdf", "floodmark_data_sources"]


@floodmark.hookimpl
def floodmark_data_sources() -> list[type[floodmark.DataSource]]:
    """Offer this package's plugins."""
    return [UhslcNetcdf]
