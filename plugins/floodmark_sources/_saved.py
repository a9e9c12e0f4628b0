"""Records that were saved from floodmark with ``record.to_netcdf``."""

from dataclasses import dataclass
from pathlib import Path
from typing import ClassVar

import numpy as np
import xarray as xr

from floodmark import DataSource
from floodmark.sources import require_few_values
from floodmark_sources import _netcdf as netcdf


@dataclass(frozen=True)
class SavedRecord(DataSource):
    """A record saved with ``record.to_netcdf``, with its flags, covariates and facts."""

    name: ClassVar[str] = "record"

    def recognises(self, path: Path) -> bool:
        """Look for a record's variables and its kind."""
        if not {"level", "time"} <= netcdf.variable_names(path):
            return False
        with netcdf.opened(path) as file:
            level = file["level"]
            in_metres = level.dimensions == ("time",) and getattr(level, "units", "") == "m"
            return in_metres and str(getattr(file, "kind", "")) in ("levels", "maxima", "means")

    def read(self, path: Path) -> xr.Dataset:
        """Return the record as it was."""
        with netcdf.opened(path) as file:
            require_few_values(max(int(variable.size) for variable in file.variables.values()))
            record = xr.open_dataset(xr.backends.NetCDF4DataStore(file)).load().drop_encoding()
            record.set_close(None)
        plain = {k: v.item() for k, v in record.attrs.items() if isinstance(v, np.generic)}
        return record.assign_attrs(plain, file_units="m", file_timezone="UTC")
