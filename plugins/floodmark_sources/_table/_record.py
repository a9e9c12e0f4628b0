"""Make a record of a table."""

import re
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from floodmark import Array, FloodmarkError, build_record
from floodmark.sources import UNSTATED, how_to_give, to_utc
from floodmark_sources._calendar import as_index
from floodmark_sources._faults import NO_TIME, quoted, unreadable
from floodmark_sources._table import _blocks as blocks
from floodmark_sources._table import _level_columns as choose
from floodmark_sources._table._cells import Kind, kind_of
from floodmark_sources._table._grid import Grid
from floodmark_sources._table._levels import LevelReader
from floodmark_sources._table._names import bare, datum_in, means
from floodmark_sources._table._notes import LOCAL, Notes, zone_in
from floodmark_sources._table._row_facts import one_station
from floodmark_sources._table._settings import TableSettings
from floodmark_sources._table._time_columns import TimeFinder, Times

_SHARED_ABBREVIATIONS = ("CST", "AST", "BST")  # China, Arabia and Bangladesh use them too
_RESERVED = {"time", "level", "rank", "flag", "minimum", "ranked_level", "rejected_level"}


def table_record(grid: Grid, settings: TableSettings) -> xr.Dataset:
    """Return the record in a table."""
    grid, facts = one_station(grid, settings.station)
    notes = Notes.around(grid)
    times = _times(grid, settings)
    known = times.seconds[~np.isnan(times.seconds)]
    block = None if settings.kind == "levels" else blocks.block_of(known, times.grain)
    grid, times = _timed_rows(grid, times, strict=block == "year")
    reader = LevelReader(grid, settings, notes, strict=block == "year")
    values = choose.value_columns(grid, times.columns)
    ranked = choose.ranked_columns(grid, values) if block and not settings.column else []
    if settings.column:
        column = grid.require(settings.column, "column")
    else:
        column = ranked[0] if ranked else choose.level_column(grid, values, block is not None)
    given = settings.kind or ("maxima" if ranked else None)
    kind, assumed = blocks.kind_of_values(grid.names[column], block, given)
    if kind == "levels" or block is None:
        parts = _sampled(reader, times, column)
    else:
        parts = _in_blocks(reader, times, ranked or [column], values, block, kind)
    facts = notes.facts() | facts
    facts["datum"] = datum_in(grid.names[column]) or facts["datum"]
    said = dict.fromkeys([*times.warnings, *assumed, *reader.warnings])
    return build_record(
        **parts, kind=kind, warnings=said, file_units=reader.units or UNSTATED, **facts
    )


def _times(grid: Grid, settings: TableSettings) -> Times:
    among = list(range(len(grid.names)))
    if wanted := settings.time_column:
        names = [wanted] if grid.find(wanted) is not None else re.split("[/,+]", wanted)
        among = [grid.require(name.strip(), "time_column") for name in names]
    elif settings.column:
        among.remove(grid.require(settings.column, "column"))
    times = TimeFinder(grid, among, settings.date_order, settings.first_year, bool(wanted)).times()
    return replace(times, seconds=np.where(as_index(times.seconds).isna(), np.nan, times.seconds))


def _timed_rows(grid: Grid, times: Times, strict: bool) -> tuple[Grid, Times]:
    """Keep the rows that have a time, and report each other line that has figures in it."""
    timed = ~np.isnan(times.seconds)
    faulty, notes = [], dict(grid.below)
    for row in np.flatnonzero(~timed):
        cells = grid.row(row)
        figures = any(kind_of(cell) is Kind.NUMBER for cell in cells)
        if figures and not cells[0].startswith("#"):
            faulty.append(row)
        else:
            notes[grid.line_numbers[row]] = cells
    total = 0 if strict or not timed.any() else max(len(grid), 40)
    said = unreadable(np.array(faulty, np.intp), total, grid.quote, NO_TIME, "Correct it.")
    if not timed.any():
        raise FloodmarkError(f"The rows have {NO_TIME} ({grid.quote(0)}).")
    lines = sorted((at, " ".join(cells)) for at, cells in notes.items())
    if lines := [(at, line) for at, line in lines if re.search(r"\d", line)]:
        more = f", and {len(lines) - 1:,} more" if len(lines) > 1 else ""
        said.append(f"Skipped as a note: {quoted(*lines[0])}{more}.")
    ahead = None if times.ahead is None else times.ahead[timed]
    kept = Times(times.seconds[timed], times.columns, times.grain, ahead, times.warnings + said)
    return grid.where(timed), kept


