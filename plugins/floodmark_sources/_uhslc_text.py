"""The University of Hawaii Sea Level Center's text files: CSV, legacy and ERDDAP."""

import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, ClassVar

import numpy as np
import pandas as pd
import xarray as xr

from floodmark import DataSource, FloodmarkError, build_record
from floodmark.sources import how_to_give, metres_per, read_text, to_utc
from floodmark_sources._calendar import DAY, as_index, day_starts
from floodmark_sources._faults import skipped_lines
from floodmark_sources._missing import without_codes
from floodmark_sources._scan import Layout, Lines, head, scan, shape_of
from floodmark_sources._table._record import table_record
from floodmark_sources._table._source import Table
from floodmark_sources._uhslc import CITATION, FILL, daily_or_hourly, station_facts

_GAP = r'[ "]*[,;\t][ "]*'
_CSV_ROW = re.compile(
    rf'[ "]*(?P<year>0000){_GAP}(?P<month>00?){_GAP}(?P<day>00?){_GAP}(?:(?P<hour>00?){_GAP})?'
    r'(?P<level>[-−]?0{1,5})[\s",;]*'
)
_LEGACY_HEADER = re.compile(
    r"(?P<number>\d{3})(?P<version>[A-Z ]) (?P<name>.{18}).{21}\d{4} "
    r"(?P<latitude>[\d ]{5}[NS]) (?P<longitude>[\d ]{6}[EW]) (?P<zone>(?=.{3}\d\b) *[-+]?\d{1,4})"
)
_LEGACY_ROW = re.compile(r"000.{8}0000[ 0]0[ 0]00(?:(?=[ -]{0,4}0)[-0 ]{4}0){12}\s*")
_LEGACY_MISSING = 9999
_HOURS = [f"hour {hour}" for hour in range(12)]


@dataclass(frozen=True)
class UhslcCsv(DataSource):
    """UHSLC CSV with no header: year, month, day, hour (unless daily) and millimetres.

    Parameters
    ----------
    units, timezone
        For a file of this layout from elsewhere. UHSLC's are millimetres and UTC.
    """

    name: ClassVar[str] = "uhslc-csv"
    units: str | None = None
    timezone: str | None = None

    def recognises(self, path: Path) -> bool:
        """Look for rows of whole numbers that begin with a date, with no names above them."""
        lines = [line for line in head(path).split("\n")[:60] if re.search(r"\w", line)]
        fields = scan(lines, _csv_layout)
        days = day_starts(fields["year"], fields["month"], fields["day"])
        dated = ~np.isnan(days)
        titles = lines[: int(dated.argmax())] if len(lines) else []
        named = any(re.search(r"\w.*[,;\t].*\w|\b(cm|m|ft|feet)\b", line) for line in titles)
        steps = np.diff(days[dated] + fields["hour"][dated] * 3600)
        regular = len(steps) and np.median(steps) in (3600, DAY)
        return bool(dated.sum() > 0.8 * len(lines) and regular and not named)

    def read(self, path: Path) -> xr.Dataset:
        """Return the record. Nothing in the file names its station."""
        lines = Lines(read_text(path))
        fields = scan(lines, _csv_layout)
        days = day_starts(fields["year"], fields["month"], fields["day"])
        hourly = fields["hourly"].sum() > fields.matched.sum() / 2
        good = ~np.isnan(days) & (fields["hourly"] == hourly) & (fields["hour"] <= 24)
        said = skipped_lines(lines, good)
        times = as_index(days[good] + (fields["hour"][good] * 3600 if hourly else DAY / 2))
        filled = fields["level"][good] == FILL
        levels, coded = without_codes(np.where(filled, np.nan, fields["level"][good]))
        if not (self.units or filled.any()):
            said.append(
                "The file has no header, and was read as UHSLC's: millimetres and UTC. If it is "
                f"not, give the timezone and the units, as in {how_to_give('units', 'cm')}."
            )
        units, zone = self.units or "mm", self.timezone or "UTC"
        return build_record(
            to_utc(times, zone) if hourly else times,
            levels * metres_per(units),
            warnings=said + coded,
            citation=CITATION if metres_per(units) == metres_per("mm") else None,
            file_units=units,
            file_timezone=zone,
            **daily_or_hourly(times),
        )


