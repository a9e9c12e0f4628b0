"""Turn the fields of many stamps (see ``_stamps``) into times."""

from datetime import date
from typing import Literal, TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from floodmark import Array, FloodmarkError
from floodmark.sources import how_to_give
from floodmark_sources._scan import Fields, Mask

DateOrder: TypeAlias = Literal["dmy", "mdy", "ymd"]

FIRST_YEAR, LAST_YEAR = 1679, 2260  # what nanosecond times can hold, with room for a zone
_MONTH_STARTS = np.arange(f"{FIRST_YEAR}-01", f"{LAST_YEAR + 1}-02", dtype="M8[M]")
_FIRST_DAYS = _MONTH_STARTS.astype("M8[D]").astype(float)
_LEAPING = 40  # times as far as the true order travels, and more than days read as months do
DAY = 86_400.0


def day_starts(year: ArrayLike, month: ArrayLike = 1, day: ArrayLike = 1) -> Array:
    """Return the seconds from 1970 to the start of each day, or NaN where there is no such day.

    Examples
    --------
    >>> day_starts([1970, 1971], 2, [1, 29]) / 86_400
    array([31., nan])
    """
    year, month, day = np.broadcast_arrays(year, month, day)
    real = (year >= FIRST_YEAR) & (year <= LAST_YEAR) & (month >= 1) & (month <= 12) & (day >= 1)
    real &= (year == np.floor(year)) & (month == np.floor(month))
    months = np.where(real, (year - FIRST_YEAR) * 12 + month - 1, 0).astype(np.intp)
    days = _FIRST_DAYS[months] + day - 1
    return np.where(real & (days < _FIRST_DAYS[months + 1]), days * DAY, np.nan)


def clock_seconds(fields: Fields) -> Array:
    """Return the seconds since midnight, of which 24:00 has a whole day's."""
    hour, minute, second, meridian = (fields[k] for k in ("hour", "minute", "second", "meridian"))
    if meridian.any():
        hour = np.where((meridian > 0) & (hour <= 12), hour % 12 + 12 * (meridian == 2), hour)
    seconds = hour * 3600 + minute * 60 + second
    real = fields.matched & (seconds >= 0) & (seconds <= DAY) & (minute < 60) & (second < 61)
    return np.where(real, seconds, np.nan)


def zone_seconds(fields: Fields) -> Array:
    """Return the seconds by which each stamp says it is ahead of UTC, or NaN if it does not say."""
    sign = fields["zone_sign"]
    ahead = sign * (fields["zone_hour"] * 3600 + fields["zone_minute"] * 60)
    return np.where(sign == 0, np.nan, ahead)


def as_index(seconds: Array) -> pd.DatetimeIndex:
    """Return seconds from 1970 as times, with NaT for those that the calendar cannot hold."""
    held = (seconds >= _FIRST_DAYS[0] * DAY) & (seconds <= _FIRST_DAYS[-1] * DAY)
    stamps = np.rint(np.where(held, seconds, 0)).astype(np.int64) * 1_000_000_000
    return pd.DatetimeIndex(np.where(held, stamps.view("M8[ns]"), np.datetime64("NaT", "ns")))


def stamp_seconds(
    fields: Fields, order: DateOrder | None = None, first_year: int | None = None
) -> tuple[Array, list[str]]:
    """Return each stamp in seconds from 1970 by its own clock, and what had to be assumed."""
    said: list[str] = []
    if order is None and fields["open"].any():
        order, said = _only_order(fields, first_year)
    days = _dates(fields, order or "dmy", first_year)
    said += _century_warning(as_index(days[fields["short"] > 0]).year.to_numpy(float), first_year)
    return days + clock_seconds(fields), said


def with_century(years: Array, first_year: int | None) -> tuple[Array, list[str]]:
    """Return a column's two-digit years in full, and what had to be assumed."""
    years, short = years.copy(), years < 100
    years[short] = _with_century(years[short], first_year)
    return years, _century_warning(years, first_year)


def _century_warning(years: Array, first_year: int | None) -> list[str]:
    if first_year is not None or np.isnan(years).all():
        return []
    first, last = int(np.nanmin(years)), int(np.nanmax(years))
    return [
        f"Two-digit years were read as {first} to {last}. For another century, give the earliest "
        f"year, as in {how_to_give('first_year', first - 100)}."
    ]


