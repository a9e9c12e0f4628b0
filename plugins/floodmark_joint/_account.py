"""What a joint method says of its fit: refusals, summary, parameters and warnings."""

import calendar

import numpy as np
import pandas as pd

from floodmark import UnsuitableError, stats, surges
from floodmark.surges import Season, SurgeModel
from floodmark_joint._rates import RateTable
from floodmark_joint._sea import Sea

_SEEN_SAMPLES = 48  # in a calendar month
_MOST_UNSEEN_MONTHS = 3
_SUPPORTED_MULTIPLE = 25
_STORM_HOURS = 72
_WORST_STORMS = 5
_IMPLAUSIBLE = 0.005
_LONG_YEARS = 20
_MATERIAL = 0.1  # metres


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
    found = [*doubts(sea, table), *_on_repeated_crossings(sea, table)]
    if ends_at_the_record(model):
        limit = sea.sign * table.level(np.zeros(1), clip=True)[0]
        found.append(
            f"{model.pdf.name} ends at the worst surge seen, so no level can pass {limit:.2f}, and "
            "those of long return periods are too mild."
        )
    return found


def doubts(sea: Sea, table: RateTable) -> list[str]:
    """Return the warnings that hold whatever the model of the surge."""
    found = _on_the_worst_storms(sea, table)
    if unseen := _unseen_months(sea):
        found.append(
            f"There are no surges from {', '.join(unseen)}. If the worst storms come then, the "
            "levels are too mild."
        )
    return found


def ends_at_the_record(model: SurgeModel) -> bool:
    """Return whether the fit for high water reaches its worst surge, and no further."""
    group = model.cell(0, model.bands - 1)[0]
    highest, sigma = model.surges.to_numpy()[model.groups == group].max(), model.sigmas[group]
    reached, passed = model.fits[group].survival(highest + sigma * np.array([0, 1]))
    return bool(passed == 0 and reached > 1e-9 / len(model.surges))


def _on_the_worst_storms(sea: Sea, table: RateTable) -> list[str]:
    """Say so if the record's own highest levels would be all but impossible under the fit."""
    from scipy.special import gammainc

    peaks = _storm_peaks(sea, _WORST_STORMS)
    expected = table.rate(peaks.to_numpy()) * sea.observed_years
    chances = gammainc(np.arange(1, len(peaks) + 1), expected)  # of so many storms or more
    if chances.min() > _IMPLAUSIBLE:
        return []
    return [
        f"The fit gives almost no chance to the record's worst storms, such as "
        f"{sea.sign * peaks.iloc[0]:.2f} on {peaks.index[0]:%Y-%m-%d}. If they are real, as "
        "hurricanes are, the levels are too mild."
    ]


def _on_repeated_crossings(sea: Sea, table: RateTable) -> list[str]:
    """Say so if a long record's storms reach the level of one a year far less often than that."""
    if (years := int(sea.observed_years)) < _LONG_YEARS:
        return []
    peaks, level = _storm_peaks(sea, years), table.level(np.ones(1), clip=True)[0]
    storms, gap = int((peaks > level).sum()), level - peaks.iloc[-1]
    if storms > years / 2 or gap < _MATERIAL:
        return []
    return [
        f"The fit expects {sea.sign * level:.2f} to be passed {years} times in this record, and "
        f"{storms} storms did. It counts each tide of a long storm, so the levels may be too "
        f"severe, by about {gap:.1f}."
    ]


def _storm_peaks(sea: Sea, count: int) -> pd.Series:
    levels = sea.hourly["tide"] + sea.hourly["surge"]
    return stats.decluster(levels, _STORM_HOURS).nlargest(count)


def monthly_samples(sea: Sea) -> np.ndarray:
    """Return the number of surges in each calendar month."""
    return np.bincount(surges.month_numbers(sea.hourly.index) % 12, minlength=12)


def _unseen_months(sea: Sea) -> list[str]:
    unseen = np.flatnonzero(monthly_samples(sea) < _SEEN_SAMPLES)
    return [calendar.month_name[month + 1] for month in unseen.tolist()]
