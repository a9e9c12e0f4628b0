"""Choose the reader for a file."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from floodmark import registry
from floodmark._errors import FloodmarkError, UnsuitableError, warn
from floodmark._plugin import settings_of
from floodmark.sources._conventions import how_to_give
from floodmark.sources._source import DataSource

_OTHER_FILES = {
    b"\xd0\xcf\x11\xe0": "an old Excel workbook, or one with a password. Save it as .xlsx or CSV",
    b"%pdf": "a PDF document. Copy its table into a CSV file",
    b"<!doctype html": "a web page. Did a download end at a login or an error?",
    b"<html": "a web page. Did a download end at a login or an error?",
    b"pk\x03\x04": "a document, but not an .xlsx workbook. Save its table as .xlsx or CSV",
    b"\x89hdf": "a netCDF or HDF5 file that cannot be opened. Was it cut short?",
    b"cdf": "a netCDF file that cannot be opened. Was it cut short?",
}


def configured(reader: Any, options: Mapping[str, Any]) -> DataSource:
    """Return a reader with those of the options that are its settings."""
    if isinstance(reader, str):
        reader = registry.create(DataSource, reader)  # type: ignore[type-abstract]
    own = {key: value for key, value in options.items() if key in settings_of(reader)}
    return registry.create(DataSource, reader, **own)  # type: ignore[type-abstract]


def detect(path: Path, options: Mapping[str, Any]) -> DataSource:
    """Return the first reader that recognises a file, asking the general ones last."""
    known = registry.plugins(DataSource)  # type: ignore[type-abstract]
    for candidate in sorted(known.values(), key=lambda reader: reader.general):
        try:
            reader = configured(candidate, options)
        except FloodmarkError:
            if _recognises(candidate, path):
                raise
        else:
            if _recognises(reader, path):
                return reader
    with path.open("rb") as file:
        start = file.read(64).lstrip().lower()
    for mark, what in _OTHER_FILES.items():
        if start.startswith(mark):
            raise UnsuitableError(f"It is {what}{'' if what.endswith('?') else '.'}")
    raise UnsuitableError(
        f"Its format is not recognised: it has no rows of times and levels. The formats are "
        f"{', '.join(known)}. To insist on one, give it as in {how_to_give('format', 'table')}."
    )


def _recognises(reader: DataSource | type[DataSource], path: Path) -> bool:
    try:
        return bool(registry.create(DataSource, reader).recognises(path))  # type: ignore[type-abstract]
    except (FloodmarkError, UnicodeError):  # not text, or it lacks a setting: so not its format
        return False
    except Exception as error:
        warn([f"The reader {reader.name} is broken and was skipped: {error!r}"])
        return False
