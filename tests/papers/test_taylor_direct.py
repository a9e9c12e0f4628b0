"""Taylor's TMAX, on the real records."""

import re

import numpy as np
import pytest

import floodmark
from floodmark_direct import TMAX
from support import gauge

PERIODS = [20, 100, 200, 1000]
TABLE_1 = [3.4, 3.5, 3.5, 3.7]


@pytest.fixture(scope="module")
def newlyn():
    record = floodmark.design.to_datum(gauge("h294").sel(time=slice(None, "2008")), "ODN", -3.05)
    return floodmark.Site(record, trend=2.0, base_year=2008)


def test_the_printed_rules_give_newlyns_row(newlyn):
    curve = floodmark.fit_curve(newlyn, "tmax:peaks=printed,interval=printed")
    assert curve.level(PERIODS) == pytest.approx([3.35, 3.47, 3.53, 3.65], abs=0.006)
    assert np.ptp(curve.interval(100)) / 3.93 == pytest.approx(0.08, abs=0.005)
    about_line = floodmark.fit_curve(newlyn, "tmax:peaks=printed,interval=regression")
    assert np.ptp(about_line.interval(100)) / 3.93 == pytest.approx(0.01, abs=0.005)


def test_the_default_rules_give_it_too(newlyn):
    # The table is rounded to 0.1 m, and its record is not quite this one.
    assert floodmark.fit_curve(newlyn, "tmax").level(PERIODS) == pytest.approx(TABLE_1, abs=0.06)


@pytest.mark.parametrize(("name", "dropped"), [("h825", 39), ("h775", 50), ("h826", 50)])
def test_the_largest_storm_is_kept_where_the_printed_rule_drops_most(name, dropped):
    site = floodmark.Site(gauge(name).sel(time=slice("1970", "2012")))
    assert TMAX().ranked_peaks(site).index[0] == site.levels.idxmax()
    printed = floodmark.fit_curve(site, "tmax:peaks=printed")
    count = re.search(r"dropped (\d+) of the 50", " ".join(printed.exceedance.warnings))[1]
    assert int(count) == pytest.approx(dropped, abs=1)  # the 50th depends on how storms are parted
