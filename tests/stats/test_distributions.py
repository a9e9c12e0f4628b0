import numpy as np
import pytest
from scipy import optimize, stats

from floodmark import FloodmarkError
from floodmark.stats import (
    PeakLikelihood,
    fit_gev,
    fit_pareto,
    gev_level,
    gev_rate,
    pareto_survival,
)

SHAPES = [-0.3, 0.0, 0.3]


def sample(shape, size, seed=0):
    return stats.genextreme.rvs(-shape, 3, 0.2, size, random_state=seed)


def excesses(shape, size, seed=0):
    return stats.genpareto.rvs(shape, 0, 0.2, size, random_state=seed)


@pytest.mark.parametrize("shape", SHAPES)
def test_the_distributions_are_scipys_even_off_their_support(shape):
    levels = np.linspace(1.5, 5, 30)
    assert np.exp(-gev_rate(levels, 3, 0.2, shape)) == pytest.approx(
        stats.genextreme.cdf(levels, -shape, 3, 0.2)
    )
    assert gev_level(0.1, 3, 0.2, shape) == pytest.approx(
        stats.genextreme.ppf(np.exp(-0.1), -shape, 3, 0.2)
    )
    assert pareto_survival(levels - 3, 0.2, shape) == pytest.approx(
        stats.genpareto.sf(levels - 3, shape, 0, 0.2)
    )


@pytest.mark.parametrize("shape", SHAPES)
def test_each_row_of_a_batch_is_fitted_as_scipy_fits_it(shape):
    maxima, tails = sample(shape, (3, 60)), excesses(shape, (3, 200))
    for row, (location, scale, found) in zip(maxima, np.transpose(fit_gev(maxima)), strict=True):
        peer = stats.genextreme.fit(row, 0.05 - shape, loc=3, scale=0.2)
        assert (-found, location, scale) == pytest.approx(peer, abs=1e-3)
    for row, (scale, found) in zip(tails, np.transpose(fit_pareto(tails)), strict=True):
        assert (found, 0, scale) == pytest.approx(stats.genpareto.fit(row, floc=0), abs=1e-3)


@pytest.mark.parametrize("estimator", ["l-moments", "jenkinson"])
@pytest.mark.parametrize("shape", [-0.3, 0.0, 0.1])
def test_moments_recover_a_large_sample(estimator, shape):
    assert fit_gev(sample(shape, 100_000), estimator) == pytest.approx((3, 0.2, shape), abs=0.01)


def test_weights_are_repeats_and_nan_is_padding():
    values = excesses(-0.2, 80)
    weights = np.random.default_rng(1).multinomial(80, np.full(80, 1 / 80), (2, 3))
    scale, shape = fit_pareto(values, weights)
    repeated = np.r_[np.repeat(values, weights[1, 2]), np.nan, np.nan]
    assert scale.shape == (2, 3)
    assert (scale[1, 2], shape[1, 2]) == pytest.approx(fit_pareto(repeated), abs=1e-5)


def test_a_prior_gives_the_peak_of_the_posterior():
    values = excesses(0.3, 40)

    def cost(point):
        return stats.genpareto.nnlf((point[1], 0, point[0]), values) + (point[1] - 0.05) ** 2 / 0.02

    peer = optimize.minimize(cost, [0.2, 0.1], method="Nelder-Mead", tol=1e-9).x
    assert fit_pareto(values, shape_prior=(0.05, 0.1)) == pytest.approx(peer, abs=1e-5)


@pytest.mark.parametrize("shape", SHAPES)
def test_a_prior_without_spread_fixes_the_shape(shape):
    values = excesses(0, 100)
    peer = stats.genpareto.fit(values, fc=shape, floc=0, scale=values.max())[2]
    assert fit_pareto(values, shape_prior=(shape, 0)) == pytest.approx((peer, shape), abs=2e-4)


@pytest.mark.parametrize(
    "values", [[0.1], [0.1] * 9, [0, 0, 0, 5], [1e-9, 1e-3, 1e3], [0, 0], [np.nan], []]
)
def test_degenerate_excesses_still_give_a_tail(values):
    scale, shape = fit_pareto(values)
    assert 0 < scale < np.inf
    assert abs(shape) <= 0.9 + 1e-9


def test_thousands_of_small_rounded_samples_all_end_on_their_support():
    maxima = sample(-0.3, (2000, 12)).round(2)
    location, scale, shape = (each[:, None] for each in fit_gev(maxima))
    assert np.isfinite(stats.genextreme.logpdf(maxima, -shape, location, scale)).all()


def test_the_derivatives_agree_with_differences():
    generator = np.random.default_rng(2)
    likelihood = PeakLikelihood(
        sample(0.1, (1, 30)),
        generator.integers(0, 3, 30).astype(float),
        generator.random(30),
        generator.normal(size=(30, 2)),
        generator.normal(size=(30, 1)),
        shape_prior=(0.0, 0.2),
    )
    point = np.array([[3, 0.01, -0.02, 0.05, -1.5, 0.1]])
    _, gradient, hessian = likelihood.derivatives(point)
    for k, nudge in enumerate(1e-6 * np.eye(6)):
        up, down = likelihood.derivatives(point + nudge), likelihood.derivatives(point - nudge)
        assert (up[0] - down[0]) / 2e-6 == pytest.approx(gradient[:, k], rel=1e-5)
        assert (up[1] - down[1]) / 2e-6 == pytest.approx(hessian[:, k], rel=1e-5, abs=1e-5)


@pytest.mark.parametrize(
    ("fit", "arguments", "message"),
    [
        (fit_gev, ([1, 2],), "three or more"),
        (fit_gev, ([1, 2, np.nan],), "none missing"),
        (fit_gev, ([2, 2, 2],), "all equal"),
        (fit_gev, ([1, 2, 3], "moments"), "Unknown estimator"),
        (fit_gev, ([1, 2, 3], "l-moments", (0, 0.1)), "needs the likelihood"),
        (fit_pareto, ([1, -1],), "zero or more"),
    ],
)
def test_bad_samples_are_refused(fit, arguments, message):
    with pytest.raises(FloodmarkError, match=message):
        fit(*arguments)
