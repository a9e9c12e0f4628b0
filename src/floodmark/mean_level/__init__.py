"""Mean sea level: its means, its trend, and its removal to a base year."""

from floodmark.mean_level._detrend import MeanLevel, Trend, fit_mean_level
from floodmark.mean_level._means import doodson_filter, mean_levels
from floodmark.mean_level._trend import TrendFit, fit_trend

__all__ = [
    "MeanLevel",
    "Trend",
    "TrendFit",
    "doodson_filter",
    "fit_mean_level",
    "fit_trend",
    "mean_levels",
]
