"""Find a table's times, in one column or spread over several."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np
import pandas as pd

from floodmark import Array, FloodmarkError, UnsuitableError
from floodmark.sources import how_to_give, utc_offset
from floodmark_sources import _calendar as calendar
from floodmark_sources._calendar import DAY, FIRST_YEAR, LAST_YEAR, DateOrder, day_starts
from floodmark_sources._months import month_number
from floodmark_sources._scan import scan
from floodmark_sources._stamps import clock_layout, stamp_layout
from floodmark_sources._table._cells import SEASON, Kind
from floodmark_sources._table._grid import Grid, spread
from floodmark_sources._table._names import is_only, means, words_of
from floodmark_sources._table._numbers import read_numbers
from floodmark_sources._table._split import Cells

Grain = Literal["clock", "day", "month", "year"]

_PARTS = {"month": 12, "day": 31, "hour": 24, "minute": 59, "second": 59}
_COUNTS = (  # the plausible range, the seconds in one, the day they start from, and what they are
    (1, 80_000, DAY, -25_569, "a spreadsheet's days since 1900"),
    (610_000, 830_000, DAY, -719_529, "MATLAB's days since the year 0"),
    (2.33e6, 2.55e6, DAY, -2_440_587.5, "Julian days"),
    (-5e9, 5e9, 1, 0, "seconds since 1970"),
    (-5e12, 5e12, 1e-3, 0, "milliseconds since 1970"),
)


@dataclass(frozen=True)
class Times:
    """Each row's time by the file's clock, in seconds from 1970, and NaN where it has none."""

    seconds: Array
    columns: list[int]
    grain: Grain
    ahead: Array | None = None
    warnings: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class TimeFinder:
    """Looks for the times among some of a table's columns."""

    grid: Grid
    among: Sequence[int]
    order: DateOrder | None = None
    first_year: int | None = None
    chosen: bool = False

    def times(self) -> Times:
        """Return the rows' times."""
        dates = [at for at in self.among if self.grid.kinds[at] is Kind.DATE]
        year = self._year_column(dates)
        if year is not None and (not dates or self._by_year(year)):
            times = self._parts(year, whole_years=bool(dates))
        elif dates:
            times = self._stamps(max(dates, key=self._likelihood))
        else:
            times = self._counted()
        return self._with_zones(self._with_clock(times))

    def _by_year(self, year: int) -> bool:
        """Say whether the rows are years, so that a date only tells when each peak came."""
        years = self._numbers(year)
        return len(years) < 1.2 * len(np.unique(years)) or self.grid.find("rank") is not None

    def _likelihood(self, date: int) -> tuple[bool, bool]:
        """Prefer dates that change from row to row, unlike that of the export, and those in UTC."""
        in_utc = bool({"utc", "gmt"} & set(words_of(self.grid.names[date])))
        return len(set(spread(self.grid.columns[date])) - {""}) > 1, in_utc

    def _numbers(self, column: int) -> Array:
        return read_numbers(self.grid.columns[column]).values

    def _year_column(self, dates: list[int]) -> int | None:
        numeric = [at for at in self.among if self.grid.kinds[at] is Kind.NUMBER]
        for at in numeric:
            if means(self.grid.names[at], "year") and not means(self.grid.names[at], "level"):
                years = self._numbers(at)
                if _mostly(years, FIRST_YEAR, LAST_YEAR) or is_only(self.grid.names[at], "year"):
                    return at
        for at in numeric[:2] if not dates else []:
            named = any(means(self.grid.names[at], key) for key in ("level", "other", "maximum"))
            if (
                not named
                and at != numeric[-1]
                and _mostly(self._numbers(at), FIRST_YEAR, LAST_YEAR)
            ):
                return at
        return None

    def _stamps(self, column: int) -> Times:
        cells = self.grid.columns[column]
        if (seasons := _seasons(cells)) is not None:
            return Times(day_starts(seasons), [column], "year")
        if self._clock_column(column) is not None and (cells == "").any():
            cells = pd.Series(cells).mask(cells == "").ffill().fillna("").to_numpy(object)
        fields = scan(cells, stamp_layout)
        seconds, said = calendar.stamp_seconds(fields, self.order, self.first_year)
        grain: Grain = "month" if fields["monthly"].mean() > 0.5 else "day"
        if grain == "day":
            seconds[fields["monthly"] > 0] = np.nan  # a date that was cut short
        ahead = calendar.zone_seconds(fields) if fields["zone_sign"].any() else None
        timed = np.nansum(seconds % DAY) > 0
        return Times(seconds, [column], "clock" if timed else grain, ahead, said)

    def _parts(self, year: int, whole_years: bool) -> Times:
        """Read a year, and any month, day, hour, minute and second beside it."""
        years, said = self._numbers(year), list[str]()
        if _mostly(years, 0, 99):
            years, said = calendar.with_century(years, self.first_year)
        if np.nansum(years % 1) > 0:
            start, end = day_starts(np.floor(years)), day_starts(np.floor(years) + 1)
            return Times(start + years % 1 * (end - start), [year], "clock")
        columns = {} if whole_years else self._part_columns(year)
        part = {name: self._part(name, at) for name, at in columns.items()}
        seconds = day_starts(years, part.get("month", 1), part.get("day", 1))
        seconds += (part.get("day_of_year", 1) - 1) * DAY
        grain: Grain = "month" if "month" in part else "year"
        grain = "day" if part.keys() & {"day", "day_of_year"} else grain
        if "minute" in part:
            seconds += part["hour"] * 3600 + part["minute"] * 60 + part.get("second", 0)
            grain = "clock"
        elif "hour" in part:
            del columns["hour"]  # it may be a whole clock
        return Times(seconds, [year, *columns.values()], grain, warnings=said)

    def _part_columns(self, year: int) -> dict[str, int]:
        names = self.grid.names
        found: dict[str, int] = {}
        free = [at for at in self.among if at != year]
        for part, most in _PARTS.items():
            named = [at for at in free if is_only(names[at], part)]
            named = [at for at in named if names[at] != "mm" or _whole(self._numbers(at), most)]
            beside = [at for at in free[:-1] if at == year + len(found) + 1 and not names[at]]
            fitting = named + [at for at in beside if _whole(self._numbers(at), most)]
            if not fitting:
                break
            found[part] = fitting[0]
            free.remove(fitting[0])
        yearday = [at for at in free if is_only(names[at], "day_of_year")]
        return found or dict(zip(["day_of_year"], yearday, strict=False))

    def _part(self, name: str, column: int) -> Array:
        if name == "month" and self.grid.kinds[column] is Kind.TEXT:
            months = pd.Series(self.grid.columns[column]).str.rstrip(".").map(month_number)
            return months.to_numpy(float, na_value=np.nan)
        values = self._numbers(column)
        return np.where((values >= 0) & (values < _PARTS.get(name, 366) + 1), values, np.nan)

    def _counted(self) -> Times:
        """Read times that are numbers: dates with no separators, or counts from a usual epoch."""
        numeric = [at for at in self.among if self.grid.kinds[at] is Kind.NUMBER]
        named = [at for at in numeric if self.chosen or means(self.grid.names[at], "time")]
        for column in named + numeric[:1]:
            if scan(self.grid.columns[column][:50], stamp_layout).matched.mean() > 0.8:
                times = self._stamps(column)
                if np.isnan(times.seconds).mean() < 0.05:
                    return times
        for column in named:
            counts, words = self._numbers(column), set(words_of(self.grid.names[column]))
            known = [(0, 1e5, DAY, -40_587, "modified Julian days")] if "mjd" in words else _COUNTS
            elapsed = words & {"since", "elapsed", "h", "hours", "min"} or 0 <= counts[0] < 367
            for low, high, step, epoch, what in known:
                sizeable = np.nanmax(np.abs(counts)) > max(high / 50, 10_000)
                if _mostly(counts, low, high) and sizeable and not elapsed:
                    said = f"The times are numbers, and were read as {what}."
                    seconds = counts * step + epoch * DAY
                    minutes = np.round(seconds / 60) * 60  # days are saved to few decimals
                    seconds = minutes if np.nanmax(np.abs(seconds - minutes)) < 5 else seconds
                    grain: Grain = "clock" if np.nansum(seconds % DAY) else "day"
                    return Times(seconds, [column], grain, warnings=[said])
        fault = FloodmarkError if named or self.chosen else UnsuitableError
        raise fault(
            f"No column holds dates or years ({self.grid.quote(0)}). Write times like 2020-01-31 "
            f"23:00, or name their column, as in {how_to_give('time_column', 'Date')}."
        )

    def _clock_column(self, date: int) -> int | None:
        """Return the column with the time of day, which may look like a plain number."""
        names, kinds = self.grid.names, self.grid.kinds
        near = sorted((at for at in self.among if at != date), key=lambda at: abs(at - date - 0.6))
        numeric = [at for at in near if kinds[at] is Kind.NUMBER]
        found = [at for at in near if kinds[at] is Kind.CLOCK]
        found += [at for at in numeric if self.chosen or is_only(names[at], "hour")]
        if not found and date + 1 in numeric and len(numeric) > 1 and not names[date + 1]:
            repeats = len(pd.unique(self.grid.columns[date][:1000])) < min(len(self.grid), 1000) / 2
            found += [date + 1] * repeats
        return found[0] if found else None

    def _with_clock(self, times: Times) -> Times:
        rest = [at for at in self.among if at not in times.columns[:-1]]
        column = replace(self, among=rest)._clock_column(times.columns[-1])
        if times.grain != "day" or column is None:
            return times
        cells, used, ahead = self.grid.columns[column], [column], times.ahead
        after = {
            cell.upper() for cells in self.grid.columns[column + 1 :][:1] for cell in cells[:20]
        }
        if after and after <= {"AM", "PM"}:
            cells, used = cells + " " + self.grid.columns[column + 1], [column, column + 1]
        if self.grid.kinds[column] is Kind.NUMBER and len(used) == 1:
            clock = _numeric_clock(self._numbers(column))
        else:
            fields = scan(cells, clock_layout)
            clock = calendar.clock_seconds(fields)
            ahead = calendar.zone_seconds(fields) if fields["zone_sign"].any() else ahead
        return Times(times.seconds + clock, times.columns + used, "clock", ahead, times.warnings)

    def _with_zones(self, times: Times) -> Times:
        """Take each row's zone from a column of them, such as EST and EDT."""
        for at, name in enumerate(self.grid.names):
            possible = at == times.columns[-1] + 1 or means(name, "zone")
            if times.ahead is None and possible and self.grid.kinds[at] is Kind.TEXT:
                codes, zones = pd.factorize(self.grid.columns[at])
                hours = np.array([utc_offset(zone) for zone in zones], float)[codes]
                if np.isnan(hours).mean() < 0.05:
                    return replace(times, columns=[*times.columns, at], ahead=hours * 3600)
        return times


