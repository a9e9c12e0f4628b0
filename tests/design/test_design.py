import json
from dataclasses import dataclass
from typing import ClassVar

import numpy as np
import pandas as pd
import pytest

import floodmark
from floodmark import FloodmarkError, design

SCALE = 0.2


@dataclass(frozen=True, kw_only=True)
class Crossings(floodmark.Exceedance):
    """An exponential tail; and like a real sea, seldom crossing levels that it is seldom below."""

    def rate(self, levels):
        return np.exp(-np.abs(levels - 2) / SCALE + 1 / SCALE)

    def interval(self, rates, resampling):
        return 3 - 0.9 * SCALE * np.log(rates), 3 - 1.1 * SCALE * np.log(rates)


@dataclass(frozen=True)
class Known(floodmark.ExtremeMethod):
    name: ClassVar[str] = "known"

    def fit(self, site):
        return Crossings()


def known_curve(extreme="high"):
    levels = pd.DataFrame({"level": [2.5, 3.5, 3], "minimum": [-2.5, -3.5, -3]}, [2018, 2019, 2020])
    record = floodmark.as_record(levels, units="m", kind="maxima")
    site = floodmark.Site(record, extreme=extreme, trend="none", base_year=2020, check=False)
    return floodmark.fit_curve(site, Known())


def test_without_a_rise_risk_follows_from_the_return_period():
    curve = known_curve()
    assert design.level_risk(curve, curve.level(100), 50) == pytest.approx(1 - 0.99**50, rel=1e-4)
    period = design.design_period(0.1, 50)
    assert design.design_level(curve, 0.1, 50) == pytest.approx(curve.level(period))
    assert design.design_interval(curve, 0.1, 50) == pytest.approx(curve.interval(period), abs=1e-4)


@pytest.mark.parametrize(("extreme", "sign"), [("high", 1), ("low", -1)])
def test_a_steady_rise_has_its_closed_form(extreme, sign):
    curve, risks = known_curve(extreme), np.array([0.5, 0.01])
    growth = np.exp(sign * 0.005 * np.arange(10, 70) / SCALE).sum()
    levels = sign * (3 + SCALE * np.log(growth / -np.log1p(-risks)))
    life = {"life": 60, "start": 2030, "rise": 5}
    assert design.design_level(curve, risks, **life) == pytest.approx(levels, abs=1e-4)
    assert design.level_risk(curve, levels, **life) == pytest.approx(risks)
    assert design.future_level(curve, 100, 2100, 5) == pytest.approx(curve.level(100) + 0.4)
    assert design.amplification(curve, 100, 2100, 5) == pytest.approx(np.exp(sign * 0.4 / SCALE))


def test_bounds_under_a_rise_are_near_those_of_the_bounding_curves():
    bounds = design.design_interval(known_curve(), 0.1, 80, rise=10)
    for bound, scale in zip(bounds, (0.9 * SCALE, 1.1 * SCALE), strict=True):
        growth = np.exp(0.01 * np.arange(80) / scale).sum()
        assert bound == pytest.approx(3 + scale * np.log(growth / -np.log(0.9)), abs=0.01)


def test_a_level_that_is_always_under_water_is_not_safe():
    curve = known_curve()
    assert curve.exceedance_rate(-1) < 1e-3
    assert design.level_risk(curve, -1, 10) == pytest.approx(1)
    assert design.amplification(curve, 100, 2100, {2100: 5.0}) > 1000


def test_a_table_that_spans_the_base_year_may_have_any_zero():
    table = pd.Series({2000: 7.0, 2040: 7.2, 2100: 7.8})
    assert design.rise_since(2020, [2020, 2070], table) == pytest.approx([0, 0.4])


