"""Bring every level to the mean sea level of one base year."""

from dataclasses import dataclass, field
from numbers import Real
from typing import Literal, TypeAlias

import numpy as np
import pandas as pd
import xarray as xr

from floodmark._errors import FloodmarkError, UnsuitableError
from floodmark._record import require_record
from floodmark._times import as_times, decimal_years
from floodmark._units import Array
from floodmark.mean_level._course import (
    WINDOW_YEARS,
    Step,
    find_steps,
    running_mean,
    stepped_course,
    yearly_spread,
)
from floodmark.mean_level._means import plain_monthly_means
from floodmark.mean_level._trend import TrendFit, regress

Trend: TypeAlias = Literal["auto", "none", "linear", "running"] | float

_LONG_YEARS = 17.9  # eighteen years, between the middles of their first and last months
_FEWEST_MONTHS = 96
_FEWEST_MAXIMA = 10
_FASTEST_RATE = 200  # mm a year: beyond any coast, so surely a slip of units
_SMALLEST_BEND = 0.05  # metres
_BEND_IN_SPREADS = 1.5
_FARTHEST_YEARS = 10


@dataclass(frozen=True, eq=False)
class MeanLevel:
    """How mean sea level changed through a record, from :func:`fit_mean_level`.

    Attributes
    ----------
    base_year
        The year whose mean sea level the adjusted levels stand on.
    summary, warnings
        What was removed, and what the user should know.
    rate
        The steady trend that was removed, in mm a year; zero if none or a running mean was.
    course
        The running mean that was removed, in metres over decimal years; None if none was.
    """

    base_year: int
    summary: str
    warnings: tuple[str, ...] = ()
    rate: float = 0.0
    course: pd.Series | None = field(default=None, repr=False)

    def adjustment(self, times: pd.DatetimeIndex) -> Array:
        """Return the metres to add to levels observed at these times."""
        years = decimal_years(times if isinstance(times, pd.DatetimeIndex) else as_times(times))
        if self.course is None:
            return (self.base_year + 0.5 - years) * (self.rate / 1000)
        knots, heights = self.course.index.to_numpy(), self.course.to_numpy()
        base = np.interp(self.base_year + 0.5, knots, heights)
        return base - np.interp(years, knots, heights)


def fit_mean_level(
    record: xr.Dataset, trend: Trend = "auto", base_year: int | None = None
) -> MeanLevel:
    """Find the slow change of mean sea level that must come out before extremes are fitted.

    Parameters
    ----------
    record
        Sampled levels, or a table of maxima, whose own trend then stands in.
    trend
        ``"linear"``, a ``"running"`` mean over 19 years, a rate in mm a year, or ``"none"``.
        ``"auto"`` takes a line from a sampled record of 18 years or more, or the running mean if
        the level bends or steps, and takes nothing from a shorter record or a table of maxima.
    base_year
        By default the record's last year, or its middle one if nothing is removed.
    """
    _validate(trend, base_year)
    record = require_record(record)
    times = record.indexes["time"][~np.isnan(record["level"].to_numpy())]
    if times.empty:
        raise FloodmarkError("The record has no usable levels: all are missing or rejected.")
    last = times[-1].year
    if not isinstance(trend, str):
        summary = f"A given trend of {trend:g} mm a year was removed."
        return MeanLevel(base_year or last, summary, rate=float(trend))
    if trend == "none":
        return MeanLevel(base_year or _middle_year(times), "No trend was removed, as asked.")
    sampled = record.attrs.get("kind", "levels") == "levels"
    levels = plain_monthly_means(record) if sampled else record["level"].to_series().dropna()
    if trend == "auto" and record.attrs.get("kind") == "maxima":
        return _unchanged(times, base_year, "from the table of maxima", _drift(levels))
    if trend == "auto" and not _is_long(levels):
        return _unchanged(times, base_year, "from so short a record", ())
    return _fitted(regress(levels), trend, base_year or last, sampled)


def _validate(trend: object, base_year: int | None) -> None:
    if isinstance(trend, Real) and not isinstance(trend, bool):
        if not abs(float(trend)) <= _FASTEST_RATE:
            raise FloodmarkError(f"A trend is in mm a year, and {trend} is not credible.")
    elif trend not in ("auto", "none", "linear", "running"):
        raise FloodmarkError(
            f"trend must be auto, none, linear, running or a rate in mm a year, not {trend!r}."
        )
    if base_year is not None and base_year not in range(1700, 2251):
        raise FloodmarkError(f"base_year must be a year from 1700 to 2250, not {base_year}.")


