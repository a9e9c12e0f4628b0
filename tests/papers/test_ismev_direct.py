"""The fits of the R package ismev, in samples/maxima/reference_fits.csv."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import floodmark
from support import shared

# Each of ismev's columns of estimates and errors, and the parameters that may stand for it.
COLUMNS = {
    ("mu0", "se_mu0"): ("location_intercept", "location"),
    ("mu_trend", "se_trend"): ("location_per_row",),
    ("mu_soi", "se_soi"): ("location_per_SOI",),
    ("sigma", "se_sigma"): ("scale",),
    ("xi", "se_xi"): ("shape",),
}


def fitted(number):
    """Return ismev's row, our values and errors in its units, and our likelihood."""
    row = pd.read_csv(shared("samples/maxima/reference_fits.csv")).iloc[number]
    venice = row["data"] == "venice"
    record = floodmark.read(
        shared(f"samples/maxima/{row['data']}.csv"), units="cm" if venice else "m"
    )
    ranks = int(row["model"].split()[0].removeprefix("r=")) if venice else 1
    covariates = "/".join(name for name in ("SOI", "row") if name in row["model"])
    settings = [f"r={ranks}"] * venice + [f"location={covariates}"] * bool(covariates)
    method = f"{'r-largest' if venice else 'gev'}:{','.join(settings)}".rstrip(":")
    fit = floodmark.fit_curve(record, method).exceedance
    ours = {"nllh": fit.parameters["negative_log_likelihood"]}
    if venice:
        ours["nllh"] += int(record["ranked_level"][:, :ranks].count()) * np.log(100)
    for (value, error), names in COLUMNS.items():
        if name := next((name for name in names if name in fit.parameters), None):
            units = 100 if venice and name != "shape" else 1
            ours |= {value: units * fit.parameters[name], error: units * fit.standard_errors[name]}
    return row.drop(["data", "model"]).dropna(), ours, record


@pytest.mark.parametrize("number", range(11))
def test_estimates_and_likelihoods(number):
    row, ours, _ = fitted(number)
    assert set(ours) == set(row.index)
    assert ours["nllh"] == pytest.approx(row["nllh"], abs=1e-3)
    for value, error in COLUMNS:
        if value in row:  # R's simplex stops a little short of the peak
            assert ours[value] == pytest.approx(
                row[value], abs=0.01 * row[error] + 5e-4 * (number > 4)
            )


@pytest.mark.parametrize("number", [0, 1, 2, *range(5, 11)])
def test_standard_errors(number):
    row, ours, _ = fitted(number)
    for _, error in COLUMNS:
        if error in row:  # Venice's are printed to three decimals
            assert ours[error] == pytest.approx(row[error], rel=0.002, abs=6e-4 * (number > 4))


@pytest.mark.parametrize("number", [3, 4])
def test_fremantles_errors_with_a_trend_differ_only_by_rs_finite_differences(number):
    """R takes differences 0.001 apart, which is twice the whole standard error of this trend."""
    row, ours, record = fitted(number)
    values, errors = zip(*(pair for pair in COLUMNS if pair[0] in row), strict=True)
    levels = record["level"].values
    design = np.array([np.ones(len(levels)), np.arange(len(levels)) + 1, record["SOI"].values])

    def cost(point):
        location = point[:-2] @ design[: len(point) - 2]
        return -stats.genextreme.logpdf(levels, -point[-1], location, point[-2]).sum()

    def by_differences(step):
        point, moves = np.array([ours[name] for name in values]), step * np.eye(len(values))
        hessian = [
            [
                sum(i * j * cost(point + i * a + j * b) for i in (-1, 1) for j in (-1, 1))
                for a in moves
            ]
            for b in moves
        ]
        return np.sqrt(np.diag(np.linalg.inv(hessian))) * 2 * step

    assert by_differences(1e-3) == pytest.approx([row[name] for name in errors], rel=0.002)
    assert by_differences(1e-5) == pytest.approx([ours[name] for name in errors], rel=0.002)
