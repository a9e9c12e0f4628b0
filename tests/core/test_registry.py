from dataclasses import dataclass
from typing import Literal

import pytest
import xarray as xr

from floodmark import ExtremeMethod, FloodmarkError, SurgePDF, registry


@dataclass(frozen=True)
class Knobs(ExtremeMethod):
    name = "knobs"
    count: int = 1
    height: float | None = None
    on: bool = False
    mode: Literal["auto"] | float = "auto"
    edges: tuple[float, ...] = ()
    surge: SurgePDF | str = "histogram"

    def fit(self, site):
        raise NotImplementedError


@pytest.fixture(autouse=True)
def registered(monkeypatch):
    real = registry.discover
    extra = {ExtremeMethod: {"knobs": Knobs}}
    monkeypatch.setattr(registry, "discover", lambda kind: real(kind) | extra.get(kind, {}))


def create(text):
    return registry.create(ExtremeMethod, text)


def test_text_becomes_the_annotated_types():
    made = create("knobs: count=3, height=2.5,on=yes,mode=7,edges=-1/0.5")
    assert made == Knobs(3, 2.5, True, 7.0, (-1.0, 0.5))


def test_a_list_may_be_any_array():
    edges = xr.DataArray([1.0, 2.0])
    assert registry.create(ExtremeMethod, "knobs", edges=edges).edges == (1, 2)


@pytest.mark.parametrize(
    "text", ["knobs", "knobs:count=3,on=true,edges=1/2", "knobs:surge=normal,surge.sigma=0.1"]
)
def test_a_plugin_prints_as_the_text_that_makes_it(text):
    assert str(create(text)) == text


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("gve", "Unknown method 'gve'. Did you mean 'gev'.*Known: auto"),
        ("knobs:cuont=1", "Did you mean 'count'"),
        ("knobs:count=1.5", "count must be a whole number"),
        ("knobs:height=nan", "height must be a number"),
        ("knobs:mode=fast", "'auto' or a number"),
        ("knobs:on", "key=value"),
        ("knobs:on=1,on=2", "twice"),
        ("knobs:count.x=1", "no settings of its own"),
        ("knobs:surge=cauchy", "Unknown surge distribution.*histogram"),
        (3, "a name or"),
    ],
)
def test_a_bad_spec_names_its_fault(text, message):
    with pytest.raises(FloodmarkError, match=message):
        create(text)


def test_the_built_ins_arrive_by_their_public_names():
    assert set(registry.plugins(ExtremeMethod)) >= {
        *("auto", "epm", "jpm", "ssjpm", "gev", "gev-jenkinson"),
        *("gumbel", "r-largest", "pot", "tmax"),
    }
    assert set(registry.plugins(SurgePDF)) >= {
        *("histogram", "normal", "pareto-tail"),
        *("double-normal-moments", "double-normal-graphical", "double-normal-lsq"),
    }
