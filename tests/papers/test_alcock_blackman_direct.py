"""The East Anglian study of Alcock and Blackman (1985)."""

import numpy as np
import pytest

import floodmark
from floodmark import design
from floodmark.mean_level import fit_trend
from support import gauge, shared

SURGES = "pot:of=surges,distribution=exponential,deviations=3,separation_hours=24,interval=delta"
# Immingham, Lowestoft, Harwich, Walton and Sheerness
SPRINGS = [3.035, 0.918, 1.704, 1.803, 2.604]
TIDES = [(3.75, -4.04), (1.28, -1.63), (2.32, -2.25), (2.39, -2.24), (3.23, -3.05)]
EXTREMES = {
    50: {
        "high": [4.50, 2.73, 3.25, 3.35, 4.12],
        "low": [-4.58, -2.77, -3.04, -3.00, -3.81],
        "surge": [2.07, 2.35, 2.48, 2.48, 2.64],
    },
    100: {
        "high": [4.60, 2.82, 3.33, 3.41, 4.20],
        "low": [-4.68, -2.89, -3.10, -3.05, -3.86],
        "surge": [2.20, 2.50, 2.66, 2.65, 2.81],
    },
}
TABLE_10 = {
    (50, "level_to_range"): [0.74, 1.48, 0.96, 0.93, 0.79],
    (100, "level_to_range"): [0.76, 1.53, 0.98, 0.95, 0.81],
    (50, "highest_tide"): [1.24, 1.39, 1.36, 1.33, 1.25],
    (50, "lowest_tide"): [-1.33, -1.78, -1.31, -1.24, -1.18],
    (50, "low_to_high"): [-1.02, -1.01, -0.94, -0.90, -0.92],
    (100, "low_to_high"): [-1.02, -1.02, -0.93, -0.89, -0.92],
    (50, "high_to_sum"): [0.88, 0.84, 0.78, 0.78, 0.79],
    (100, "high_to_sum"): [0.88, 0.83, 0.76, 0.77, 0.78],  # Harwich's is misprinted as 0.74
}


def test_jenkinsons_fit_gives_harwichs_row():
    record = floodmark.read(shared("samples/maxima/dover_harwich.csv"), column="harwich", units="m")
    curve = floodmark.fit_curve(record, "gev-jenkinson")
    assert curve.level([10, 25, 50, 100, 250]) == pytest.approx(
        [3.10, 3.34, 3.53, 3.72, 3.98], abs=0.01
    )
    assert curve.exceedance.parameters["shape"] == pytest.approx(0.045, abs=5e-4)
    assert curve.exceedance.supported_years == 204  # so that 250 years is bracketed, as printed


def test_surges_follow_equations_4_4_and_4_5():
    site = floodmark.Site(floodmark.simulate.port("harwich", 10))
    curve = floodmark.fit_curve(site, SURGES, definition="recurrence")
    found = curve.exceedance.parameters
    rate, scale = found["events_per_year"], found["scale"]
    assert curve.level(250) == pytest.approx(found["threshold"] + scale * np.log(250 * rate))
    error = scale * np.sqrt((1 + np.log(250 * rate) ** 2) / (rate * site.observed_years))
    assert np.ptp(curve.interval(250)) / 3.92 == pytest.approx(error, rel=1e-3)


@pytest.mark.parametrize(
    ("years", "sigma", "at_25", "at_250", "printed"),
    [
        (18, 0.192, 1.92, 2.41, 0.10),
        (13, 0.213, 2.14, 2.70, 0.13),
        (10, 0.202, 2.14, 2.71, 0.16),
        (12, 0.205, 2.25, 2.86, 0.15),
        (11, 0.229, 2.36, 2.98, 0.17),
    ],
)
def test_the_standard_errors_of_table_6a(years, sigma, at_25, at_250, printed):
    """Simulate 19 surges a year over three deviations, with the slope that the table implies."""
    count, scale = 19 * years, (at_250 - at_25) / np.log(10)
    level = np.zeros(years * 2922)
    level[: 100 * count : 100] = 3 * sigma - scale * np.log((np.arange(count) + 0.5) / count)
    level[-1] = sigma
    times = np.datetime64("1960") + np.arange(len(level)) * np.timedelta64(3, "h")
    site = floodmark.Site(floodmark.build_record(times, level), trend="none", check=False)
    method = f"pot:distribution=exponential,threshold={3 * sigma},interval=delta"
    bounds = floodmark.fit_curve(site, method, definition="recurrence").interval(250)
    assert np.ptp(bounds) / 3.92 == pytest.approx(printed, abs=0.015)


@pytest.mark.parametrize(("period", "factor"), TABLE_10)
def test_table_10(period, factor):
    ports = [
        design.ReferencePort(
            **{name: values[k] for name, values in EXTREMES[period].items()},
            spring_amplitude=SPRINGS[k],
            highest_tide=TIDES[k][0],
            lowest_tide=TIDES[k][1],
        )
        for k in range(5)
    ]
    assert [port.factors[factor] for port in ports] == pytest.approx(
        TABLE_10[period, factor], abs=0.011
    )


def test_table_11():
    printed = [
        [0.636, 0.395, 0.182, 0.095],
        [0.867, 0.634, 0.330, 0.181],
        [0.994, 0.919, 0.633, 0.394],
        [0.999, 0.993, 0.865, 0.632],
    ]
    years = np.array([50, 100, 250, 500])
    assert design.lifetime_risk(years, years[:, None]) == pytest.approx(
        np.array(printed), abs=0.001
    )


def test_imminghams_trend_in_table_7():
    record = floodmark.read(shared("samples/psmsl/monthly/286.rlrdata"))
    fit = fit_trend(record.sel(time=slice("1960", "1981")))
    assert (fit.rate, fit.independent_error) == pytest.approx((1.50, 0.50), abs=0.05)


def test_the_same_model_gives_middleton_and_thompsons_trend_at_halifax():
    assert fit_trend(gauge("h275").sel(time=slice("1920", "1982"))).rate == pytest.approx(
        3.75, abs=0.03
    )
