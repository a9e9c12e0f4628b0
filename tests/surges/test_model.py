from functools import cache

import numpy as np
import pytest

from floodmark import FloodmarkError, UnsuitableError, simulate, surges
from floodmark.surges import _interaction


@cache
def sea(interaction=0.0, seed=0, years=8):
    tide = simulate.record(years, surge=simulate.Surge(0))["level"].to_series()
    level = simulate.record(years, interaction=interaction, seed=seed)["level"].to_series()
    return level - tide, tide


def test_the_variance_by_tide_shows_a_known_interaction():
    surge, tide = sea(0.4)
    table = surges.variance_by_tide(surge, tide, 3)
    factor = (1 - 0.4 * tide / tide.abs().max()) ** 2
    top = factor[tide >= table.loc[3, "lowest_tide"]].mean()
    assert table.loc[3, "variance"] == pytest.approx(top * sea()[0].var(), rel=0.03)
    assert np.ptp(table["hours"]) <= 1


def test_interaction_is_found_and_longer_records_get_more_bands():
    assert surges.interaction_test(*sea(0.2)).p_value < 1e-6
    assert [_interaction.choose_bands(*sea(0.2, years=years)) for years in (8, 12, 17)] == [3, 5, 7]


def test_independent_tide_and_surge_are_seldom_taken_to_interact():
    tide = sea()[1]
    tests = [surges.interaction_test(simulate.Surge().sample(8, seed=s), tide) for s in range(40)]
    assert sum(test.significant for test in tests) <= 5
    assert np.mean([test.p_value for test in tests]) == pytest.approx(0.5, abs=0.15)


def test_a_stormy_season_with_a_high_mean_level_is_not_interaction():
    tide = sea()[1] + np.cos(2 * np.pi * sea()[1].index.day_of_year / 365.25)
    assert not surges.interaction_test(simulate.Surge(seasonality=0.9).sample(8), tide).significant


@pytest.mark.parametrize("season", ["variance", "monthly", surges.Season(0.7, 197)])
def test_any_distribution_follows_the_season(season):
    surge = simulate.Surge(0.2, seasonality=0.7, stormiest_day=197).sample(60)
    model = surges.fit_surge_model("histogram", surge, season=season)
    for month, variance in ((1, 0.3), (7, 1.7)):
        sigma = 0.2 * variance**0.5
        assert model.distribution(month).survival(sigma) == pytest.approx(0.159, abs=0.025)


def test_reduction_narrows_the_distribution():
    model = surges.fit_surge_model(
        "normal:sigma=0.1", sea()[0] - sea()[0].mean(), variance_share=0.25
    )
    assert model.distribution(1).survival(0.098) == pytest.approx(0.025, rel=0.001)
    assert model.distribution(1).density(0.0) == pytest.approx(1 / (0.05 * np.sqrt(2 * np.pi)))


def test_the_frequency_of_a_surge_averages_over_bands_and_months():
    surge, tide = sea(0.4)
    model = surges.fit_surge_model("histogram", surge, tide, bands=[0.9])
    assert surges.surge_frequency(model, 0.3)["chance_above"] == pytest.approx(
        (surge > 0.3).mean(), 0.01
    )


def test_an_empty_band_or_month_is_named():
    surge, tide = sea()
    with pytest.raises(UnsuitableError, match="0 surges in band 2 of 2"):
        surges.fit_surge_model("normal", surge, tide, bands=[5])
    with pytest.raises(UnsuitableError, match="0 surges in May"):
        surges.fit_surge_model("normal", surge[surge.index.month != 5], season="monthly")
    with pytest.raises(FloodmarkError, match="time of every surge"):
        surges.fit_surge_model("normal", surge, tide[10:], bands=[0])
