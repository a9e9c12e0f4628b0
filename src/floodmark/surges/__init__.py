"""The surge: the SurgePDF interface, its use by season and tide, and statistics of the surge."""

from floodmark.surges._binned import BinnedSurgePDF, SurgeCounts
from floodmark.surges._description import SurgeDescription, describe
from floodmark.surges._extremes import extreme_surges, surge_frequency
from floodmark.surges._interaction import (
    Interaction,
    band_edges,
    choose_bands,
    interaction_test,
    variance_by_tide,
)
from floodmark.surges._model import SurgeModel, fit_surge_model
from floodmark.surges._pdf import SurgeDistribution, SurgePDF
from floodmark.surges._resampling import resample_sums
from floodmark.surges._season import Season, fit_season, monthly_variance
from floodmark.surges._series import as_series, month_numbers
from floodmark.surges._spectrum import (
    microscale,
    non_tidal_share,
    shortcut_microscale,
    spectrum,
    tidal_cutoff,
    tidal_period,
    tide_dominance,
)
from floodmark.surges._statistics import (
    amplitude_duration,
    flood_exposure,
    moments,
    monthly_probabilities,
)

__all__ = [
    "BinnedSurgePDF",
    "Interaction",
    "Season",
    "SurgeCounts",
    "SurgeDescription",
    "SurgeDistribution",
    "SurgeModel",
    "SurgePDF",
    "amplitude_duration",
    "as_series",
    "band_edges",
    "choose_bands",
    "describe",
    "extreme_surges",
    "fit_season",
    "fit_surge_model",
    "flood_exposure",
    "interaction_test",
    "microscale",
    "moments",
    "month_numbers",
    "monthly_probabilities",
    "monthly_variance",
    "non_tidal_share",
    "resample_sums",
    "shortcut_microscale",
    "spectrum",
    "surge_frequency",
    "tidal_cutoff",
    "tidal_period",
    "tide_dominance",
    "variance_by_tide",
]