def _sampled(reader: LevelReader, times: Times, column: int) -> dict[str, Any]:
    levels, flags = reader.with_flags(reader.levels(column))
    if times.grain != "clock" and len(np.unique(times.seconds)) < len(times.seconds) / 3:
        raise FloodmarkError(
            "Many rows share each date, and no time of day was found. Name the columns that hold "
            f"them, as in {how_to_give('time_column', 'Date/Time')}."
        )
    # The hour that the clocks skip may be there as an empty row.
    rows = ~np.isnan(levels) if "/" in (zone := _zone(reader, times) or "") else slice(None)
    if times.ahead is not None:
        utc, stated = _from_offsets(reader, times.seconds, times.ahead)
        return {"times": utc, "levels": levels, "flags": flags, "file_timezone": stated}
    local = as_index(times.seconds[rows])
    return {
        "times": to_utc(local, zone) if zone else local,
        "levels": levels[rows],
        "flags": None if flags is None else flags[rows],
        "file_timezone": zone or UNSTATED,
    }


def _from_offsets(
    reader: LevelReader, seconds: Array, ahead: Array
) -> tuple[pd.DatetimeIndex, str | None]:
    if (lacking := np.isnan(ahead)).any():
        raise FloodmarkError(
            f"Some times state their zone and some do not ({reader.grid.quote(int(lacking.argmax()))}). "
            "Write them all alike."
        )
    return as_index(seconds - ahead), None if ahead.any() else "UTC"


def _zone(reader: LevelReader, times: Times) -> str | None:
    """Return the zone of times that do not each carry their own."""
    if times.ahead is not None:
        return None
    given = reader.settings.timezone
    stated = zone_in(" ".join(reader.grid.names[at] for at in times.columns)) or reader.notes.zone()
    if stated == LOCAL and not given:
        raise FloodmarkError(
            "The times are local, but their zone is not stated. Give a place whose clocks they "
            f"follow, or a fixed offset such as -05:00, as in {how_to_give('timezone', 'America/New_York')}."
        )
    if stated in _SHARED_ABBREVIATIONS and not given:
        reader.warnings.append(
            f"{stated} was taken in its {'British' if stated == 'BST' else 'American'} sense. For "
            f"another, give the offset, as in {how_to_give('timezone', '+08:00')}."
        )
    return given or stated if stated in (None, LOCAL, *_SHARED_ABBREVIATIONS) else stated


def _in_blocks(
    reader: LevelReader,
    times: Times,
    columns: list[int],
    values: list[int],
    block: blocks.Block,
    kind: blocks.RecordKind,
) -> dict[str, Any]:
    stamps = blocks.block_middles(as_index(times.seconds), block)
    levels = np.column_stack([reader.levels(column) for column in columns])
    variables: dict[str, Array] = {}
    if kind == "maxima" and len(columns) == 1 and blocks.several_a_block(stamps, levels[:, 0]):
        stamps, levels = blocks.by_rank(stamps, levels[:, 0])
        reader.warnings.append(
            f"The rows of each {block} were taken for its largest separate events."
        )
    else:
        blocks.require_one_a_year(stamps, levels[:, 0], block, reader.grid)
        variables = _companions(reader, [at for at in values if at not in columns], kind)
    if levels.shape[1] > 1:
        if (np.diff(levels) > 0).any() and len(columns) > 1:
            reader.warnings.append("Some rows' levels were not in order of size, and were sorted.")
        variables["ranked_level"] = levels = blocks.largest_first(levels)
        return {"times": stamps, "levels": levels[:, 0], "variables": variables, "block": block}
    level, flags = (
        reader.with_flags(levels[:, 0]) if len(stamps) == len(reader.grid) else (levels[:, 0], None)
    )
    return {
        "times": stamps,
        "levels": level,
        "flags": flags,
        "variables": variables,
        "block": block,
    }


def _companions(
    reader: LevelReader, columns: list[int], kind: blocks.RecordKind
) -> dict[str, Array]:
    """Return the minima beside a table's maxima, and its other columns as covariates."""
    lowest = choose.minimum_column(reader.grid, columns) if kind == "maxima" else None
    variables = {} if lowest is None else {"minimum": reader.levels(lowest)}
    for at in columns:
        name = re.sub(r"\W+", "_", bare(reader.grid.names[at])).strip("_") or f"column_{at + 1}"
        fact = (
            means(name, "flag")
            or means(name, "station")
            or name.lower() in ("latitude", "longitude")
        )
        if at != lowest and name not in _RESERVED and not fact:
            variables.setdefault(name, reader.covariate(at))
    return variables