def _numeric_clock(numbers: Array) -> Array:
    """Return the seconds in clocks like 13, 1330, 13.30, 13.5 or 0.5625."""
    hours, fraction = np.floor(numbers), numbers % 1
    if not np.nansum(fraction):
        minutes = numbers * 60 if _mostly(numbers, 0, 24) else numbers // 100 * 60 + numbers % 100
    elif _mostly(numbers, 0, 1) and np.nansum(np.round(numbers * 100, 6) % 1):
        minutes = numbers * 1440
    else:
        readings = [hours * 60 + fraction * 100] * bool(np.nanmax(fraction) < 0.595) + [
            numbers * 60
        ]
        minutes = min(readings, key=lambda each: len(np.unique(np.round(np.diff(each)))))
    return np.where((minutes >= 0) & (minutes <= 1440), np.round(minutes) * 60, np.nan)


def _seasons(cells: Cells) -> Array | None:
    """Return the first years of seasons like 1990/91, if that is what the cells hold."""
    if len(cells) > 10_000:
        return None
    pairs = np.array(
        [m.groups() if (m := SEASON.fullmatch(c)) else (np.nan,) * 2 for c in cells], float
    )
    seasons = (pairs[:, 0] + 1) % 100 == pairs[:, 1]
    return np.where(seasons, pairs[:, 0], np.nan) if seasons.mean() > 0.8 else None


def _mostly(values: Array, low: float, high: float) -> bool:
    known = values[~np.isnan(values)]
    return bool(len(known) and ((known >= low) & (known <= high)).mean() >= 0.8)


def _whole(values: Array, most: int) -> bool:
    return _mostly(values, 0, most) and not np.nansum(values % 1)
