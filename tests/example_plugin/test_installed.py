"""The example in docs/example_plugin, once pip has installed it."""

import pandas as pd
import pytest

import floodmark
from floodmark.testing import checks

plugin = pytest.importorskip("floodmark_exponential", reason="pip install ./docs/example_plugin")

QUICK = ["--option", "years=8", "--resamples", "20"]


@pytest.mark.parametrize("check", checks(plugin.Exponential()), ids=str)
def test_conformance(check):
    check()


def test_it_agrees_with_the_built_in_exponential_tail():
    methods = ["exponential:per_year=4", "pot:distribution=exponential,events_per_year=4"]
    ours, theirs = floodmark.analyse("demo:harwich", methods, resamples=20)["level"].values
    assert ours == pytest.approx(theirs, abs=0.02)


def test_it_is_listed(cli):
    assert "exponential tail fitted" in cli("methods").stdout
    assert "per_year=3" in cli("methods", "exponential").stdout


def test_it_is_in_analyse_and_the_report_unasked(cli, tmp_path):
    files = ["--output", tmp_path / "result.csv", "--report", tmp_path / "report.html"]
    assert cli("analyse", "demo:immingham", *QUICK, *files).returncode == 0
    rows = pd.read_csv(tmp_path / "result.csv").query("method == 'exponential'")
    assert ((rows["lower"] < rows["level"]) & (rows["level"] < rows["upper"])).sum() == 3
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "Exponential tail of the 24 highest storms" in page


def test_it_is_in_a_study_and_its_report(cli, tmp_path):
    options = ["-m", "tmax", "-m", "exponential", "--report", tmp_path / "report.html"]
    assert cli("study", "demo", "-o", tmp_path, *QUICK, *options).returncode == 0
    results = floodmark.studies.load_study(tmp_path)
    assert results["lower"].sel({"method": "exponential"}).notnull().all()
    assert "floodmark-exponential 1.0" in results.attrs["software"]
    assert ">exponential<" in (tmp_path / "report.html").read_text(encoding="utf-8")
