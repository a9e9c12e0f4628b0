"""Distributions of the surge."""

import floodmark


@floodmark.hookimpl
def floodmark_surge_pdfs() -> list[type[floodmark.SurgePDF]]:
    """Offer this package's plugins."""
    return []
