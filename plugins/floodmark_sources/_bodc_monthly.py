"""The British Oceanographic Data Centre's monthly products: extremes, surges and means."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import ClassVar

import numpy as np
import xarray as xr

from floodmark import Array, DataSource, build_record
from floodmark.sources import how_to_give, read_text
from floodmark_sources._bodc import CHART_DATUM, CITATION
from floodmark_sources._calendar import as_index, day_starts
from floodmark_sources._faults import skipped_lines
from floodmark_sources._rows import GAP, NUMBER
from floodmark_sources._scan import Layout, Lines, Mask, head, scan
from floodmark_sources._stations import choose_station

_SITE = rf'[\s"]*(?P<site>[^\s,;"][^,;"\t]{{0,60}}?){GAP}+'
_CLOCK = r"(?: +00?:00(?::00)?)?"
_EXTREMES = re.compile(
    rf"{_SITE}00?/00?/0000{_CLOCK}{GAP}+(?P<minimum>{NUMBER}){GAP}+"
    rf"00?/(?P<month>00?)/(?P<year>0000){_CLOCK}{GAP}+(?P<level>{NUMBER}){GAP}*"
)
_MEANS = re.compile(
    rf"{_SITE}(?P<month>00?)/(?P<year>0000){GAP}+(?P<level>{NUMBER}){GAP}+(?P<days>00?){GAP}*"
)
_FEWEST_DAYS = 15  # for a month's mean, as PSMSL has it


@dataclass(frozen=True)
class BodcMonthly(DataSource):
    """BODC monthly extremes, extreme surges or mean sea levels.

    Parameters
    ----------
    station
        The site, in a file of several.
    surges
        Whether the extremes are surges. Their files look just like those of levels, so the default
        is to judge by the file's name and by whether the values straddle zero.
    """

    name: ClassVar[str] = "bodc-monthly"
    station: str | None = None
    surges: bool | None = None

    def recognises(self, path: Path) -> bool:
        """Look for rows of a site with its dated minimum and maximum, or its month's mean."""
        lines = [line for line in head(path).split("\n")[:40] if re.search(r"\d", line)]
        return bool(scan(lines, _layout).matched.sum() > len(lines) / 2)

    def read(self, path: Path) -> xr.Dataset:
        """Return monthly maxima with their minima, or monthly means."""
        lines = Lines(read_text(path))
        fields = scan(lines, _layout)
        times = as_index(day_starts(fields["year"], fields["month"], 15))
        extremes = fields["extremes"].any()
        good = times.notna() & (fields["extremes"] == extremes)
        said = skipped_lines(lines, good)
        site, good = _one_site(lines, fields["site_end"], good, self.station)
        levels, minima = (
            np.where(fields[k] <= -99, np.nan, fields[k])[good] for k in ("level", "minimum")
        )
        surges = extremes and (
            _are_surges(path, levels, minima) if self.surges is None else self.surges
        )
        if surges and self.surges is None:
            said.append(
                "These extremes were taken for surges, which have no tide in them and are not sea "
                f"levels. If they are levels, give {how_to_give('surges', False)}."
            )
        if not extremes and (thin := fields["days"][good] < _FEWEST_DAYS).any():
            said.append(f"{thin.sum():,} of the means rest on fewer than {_FEWEST_DAYS} days.")
        return build_record(
            times[good],
            levels,
            variables={"minimum": minima} if extremes else None,
            kind="maxima" if extremes else "means",
            block="month",
            warnings=said,
            station=site,
            datum="the predicted tide (these are surges)" if surges else CHART_DATUM,
            citation=CITATION,
            file_units="m",
        )


def _layout(shape: str) -> Layout | None:
    match = _EXTREMES.fullmatch(shape) or _MEANS.fullmatch(shape)
    if not match:
        return None
    spans = {name: slice(*match.span(name)) for name in match.groupdict() if name != "site"}
    return {**spans, "site_end": match.end("site"), "extremes": float("minimum" in spans)}


def _one_site(
    lines: Sequence[str], ends: Array, good: Mask, wanted: str | None
) -> tuple[str | None, Mask]:
    """Return the wanted site's name, and its rows."""
    sites = np.array(
        [line[: int(end)].strip('" \t') for line, end in zip(lines, ends, strict=True)], object
    )
    names = list(dict.fromkeys(sites[good]))
    site = names[choose_station([[name] for name in names], wanted)] if names else None
    return site, good & (sites == site)


def _are_surges(path: Path, maxima: Array, minima: Array) -> bool:
    """Tell surges, which straddle zero about evenly, from levels above chart datum."""
    straddling = (minima < 0) & (maxima + minima < 0.7)
    return "surge" in path.name.lower() or straddling.sum() > len(maxima) / 2