@pytest.mark.parametrize(
    ("function", "arguments", "message"),
    [
        (design.design_period, (10, 50), "like 0.1 for 10%"),
        (design.lifetime_risk, (100, -1), "design life"),
        (design.lifetime_risk, (1, 50), "over 1 year"),
        (design.rise_since, (2020, 80, 3), "calendar years"),
        (design.rise_since, (2020, 2150, {2100: 1}), "runs from 2020 to 2100"),
        (design.rise_since, (2020, 2100, {2100: 80}), "in metres"),
        (design.rise_since, (2020, 2100, {2100: np.nan}), "no height for 2100"),
        (design.rise_since, (2020, 2100, {}), "maps years to metres"),
    ],
)
def test_slips_are_named(function, arguments, message):
    with pytest.raises(FloodmarkError, match=message):
        function(*arguments)


def test_a_datum_moves_records_and_results_alike():
    record = floodmark.simulate.record(6, datum="chart", datum_offsets=json.dumps({"ODN": -3.0}))
    on_land = floodmark.analyse(design.to_datum(record, "odn"), "tmax")
    moved = design.to_datum(floodmark.analyse(record, "tmax"), "ODN")
    assert moved.attrs["datum"] == on_land.attrs["datum"] == "ODN"
    assert moved["upper"].values == pytest.approx(on_land["upper"].values)
    with pytest.raises(FloodmarkError, match="known: ODN, chart"):
        design.to_datum(record, "NAVD88")


def test_a_reference_port_is_measured_from_its_record():
    record = floodmark.simulate.record(6, mean_level=5)
    port = design.ReferencePort.from_record(record, 10, "pot")
    assert port.spring_amplitude == pytest.approx(1.3, abs=0.01)
    assert port.factors["low_to_high"] == pytest.approx(-1, abs=0.1)
    assert port.surge == pytest.approx(4 * 0.15, abs=0.1)
    assert port.estimate(port.spring_amplitude) == pytest.approx((port.high, port.low))


COMMAND = ["design", "demo:immingham", "--end", "1989", "-m", "tmax", "--no-check"]


def test_the_command_prints_what_the_functions_give(cli):
    record = floodmark.read("demo:immingham").sel(time=slice(None, "1989"))
    curve = floodmark.fit_curve(floodmark.Site(record, check=False), "tmax")
    run = cli(*COMMAND, "--risk", 0.2, "--rise", 4, "--built", 2030, "--level", 5.2, "--year", 2050)
    life = {"life": 50, "start": 2030, "rise": 4}
    for text in (
        "SIMULATED",
        f"{design.design_level(curve, 0.2, **life):.2f}",
        f"{design.level_risk(curve, 5.2, **life):.1%}",
        f"{design.future_level(curve, 100, 2050, 4):.2f}",
        f"{design.amplification(curve, 100, 2050, 4):.3g} times as often",
    ):
        assert text in run.stdout


@pytest.mark.parametrize(
    "text", ["year,rise\n2050,0.3\n2100,0.8\n", "Scenario\nyear;rise (cm)\n2050;30,0\n2100;80\n;\n"]
)
def test_a_table_of_rise_comes_from_a_file(cli, tmp_path, text):
    (path := tmp_path / "rise.csv").write_text(text)
    assert (
        cli(*COMMAND, "--rise", path).stdout == cli(*COMMAND, "--rise", "2050=0.3,2100=0.8").stdout
    )
    assert "with +0.55 m" in cli(*COMMAND, "--rise", path, "--year", 2075).stdout


@pytest.mark.parametrize(
    ("text", "message"),
    [("2050,0.2,0.4\n", "Line 1"), ("2050,1\n2050,2\n", "again"), ("year,rise\n", "no rows")],
)
def test_a_doubtful_table_is_refused(cli, tmp_path, text, message):
    (path := tmp_path / "rise.csv").write_text(text)
    assert message in cli(*COMMAND, "--rise", path).stderr


def test_a_life_under_a_rise_does_not_start_in_the_past_in_silence(cli):
    assert "give --built" in cli(*COMMAND, "--rise", 4).stderr
    assert "--built" not in cli(*COMMAND, "--rise", 4, "--built", 2030).stderr


def test_surges_do_not_rise(cli):
    assert "does not rise" in cli(*COMMAND, "-m", "pot:of=surges", "--rise", 3).stderr
