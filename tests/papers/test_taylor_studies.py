"""Taylor's comparison of TMAX with the Environment Agency's levels at 39 ports."""

import re

import numpy as np
import pandas as pd
import pytest

from floodmark.studies import compare
from studies.toys import named_records, run
from support import shared

PERIODS = [20, 100, 200, 1000]


@pytest.fixture(scope="module")
def comparison():
    text = shared("papers/taylor-tmax.txt").read_text(encoding="utf-8")
    rows = dict(re.findall(r"^([A-Z][\w ]+)((?:\t-?\d\.\d){16})$", text, re.MULTILINE))
    table = np.array([row.split() for row in rows.values()], float)
    assert len(table) == 39
    results = run(named_records(["any"]), return_periods=PERIODS).isel(station=[0] * 39)
    results = results.assign_coords(station=list(rows))
    # The printed differences were rounded once, and those of the printed levels twice.
    results["level"].values = (table[:, 8:12] + table[:, 12:])[:, None]
    return compare(results, pd.DataFrame(table[:, 8:12], list(rows), PERIODS)).isel(method=0)


def test_the_means_and_spreads_of_table_3(comparison):
    assert comparison["mean_difference"].values == pytest.approx(
        [-0.01, -0.04, -0.05, -0.08], abs=0.015
    )
    assert comparison["spread"].values == pytest.approx([0.09, 0.13, 0.15, 0.22], abs=0.015)


def test_a_difference_is_significant_beyond_his_critical_value(comparison):
    assert ((comparison["p_value"] < 0.05) == (abs(comparison["t"]) > 2.02)).all()
    assert comparison["p_value"].sel(return_period=20) > 0.05


def test_the_consistent_outliers_are_his(comparison):
    # He names Sheerness too, which at the printed 0.1 m lies just inside two spreads.
    consistent = comparison["outlier"].sum("return_period") > 1
    assert list(comparison["station"].values[consistent]) == ["Cromer", "Felixstowe Pier"]
    assert (comparison["difference"][consistent] < 0).all()
