import numpy as np
import pandas as pd
import pytest

import floodmark
from floodmark.stats import block_maxima, storm_years


def seasonal(stormiest_day=1):
    times = pd.date_range("1990-01-01", "2009-12-31 21:00", freq="3h")
    spread = 1.5 + np.cos(2 * np.pi * (times.day_of_year - stormiest_day) / 365)
    return pd.Series(0.1 * spread * np.random.default_rng(0).normal(size=len(times)), times)


def site_of(series, latitude=50, **options):
    record = floodmark.as_record(series, units="m", latitude=latitude, **options)
    return floodmark.Site(record, trend="none", check=False)


def test_a_southern_storm_year_is_the_calendar_year():
    times = pd.to_datetime(["2000-06-30", "2000-07-01"])
    assert storm_years(times, 50).tolist() == storm_years(times).tolist() == [1999, 2000]
    assert storm_years(times, -30).tolist() == [2000, 2000]


@pytest.mark.parametrize(("block", "frequency"), [("year", "YS"), ("month", "MS")])
def test_blocks_follow_the_calendar(block, frequency):
    levels = seasonal()
    table = block_maxima(site_of(levels), block)
    assert table["level"].tolist() == levels.resample(frequency).max().tolist()
    assert levels[table["time"]].tolist() == table["level"].tolist()
    assert (table["completeness"] == 1).all()


@pytest.mark.parametrize(
    ("latitude", "stormiest_day", "starts"),
    [(50, 1, {7}), (-30, 180, {1}), (-15, 15, {6, 7, 8, 9}), (25, 200, {12, 1, 2, 3})],
)
def test_a_storm_year_holds_the_records_own_season(latitude, stormiest_day, starts):
    table = block_maxima(site_of(seasonal(stormiest_day), latitude))
    assert set(table["start"].dt.month) <= starts


def test_a_gap_in_the_storm_season_costs_more():
    levels = seasonal()
    levels["1995-01":"1995-02"] = levels["1998-07":"1998-08"] = np.nan
    share = block_maxima(site_of(levels), "year", rule="all")["completeness"]
    assert share[1995] < 0.7
    assert share[1998] > 0.9


def test_a_storm_is_kept_though_its_year_is_incomplete():
    levels = seasonal()
    levels["1995-01-03":"1996-12-30"] = np.nan
    levels["1995-01-01 12:00"] = 3.0
    kept = {
        rule: set(block_maxima(site_of(levels), "year", rule=rule).index) & {1995, 1996}
        for rule in ("complete", "storms", "all")
    }
    assert kept == {"complete": set(), "storms": {1995}, "all": {1995, 1996}}


@pytest.mark.parametrize("frequency", ["D", "M"])
def test_tables_of_shorter_maxima_give_the_same_years(frequency):
    levels = seasonal()
    table = levels.groupby(levels.index.to_period(frequency)).max()
    assert site_of(table, kind="maxima").annual_maxima.equals(site_of(levels).annual_maxima)


def test_annual_maxima_have_no_months():
    site = site_of(pd.Series([1.0, 2, 3], [2000, 2001, 2005]), kind="maxima")
    assert site.annual_maxima.to_dict() == {2000: 1, 2001: 2, 2005: 3}
    with pytest.raises(floodmark.UnsuitableError, match="no monthly"):
        block_maxima(site, "month")
