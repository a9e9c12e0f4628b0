"""The learned parameters. ``python tests/benchmarks/learn.py`` makes them."""

from floodmark.short_record._model import Errors, Parameters

PARAMETERS = Parameters(
    unseen_storminess=0.274,
    unseen_metres=0.0395,
    cyclone_odds=-1.5,
    cyclone_rise=69.7,
    cyclone_skew=11.6,
    cyclone_rate=0.588,
    cyclone_metres=0.264,
    mean_years=14.8,
    spread_years=40,
)
BELOW = Errors(
    mean_level=0.441,
    storminess=0.394,
    tail=0.0815,
    cyclones=0.0151,
)
ABOVE = Errors(
    mean_level=0.327,
    storminess=0.737,
    tail=0.117,
    cyclones=0.0527,
)
