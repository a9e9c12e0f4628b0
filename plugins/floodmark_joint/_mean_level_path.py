"""The course of mean sea level through the years that are counted."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np
import pandas as pd

from floodmark import Array, design


def mean_level_path(rise: design.Rise | Path, base_year: int, years: int) -> tuple[Array, float]:
    """Return each year's mean level above the base year's, and the last year that was given.

    Beyond that year, a table's last slope carries on.
    """
    if isinstance(rise, Path | str):
        rise = design.read_rise(rise)
    if not isinstance(rise, Mapping | pd.Series):
        return np.arange(years) * design.rise_since(base_year, base_year + 1, rise), np.inf
    design.rise_since(base_year, base_year + 1, rise)  # refuses a table that ends too soon
    last = min(int(max(rise.keys())), base_year + years - 1)
    given = design.rise_since(base_year, np.arange(base_year, last + 1), rise)
    later = given[-1] + (given[-1] - given[-2]) * np.arange(1, years - len(given) + 1)
    return np.r_[given, later], last
