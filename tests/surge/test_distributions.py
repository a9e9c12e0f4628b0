import numpy as np
import pandas as pd
import pytest
from scipy import special

from floodmark import FloodmarkError, SurgePDF, UnsuitableError, registry

NAMES = [
    "histogram",
    "normal",
    "double-normal-moments",
    "double-normal-graphical",
    "double-normal-lsq",
    "pareto-tail",
]


def evenly(count):
    return (np.arange(count) + 0.5) / count


def mixture(weight, mean1, sigma1, mean2, sigma2, count=200_000):
    """Return a sample that has no sampling noise."""
    first, second = (special.ndtri(evenly(round(count * w))) for w in (weight, 1 - weight))
    return pd.Series(np.r_[mean1 + sigma1 * first, mean2 + sigma2 * second])


def fit(spec, surges):
    return registry.create(SurgePDF, spec).fit(surges)


@pytest.mark.parametrize("name", ["double-normal-moments", "double-normal-lsq"])
@pytest.mark.parametrize(
    "truth",
    [
        (0.873, -0.0081, 0.0944, 0.0933, 0.161),
        (0.71, -0.0115, 0.0765, 0.055, 0.1398),
        (0.9, 0.02, 0.1, -0.1, 0.2),
    ],
)
def test_five_parameters_are_recovered(name, truth):
    assert list(fit(name, mixture(*truth)).parameters.values()) == pytest.approx(truth, abs=0.008)


def test_moments_say_when_there_is_no_solution():
    with pytest.raises(UnsuitableError, match="No two normals have the five moments"):
        fit("double-normal-moments", pd.Series(np.tile([-0.1, 0.1], 500)))


def test_least_squares_adds_no_wild_second_normal_to_a_normal_surge():
    surges = pd.Series(np.random.default_rng(0).normal(0, 0.1, 50_000))
    assert fit("double-normal-lsq", surges).survival(0.7) < 1e-6


def test_tail_weight_favours_the_upper_tail():
    surges = pd.Series(-0.1 * np.log(evenly(100_000)))
    even, weighted = (fit(f"double-normal-lsq:tail_weight={w}", surges) for w in (0, 30))
    assert even.survival(0.7) < weighted.survival(0.7) < 1.5 * np.exp(-7)


def test_the_two_lines_are_found():
    found = fit("double-normal-graphical", mixture(0.9919, 0, 0.094, 0, 0.22)).parameters
    assert found["weight"] == pytest.approx(0.9919, abs=0.001)
    assert [found["sigma1"], found["sigma2"]] == pytest.approx([0.094, 0.22], rel=0.03)


@pytest.mark.parametrize(("setting", "value"), [("weight", 0.9), ("sigma1", 0.09), ("sigma2", 0.3)])
def test_an_override_of_a_line_is_held(setting, value):
    found = fit(f"double-normal-graphical:{setting}={value}", mixture(0.97, 0, 0.1, 0, 0.2))
    assert found.parameters[setting] == value


def test_a_split_beyond_the_surges_is_refused():
    with pytest.raises(UnsuitableError, match="side of the split"):
        fit("double-normal-graphical:split=3", mixture(0.97, 0, 0.1, 0, 0.2))


@pytest.mark.parametrize("shape", [-0.15, 0.2])
def test_the_pareto_tail_is_recovered(shape):
    surges = pd.Series(0.1 * (evenly(400_000) ** -shape - 1) / shape)
    found = fit("pareto-tail:shape_prior=none", surges).parameters
    assert found["shape"] == pytest.approx(shape, abs=0.01)
    assert found["scale"] == pytest.approx(0.1 + shape * found["threshold"], rel=0.02)


def test_the_prior_holds_the_shape_of_a_short_record_but_not_of_a_long_one():
    short, long = (
        fit("pareto-tail", pd.Series((evenly(hours) ** -0.25 - 1) / 2.5)).parameters["shape"]
        for hours in (8766, 2_000_000)
    )
    assert short < 0.06
    assert long > 0.22


def test_the_histogram_counts_and_ends_at_the_highest_surge():
    found = fit("histogram:width=0.1", pd.Series(np.repeat([-0.05, 0.05, 0.25], [50, 30, 20])))
    assert found.density(np.array([-0.05, 0.05, 0.15, 0.25, 0.35])) == pytest.approx(
        [5, 3, 0, 2, 0]
    )
    assert found.survival(np.array([-1, 0, 0.25, 0.31])) == pytest.approx([1, 0.5, 0.1, 0])


@pytest.mark.parametrize(
    ("spec", "surge", "chance"),
    [
        ("histogram:edges=0/0.1/0.3,counts=3/1", 0.2, 0.125),
        ("normal:sigma=0.1,mean=0.1", 0.296, 0.025),
        ("double-normal-moments:weight=0.5,sigma1=0.01,sigma2=0.1", 0.196, 0.0125),
        ("double-normal-lsq:weight=0.5,sigma1=0.01,mean2=0.3,sigma2=0.1", 0.3, 0.25),
        ("double-normal-graphical:weight=0.9,sigma1=0.01,sigma2=0.1", 0.196, 0.0025),
        ("pareto-tail:quantile=0.99,threshold=0.3,scale=0.1,shape=0", 0.4, 0.01 / np.e),
    ],
)
def test_each_is_built_from_given_parameters(spec, surge, chance):
    assert registry.create(SurgePDF, spec).given().survival(surge) == pytest.approx(
        chance, rel=1e-3
    )
    assert fit(spec, mixture(0.5, 0, 1, 0, 2, 1000)).survival(surge) == pytest.approx(
        chance, rel=1e-3
    )


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("surges", [np.full(1000, 0.3), np.arange(5.0), np.full(1000, np.nan)])
def test_surges_with_no_distribution_are_refused(name, surges):
    with pytest.raises(UnsuitableError):
        fit(name, pd.Series(surges))


@pytest.mark.parametrize(
    "spec",
    [
        "histogram:width=0",
        "histogram:edges=0/1,counts=1/2",
        "histogram:edges=0/1,counts=0",
        "normal:sigma=-1",
        "normal:mean=inf",
        "double-normal-lsq:sigma1=0.1",
        "double-normal-lsq:tail_weight=-1",
        "double-normal-graphical:weight=99",
        "pareto-tail:quantile=97",
        "pareto-tail:scale=0.1",
        "pareto-tail:shape_prior=0/0",
    ],
)
def test_bad_settings_are_refused(spec):
    with pytest.raises(FloodmarkError):
        registry.create(SurgePDF, spec)
