"""The ways to a tide."""

from typing import Any

import xarray as xr

from floodmark import registry
from floodmark._errors import warn
from floodmark._record import require_record
from floodmark.tides._model import Tide, TideModel


def fit_tide(record: xr.Dataset, model: TideModel | str = "harmonic", **settings: Any) -> Tide:
    """Fit the tide of a record."""
    tide = registry.create(TideModel, model, **settings).fit(require_record(record))
    warn(tide.warnings)
    return tide


def tide_from_constants(constants: Any, mean_level: float = 0.0) -> Tide:
    """Make a tide from constants."""
    if not isinstance(constants, xr.Dataset):
        amplitude, phase = map(list, zip(*constants.values(), strict=True))
        constants = xr.Dataset(
            {"amplitude": ("constituent", amplitude), "phase": ("constituent", phase)},
            {"constituent": list(constants)},
        )
    return registry.create(TideModel, "constants", source=constants, mean_level=mean_level).fit(
        xr.Dataset()
    )
