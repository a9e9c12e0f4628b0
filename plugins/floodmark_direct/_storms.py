"""How the storms of a record fall among its years."""

from calendar import month_abbr

import numpy as np
import pandas as pd

from floodmark import Site
from floodmark.stats import block_maxima

FEWEST_YEARS = 0.9
_FEWEST_YEARS_FOR_CLUSTERING = 8
_DESIGN_YEARS = 50
_UNEVEN_SEASONS = 0.2


def year_by_year(site: Site, excesses: pd.Series) -> tuple[float, list[str]]:
    """Return how many peaks are worth one independent peak, and a warning on uneven seasons.

    Some years are stormier than others, or have higher tides or a higher mean level. The factor
    is the variance of a 50-year level from whole years, over that from independent peaks.
    """
    years = block_maxima(site, rule="all")
    observed = years["completeness"].to_numpy()
    warnings = _unseen_months(site) or _uneven_seasons(observed.sum() / site.observed_years)
    if observed.sum() < _FEWEST_YEARS_FOR_CLUSTERING or not excesses.any():
        return 1.0, warnings
    leverage = np.log(_DESIGN_YEARS * len(excesses) / observed.sum())
    influence = 1 + leverage * (excesses.to_numpy() / excesses.mean() - 1)
    year = pd.DatetimeIndex(years["start"]).searchsorted(excesses.index, side="right") - 1
    sums = np.bincount(year, influence, len(years)) - len(excesses) * observed / observed.sum()
    return max(float(sums @ sums / (influence @ influence)), 1.0), warnings


def _unseen_months(site: Site) -> list[str]:
    seen = block_maxima(site, "month", rule="all")["completeness"]
    by_month = np.bincount(seen.index.month - 1, seen, 12)
    unseen = [month_abbr[k + 1] for k in np.flatnonzero(by_month < 0.1 * by_month.max()).tolist()]
    text = f"The record all but lacks {', '.join(unseen)}, which it takes to be like the rest."
    return [text] if len(unseen) > 1 else []


def _uneven_seasons(risk_seen: float) -> list[str]:
    if abs(risk_seen - 1) < _UNEVEN_SEASONS:
        return []
    season, error = ("storm", "low") if risk_seen < 1 else ("calm", "high")
    return [f"The gaps fall mostly in the {season} season, so its rate of storms is too {error}."]
