import numpy as np
import pytest
from scipy import optimize, stats

import floodmark
from floodmark import Resampling, Site, fit_curve
from floodmark.stats import gev_level

RATE = -np.log1p(-1 / 100)


@pytest.mark.parametrize("method", ["gev", "gev-jenkinson", "gumbel"])
def test_the_default_interval_holds_the_truth_as_often_as_it_claims(table, method):
    """At 80%, which 120 trials can tell both from 65% and from 95%."""
    shape, held = 0.0 if method == "gumbel" else 0.1, []
    for seed in range(120):
        site = Site(table(size=25, shape=shape, seed=seed), trend="none", check=False)
        lower, upper = fit_curve(site, method).interval(100, Resampling(0.8, 49, 1000 + seed))
        held.append(lower < gev_level(RATE, 3, 0.2, shape) < upper)
    assert np.mean(held) == pytest.approx(0.8, abs=0.09)


def test_profile_bounds_are_where_the_likelihood_ratio_is_critical(table):
    levels = table()["level"].values
    curve = fit_curve(table(), "gev:interval=profile")
    for bound in curve.interval(100):

        def cost(point, bound=bound):
            location = bound - gev_level(RATE, 0, *point)
            return stats.genextreme.nnlf((-point[1], location, point[0]), levels)

        least = optimize.minimize(cost, [0.25, 0.01], method="Nelder-Mead", tol=1e-8).fun
        ratio = 2 * (least - curve.exceedance.parameters["negative_log_likelihood"])
        assert ratio == pytest.approx(stats.chi2.ppf(0.95, 1), abs=0.01)


@pytest.mark.parametrize("kind", ["resample", "bootstrap", "profile"])
def test_all_kinds_agree_on_a_large_sample(table, kind):
    site = Site(table(size=300, shape=-0.1), trend="none", check=False)
    delta, other = (fit_curve(site, f"gev:location=time,interval={k}") for k in ("delta", kind))
    resampling = Resampling(resamples=400)
    assert np.ptp(other.interval(10, resampling)) == pytest.approx(
        np.ptp(delta.interval(10)), rel=0.2
    )
    slopes = [
        c.exceedance.parameter_intervals(resampling)["location_per_time"] for c in (delta, other)
    ]
    assert np.ptp(slopes[1]) == pytest.approx(np.ptp(slopes[0]), rel=0.2)


def test_an_exponential_scale_has_its_exact_interval(site):
    fit = fit_curve(
        Site(site.record.sel(time=slice("1980", "1984"))),
        "pot:distribution=exponential,events_per_year=5",
    )
    bounds = fit.exceedance.parameter_intervals(Resampling(resamples=20_000))["scale"]
    exact = fit.exceedance.parameters["scale"] * 25 / stats.gamma.ppf([0.975, 0.025], 25)
    assert bounds == pytest.approx(exact, rel=0.02)


def test_the_seed_and_the_number_of_resamples_matter(table):
    found = {
        floodmark.analyse(table(), "gev", 100, resamples=count, seed=seed)["upper"].item()
        for count, seed in [(1000, 0), (1000, 1), (500, 0)]
    }
    assert len(found) == 3


@pytest.mark.parametrize("method", ["pot:events_per_year=5", "tmax:peaks_per_year=5"])
def test_stormy_and_calm_years_widen_the_interval(record, site, method):
    years = record["time"].dt.year.values
    uneven = record.assign(level=record["level"] + 0.8 * (years == 1990))
    curve = fit_curve(Site(uneven, trend="none", check=False), method)
    assert (
        curve.exceedance.model.clustering > 2 * fit_curve(site, method).exceedance.model.clustering
    )
    resampling = Resampling(resamples=40)
    whole_years = fit_curve(curve.site, f"{method},interval=bootstrap").interval(5, resampling)
    assert np.ptp(curve.interval(5)) > 0.6 * np.ptp(whole_years)
