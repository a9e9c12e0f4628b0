"""The DataSource interface."""

from abc import abstractmethod
from pathlib import Path

import xarray as xr

from floodmark._plugin import Plugin


class DataSource(Plugin):
    """A reader of one file format."""

    @abstractmethod
    def recognises(self, path: Path) -> bool:
        """Say, from its content, whether a file is in this format."""

    @abstractmethod
    def read(self, path: Path) -> xr.Dataset:
        """Return the record in a file, made with :func:`floodmark.build_record`."""
