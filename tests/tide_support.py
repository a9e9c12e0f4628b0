"""Simulated tides that the tests of tides share."""

import numpy as np
import pandas as pd
import xarray as xr

import floodmark
from floodmark.tides import tide_from_constants

PORT = {
    "SA": (0.07, 220), "O1": (0.17, 114), "P1": (0.05, 268), "K1": (0.15, 282), "N2": (0.43, 141),
    "M2": (2.28, 163), "S2": (0.75, 212), "K2": (0.21, 211), "M4": (0.05, 181),
}  # fmt: skip


def hours(days, start="2001-01-01", step="h"):
    end = pd.Timestamp(start) + pd.Timedelta(days=days)
    return pd.date_range(start, end, freq=step, inclusive="left", unit="ns")


def weather(count, sigma, seed=0, memory=0.97):
    """Return red noise, each value of which keeps so much of the last."""
    from scipy.signal import lfilter

    shocks = np.random.default_rng(seed).normal(0, sigma * np.sqrt(1 - memory**2), count + 500)
    return lfilter([1], [1, -memory], shocks)[500:]


def record_of(times, constants=PORT, *, sigma=0.0, seed=0, mean_level=3.0):
    tide = tide_from_constants(constants, mean_level).predict(times).values
    return floodmark.build_record(times, tide + (weather(len(times), sigma, seed) if sigma else 0))


def phasor(tide, name):
    row = tide.constants.sel(constituent=name)
    return complex(row["amplitude"] * np.exp(1j * np.radians(row["phase"])))


def worst_error(tide, constants=PORT):
    """Return the largest distance in metres between a fitted phasor and the true one."""
    truth = {name: size * np.exp(1j * np.radians(lag)) for name, (size, lag) in constants.items()}
    return max(abs(phasor(tide, name) - truth[name]) for name in truth)


class Formula(floodmark.Tide):
    """A third party's tide, which only predicts: a function of the hours since 2001."""

    def __init__(self, function):
        self.function = function

    def predict(self, times):
        times = floodmark.tides.as_times(times)
        since = np.asarray((times - pd.Timestamp("2001")) / pd.Timedelta(hours=1))
        return xr.DataArray(self.function(since), {"time": times})
