import pickle
import tracemalloc

import numpy as np
import pandas as pd
import pytest

import floodmark
from floodmark import FloodmarkError, FloodmarkWarning, UnsuitableError, fit_tide
from floodmark.tides import tide_from_constants
from tide_support import PORT, hours, phasor, record_of, weather, worst_error

LATER = hours(365, "2010-01-01")
YEAR = hours(365)


def error_later(tide):
    return (tide.predict(LATER) - tide_from_constants(PORT, 3).predict(LATER)).values


def test_a_calendar_year_separates_every_standard_constituent():
    tide = fit_tide(record_of(YEAR))
    assert tide.constants.sizes["constituent"] == 129
    assert tide.constants.attrs["dropped"] == ""
    assert not tide.warnings
    assert np.abs(error_later(tide)).max() < 1e-6


@pytest.mark.parametrize("first", [0, 3000])
def test_a_year_with_a_gap_of_eight_weeks_keeps_the_seasons(first):
    tide = fit_tide(record_of(YEAR.delete(slice(first, first + 1314)), sigma=0.1))
    assert {"SA", "SSA", "S1", "T2", "P1", "K2"} <= set(tide.constants["constituent"].values)
    assert not tide.warnings


SPARSE = {
    "a fortnight": hours(15),
    "three months": hours(90),
    "six months": hours(182),
    "summers": hours(1826)[np.isin(hours(1826).month, (6, 7, 8, 9))],
    "daylight": YEAR[(YEAR.hour >= 7) & (YEAR.hour < 19)],
    "three-hourly": YEAR[::3],
    "five-hourly": YEAR[::5],
}


@pytest.mark.parametrize("case", SPARSE)
def test_sparse_records_never_predict_wildly(case):
    error = error_later(fit_tide(record_of(SPARSE[case], sigma=0.1)))
    assert error.std() < (0.15 if case == "a fortnight" else 0.08)


def test_a_month_infers_and_says_what_it_did():
    with pytest.warns(FloodmarkWarning, match="infers K2 and P1, and lacks the seasonal cycle"):
        tide = fit_tide(record_of(hours(30)))
    assert tide.constants["origin"].sel(constituent="K2") == "inferred from S2"
    assert "SA" in tide.constants.attrs["dropped"].split()
    assert (
        error_later(tide).std() < error_later(fit_tide(record_of(hours(30)), infer=False)).std() / 2
    )


def test_a_constituent_that_sampling_hides_is_reported():
    tide = fit_tide(record_of(YEAR[::6]), constituents=["M2", "S2", "K1"])
    assert "cannot separate S2" in tide.warnings[0]


def test_an_ill_conditioned_fit_warns():
    with pytest.warns(FloodmarkWarning, match="ill-conditioned.*(S2|K2)"):
        fit_tide(record_of(hours(20)), constituents=["M2", "S2", "K2"])


def test_sixty_constituents_from_a_month_do_not_pass_in_silence():
    assert fit_tide(record_of(hours(30), sigma=0.1), constituents="murray").warnings


def test_finely_sampled_years_count_no_more_than_hourly_ones():
    times = YEAR.append(hours(365, "2002-01-01", "15min"))
    record = record_of(times)
    record["level"] += 0.1 * (times.year == 2002)
    tide = fit_tide(record, constituents=list(PORT))
    assert tide.constants.attrs["mean_level"] == pytest.approx(3.05, abs=0.001)


def test_a_far_off_stamp_costs_no_memory():
    record = record_of(pd.DatetimeIndex(["1700-01-01"]).append(hours(40, "2200-01-01", "min")))
    tracemalloc.start()
    tide = fit_tide(record)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 30e6
    assert abs(phasor(tide, "M2")) == pytest.approx(2.28, abs=0.03)


def test_jittered_one_minute_stamps():
    times = hours(20, step="min")
    times += pd.to_timedelta(np.random.default_rng(0).integers(-9, 10, len(times)), unit="s")
    constants = {name: PORT[name] for name in ("M2", "S2", "K1", "M4")}
    assert (
        worst_error(fit_tide(record_of(times, constants), constituents=list(constants)), constants)
        < 1e-8
    )


def test_a_trend_does_not_run_on_into_predictions():
    record = record_of(hours(1461))
    record["level"] += np.linspace(-0.1, 0.1, record.sizes["time"])
    assert fit_tide(record).predict(hours(365, "2100-01-01")).mean() == pytest.approx(3, abs=0.002)


def test_times_in_any_zone_or_resolution():
    tide, times = tide_from_constants(PORT), hours(2)
    expected = tide.predict(times)
    local = times.tz_localize("UTC").tz_convert("Asia/Kolkata")
    for same in (
        local,
        times.values.astype("M8[m]"),
        list(times.to_pydatetime()),
        times.astype(str),
    ):
        np.testing.assert_array_equal(tide.predict(same), expected)
    assert tide.predict("2001-01-01T05:30+05:30").item() == pytest.approx(expected[0].item())
    assert tide.predict(times[:0]).size == 0


