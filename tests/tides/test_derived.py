"""What the core derives from a prediction alone."""

import numpy as np
import pandas as pd
import pytest

import floodmark
from floodmark import FloodmarkError
from floodmark.tides import skew_surges, tide_from_constants
from tide_support import PORT, Formula, hours, record_of

SPEED = 2 * np.pi / 12.42
START = pd.Timestamp("2001")
SINUSOID = Formula(lambda t: 3 + 2 * np.cos(SPEED * (t - 1.234)))
DOUBLE_HIGH = Formula(lambda t: np.cos(SPEED * t) - 0.4 * np.cos(2 * SPEED * t + 0.1))
KINDS = {
    "semidiurnal": (SINUSOID, 12.42),
    "double high": (DOUBLE_HIGH, 12.42),
    "double low": (-DOUBLE_HIGH, 12.42),
    "mixed": (Formula(lambda t: np.cos(SPEED * t) + 0.8 * np.cos(SPEED * t / 2 + 1)), 12.42),
    "diurnal": (Formula(lambda t: np.cos(SPEED * t / 2)), 24.84),
    "seasonal": (Formula(lambda t: 0.1 * np.cos(2 * np.pi * t / 8766)), 12.42),
    "none": (Formula(np.zeros_like), 12.42),
}


def since_start(times):
    return np.asarray((times - START) / pd.Timedelta(hours=1))


def test_turning_points_of_a_sinusoid_are_exact():
    turns = SINUSOID.turning_points("2001-01", "2001-01")
    count = np.arange(120)
    np.testing.assert_allclose(since_start(turns.index), 1.234 + 6.21 * count, atol=1 / 3600)
    np.testing.assert_allclose(turns["level"], 3 + 2 * (-1) ** count, atol=1e-6)
    assert (turns["high"] == (count % 2 == 0)).all()


@pytest.mark.parametrize("tide", [DOUBLE_HIGH, KINDS["mixed"][0], tide_from_constants(PORT)])
def test_turning_points_match_a_search_of_every_ten_seconds(tide):
    dense = tide.predict(hours(5, step="10s")).to_series()
    expected = dense.iloc[np.flatnonzero(np.diff(np.sign(np.diff(dense)))) + 1]
    turns = tide.turning_points(dense.index[0], dense.index[-1])
    np.testing.assert_allclose(turns["level"], expected, atol=1e-5)
    assert abs(turns.index - expected.index).max() <= pd.Timedelta(seconds=10)


def test_a_mirrored_tide_swaps_high_and_low():
    tide = tide_from_constants(PORT, 3)
    turns, mirrored = (each.turning_points("2001-01", "2001-01") for each in (tide, -tide))
    pd.testing.assert_frame_equal(
        mirrored, turns.assign(level=-turns["level"], high=~turns["high"])
    )
    np.testing.assert_array_equal((-tide).rate(hours(1)), -tide.rate(hours(1)))
    rebuilt = tide_from_constants((-tide).constants)
    np.testing.assert_allclose(rebuilt.predict(hours(1)), -tide.predict(hours(1)))


def test_the_rate_of_a_sinusoid():
    expected = -2 * SPEED * np.sin(SPEED * (np.arange(24) - 1.234))
    np.testing.assert_allclose(SINUSOID.rate(hours(1)), expected, atol=1e-4)


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_of_tide_has_one_skew_surge_a_cycle(kind):
    tide, period = KINDS[kind]
    skews = skew_surges(tide.predict(hours(60, step="6min")).to_series() + 0.3, tide)
    assert len(skews) == pytest.approx(60 * 24 / period, abs=2.1)
    np.testing.assert_allclose(skews["skew_surge"], 0.3, atol=0.001)
    assert skews.index.isin(tide.cycles("2001", "2001").index).all()


def test_a_tide_that_comes_early_has_no_skew_surge():
    levels = SINUSOID.predict(hours(9, step="6min")).to_series().shift(-1, "h")
    assert skew_surges(levels, SINUSOID)["skew_surge"].abs().max() < 0.001


