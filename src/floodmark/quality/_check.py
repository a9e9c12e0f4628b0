"""The quality check."""

from dataclasses import dataclass

import pandas as pd
import xarray as xr

from floodmark._record import require_record
from floodmark.quality._finding import Finding


@dataclass(frozen=True)
class QualityCheck:
    """What the check found."""

    record: xr.Dataset
    findings: tuple[Finding, ...]

    @property
    def largest_events(self) -> pd.DataFrame:
        """The ``level`` of the highest events, indexed by time."""
        return self.record["level"].to_series().nlargest(10).to_frame()


def check(record: xr.Dataset) -> QualityCheck:
    """Check a record."""
    return QualityCheck(require_record(record), ())
