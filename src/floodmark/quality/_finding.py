"""One thing that the check found."""

from dataclasses import dataclass

import pandas as pd


@dataclass(frozen=True)
class Finding:
    """A fault in a record, or something that may be one."""

    kind: str
    start: pd.Timestamp
    end: pd.Timestamp
    rejected: int
    message: str
