import numpy as np
import pytest

import floodmark
from floodmark import FloodmarkError, simulate


def test_a_port_is_marked_simulated_and_stands_on_odn():
    record = simulate.port("Immingham", years=2)
    assert (record.attrs["simulated"], record.attrs["datum"]) == (1, "ODN")
    assert float(record["level"].mean()) == pytest.approx(0.273, abs=0.03)


def test_a_seed_gives_one_record_and_each_port_its_own_weather():
    first, again, other = (simulate.port("harwich", 1, seed) for seed in (0, 0, 1))
    assert first.identical(again)
    assert float((first["level"] - other["level"]).std()) > 0.2
    assert float((first["level"] - simulate.port("walton", 1)["level"]).std()) > 0.2


def test_a_port_has_the_printed_tide():
    m2 = floodmark.fit_tide(simulate.port("immingham", 3)).constants.sel(constituent="M2")
    assert float(m2["amplitude"]) == pytest.approx(2.282, abs=0.005)
    assert float(m2["phase"]) == pytest.approx(162.6, abs=0.2)


def test_the_markov_surge_has_its_two_time_scales():
    surge = simulate.Surge(0.1, microscale_hours=10, memory_hours=40).sample(60)
    assert surge.std() / surge.diff().std() == pytest.approx(10, rel=0.03)
    means = surge.to_numpy()[:500_000].reshape(-1, 1000).mean(axis=1)
    assert means.var() * 1000 / 2 / 0.1**2 == pytest.approx(40, rel=0.2)


def test_the_surge_has_its_shape_and_season():
    surge = simulate.Surge(
        0.2, 0.5, 7, seasonality=0.6, stormiest_day=197, microscale_hours=1, memory_hours=2
    ).sample(100)
    assert [surge.std(), surge.skew(), surge.kurt() + 3] == pytest.approx([0.2, 0.5, 7], rel=0.05)
    variance = surge.groupby(surge.index.month).var() / 0.04
    assert [variance[1], variance[7]] == pytest.approx([0.4, 1.6], rel=0.05)


def test_trend_and_mean_level():
    level = simulate.record(10, constants={}, surge=simulate.Surge(0), mean_level=2, trend=5)[
        "level"
    ]
    assert level.values[[0, -1]] == pytest.approx([2, 2.05], abs=1e-4)


def test_interaction_damps_the_surge_at_high_water():
    tide = simulate.record(3, surge=simulate.Surge(0))["level"].values
    plain, damped = (simulate.record(3, interaction=k)["level"].values - tide for k in (0, 0.3))
    top = np.argmax(np.abs(tide))
    assert damped[top] / plain[top] == pytest.approx(1 - 0.3 * np.sign(tide[top]))


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: simulate.port("hull"), "Known: immingham"),
        (lambda: simulate.port("harwich", years=0), "years"),
        (lambda: simulate.port("harwich", seed=-1), "seed"),
        (lambda: simulate.record(500), "2261"),
        (lambda: simulate.record(interaction=1), "interaction"),
        (lambda: simulate.Surge(-1), "sigma"),
        (lambda: simulate.Surge(seasonality=1), "seasonality"),
        (lambda: simulate.Surge(skewness=2, kurtosis=3).sample(1), "kurtosis must"),
    ],
)
def test_bad_input_is_named(make, message):
    with pytest.raises(FloodmarkError, match=message):
        make()
