"""Checks on the settings of a distribution."""

import math

from floodmark import FloodmarkError, SurgePDF


def require_between(pdf: SurgePDF, low: float, high: float, *names: str) -> None:
    """Refuse any of these settings that is given and does not lie strictly between the bounds."""
    for name in names:
        value = getattr(pdf, name)
        if value is not None and not low < value < high:
            rule = f"between {low:g} and {high:g}" if math.isfinite(high) else f"over {low:g}"
            rule = rule if math.isfinite(low) else "finite"
            raise FloodmarkError(f"{pdf.name}'s setting {name} must be {rule}, not {value:g}.")
