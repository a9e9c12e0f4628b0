import numpy as np
import pandas as pd
import pytest

import floodmark
from floodmark import FloodmarkError, fit_tide
from floodmark.tides import save_tide, tide_from_constants
from support import gauge, shared
from tide_support import PORT, hours, phasor, record_of, worst_error


def test_fixed_constituents_and_mean_level_are_held():
    record = record_of(hours(200))
    tide = fit_tide(record, constituents=list(PORT), fixed={"Sa": PORT["SA"]}, mean_level=3)
    assert worst_error(tide) < 1e-8
    assert tide.constants["origin"].sel(constituent="SA") == "fixed"
    assert fit_tide(record, mean_level=3.5).constants.attrs["mean_level"] == 3.5


def test_a_fortnight_and_a_nearby_port_give_the_whole_tide(tmp_path):
    nearby = {name: (0.7 * size, lag + 25) for name, (size, lag) in PORT.items()} | {
        "SA": PORT["SA"]
    }
    save_tide(tide_from_constants(nearby, 9), tmp_path / "port.csv")
    model = f"harmonic:nearby={tmp_path / 'port.csv'}"
    tide = fit_tide(record_of(hours(15)), model, constituents=list(PORT))
    assert worst_error(tide) < 1e-6
    assert tide.constants.attrs["mean_level"] == pytest.approx(3)


def test_a_relation_gives_the_references_phase_less_its_own():
    constants = {"K1": (0.3, 60), "P1": (0.1, 67)}
    tide = fit_tide(
        record_of(hours(20), constants), constituents="K1", relations=f"P1:K1:{1 / 3}:-7"
    )
    assert worst_error(tide, constants) < 1e-8


def monthly_means(first, last, unusual=None):
    """Average a simulated sea on another datum, which rises and may have one unusual season."""
    times = pd.date_range(str(first), str(last + 1), freq="6h", inclusive="left")
    sea = tide_from_constants({"SA": (0.07, 220), "SSA": (0.03, 100)}, 7).predict(times).to_series()
    sea += np.linspace(0, 0.1, len(sea))
    if unusual:
        sea.loc[unusual] += 0.1
    return floodmark.as_record(sea.groupby(times.to_period("M")).mean(), units="m", kind="means")


def test_monthly_means_give_the_seasons_and_the_usual_mean_level():
    constants = PORT | {"SSA": (0.03, 100)}
    record = record_of(hours(90), constants, mean_level=3.1)
    means = monthly_means(1975, 2025, unusual=slice("2001-01", "2001-03"))
    tide = fit_tide(record, monthly_means=means)
    assert worst_error(tide, {name: constants[name] for name in ("SA", "SSA")}) < 0.0015
    assert tide.constants.attrs["mean_level"] == pytest.approx(3, abs=0.001)


def test_monthly_means_of_other_years_leave_the_mean_level_alone():
    tide = fit_tide(record_of(hours(90)), monthly_means=monthly_means(1980, 1990))
    assert "not the mean level" in tide.warnings[-1]
    assert abs(phasor(tide, "SSA")) == pytest.approx(0.03, abs=0.0002)


def test_monthly_means_must_be_monthly_means():
    with pytest.raises(FloodmarkError, match="monthly means"):
        fit_tide(record_of(hours(90)), monthly_means=record_of(hours(90)))


def test_psmsls_seasons_at_newlyn_match_those_of_its_hourly_record():
    record, means = gauge("h294"), str(shared("samples/psmsl/monthly/202.rlrdata"))
    short, long = fit_tide(record.sel(time="2001-03"), monthly_means=means), fit_tide(record)
    assert abs(phasor(short, "SA") - phasor(long, "SA")) < 0.005


def test_years_are_averaged_as_vectors_with_weights_by_age():
    years = {2001: (1.0, 350), 2002: (1.0, 10), 2003: (1.2, 30)}
    parts = [
        record_of(hours(365, str(year)), {"M2": m2})["level"].to_series()
        for year, m2 in years.items()
    ]
    record = floodmark.as_record(pd.concat([*parts, parts[0][:99].shift(2000, "D")]), units="m")
    tide = fit_tide(record, constituents="M2", yearly=True, half_life=1)
    vectors = [size * np.exp(1j * np.radians(lag)) for size, lag in years.values()]
    assert phasor(tide, "M2") == pytest.approx(np.average(vectors, weights=[1, 2, 4]))
    assert phasor(tide.by_year[2002], "M2") == pytest.approx(vectors[1])
    assert "leave out 2006" in tide.warnings[0]


def test_yearly_and_whole_analyses_agree_on_a_steady_tide():
    record = record_of(hours(1461), sigma=0.1)
    yearly, whole = fit_tide(record, yearly=True), fit_tide(record)
    assert abs(phasor(yearly, "M2") - phasor(whole, "M2")) < 0.001
    errors = [tide.constants["amplitude_error"].sel(constituent="M2") for tide in (yearly, whole)]
    assert errors[0] == pytest.approx(errors[1].item(), rel=0.3)


def test_an_observed_nodal_modulation_weaker_than_the_equilibriums():
    times = hours(19 * 365.25, step="2h")
    modulated = tide_from_constants({"M2": (1, 0)}).predict(times).values
    speed = np.radians(28.9841042) * np.arange(len(times)) * 2
    steady = np.real(2 * np.mean(modulated * np.exp(-1j * speed)) * np.exp(1j * speed))
    record = floodmark.build_record(times, modulated + steady)  # half the usual 3.7%
    assert fit_tide(record, constituents="M2").residuals(record).std() > 0.02
    tide = fit_tide(record, constituents="M2", nodal="observed")
    assert tide.residuals(record).std() < 0.002
    assert abs(phasor(tide, "M2+N")) == pytest.approx(0.037, abs=0.002)
