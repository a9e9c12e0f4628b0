import numpy as np
import pandas as pd
import pytest
from scipy import special

from floodmark import FloodmarkError, UnsuitableError, simulate, surges


def hourly(values, start="2001"):
    return pd.Series(values, pd.date_range(start, periods=len(values), freq="h"))


def evenly(count):
    return (np.arange(count) + 0.5) / count


def test_sheppards_corrections_undo_the_grouping():
    counts = surges.SurgeCounts.of(special.ndtri(evenly(1_000_000)), width=1.0)
    assert counts.moments() == pytest.approx([1, 0, 1, 0, 3, 0, 15], abs=0.02)


def test_moments_agree_with_those_of_the_ungrouped_surges():
    series = simulate.Surge(0.2, 0.6, 8).sample(5)
    found = surges.moments(series)
    assert found["sigma"] == pytest.approx(series.std(), rel=0.002)
    assert [found["skewness"], found["kurtosis"]] == pytest.approx(
        [series.skew(), series.kurt() + 3], 0.02
    )
    assert (found["minimum"], found["maximum"]) == (series.min(), series.max())


def test_monthly_figures_follow_the_calendar_and_leave_out_missing_months():
    series = simulate.Surge(0.2).sample(3)
    series = series[series.index.month != 5]
    by_month = series.index.month
    squares = ((series - series.mean()) ** 2).groupby(by_month).mean()
    assert surges.monthly_variance(series).dropna().to_numpy() == pytest.approx(squares.to_numpy())
    table = surges.monthly_probabilities(series, [-0.1, 0.3])
    assert table.loc[5].isna().all()
    assert table[0.3].dropna().to_numpy() == pytest.approx(
        (series > 0.3).groupby(by_month).mean().values
    )
    assert table[-0.1].dropna().to_numpy() == pytest.approx(
        (series < -0.1).groupby(by_month).mean().values
    )


def test_spells_are_counted_by_length_and_ended_by_gaps():
    series = hourly(np.tile([-0.1, 0.1], 20_000))
    for start, hours, height in [(100, 4, 0.45), (200, 5, 0.55), (300, 13, 0.45), (400, 2, -0.45)]:
        series.iloc[start : start + hours] = height
    series.iloc[1000:1030] = 0.45
    series.iloc[1003:1027] = np.nan
    table = surges.amplitude_duration(series)
    assert table[4].tolist() == [3, 1, 1]
    assert table[5].tolist() == [0, 1, 0]
    assert table[-4].tolist() == [1, 0, 0]


def test_flood_exposure_of_a_sinusoid_is_an_arccosine():
    found = surges.flood_exposure(hourly(np.sin(0.5059 * np.arange(50_000))))
    assert found.to_numpy() == pytest.approx(np.arccos(found.index.to_numpy()) / np.pi, abs=0.002)


def test_flood_exposure_weighs_time_and_not_samples():
    often = pd.Series(1.0, pd.date_range("2000", periods=6000, freq="10min"))
    series = pd.concat([often, hourly(np.zeros(3000))])
    assert surges.flood_exposure(series, [0.5]).item() == pytest.approx(0.25, abs=0.001)


def test_both_extreme_methods_find_an_exponential_tail_of_either_sign():
    generator = np.random.default_rng(0)
    values = -0.1 * np.log(evenly(40 * 8766))
    series = hourly(generator.permutation(np.r_[values, -values]), "1930")
    for extreme, sign in (("high", 1), ("low", -1)):
        found = surges.extreme_surges(series, [50], extreme, threshold=0.6).iloc[0]
        truth = sign * 0.1 * np.log(50 * 8766 / 2)
        assert [found["log_fit"], found["peaks"], found["mean"]] == pytest.approx(
            [truth] * 3, abs=0.03
        )


def test_too_few_large_surges_are_refused():
    with pytest.raises(UnsuitableError, match="on 0 days"):
        surges.extreme_surges(hourly(np.sin(np.arange(1000))))


@pytest.mark.parametrize(
    ("series", "message"),
    [
        ([1, 2, 3], "series of numbers"),
        (pd.Series([1.0, 2.0]), "plain numbers"),
        (pd.concat([hourly([1.0, 2.0])] * 2), "same time"),
        (hourly([np.nan] * 5), "fewer than two"),
    ],
)
def test_what_is_no_series_over_time_is_refused(series, message):
    with pytest.raises(FloodmarkError, match=message):
        surges.monthly_variance(series)