def test_numbers_are_not_taken_for_times():
    with pytest.raises(FloodmarkError, match="epoch"):
        tide_from_constants(PORT).predict([730486.0, 730486.5])


@pytest.mark.parametrize("latitude", [0, 1e-9, -0.5, 90])
def test_the_equator_and_the_pole_are_ordinary(latitude):
    tide = fit_tide(record_of(YEAR).assign_attrs(latitude=latitude), constituents=list(PORT))
    assert worst_error(tide) < 0.01


@pytest.mark.parametrize("level", [0.0, 2.5])
def test_a_constant_series_has_no_tide(level):
    tide = fit_tide(floodmark.build_record(YEAR, np.full(len(YEAR), level)))
    np.testing.assert_allclose(tide.predict(LATER), level, atol=1e-9)
    assert tide.turning_points("2001", "2001").empty
    np.testing.assert_allclose(tide.datums("2001", "2001"), level, atol=1e-9)


@pytest.mark.parametrize(
    ("record", "message"),
    [
        (record_of(hours(1)), "too short"),
        (floodmark.build_record(YEAR, np.full(len(YEAR), np.nan)), "no usable levels"),
        (
            floodmark.build_record(YEAR[::24], np.ones(365), kind="means", block="day"),
            "table of means",
        ),
    ],
)
def test_unsuitable_records(record, message):
    with pytest.raises(UnsuitableError, match=message):
        fit_tide(record)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"constituents": []}, "at least one"),
        ({"constituents": ["M2", "X9"]}, "Unknown constituent 'X9'"),
        ({"relations": "P1:K1:big:0"}, "A relation is"),
        ({"relations": "P1:K1:0.3:0/K1:O1:1:0"}, "K1 is inferred"),
        ({"relations": "P1:K1:0.3:0", "fixed": {"K1": (1, 0)}}, "K1 is fixed"),
        ({"half_life": 5}, "needs yearly"),
        ({"nodal": "observed"}, "needs 19 years"),
        ({"nearby": PORT, "infer": False}, "infer is false"),
    ],
)
def test_bad_settings(settings, message):
    with pytest.raises(FloodmarkError, match=message):
        fit_tide(record_of(hours(30)), **settings)


def test_standard_errors_match_the_scatter_under_red_noise():
    names = ["SA", "O1", "M2", "M4"]
    constants = {name: PORT[name] for name in names}
    fits = [
        fit_tide(record_of(YEAR, constants, sigma=0.1, seed=seed), constituents=names)
        for seed in range(60)
    ]
    for key in ("amplitude", "phase"):
        scatter = np.std([fit.constants[key] for fit in fits], axis=0)
        stated = np.mean([fit.constants[f"{key}_error"] for fit in fits], axis=0)
        np.testing.assert_allclose(stated, scatter, rtol=0.25)
        assert stated[0] > 5 * stated[2]


def test_damping_keeps_noise_out_of_the_tide():
    record = floodmark.build_record(YEAR, weather(len(YEAR), 0.1))
    damped, plain = fit_tide(record), fit_tide(record, damp=False)
    assert damped.predict(LATER).var() < 0.6 * plain.predict(LATER).var()
    assert (damped.constants["origin"] == "lost in noise").sum() > 60


def test_gross_errors_can_be_left_out():
    record = record_of(hours(60))
    record["level"][500] = -31
    tide = fit_tide(
        record, constituents=list(PORT)[1:], fixed={"SA": PORT["SA"]}, reject_errors=True
    )
    assert worst_error(tide) < 1e-6
    assert "2001-01-21 20:00" in tide.warnings[0]


def test_the_rate_is_the_slope_of_the_prediction():
    tide, times = tide_from_constants(PORT), hours(3) + pd.Timedelta(minutes=7)
    np.testing.assert_allclose(tide.rate(times), floodmark.Tide.rate(tide, times), atol=1e-4)


def test_a_fit_pickles_and_outlives_changes_to_its_record():
    record = record_of(hours(40), sigma=0.1)
    expected = fit_tide(record, constituents="M2/S2").constants
    tide = fit_tide(record, constituents="M2/S2")
    record["level"][:] = 0
    assert pickle.loads(pickle.dumps(tide)).constants.identical(expected)


def test_oq2_is_murrays_unless_the_names_are_plainly_foremans():
    record = record_of(YEAR)
    assert "OQ2" in fit_tide(record, constituents="M2/OQ2/EPS2").constants["constituent"]
    tide = fit_tide(record, constituents="M2/OQ2/EPS2/NO1")
    assert tide.constants["speed"].sel(constituent="3N2") == pytest.approx(27.35098)
    assert "Foreman's" in tide.warnings[0]
