"""Canada's water levels, from the Marine Environmental Data Section."""

import re
from dataclasses import dataclass, replace
from itertools import takewhile
from pathlib import Path
from typing import ClassVar

import xarray as xr

from floodmark.sources import utc_offset
from floodmark_sources._scan import head
from floodmark_sources._table._cells import is_blank
from floodmark_sources._table._notes import Notes
from floodmark_sources._table._record import table_record
from floodmark_sources._table._source import Table

_KEY = re.compile(
    r"station.?(name|number)|(lat|long)itude.*degrees|datum|time.?zone", re.IGNORECASE
)


@dataclass(frozen=True)
class Meds(Table):
    """Canadian CSV from the Marine Environmental Data Section (MEDS).

    Its longitude, which is positive west, is turned to positive east. It takes the settings of
    ``table``.
    """

    name: ClassVar[str] = "meds"
    general: ClassVar[bool] = False

    def recognises(self, path: Path) -> bool:
        """Look for the header's keys."""
        text = head(path)[:2000]
        return all(
            re.search(key, text, re.IGNORECASE) for key in ("station.?name", "obs.?date", "slev")
        )

    def read(self, path: Path) -> xr.Dataset:
        """Return the record, moved to UTC from the header's zone."""
        grid = self._grid(path)
        grid = replace(grid, above=list(map(_key_and_value, grid.above)))
        zone = Notes.around(grid).zone() or ""
        if zone.upper() in ("AST", "CST"):  # in Canada there is no doubt which these are
            grid = replace(grid, above=[["Time zone", f"UTC{utc_offset(zone):+g}"], *grid.above])
        record = table_record(grid, self)
        if "longitude" in record.attrs:
            record.attrs["longitude"] = -abs(record.attrs["longitude"])
        return record.assign_attrs(
            citation="Fisheries and Oceans Canada, Marine Environmental Data Section"
        )


def _key_and_value(cells: list[str]) -> list[str]:
    """Pick a fact out of a header's row, whose columns a spreadsheet may have moved or added to."""
    for at, cell in enumerate(cells):
        if key := _KEY.fullmatch(cell):
            after, before = (
                list(takewhile(lambda cell: not is_blank(cell), side))
                for side in (cells[at + 1 :], reversed(cells[:at]))
            )
            most = 2 if (key[1] or "").lower() == "name" else 1  # a name may hold a bare comma
            return [cell, *(after or before)[:most]]
    return cells
