"""``floodmark.read``."""

import hashlib
import os
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
import xarray as xr

from floodmark._coercion import coerce
from floodmark._errors import FloodmarkError, UnsuitableError, unknown, warn
from floodmark._plugin import settings_of
from floodmark._record import require_record, unedited_levels, warnings_of, with_warnings
from floodmark._units import metres_per
from floodmark.sources._conventions import doubt_range, in_metres, in_utc
from floodmark.sources._detection import configured, detect
from floodmark.sources._files import File, Unpacker, find_files
from floodmark.sources._identity import plain, same_datum
from floodmark.sources._merge import list_files, merge
from floodmark.sources._source import DataSource
from floodmark.sources._strays import without_strays

Location = str | os.PathLike[str]

_COMMON = {
    "units": str,
    "timezone": str,
    "datum": str,
    "station": str,
    "latitude": float,
    "longitude": float,
    "refresh": bool,
}
_URL = re.compile(r"[a-z][a-z0-9+.-]+://", re.IGNORECASE)
_PAPERWORK = re.compile(r"(read_?me|licen[cs]e|copying|citation)\b", re.IGNORECASE)


def read(
    source: Location | Iterable[Location],
    format: str | DataSource | type[DataSource] | None = None,
    **options: Any,
) -> xr.Dataset:
    """Read a tide-gauge record.

    Parameters
    ----------
    source
        A file, folder, glob, zip or gzip file or URL, a list of those, or ``"catalog:station"``.
        Several files must be of one station and datum, and are merged.
    format
        The reader, by name or as an object. The default is to tell from each file's content.
    **options
        ``units`` (m, cm, mm or ft) and ``timezone`` (``Europe/London``, ``+01:00``), for files
        that do not state them. ``station``, ``latitude``, ``longitude`` and ``datum``, as facts
        of the record. ``refresh``, to download a URL again. And the settings of the reader, such
        as a table's ``column``, which ``floodmark methods table`` lists.

    Returns
    -------
    xarray.Dataset
        ``level`` in metres over UTC ``time``, NaN where missing or rejected. What had to be
        assumed or repaired is issued as warnings, and kept in ``attrs["warnings"]``.
    """
    options = {key: value for key, value in options.items() if value is not None}
    if _is_station(source):
        from floodmark.catalog import read_station

        return read_station(str(source), **options, **({"format": format} if format else {}))
    locations = _locations(source)
    reading = _Reading(format, options | _common(options))
    with TemporaryDirectory(prefix="floodmark-") as scratch:
        unpacker = Unpacker(Path(scratch))
        found = [file for each in locations for file in _fetched(each, reading.options)]
        files = [inner for file in dict.fromkeys(found) for inner in unpacker.plain_files(file)]
        record = merge(reading.records(files))
    record = _with_facts(doubt_range(without_strays(record)), reading.options)
    record = with_warnings(record, reading.skipped_warnings())
    record.attrs.update(source=", ".join(locations), checksum=reading.checksum())
    warn(warnings_of(record))
    return record


