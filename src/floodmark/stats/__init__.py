"""Statistics that plugins share."""

from floodmark._sampling import sample_hours
from floodmark._times import decimal_years
from floodmark.stats._solve import solve_levels

__all__ = ["decimal_years", "sample_hours", "solve_levels"]
