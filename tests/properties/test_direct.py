import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import floodmark
from floodmark import design
from floodmark.stats import decluster, fit_pareto, pareto_survival

METHODS = st.sampled_from(["gev", "gev:estimator=l-moments", "gev-jenkinson", "gumbel"])
MAXIMA = st.lists(st.integers(200, 400), min_size=10, max_size=40, unique=True).map(np.array)


def curve_of(centimetres, method):
    series = pd.Series(centimetres, 1950 + np.arange(len(centimetres)))
    record = floodmark.as_record(series, units="cm", kind="maxima")
    return floodmark.fit_curve(floodmark.Site(record, trend="none", check=False), method)


@given(st.dictionaries(st.integers(0, 300), st.integers(0, 9), min_size=1), st.integers(1, 60))
def test_a_peak_is_the_first_highest_within_the_separation(values, separation):
    hours = sorted(values)
    series = pd.Series([values[hour] for hour in hours], pd.to_datetime(hours, unit="h"))
    expected = [
        hour
        for hour in hours
        if hour == max((h for h in hours if abs(h - hour) <= separation), key=values.get)
    ]
    assert list(decluster(series, separation).index) == list(pd.to_datetime(expected, unit="h"))


@given(st.lists(st.floats(0.001, 10), min_size=1, max_size=30))
def test_a_pareto_fit_never_rules_out_its_own_data(excesses):
    assert pareto_survival(max(excesses), *fit_pareto(excesses)) > 0


@given(MAXIMA, METHODS, st.integers(-500, 500))
def test_levels_rise_with_the_period_and_move_with_the_datum(maxima, method, offset):
    levels = curve_of(maxima, method).level([2, 10, 100])
    assert (np.diff(levels) > 0).all()
    moved = curve_of(maxima + offset, method).level([2, 10, 100])
    assert moved == pytest.approx(levels + offset / 100, abs=1e-3)


@given(MAXIMA, st.floats(0.01, 0.9), st.integers(5, 150), st.floats(-10, 20))
def test_a_design_level_has_the_risk_that_was_asked_for(maxima, risk, life, rise):
    curve = curve_of(maxima, "gumbel")
    level = design.design_level(curve, risk, life, rise=rise)
    assert design.level_risk(curve, level, life, rise=rise) == pytest.approx(risk, rel=1e-3)