def _is_long(means: pd.Series) -> bool:
    return len(means) >= _FEWEST_MONTHS and np.ptp(decimal_years(means.index)) >= _LONG_YEARS


def _middle_year(times: pd.DatetimeIndex) -> int:
    """Return the year of the mean time, at which a steady rise passes the record's mean level."""
    return int(pd.Timestamp(int(times.asi8.mean())).year)


def _unchanged(
    times: pd.DatetimeIndex, asked: int | None, source: str, warnings: tuple[str, ...]
) -> MeanLevel:
    middle = _middle_year(times)
    if asked not in (None, middle):
        warnings += (
            f"The levels stand on {middle}, not {asked}, since no trend was removed {source}. "
            "Set trend to a rate in mm a year, to linear, or to none if the level is steady.",
        )
    summary = f"No trend was removed {source}, so the levels stand on its middle year."
    return MeanLevel(middle, summary, warnings)


def _drift(maxima: pd.Series) -> tuple[str, ...]:
    """Warn of a trend in a table of maxima that chance would seldom give."""
    if len(maxima) < _FEWEST_MAXIMA or np.ptp(decimal_years(maxima.index)) < _FEWEST_MAXIMA - 1.1:
        return ()
    fit = regress(maxima)
    if abs(fit.rate) <= (1.96 + 2.5 / len(maxima)) * fit.error:  # Student's t at 5%, nearly
        return ()
    return (
        f"The maxima have a trend of {fit.rate:.1f} ± {fit.error:.1f} mm a year, which was left "
        "in. To stand on the last year's level, set trend to linear or to a rate.",
    )


def _fitted(fit: TrendFit, trend: str, base_year: int, sampled: bool) -> MeanLevel:
    table = fit.levels
    years = decimal_years(table.index)
    levels = (table["observed"] - table["fitted"] + table["line"]).to_numpy()
    steps = find_steps(years, levels) if sampled else []
    course = stepped_course(years, levels, steps) if steps else running_mean(years, levels)
    departure = np.abs(course - table["line"].to_numpy()).max()
    allowed = max(_SMALLEST_BEND, _BEND_IN_SPREADS * yearly_spread(years, levels - course))
    warnings = tuple(_step_warning(step, table.index) for step in steps)
    if trend == "linear" or (trend == "auto" and departure <= allowed and not steps):
        if departure > allowed:
            warnings = (
                f"The mean level strays up to {departure:.2f} m from the line that was removed. "
                "A running trend would follow it.",
            )
        return _line(fit, base_year, warnings)
    summary = f"The {WINDOW_YEARS}-year running mean was removed"
    if trend == "auto":
        summary += f", since the mean level strays up to {departure:.2f} m from a straight line"
    if not years[0] - 2 <= base_year <= years[-1] + 1:
        raise UnsuitableError(
            f"{summary}. It is known from {years[0] // 1:.0f} to {years[-1] // 1:.0f}, so it "
            f"cannot give {base_year}. Choose one of those years, or set trend to a rate."
        )
    return MeanLevel(base_year, f"{summary}.", warnings, course=pd.Series(course, years))


def _line(fit: TrendFit, base_year: int, warnings: tuple[str, ...]) -> MeanLevel:
    first, last = fit.levels.index.year[[0, -1]]
    if last - first + 1 < _LONG_YEARS:
        warnings += (
            f"A trend from only {last - first + 1} years is mostly weather and the nodal tide.",
        )
    if not first - _FARTHEST_YEARS <= base_year <= last + _FARTHEST_YEARS:
        warnings += (f"The trend of {first} to {last} was carried on unchanged to {base_year}.",)
    summary = f"A fitted trend of {fit.rate:.2f} ± {fit.error:.2f} mm a year was removed."
    return MeanLevel(base_year, summary, warnings, rate=fit.rate)


def _step_warning(step: Step, months: pd.DatetimeIndex) -> str:
    return (
        f"The mean level steps by {step.metres:+.2f} m about {months[step.row]:%Y-%m}, as after an "
        "earthquake or a change of datum. The step was removed: check that the base year's datum "
        "is the one you want."
    )
