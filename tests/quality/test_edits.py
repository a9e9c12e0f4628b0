import pandas as pd
import pytest

import floodmark
from floodmark.quality import exclude, restore
from seas import rejected_times, sea


@pytest.fixture
def spiked():
    series = sea(400)
    series["2001-01-20 12:00"] = 9
    return floodmark.as_record(series, units="m")


@pytest.mark.parametrize(
    ("periods", "hours"),
    [
        ("2001-02", 28 * 24),
        ("2001-02-01/2001-02-02", 48),
        (["2001-02-01T06:00", "2001-03-01"], 25),
        ("2002/", 35 * 24),
        ("/2001-01-01", 24),
        (2002, 35 * 24),
    ],
)
def test_a_period_takes_in_both_its_ends(spiked, periods, hours):
    record = exclude(spiked, periods)
    assert record["level"].isnull().sum() == hours
    assert f"({hours:,} values)" in record.attrs["warnings"]


@pytest.mark.parametrize("period", ["01/02/2001", "", "/", "2002/2001", "January"])
def test_a_bad_period_is_refused(spiked, period):
    with pytest.raises(floodmark.FloodmarkError, match=r"period|not a date"):
        exclude(spiked, period)


def test_a_period_outside_the_record_is_pointed_out(spiked):
    assert "Nothing was excluded in 1901" in exclude(spiked, "1901").attrs["warnings"]


def test_restoring_undoes_excluding(spiked):
    assert restore(exclude(spiked, "2001"), "2001")["level"].equals(spiked["level"])


def test_a_restored_value_is_left_alone_whether_checked_before_or_not(spiked):
    assert rejected_times(floodmark.check(spiked)) == [pd.Timestamp("2001-01-20 12:00")]
    for record in (spiked, floodmark.check(spiked).record):
        check = floodmark.check(restore(record, "2001-01-20"))
        assert check.findings == ()
        assert check.record["level"].max() == 9


def test_restoring_says_how_many_had_been_rejected(spiked):
    record = restore(floodmark.check(spiked).record, "2001-01-20")
    assert record.attrs["warnings"].splitlines()[-1] == (
        "Restored as asked: 2001-01-20 (24 values, of which 1 had been rejected)."
    )


def test_the_command_lists_findings_and_events(cli, spiked, tmp_path):
    path, saved = tmp_path / "port.csv", tmp_path / "findings.csv"
    spiked["level"].to_series().rename("level (m)").to_csv(path)
    done = cli("check", path, "--output", saved)
    assert done.returncode == 0
    assert "Spike (1)" in done.stdout
    assert "Highest events" in done.stdout
    (period,) = pd.read_csv(saved)["period"]
    done = cli("check", path, "--restore", period)
    assert "No faults were found" in done.stdout
    assert "2001-01-20 12:00    9.00" in done.stdout


def test_the_command_calls_a_simulated_record_simulated(cli):
    done = cli("check", "demo:harwich", "--option", "years=2")
    assert done.stdout.startswith("Harwich (simulated)")
    assert "No faults were found" in done.stdout
