"""The learned parameters. ``python tests/benchmarks/learn.py`` makes them."""

from floodmark.short_record._model import Errors, Parameters

PARAMETERS = Parameters(
    unseen_storminess=0.277,
    unseen_metres=0.0389,
    cyclone_odds=-1.45,
    cyclone_rise=68.9,
    cyclone_skew=11.4,
    cyclone_rate=0.64,
    cyclone_metres=0.256,
    maxima_years=14.9,
)
BELOW = Errors(
    mean_level=0.488,
    storminess=0.372,
    tail=0.0852,
    cyclones=0.0149,
)
ABOVE = Errors(
    mean_level=0.316,
    storminess=0.705,
    tail=0.14,
    cyclones=0.0587,
)