@pytest.mark.parametrize(
    ("first", "stop", "lost"), [(49, 54, 1), (51, 52, 1), (55, 60, 0), (40, 70, 2)]
)
def test_a_gap_drops_a_cycle_only_if_it_may_hide_the_peak(first, stop, lost):
    levels = SINUSOID.predict(hours(9)).to_series()  # high water is at hour 50.9
    whole = skew_surges(levels, SINUSOID)
    levels.iloc[first:stop] = np.nan
    gappy = skew_surges(levels, SINUSOID)
    assert len(whole) - len(gappy) == lost
    pd.testing.assert_frame_equal(gappy, whole.loc[gappy.index])


def test_a_gauge_that_fails_on_a_rising_storm_gives_no_false_peak():
    tide = KINDS["none"][0]
    levels = pd.Series(0.0, hours(9))
    levels.iloc[100:104], levels.iloc[104:107] = [0.5, 1, 1.5, 2], np.nan
    assert skew_surges(levels, tide)["level"].max() < 2


def test_skew_surges_of_distant_stretches_and_of_nothing():
    levels = SINUSOID.predict(hours(5, "1800").append(hours(5))).to_series()
    assert len(skew_surges(levels, SINUSOID)) == pytest.approx(19, abs=1)
    assert list(skew_surges(levels[:0], SINUSOID)) == ["high_water", "level", "skew_surge"]


def test_datums_of_a_tide_with_a_steady_inequality():
    tide = Formula(lambda t: 3 + np.cos(SPEED * t) + 0.2 * np.cos(SPEED * t / 2))
    low = 3 - 1 - 0.2**2 / 8
    expected = {"HAT": 4.2, "MHHW": 4.2, "MHW": 4, "MSL": 3, "MLW": low, "MLLW": low, "LAT": low}
    assert dict(tide.datums("2001", "2001")[list(expected)]) == pytest.approx(expected, abs=0.001)


def test_a_third_partys_tide_has_the_datums_and_form_factor_of_its_harmonic_twin():
    twin = tide_from_constants(PORT, 3)
    tide = Formula(lambda t: twin.predict(START + pd.to_timedelta(np.round(t * 60), "min")).values)
    pd.testing.assert_series_equal(tide.datums(), twin.datums(), atol=1e-6)
    assert tide.form_factor == pytest.approx((0.15 + 0.17) / (2.28 + 0.75))


def test_the_distribution_of_a_sinusoid_is_the_arcsine():
    tide = Formula(lambda t: 3 + 2 * np.cos(t / 1.977))  # 12.42 hours would recur every 621 samples
    density = tide.distribution(width=0.25)
    edges = np.clip((np.append(density.index, 5.25) - 0.125 - 3) / 2, -1, 1)
    np.testing.assert_allclose(density, np.diff(np.arcsin(edges)) / np.pi / 0.25, rtol=0.002)


def test_a_period_needs_both_ends():
    with pytest.raises(FloodmarkError, match="both"):
        SINUSOID.datums("2001")


def test_murrays_check_finds_slips_and_passes_storms():
    record, tide = record_of(hours(60), sigma=0.1), tide_from_constants(PORT, 3)
    record["level"] += 2 * np.exp(-(((np.arange(1440) - 900) / 5) ** 2))
    record["level"][[100, 400]] += [1, -0.5]
    record["level"][200:230] = np.nan
    errors = tide.gross_errors(record)
    assert list(since_start(errors.index)) == [100, 400]
    np.testing.assert_allclose(errors, [1, -0.5], atol=0.05)


def test_the_histogram_counts_each_residual():
    record = floodmark.build_record(hours(1)[:5], [0.01, -0.04, 0.26, np.nan, 0.1])
    counts = KINDS["none"][0].residual_histogram(record)
    assert counts.to_dict() == {0.0: 2, 0.1: 1, 0.2: 0, 0.3: 1}
