"""What a joint method says of its fit: refusals, summary, parameters and warnings."""

import calendar

import numpy as np
import pandas as pd

from floodmark import UnsuitableError, surges
from floodmark.surges import Season, SurgeModel
from floodmark_joint._rates import RateTable
from floodmark_joint._sea import Sea

_SEEN_SAMPLES = 48  # in a calendar month
_MOST_UNSEEN_MONTHS = 3
_SUPPORTED_MULTIPLE = 25
_IMPLAUSIBLE = 0.01  # hours expected, over the whole record, above its own highest surge


def require_seasons(sea: Sea, years: float) -> None:
    """Refuse a record that is too short, or that never saw a large part of the year."""
    if sea.observed_years < years:
        raise UnsuitableError(
            f"It needs {years:g} years of observations, and there are {sea.observed_years:.2f}."
        )
    if len(unseen := _unseen_months(sea)) > _MOST_UNSEEN_MONTHS:
        raise UnsuitableError(
            f"It needs surges from every season, and there are none in {', '.join(unseen)}."
        )


def supported_years(sea: Sea) -> float:
    """Return the longest return period that the surges support."""
    return _SUPPORTED_MULTIPLE * sea.observed_years


def summary(model: SurgeModel) -> str:
    """Say how the surge was modelled."""
    parts = [f"Surge: {model.pdf}"]
    if model.bands > 1:
        parts.append(f"in {model.bands} bands of tide")
    if not isinstance(model.season, Season):
        parts.append("for each month")
    elif model.season.seasonality:
        day = pd.Timestamp("2001-01-01") + pd.Timedelta(days=model.season.stormiest_day - 1)
        parts.append(f"its variance {model.season.seasonality:.0%} above average in {day:%B}")
    if model.variance_share != 1:
        parts.append(f"reduced to {model.variance_share:.0%} of its variance")
    given = " The distribution was given, so there is no interval." if model.pdf.given() else ""
    return f"{', '.join(parts)}.{given}"


def parameters(sea: Sea, model: SurgeModel) -> dict[str, float]:
    """Return the season, the bands' edges and each fit's own parameters."""
    found = {"variance_share": model.variance_share, "bands": float(model.bands)}
    if isinstance(model.season, Season):
        found |= vars(model.season)
    found |= {f"edge{i}": float(sea.sign * edge) for i, edge in enumerate(model.edges, 1)}
    for group, fit in enumerate(model.fits):
        month, band = divmod(group, model.bands)
        label = f"month{month + 1}_" * (model.season == "monthly")
        label += f"band{band + 1}_" * (model.bands > 1)
        found |= {f"{label}{name}": float(value) for name, value in fit.parameters.items()}
    return found


def warnings(sea: Sea, model: SurgeModel, table: RateTable) -> list[str]:
    """Return what the user should know before trusting the levels."""
    found = _on_the_tail(sea, model, table)
    if unseen := _unseen_months(sea):
        found.append(
            f"There are no surges from {', '.join(unseen)}. If the worst storms come then, the "
            "levels are too mild."
        )
    return found


def _on_the_tail(sea: Sea, model: SurgeModel, table: RateTable) -> list[str]:
    """Set the fit that serves high water against the highest surge that went into it."""
    group = model.cell(
        int(np.argmax(model.sigmas[model.bands - 1 :: model.bands])), model.bands - 1
    )[0]
    rows = np.flatnonzero(model.groups == group)
    row = rows[np.argmax(model.surges.to_numpy()[rows])]
    highest, sigma = model.surges.iloc[row], model.sigmas[group]
    reached, passed = model.fits[group].survival(highest + sigma * np.array([-0.1, 0.5]))
    if reached * len(rows) < _IMPLAUSIBLE:
        surge = sea.sign * sea.hourly["surge"].iloc[row]
        return [
            f"{model.pdf.name} gives almost no chance to the surge of {surge:.2f} on "
            f"{model.surges.index[row]:%Y-%m-%d}. If that was a storm, the levels are too mild."
        ]
    if passed == 0:
        limit = sea.sign * table.level(np.zeros(1), clip=True)[0]
        return [
            f"{model.pdf.name} ends at the worst surge seen, so no level can pass {limit:.2f}, and "
            "those of long return periods are too mild."
        ]
    return []


def _unseen_months(sea: Sea) -> list[str]:
    samples = np.bincount(surges.month_numbers(sea.hourly.index) % 12, minlength=12)
    return [calendar.month_name[month + 1] for month in np.flatnonzero(samples < _SEEN_SAMPLES)]
