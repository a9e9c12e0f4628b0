"""The Intake driver."""

from pathlib import Path
from typing import Any

import xarray as xr
from intake.catalog import Catalog as IntakeCatalog
from intake.source.base import DataSource, Schema

from floodmark._version import __version__
from floodmark.catalog._catalog import Catalog, open_catalog, station_args
from floodmark.catalog._entry import at
from floodmark.catalog._station import Station


class GaugeSource(DataSource):
    """The Intake driver ``floodmark``. Its arguments are a catalog entry's ``args``."""

    name = "floodmark"
    version = __version__
    container = "xarray"
    partition_access = False

    def __init__(self, metadata: dict[str, Any] | None = None, **args: Any) -> None:
        super().__init__(metadata=metadata)
        self._args = args

    def read(self) -> xr.Dataset:
        """Return the station's record."""
        return self._station().read()

    def to_dask(self) -> xr.Dataset:
        """Return the station's record, which is small enough to need no chunks."""
        return self.read()

    def _get_schema(self) -> Schema:
        return Schema(dtype=None, shape=None, npartitions=1, extra_metadata={})

    def _get_partition(self, i: int) -> xr.Dataset:
        return self.read()

    def _close(self) -> None:
        self._schema = None

    def _station(self) -> Station:
        path = Path(str(getattr(self.cat, "path", "")))
        if path.is_file() and not getattr(self, "_passed_kwargs", None):
            # Go back to the file, since Intake has read an unquoted 057 as 47 and NO as false.
            return open_catalog(path)[self.name]
        with at(f"station {self.name}"):
            folder = Path(self.metadata.get("catalog_dir") or ".").absolute()
            return Station(self.name, "", self.description or "", station_args(self._args, folder))


def intake_catalog(catalog: Catalog) -> IntakeCatalog:
    """Return an Intake catalog of ready sources, so that Intake has no text to interpret."""
    sources = {}
    for name, station in catalog.items():
        source = sources[name] = GaugeSource(**station.args)
        source.name, source.description = name, station.description
    return IntakeCatalog.from_dict(sources, name=catalog.path.stem, description=catalog.description)
