"""The ``constants`` tide model."""

from dataclasses import dataclass
from typing import ClassVar

import numpy as np
import xarray as xr

from floodmark import FloodmarkError, Tide, TideModel
from floodmark.tides import ConstantsLike, as_constants
from floodmark_harmonic._constituents import MEAN
from floodmark_harmonic._conventions import Convention, names_of, nodal_terms_of, phasors_of
from floodmark_harmonic._observed import mean_residual
from floodmark_harmonic._tide import HarmonicTide, facts_of


@dataclass(frozen=True)
class Constants(TideModel):
    """A tide from harmonic constants that are already known.

    Parameters
    ----------
    source
        A file of constants: floodmark's, NOAA's, or a table of name, amplitude and phase. In
        Python, also a Dataset or a mapping of name to (amplitude, phase).
    units, timezone
        Of the amplitudes and the phases, if the file does not state them.
    convention
        Whose definitions of Sa, S1 and M1 the constants follow, if they do not say.
    mean_level
        In metres. The default is the record's; with no record, the source's own, or else 0.
    latitude
        The gauge's, if the constants do not state it. Only Foreman's nodal terms use it.
    """

    name: ClassVar[str] = "constants"

    source: ConstantsLike
    units: str | None = None
    timezone: str | None = None
    convention: Convention | None = None
    mean_level: float | None = None
    latitude: float | None = None

    def __post_init__(self) -> None:
        if self.mean_level is not None and not np.isfinite(self.mean_level):
            raise FloodmarkError(f"The mean level must be finite, not {self.mean_level}.")
        if self.latitude is not None and abs(self.latitude) > 90:
            raise FloodmarkError(f"The latitude is {self.latitude}, but must be from -90 to 90.")

    def fit(self, record: xr.Dataset) -> Tide:
        """Return the tide of the constants, standing on the record's mean level if it has one."""
        constants = as_constants(
            self.source, units=self.units, timezone=self.timezone, convention=self.convention
        )
        phasors = {MEAN: complex(constants.attrs.get("mean_level", 0))} | phasors_of(constants)
        facts = facts_of(constants) | {
            key: constants.attrs[key] for key in ("period", "dropped") if key in constants.attrs
        }
        nodal = nodal_terms_of(constants, self.latitude)
        if self.mean_level is not None:
            phasors[MEAN] = self.mean_level
        elif "level" in record:
            phasors[MEAN] += mean_residual(HarmonicTide(phasors, nodal=nodal, facts={}), record)
            facts = {key: facts[key] for key in facts.keys() - {"datum"}} | facts_of(record)
        names = names_of(constants)
        errors, origins = (
            dict(zip(names, constants[key].values.tolist(), strict=True))
            if key in constants
            else {}
            for key in ("amplitude_error", "origin")
        )
        return HarmonicTide(
            phasors,
            nodal=nodal,
            facts=facts,
            origins=origins,
            variances={name: error**2 for name, error in errors.items()}.copy,
            warnings=constants.attrs.get("warnings", "").splitlines(),
        )