@dataclass
class _Reading:
    """One call of :func:`read`, as it goes from file to file."""

    format: str | DataSource | type[DataSource] | None
    options: dict[str, Any]
    _skipped: dict[str, str] = field(default_factory=dict)
    _digests: list[str] = field(default_factory=list)
    _settings: dict[str, Any] = field(default_factory=dict)

    def records(self, files: list[File]) -> Iterator[tuple[str, xr.Dataset]]:
        """Yield each file's name and record, passing over those that hold none."""
        chosen = None if self.format is None else configured(self.format, self.options)
        for file in files:
            if len(files) > 1 and _PAPERWORK.match(file.path.name):
                continue
            try:
                yield file.name, self._record(file.path, chosen)
            except UnsuitableError as error:
                self._skipped[file.name] = str(error)
            except FloodmarkError as error:
                self._require_known_options()  # a misspelt one may be the cause
                raise FloodmarkError(f"{file.name}: {error}") from error.__cause__
        if not self._digests:
            reasons = [f"{name}: {reason}" for name, reason in self._skipped.items()]
            none = [f"None of the {len(files):,} files holds a record."] if len(files) > 1 else []
            raise FloodmarkError(" ".join(none + reasons[:1]))
        self._require_known_options()

    def skipped_warnings(self) -> list[str]:
        """Say which files were passed over."""
        if not self._skipped:
            return []
        name, reason = next(iter(self._skipped.items()))
        if len(self._skipped) == 1:
            return [f"{name} was skipped. {reason}"]
        return [f"{list_files(list(self._skipped))} were skipped. {name}: {reason}"]

    def checksum(self) -> str:
        """Return the SHA-256 of the one file that was read, or of all the files' in order."""
        joined = "".join(sorted(self._digests))
        digest = joined if len(self._digests) == 1 else hashlib.sha256(joined.encode()).hexdigest()
        return f"sha256:{digest}"

    def _record(self, path: Path, chosen: DataSource | None) -> xr.Dataset:
        with path.open("rb") as file:
            if not file.read(4096).strip(b"\xef\xbb\xbf\xff\xfe\x00 \t\r\n") and not file.read(1):
                raise UnsuitableError("The file is empty.")
            file.seek(0)
            digest = hashlib.file_digest(file, "sha256").hexdigest()
        reader = chosen or detect(path, self.options)
        self._settings |= settings_of(reader)
        record = _read_by(reader, path)
        record = in_utc(in_metres(record, self.options.get("units")), self.options.get("timezone"))
        self._digests.append(digest)
        return record.assign_attrs(source_format=reader.name)

    def _require_known_options(self) -> None:
        known = [*_COMMON, *self._settings]
        for key in self.options.keys() - known:
            raise unknown("option for this format", key, dict.fromkeys(known))


def _read_by(reader: DataSource, path: Path) -> xr.Dataset:
    try:
        record = require_record(reader.read(path))
    except FloodmarkError:
        raise
    except Exception as error:  # a damaged file can fail a parser in any way
        raise FloodmarkError(f"The {reader.name} reader failed: {error!r}") from error
    if np.isnan(unedited_levels(record)).all():
        raise UnsuitableError("It holds no levels, or all of them are missing.")
    return record


def _is_station(source: object) -> bool:
    if not isinstance(source, str) or ":" not in source or _URL.match(source):
        return False
    from floodmark.catalog import is_station

    return not os.path.exists(source) and is_station(source)  # noqa: PTH110


def _locations(source: object) -> list[str]:
    items = list(source) if isinstance(source, list | tuple | set | Iterator) else [source]
    if not all(isinstance(item, str | os.PathLike) for item in items):
        raise FloodmarkError(
            f"Expected a path, but got a {type(source).__name__}. For data that is already in "
            "memory, use floodmark.as_record."
        )
    if not items or not all(str(item).strip() for item in items):
        raise FloodmarkError("No file was named.")
    return [os.fspath(item) for item in items]


def _fetched(location: str, options: dict[str, Any]) -> list[File]:
    if not _URL.match(location):
        return find_files(location)
    from floodmark._download import fetch

    return [File(fetch(location, refresh=options.get("refresh", False)), location)]


def _common(options: dict[str, Any]) -> dict[str, Any]:
    """Return the options that all formats take, as their types."""
    common = {key: coerce(key, options[key], _COMMON[key]) for key in _COMMON.keys() & options}
    metres_per(common.get("units", "m"))
    for key, low, high in (("latitude", -90, 90), ("longitude", -180, 360)):
        if not low <= common.get(key, 0) <= high:
            raise FloodmarkError(f"The {key} is {common[key]:g}, but must be from {low} to {high}.")
    if common.get("longitude", 0) > 180:
        common["longitude"] -= 360
    return common


def _with_facts(record: xr.Dataset, options: dict[str, Any]) -> xr.Dataset:
    """Set the facts that the user gave, and say where they overrule the file's."""
    stated = record.attrs
    facts = {
        key: options[key] for key in ("station", "latitude", "longitude", "datum") if key in options
    }
    if "station" in stated and plain(facts.get("station")) == plain(stated.get("station_id", "")):
        del facts["station"]  # it chose among the file's stations, by number
    said = [
        f"The file gives the {key} as {stated[key]:g}, but {facts[key]:g} was given and is used."
        for key in ("latitude", "longitude")
        if key in facts.keys() & stated and abs(facts[key] - stated[key]) > 0.5
    ]
    if "datum" in facts.keys() & stated and not same_datum(facts["datum"], stated["datum"]):
        said.append(
            f"The file's datum is {stated['datum']}. It is now called {facts['datum']}, as given, "
            "but no level was changed."
        )
    return with_warnings(record.assign_attrs(facts), said)
