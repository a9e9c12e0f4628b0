"""Closed forms: with no tide, Rice's formula gives each year's rate."""

import numpy as np
import pandas as pd
import pytest
from scipy.optimize import brentq

import floodmark
from floodmark import FloodmarkError, simulate
from floodmark_joint import EPM
from floodmark_surge import Normal

RANDOM = simulate.Surge(0.1).sample(2)
RANDOM -= RANDOM.mean()
STILL = 0 * RANDOM


def outlook(extreme="high", **settings):
    return EPM(Normal(0.1), microscale=10.0, **settings).series_outlook(RANDOM, STILL, extreme)


def rice(level, variance=1.0):
    return 8766 / (2 * np.pi * 10) * np.exp(-(level**2) / (2 * 0.01 * variance))


def highest(rises=0.0, variances=1.0):
    return brentq(lambda level: np.sum(rice(level - rises, variances)) - 1, np.max(rises), 3)


def test_without_a_trend_both_return_periods_are_rices():
    levels = np.array([0.35, 0.45, 0.55])
    assert outlook().return_period(levels) == pytest.approx(1 / rice(levels), rel=0.01)
    assert outlook().exact_return_period(levels) == pytest.approx(1 / rice(levels), rel=0.01)
    assert outlook().level(1 / rice(levels)) == pytest.approx(levels, abs=3e-4)
    assert outlook().highest_level(1 / rice(levels)) == pytest.approx(levels, abs=3e-4)


@pytest.mark.parametrize(("extreme", "sign"), [("high", 1), ("low", -1)])
def test_a_rise_of_mean_level_lifts_highs_and_lows(extreme, sign):
    found = outlook(extreme, rise=5)
    truth = sign * highest(sign * 0.005 * np.arange(50))
    assert found.highest_level(50) == pytest.approx(truth, abs=3e-4)
    assert found.exceedances(truth, 50) == pytest.approx(1, rel=0.01)


def test_the_exact_return_period_inverts_the_highest_level():
    found = outlook(rise=5)
    assert found.exact_return_period(found.highest_level([7.5, 50])) == pytest.approx(
        [7.5, 50], rel=1e-3
    )


def test_a_trend_in_variance():
    truth = highest(variances=1 + 0.01 * np.arange(50))
    assert outlook(variance_trend=1).highest_level(50) == pytest.approx(truth, abs=5e-4)


def test_a_path_is_followed_from_a_table_a_series_or_a_file(tmp_path):
    path = {1970: -0.1, 2000: 0.2, 2020: 0.8}
    (tmp_path / "path.csv").write_text("year,metres\n1970,-0.1\n2000,0.2\n2020,0.8\n")
    truth = highest(np.interp(1980 + np.arange(50), [1980, 2000, 2030], [0, 0.2, 1.1]))
    for rise in (path, pd.Series(path), tmp_path / "path.csv"):
        assert outlook(rise=rise).highest_level(50) == pytest.approx(truth, abs=3e-4)
    assert "last slope after 2020" in outlook(rise=path).summary


def test_the_exact_return_period_depends_on_the_base_years_place_in_the_nodal_cycle():
    record = simulate.record(3, constants={"K1": (2, 0)}, surge=simulate.Surge(0.05))
    tide = "harmonic:constituents=K1"
    at_peak, at_trough = (
        EPM(Normal(0.05)).outlook(floodmark.Site(record, tide=tide, trend=0.0, base_year=year))
        for year in (1987, 1997)
    )
    assert at_peak.exact_return_period(2.3) < 0.5
    assert 4 < at_trough.exact_return_period(2.3) < 9


def test_a_rise_as_a_setting_gives_the_highest_level_and_an_interval_about_it():
    record = simulate.record(3)
    result = floodmark.analyse(record, "epm:rise=10", 50, definition="recurrence").squeeze()
    assert result["level"] == pytest.approx(EPM(rise=10).outlook(record).highest_level(50))
    assert result["lower"] < result["level"] < result["upper"]


def test_under_a_falling_sea_the_first_years_set_both_the_level_and_its_interval():
    curve = floodmark.fit_curve(simulate.record(3), "epm:rise=-10")
    lower, upper = curve.interval([100, 5000])
    assert [lower[1], upper[1]] == pytest.approx([lower[0], upper[0]], abs=0.002)


def test_a_current_in_its_own_units_is_crossed_as_often_as_counted():
    times = pd.date_range("1980", "2010", freq="h", inclusive="left")
    tidal = pd.Series(8 * np.cos(2 * np.pi * np.arange(len(times)) / 12.42), times)
    drift = 100 * simulate.Surge(0.2).sample(30)
    current = (tidal + drift).to_numpy()
    found = EPM("normal", bands=1).series_outlook(drift, tidal)
    counted = np.sum((current[:-1] <= 50) & (current[1:] > 50))
    assert "general form" in found.summary
    assert 30 / found.return_period(50) == pytest.approx(counted, rel=0.1)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: EPM().series_outlook(RANDOM, STILL[100:]), "must cover"),
        (lambda: EPM().series_outlook(RANDOM, STILL.drop(STILL.index[5:20])), "gap of 16 hours"),
        (lambda: outlook(rise={1950: 0, 1960: 0.1}), "1960"),
        (lambda: outlook(rise=1e4), "not credible"),
        (lambda: outlook().highest_level(0), "positive"),
        (lambda: outlook("both"), "'high' or 'low'"),
    ],
)
def test_bad_input_is_named(make, message):
    with pytest.raises(FloodmarkError, match=message):
        make()
