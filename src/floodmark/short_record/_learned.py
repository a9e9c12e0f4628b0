"""The learned parameters. ``python tests/benchmarks/learn.py`` makes them."""

from floodmark.short_record._model import Errors, Parameters

PARAMETERS = Parameters(0.3, 0.04, -2, 50, 6, 1.1, 0.2, 20, 100)
BELOW = Errors(0.04, 0.5, 0.04, 0.2)
ABOVE = Errors(0.04, 0.5, 0.04, 0.2)
