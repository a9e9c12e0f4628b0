import numpy as np
import pytest

from floodmark.surges import _spectrum
from papers import joint_figures as figures


@pytest.mark.parametrize(("port", "gamma"), [("Sydney", 52), ("Halifax", 21), ("Victoria", 28)])
def test_gamma_from_the_printed_statistics(port, gamma):
    assert round(_spectrum.tide_dominance(*figures.PRINTED_STATISTICS[port])) == gamma


@pytest.mark.parametrize(
    ("port", "mean", "variance"), [("Halifax", 0.48, 122.1), ("Victoria", 0.78, 107.3)]
)
def test_the_mixtures_have_the_moments_of_table_2(port, mean, variance):
    assert figures.mixture_moments(port) == (
        pytest.approx(mean, abs=0.005),
        pytest.approx(variance, abs=0.05),
    )


def test_the_independence_time_is_near_an_hour_and_falls_with_level():
    assert figures.independence_hours() == pytest.approx([1.66, 1.20, 0.97], abs=0.01)


@pytest.mark.parametrize("tide", [False, True])
def test_epm_matches_the_exceedances_counted_in_the_markov_experiment(tide):
    table = figures.markov(tide)
    # Crossings come in clusters, so their variance is about twice a Poisson count's.
    assert (np.abs(table["counted"] - table["epm"]) < 2 * np.sqrt(2 * table["epm"])).all()
    assert table["counted"].sum() > 500


def test_the_one_hour_jpm_fails_without_a_tide_and_serves_with_one():
    without, with_tide = figures.markov(False), figures.markov(True)
    assert (without["jpm"] > 5 * without["counted"]).all()
    assert with_tide["jpm"].to_numpy() == pytest.approx(with_tide["counted"].to_numpy(), rel=0.3)


def test_halifax_rises_as_printed():
    assert figures.halifax()["trend"] == pytest.approx(0.375, abs=0.003)


def test_halifax_1970_has_the_printed_season_and_time_scale():
    found = figures.halifax()
    assert found["seasonality"] == pytest.approx(0.8, abs=0.1)
    assert found["microscale"] == pytest.approx(10, abs=1.5)
    assert found["share"] == pytest.approx(0.77, abs=0.06)


def test_at_halifax_the_normal_is_too_low_and_the_contaminated_normal_is_near_gumbel():
    found = figures.halifax()
    assert found["gumbel"] == pytest.approx(2.68, abs=0.03)
    # 2.39 and 2.59 m come from 1970's own tide, which is about 2.5 cm under the nodal average.
    assert found["normal"] == pytest.approx(2.39 + 0.025, abs=0.015)
    assert found["contaminated"] == pytest.approx(2.59 + 0.025, abs=0.015)
    assert found["normal_with_sa"] < found["gumbel"] - 0.15
    assert found["contaminated_with_sa"] == pytest.approx(found["gumbel"], abs=0.05)
