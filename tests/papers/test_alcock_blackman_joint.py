"""The report's own records are not to be had, so these are simulated or built from its tables."""

import numpy as np
import pandas as pd
import pytest

from floodmark import fit_tide, simulate, surges
from papers import joint_figures as figures

TABLE_4 = {
    "immingham": (0.192, 0.2828, 7.5206),
    "lowestoft": (0.213, 0.5832, 8.3511),
    "harwich": (0.202, 0.5904, 9.4861),
    "walton": (0.205, 0.5838, 9.0193),
    "sheerness": (0.229, 0.1255, 8.9835),
}
TABLE_6A = {  # years of record; surge by peaks at 25 and 250 years; standard error at 250
    "immingham": (18, 1.92, 2.41, 0.10),
    "lowestoft": (13, 2.14, 2.70, 0.13),
    "harwich": (10, 2.14, 2.71, 0.16),
    "walton": (12, 2.25, 2.86, 0.15),
    "sheerness": (11, 2.36, 2.98, 0.17),
}


@pytest.mark.parametrize("port", TABLE_4)
def test_a_simulated_port_has_the_surge_of_table_4(port):
    record = simulate.port(port, years=200)  # fewer leave the higher moments to a storm or two
    found = surges.moments(fit_tide(record[["level"]].isel(time=slice(200_000))).residuals(record))
    sigma, skewness, kurtosis = TABLE_4[port]
    assert found["sigma"] == pytest.approx(sigma, rel=0.02)
    assert found["skewness"] == pytest.approx(skewness, abs=0.08)
    assert found["kurtosis"] == pytest.approx(kurtosis, rel=0.1)


@pytest.mark.parametrize("port", TABLE_6A)
def test_peaks_with_the_reports_mean_excess_give_its_levels_and_errors(port):
    years, at_25, at_250, error = TABLE_6A[port]
    threshold, mean_excess, count = 3 * TABLE_4[port][0], (at_250 - at_25) / np.log(10), 19 * years
    series = pd.Series(0.0, pd.date_range("1965", periods=years * 8766, freq="h"))
    excesses = -mean_excess * np.log((np.arange(count) + 0.5) / count)
    series.iloc[np.arange(count) * 400] = threshold + excesses
    found = surges.extreme_surges(series, [250], threshold=threshold).iloc[0]
    assert found["standard_error"] == pytest.approx(error, abs=0.016)
    assert found["peaks"] == pytest.approx(
        at_250, abs=0.09
    )  # the rate is printed only as 18 to 20 a year


def test_bands_recover_levels_under_a_known_interaction_and_one_band_does_not():
    error = figures.interaction() - figures.interaction().loc["true"]
    assert (error.loc["bands=1"] > 0.3).all()
    assert (error.loc["bands=7"].abs() < 0.07).all()
    assert (error.loc["bands=20"].abs() < 0.03).all()


def test_at_cuxhaven_bands_bring_the_levels_down_towards_the_annual_maxima():
    levels = figures.cuxhaven()[50]
    assert levels["epm:bands=1"] - 0.15 > levels["epm:bands=7"] > levels["gev"] - 0.1
