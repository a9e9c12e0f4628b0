from functools import cache

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.special import erf, ndtr

import floodmark
from floodmark import registry, simulate
from floodmark_joint import EPM, JPM
from floodmark_surge import DoubleNormalLeastSquares, Normal

RANDOM = simulate.Surge(0.1).sample(1)
RANDOM -= RANDOM.mean()
TIMES = pd.date_range("1979-12-31", "1981-01-02", freq="30min")
PERIOD = 12.4206
NAMES = sorted(
    name
    for name, kind in registry.plugins(floodmark.SurgePDF).items()
    if kind.__module__.startswith("floodmark_surge")
)

amplitudes = st.floats(0.2, 4)
sigmas = st.floats(0.03, 0.4)
few = settings(max_examples=8)


def per_tide(pdf, amplitude, level, form="strong-tide", microscale=10.0):
    """Return M: the exceedances expected in one period of a sinusoidal tide."""
    tide = pd.Series(amplitude * np.sin(np.arange(len(TIMES)) * np.pi / PERIOD), TIMES)
    outlook = EPM(pdf, form=form, microscale=microscale).series_outlook(RANDOM, tide)
    return PERIOD / 8766 / outlook.return_period(level)


def integrated(pdf, amplitude, level, microscale):
    """Integrate the general expression over one period, as the paper prints it."""
    phase = 2 * np.pi * np.arange(20_000) / 20_000
    tide, rise = amplitude * np.sin(phase), amplitude * 2 * np.pi / PERIOD * np.cos(phase)
    total = 0
    for weight, sigma, part in pdf.given().components:
        speed = sigma / microscale
        theta = rise / speed
        braces = np.exp(-(theta**2) / 2) + theta * np.sqrt(np.pi / 2) * (1 + erf(theta / 2**0.5))
        total += weight * speed / np.sqrt(2 * np.pi) * part.density(level - tide) * braces
    return PERIOD * total.mean()


@given(amplitudes, sigmas, st.floats(0, 1), st.floats(0, 4))
def test_one_sinusoid_gives_the_chance_that_the_surge_bridges_the_gap(amplitude, sigma, part, z):
    level = part * amplitude + z * sigma
    bridging = ndtr((amplitude - level) / sigma) - ndtr((-amplitude - level) / sigma)
    assert per_tide(Normal(sigma), amplitude, level) == pytest.approx(bridging, rel=0.01)


@given(amplitudes, st.floats(0.01, 0.99))
def test_as_the_surge_vanishes_each_tide_crosses_a_level_once_or_never(amplitude, part):
    levels = amplitude * np.array([part, 1 + part])
    assert per_tide(Normal(1e-5), amplitude, levels) == pytest.approx([1, 0], abs=0.003)


@given(st.floats(0.005, 2), sigmas, st.floats(1, 3), st.floats(3, 30), st.floats(0, 4))
def test_the_closed_form_equals_integration_over_time(amplitude, sigma, ratio, microscale, z):
    pdf = DoubleNormalLeastSquares(0.9, 0, sigma, sigma / 2, ratio * sigma)
    level = amplitude + (0.5 + z) * sigma
    found = per_tide(pdf, amplitude, level, "general", microscale)
    assert found == pytest.approx(integrated(pdf, amplitude, level, microscale), rel=0.015)


@few
@given(sigmas, st.floats(1, 4))
def test_the_general_form_tends_to_each_limit(sigma, z):
    def misfit(limit, amplitude, microscale):
        case = Normal(sigma), amplitude * sigma, (amplitude + z) * sigma
        return abs(per_tide(*case, "general", microscale) / per_tide(*case, limit, microscale) - 1)

    assert misfit("strong-tide", 5, 1.0) > 0.1 > 0.002 > misfit("strong-tide", 5, 100.0)
    assert misfit("strong-surge", 1, 10.0) > 0.1 > 0.002 > misfit("strong-surge", 0.005, 10.0)


@pytest.mark.parametrize("name", NAMES)
@few
@given(sigmas, st.floats(0.3, 0.8), st.floats(5, 9), st.integers(0, 100))
def test_each_density_integrates_to_one_and_to_its_survival(name, sigma, skewness, kurtosis, seed):
    surges = simulate.Surge(sigma, skewness, kurtosis).sample(3, seed=seed)
    try:
        fit = registry.create(floodmark.SurgePDF, name).fit(surges)
    except floodmark.UnsuitableError:
        assert name == "double-normal-moments"
        return
    at = sigma * np.linspace(-40, 40, 200_001)
    above = np.cumsum(fit.density(at)[::-1])[::-1] * (at[1] - at[0])
    assert above[0] == pytest.approx(1, abs=0.002)
    assert np.abs(above - fit.survival(at)).max() < 0.002


@cache
def record(seed):
    return simulate.record(2, surge=simulate.Surge(0.2, 0.5, 6, 0.5), interaction=0.2, seed=seed)


def site(record, extreme="high"):
    tide = "harmonic:constituents=M2/S2/K1"
    return floodmark.Site(record, extreme=extreme, tide=tide, trend="none", check=False)


@few
@given(st.integers(0, 3), st.floats(0.5, 1.9))
def test_one_band_equals_plain_convolution(seed, level):
    sea = site(record(seed))
    surges = np.sort(sea.surges)
    above = 1 - np.searchsorted(surges, level - sea.predicted_tide.to_numpy()) / len(surges)
    fit = JPM("histogram", bands=1, season="none", independence=1).fit(sea)
    assert fit.rate(np.array([level])) == pytest.approx(8766 * above.mean(), rel=0.01)


@pytest.mark.parametrize("method", [EPM, JPM])
@few
@given(st.integers(0, 3), st.sampled_from(NAMES), st.sampled_from([(), (0.3,), (-0.5, 0.2)]))
def test_lows_mirror_highs(method, seed, name, edges):
    name = name.replace("moments", "lsq")  # moments may have no solution
    upturned = record(seed).assign(level=-record(seed)["level"])
    highs = floodmark.fit_curve(site(record(seed)), method(name, edges=edges))
    mirrored = method(name, edges=tuple(-edge for edge in reversed(edges)))
    lows = floodmark.fit_curve(site(upturned, "low"), mirrored)
    assert lows.level([10, 100]) == pytest.approx(-highs.level([10, 100]), abs=1e-6)
    assert lows.return_period(-2.0) == pytest.approx(highs.return_period(2.0), rel=1e-4)