def _dates(fields: Fields, order: DateOrder, first_year: int | None) -> Array:
    year, month, day = fields["year"], fields["month"], fields["day"] + fields["monthly"]
    swappable, short = fields["open"] > 0, fields["short"] > 0
    if order == "mdy":
        month, day = np.where(swappable, day, month), np.where(swappable, month, day)
    if order == "ymd":
        turned = short & (fields["monthly"] == 0)
        year, day = np.where(turned, day, year), np.where(turned, year, day)
    if short.any():
        year = year.copy()
        year[short] = _with_century(year[short], first_year)
    return day_starts(year, month, day)


def _with_century(years: Array, first_year: int | None) -> Array:
    """Let the years run on through 99 to 00, and end them as late as is not in the future."""
    if first_year is not None:
        return first_year + (years - first_year) % 100
    steps = (np.diff(years) + 50) % 100 - 50
    this_year = date.today().year
    if (steps >= 0).all() or (steps <= 0).all():
        running = np.unwrap(years, period=100)
        return running + (this_year - running.max()) // 100 * 100
    return this_year - (this_year - years) % 100


def _only_order(fields: Fields, first_year: int | None) -> tuple[DateOrder, list[str]]:
    """Find the one order of day and month in which the dates are real, or ask for it."""
    swappable = fields["open"] > 0
    orders: list[DateOrder] = ["dmy", "mdy", "ymd"] if fields["short"].any() else ["dmy", "mdy"]
    readings = {order: _dates(fields, order, first_year)[swappable] for order in orders}
    real = {order: ~np.isnan(days) for order, days in readings.items()}
    best = max(orders, key=lambda order: real[order].sum())
    _require_one_order(fields, real, best, _half_swapped(readings, best))
    rivals = [
        order
        for order in orders
        if _telling_days(readings[best], real[best] & ~real[order]) == 0
        and not np.array_equal(readings[order], readings[best], equal_nan=True)
    ]
    if "ymd" in rivals:
        best, *rivals = _steadiest({order: readings[order] for order in (best, *rivals)})
    if not rivals:
        return best, []
    if rivals == ["mdy"] and (fields["open"][swappable] == 2).all():
        fix = how_to_give("date_order", "mdy")
        return best, [f"Dates with dots were read day first. If the month is first, give {fix}."]
    raise FloodmarkError(
        f"The dates, such as {_example(fields, swappable)}, may have the day or the month first"
        f"{', or the year' if 'ymd' in rivals else ''}. Say which with dmy, mdy or ymd, as in "
        f"{how_to_give('date_order', 'dmy')}."
    )


def _steadiest(readings: dict[DateOrder, Array]) -> list[DateOrder]:
    """Settle whether the year is first: a day read as a year makes the record leap about."""
    travel = {order: np.nansum(np.abs(np.diff(days))) for order, days in readings.items()}
    year_last: list[DateOrder] = [order for order in readings if order != "ymd"]
    if all(travel["ymd"] * _LEAPING < travel[order] for order in year_last):
        return ["ymd"]
    return year_last if travel[year_last[0]] * _LEAPING < travel["ymd"] else list(readings)


def _telling_days(days: Array, telling: Mask) -> int:
    """Count the rows that only one order can read, unless they are few enough to be slips."""
    count = int(telling.sum())
    slip = count == 1 and not telling[-1] and len(days) > 4 * len(np.unique(days))
    return 0 if slip else count


def _half_swapped(readings: dict[DateOrder, Array], best: DateOrder) -> bool:
    """Say whether the dates run in order only once each that can be swapped has been."""
    other = readings["mdy" if best == "dmy" else "dmy"]
    mended = np.where(np.isnan(other), readings[best], other)
    steps_back = [(np.diff(days) < 0).sum() for days in (readings[best], mended)]
    return bool(np.isnan(other).any() and steps_back[0] > 1 and not steps_back[1])


def _require_one_order(
    fields: Fields, real: dict[DateOrder, Mask], best: DateOrder, half_swapped: bool
) -> None:
    swappable = fields["open"] > 0
    others = ~real[best] & (real["dmy"] | real["mdy"])
    # A spreadsheet of the other convention converts the dates that it can, swapped, and no others.
    converted = fields["day"][fields.matched & ~swappable]
    half_converted = (
        len(converted) > 2 and converted.max() <= 12 and not (real["dmy"] & real["mdy"]).any()
    )
    if others.sum() > max(1, len(others) / 100) or half_converted or half_swapped:
        raise FloodmarkError(
            "Some dates have the day first and some the month, as happens when a spreadsheet opens "
            "a file from another country. Export it again or, if the dates are right, give their "
            f"order, as in {how_to_give('date_order', best)}."
        )


def _example(fields: Fields, rows: Mask) -> str:
    row = np.flatnonzero(rows)[-1]
    return "/".join(f"{fields[name][row]:02.0f}" for name in ("day", "month", "year"))
