"""A fit need subclass nothing: it is enough that it has the interface's functions."""

from dataclasses import dataclass
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import floodmark
from floodmark import FloodmarkError, simulate
from floodmark.testing import check_plugin
from floodmark_joint import EPM, JPM

TIDE = floodmark.tides.tide_from_constants({"M2": (1.5, 40), "S2": (0.5, 90)}, mean_level=3)
TIMES = pd.date_range("2001", "2003", freq="h")
RECORD = floodmark.build_record(
    TIMES, TIDE.predict(TIMES).values + simulate.Surge(0.1).sample(3).to_numpy()[: len(TIMES)]
)


@dataclass(frozen=True)
class Returning(floodmark.TideModel):
    """Whatever it is given."""

    name = "returning"
    fitted: object = None

    def fit(self, record):
        return self.fitted


@dataclass(frozen=True)
class Bell(floodmark.SurgePDF):
    """A normal distribution."""

    name = "bell"

    def fit(self, surges):
        normal = stats.norm(surges.mean(), surges.std())
        return SimpleNamespace(density=normal.pdf, survival=normal.sf)


PLAIN = Returning(SimpleNamespace(predict=lambda times: TIDE.predict(times).values))


def test_a_plain_prediction_becomes_a_whole_tide():
    tide = floodmark.fit_tide(RECORD, PLAIN)
    assert tide.predict(["2030-01-01T09:00+09:00"]).equals(TIDE.predict("2030-01-01"))
    assert tide.turning_points("2030", "2030").equals(TIDE.turning_points("2030", "2030"))
    assert tide.datums()["MHWS"] == pytest.approx(5, abs=0.005)


def test_the_constants_of_a_prediction_claim_no_errors(tmp_path):
    tide = floodmark.fit_tide(RECORD, PLAIN)
    assert tide.constants["amplitude"].to_series().round(3).to_dict() == {"M2": 1.5, "S2": 0.5}
    assert "amplitude_error" not in tide.constants
    floodmark.tides.save_tide(tide, tmp_path / "tide.csv")
    saved = floodmark.tides.load_tide(tmp_path / "tide.csv")
    np.testing.assert_allclose(saved.predict(TIMES), TIDE.predict(TIMES), atol=1e-4)


@pytest.mark.parametrize("extreme", ["high", "low"])
def test_a_plain_prediction_serves_the_joint_methods(extreme):
    plain, whole = (
        floodmark.fit_curve(floodmark.Site(RECORD, tide=model, extreme=extreme), "epm").level(50)
        for model in (PLAIN, Returning(TIDE))
    )
    assert plain == pytest.approx(whole)


def test_a_plain_prediction_may_state_its_span():
    fitted = SimpleNamespace(predict=PLAIN.fitted.predict, span=("2001-01-01", "2001-01-31"))
    turns = floodmark.fit_tide(RECORD, Returning(fitted)).turning_points("2000", "2002")
    assert set(turns.index.strftime("%Y-%m")) == {"2001-01"}


@pytest.mark.parametrize("fitted", [None, SimpleNamespace(predict=lambda times: 0.0)])
def test_what_is_no_prediction_is_named(fitted):
    with pytest.raises(FloodmarkError, match="must return"):
        floodmark.fit_tide(RECORD, Returning(fitted)).residuals(RECORD)


@pytest.mark.parametrize("method", [EPM, JPM])
def test_a_plain_distribution_gives_the_levels_of_the_built_in_one(method):
    methods = [method(surge=Bell()), method(surge="normal")]
    result = floodmark.analyse(RECORD, methods, return_periods=[50], resamples=20)
    np.testing.assert_allclose(*result["level"].values, atol=0.002)
    assert (result["upper"] > result["level"]).all()


def test_a_distribution_with_no_parameters_is_described_by_name():
    text = str(floodmark.surges.describe(RECORD, distribution=Bell()))
    assert "Fitted distribution\nbell\n" in text


def test_a_plain_distribution_passes_the_kit():
    check_plugin(Bell())
