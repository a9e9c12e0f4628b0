import numpy as np
import pytest

import floodmark
from floodmark.tides import constants_dataset, tide_from_constants
from support import gauge

utide = pytest.importorskip("utide")

GAUGES = {"h294": 1997, "h275": 1991, "h542": 2002, "h825": 2005}


@pytest.fixture(scope="module", params=GAUGES)
def case(request):
    """Return just over a year, UTide's analysis of it, and the year after."""
    record, year = gauge(request.param), GAUGES[request.param]
    part = record.sel(time=slice(f"{year - 1}-12-20", str(year))).dropna("time", subset=["level"])
    fit = utide.solve(
        part["time"].values, part["level"].values, lat=part.latitude, trend=False, verbose=False
    )
    return part, fit, record.sel(time=str(year + 1))


def theirs(fit, record, **options):
    return utide.reconstruct(record["time"].values, fit, verbose=False, **options).h


def test_the_same_constituents_give_the_same_tide(case):
    record, fit, _ = case
    names = list(fit.name)
    tide = floodmark.fit_tide(record, constituents=names)
    m2, place = tide.constants.sel(constituent="M2"), names.index("M2")
    assert m2["amplitude"] == pytest.approx(fit.A[place], abs=0.002)
    assert m2["phase"] == pytest.approx(fit.g[place], abs=0.3)
    difference = tide.predict(record["time"]).values - theirs(fit, record, min_SNR=0)
    assert np.sqrt(np.mean(difference**2)) < 0.01


def test_utides_constants_give_utides_prediction(case):
    record, fit, later = case
    attrs = {"convention": "foreman", "mean_level": fit.mean}
    constants = constants_dataset(fit.name, {"amplitude": fit.A, "phase": fit.g}, attrs)
    tide = tide_from_constants(constants, latitude=record.latitude)
    assert np.std(tide.predict(later["time"]).values - theirs(fit, later, min_SNR=0)) < 0.003


def test_the_default_predicts_the_next_year_no_worse(case):
    record, _, later = case
    year = record.sel(time=str(later["time"].dt.year[0].item() - 1))
    fit = utide.solve(year["time"].values, year["level"].values, lat=year.latitude, verbose=False)
    assert (
        floodmark.fit_tide(year).residuals(later).std()
        <= (later["level"] - theirs(fit, later)).std()
    )
