import numpy as np
import pandas as pd
import pytest

MONTHS = pd.period_range("1960-01", "1999-12", freq="M")
PRESSURE = 1013 + np.random.default_rng(0).normal(0, 4, len(MONTHS))


@pytest.fixture
def means(tmp_path):
    years = 1960 + (np.arange(len(MONTHS)) + 0.5) / 12
    levels = 7000 + 2.5 * (years - 1960) - 10 * (PRESSURE - 1013)
    path = tmp_path / "1.rlrdata"
    path.write_text(
        "".join(f" {y:.4f}; {mm:5.0f}; 0;000\n" for y, mm in zip(years, levels, strict=True))
    )
    return path


@pytest.mark.parametrize(
    ("options", "encoding"),
    [({}, "utf-8"), ({"sep": ";", "decimal": ","}, "utf-8-sig"), ({"sep": "\t"}, "utf-16")],
)
def test_a_covariate_comes_from_a_file(cli, means, tmp_path, options, encoding):
    path = tmp_path / "pressure.csv"
    pd.Series(PRESSURE, MONTHS, name="hPa").to_csv(path, encoding=encoding, **options)
    shown = cli("trend", means, "--covariate", f"pressure={path}").stdout
    assert "2.50 ± 0.00 mm a year" in shown
    assert "-10 ± " in shown


def test_means_are_saved(cli, means, tmp_path):
    assert cli("trend", means, "--means", "year", "-o", tmp_path / "years.csv").returncode == 0
    saved = pd.read_csv(tmp_path / "years.csv")["mean level (m)"]
    assert len(saved) == 40
    assert saved.mean() == pytest.approx(7.05, abs=0.005)


def test_simulated_data_is_called_so(cli):
    assert "SIMULATED" in cli("trend", "demo:immingham", "--end", "1984").stdout


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--end", "1960"], "at least two years"),
        (["--covariate", "wind"], "Unknown covariate"),
        (["--covariate", "wind=absent.csv"], "no file absent.csv"),
        (["--means", "day"], "--output"),
        (["--means", "day", "-o", "days.csv"], "cannot give one a day"),
    ],
)
def test_bad_requests_end_in_a_message(cli, means, arguments, message):
    run = cli("trend", means, *arguments)
    assert run.returncode == 1
    assert message in run.stderr