@dataclass(frozen=True)
class UhslcLegacy(DataSource):
    """UHSLC hourly .dat files of 80 columns, with twelve values to a row."""

    name: ClassVar[str] = "uhslc-dat"

    def recognises(self, path: Path) -> bool:
        """Look for a year's header, or for the rows that follow one."""
        lines = head(path).split("\n")[:20]
        rows = sum(bool(_LEGACY_ROW.fullmatch(shape_of(line))) for line in lines)
        return rows > 2 or any(map(_LEGACY_HEADER.match, lines))

    def read(self, path: Path) -> xr.Dataset:
        """Return the record, with each year moved to UTC by its own header."""
        lines = Lines(read_text(path).replace("\xa0", " "))
        fields = scan(lines, _legacy_layout)
        others = np.flatnonzero(~fields.matched)
        headers = {at: match for at in others if (match := _LEGACY_HEADER.match(lines[at]))}
        facts = _legacy_facts(list(headers.values()))
        days = day_starts(fields["year"], fields["month"], fields["day"])
        good = ~np.isnan(days) & np.isin(fields["half"], (1, 2))
        said = skipped_lines(lines, good | np.isin(np.arange(len(lines)), list(headers)))
        ahead = pd.Series({at: int(header["zone"]) / 10 for at, header in headers.items()})
        hours = (fields["half"] - 1) * 12 - ahead.reindex(range(len(lines))).ffill().bfill().values
        seconds = (days + hours * 3600)[good, None] + np.arange(12) * 3600
        levels = np.column_stack([fields[name][good] for name in _HOURS]).ravel()
        levels = np.where(np.abs(levels) == _LEGACY_MISSING, np.nan, levels / 1000)
        facts["file_timezone"] = f"UTC{ahead.iloc[0]:+g}"
        return build_record(
            as_index(seconds.ravel()), levels, warnings=said, file_units="mm", **facts
        )


@dataclass(frozen=True)
class UhslcErddap(Table):
    """CSV from UHSLC's ERDDAP server, which may mix several stations.

    It takes the settings of ``table``. ``station`` chooses one by name or number.
    """

    name: ClassVar[str] = "uhslc-erddap"
    general: ClassVar[bool] = False

    def recognises(self, path: Path) -> bool:
        """Look for UHSLC's names of columns."""
        lines = head(path).split("\n")[:10]
        return any(re.search("(?i)(?=.*sea.?level).*uhslc.?id", line[:500]) for line in lines)

    def read(self, path: Path) -> xr.Dataset:
        """Return one station's record, with its times put back on the hour."""
        grid = self._grid(path)
        if (version := grid.find("version")) is not None:  # each is a series on its own datum
            number = grid.require("uhslc_id", "column")
            grid.columns[number] = grid.columns[number] + grid.columns[version]
        record = table_record(grid, self)
        if daily_or_hourly(record.indexes["time"]):
            record = table_record(grid, replace(self, kind="means"))
        facts = dict(record.attrs)
        said = facts.pop("warnings").splitlines()
        if series := re.fullmatch(r"(\d+)(\w?)", facts.get("station_id", "")):
            position = (facts.get(key) for key in ("latitude", "longitude"))
            facts |= station_facts(facts.get("station", ""), int(series[1]), series[2], *position)
        times = record.indexes["time"].round("min")
        return build_record(times, record["level"].values, warnings=said, **facts)


def _csv_layout(shape: str) -> Layout | None:
    if not (match := _CSV_ROW.fullmatch(shape)):
        return None
    spans = {name: slice(*match.span(name)) for name, text in match.groupdict().items() if text}
    return {**spans, "hourly": float("hour" in spans)}


def _legacy_layout(shape: str) -> Layout | None:
    if not _LEGACY_ROW.fullmatch(shape):
        return None
    date = {"year": slice(11, 15), "month": slice(15, 17), "day": slice(17, 19)}
    values = {name: slice(20 + 5 * hour, 25 + 5 * hour) for hour, name in enumerate(_HOURS)}
    return date | {"half": slice(19, 20)} | values


def _legacy_facts(headers: list[re.Match[str]]) -> dict[str, Any]:
    if not headers:
        raise FloodmarkError("Its header line, which gives the zone, is missing or out of place.")
    series = sorted({header["number"] + header["version"].strip() for header in headers})
    if len(series) > 1:
        raise FloodmarkError(f"It holds several series, on different datums: {', '.join(series)}.")
    last = headers[-1]
    position = (_degrees(last["latitude"]), _degrees(last["longitude"]))
    return station_facts(last["name"], int(last["number"]), last["version"], *position)


def _degrees(text: str) -> float:
    """Read degrees, tenths of minutes and a hemisphere, as in 063350W."""
    degrees, tenths = divmod(int(text[:-1].replace(" ", "0")), 1000)
    return (degrees + tenths / 600) * (-1 if text[-1] in "SW" else 1)
