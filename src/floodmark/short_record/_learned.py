"""The learned parameters. ``python tests/benchmarks/learn.py`` makes them."""

from floodmark.short_record._model import Errors, Parameters

PARAMETERS = Parameters(
    unseen_storminess=0.274,
    unseen_metres=0.0395,
    cyclone_odds=-1.48,
    cyclone_rise=69.5,
    cyclone_skew=11.4,
    cyclone_rate=0.589,
    cyclone_metres=0.264,
    mean_years=14.8,
    spread_years=40.1,
)
BELOW = Errors(
    mean_level=0.44,
    storminess=0.393,
    tail=0.0818,
    cyclones=0.0147,
)
ABOVE = Errors(
    mean_level=0.328,
    storminess=0.737,
    tail=0.116,
    cyclones=0.0528,
)
