import numpy as np
import pandas as pd
import pytest

import floodmark
from floodmark.stats import gev_level


@pytest.fixture(scope="session")
def record():
    surge = floodmark.simulate.Surge(0.2, skewness=0.4, kurtosis=6, seasonality=0.5)
    return floodmark.simulate.record(24, surge=surge, mean_level=2)


@pytest.fixture(scope="session")
def site(record):
    return floodmark.Site(record, trend="none", check=False)


@pytest.fixture
def table():
    """Make a record of annual maxima: those given, or a sample of a GEV at 3 m."""

    def make(levels=None, *, size=50, shape=0.0, seed=0, **covariates):
        if levels is None:
            levels = gev_level(np.random.default_rng(seed).exponential(size=size), 3, 0.2, shape)
        years = 2000 - np.arange(len(levels))[::-1]
        frame = pd.DataFrame({"level": levels, **covariates}, years)
        return floodmark.as_record(frame, units="m", kind="maxima")

    return make
