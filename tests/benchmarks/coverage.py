"""How often each kind of 95% interval holds the true level, on simulated records.

python tests/benchmarks/coverage.py [TRIALS [METHOD ...]]
"""

import sys
import warnings

import numpy as np
import pandas as pd

import floodmark
from floodmark.stats import gev_level

PERIOD = 100
RESAMPLES = 199
LIKELIHOOD = ("resample", "profile", "delta", "bootstrap")
LINE = ("resample", "bootstrap", "printed", "regression")
FREE_SHAPE = {
    "gev": LIKELIHOOD,
    "gev:estimator=l-moments": ("resample", "bootstrap"),
    "gev-jenkinson": ("resample", "bootstrap"),
    "r-largest": LIKELIHOOD,
    "pot": LIKELIHOOD,
}
ZERO_SHAPE = {
    "gumbel": LINE,
    "gumbel:estimator=likelihood": LIKELIHOOD,
    "pot:distribution=exponential": LIKELIHOOD[:3],
    "tmax": LINE,
}
SLOW = {("pot", "bootstrap"), ("tmax", "bootstrap")}  # each resample is a whole site


def storms(generator, years, shape):
    """Return a record of random storms whose annual maximum follows a GEV exactly."""
    times = pd.date_range("1980-07-01", f"{1980 + years}-07-01", freq="3h", inclusive="left")
    rates = generator.uniform(0, 15, generator.poisson(15 * years))
    level = np.full(len(times), gev_level(15, 3, 0.2, shape))
    slots = generator.choice(np.arange(0, len(times), 26), len(rates), replace=False)
    level[slots] = gev_level(rates, 3, 0.2, shape)
    return floodmark.build_record(times, level, simulated=1)


def bounds(records, kinds):
    """Return each interval's bounds for each record, and the annual maxima of them all."""
    found, maxima = {kind: [] for kind in kinds}, []
    for trial, record in enumerate(records):
        site = floodmark.Site(record, trend="none", check=False)
        maxima.extend(site.annual_maxima)
        for method, kind in kinds:
            if (method, kind) in SLOW and trial % 4:
                continue
            curve = floodmark.fit_curve(
                site, f"{method}{',' if ':' in method else ':'}interval={kind}"
            )
            count = 100 if (method, kind) in SLOW else RESAMPLES
            found[method, kind].append(
                curve.interval(PERIOD, floodmark.Resampling(0.95, count, trial))
            )
    return found, maxima


def held(found, truth):
    return {
        kind: f"{np.mean([lower <= truth <= upper for lower, upper in pairs]):.1%}"
        for kind, pairs in found.items()
    }


def main(trials=300, *methods):
    warnings.simplefilter("ignore", floodmark.FloodmarkWarning)
    every = [(m, kind) for m, kinds in (FREE_SHAPE | ZERO_SHAPE).items() for kind in kinds]
    every = [kind for kind in every if not methods or kind[0].partition(":")[0] in methods]
    quick = [kind for kind in every if kind not in SLOW]
    generator, columns = np.random.default_rng(0), {}
    for shape in (-0.2, 0, 0.2):
        kinds = [kind for kind in quick if kind[0] in FREE_SHAPE] if shape else every
        found, _ = bounds((storms(generator, 30, shape) for _ in range(trials)), kinds)
        truth = gev_level(-np.log1p(-1 / PERIOD), 3, 0.2, shape)
        columns[f"Shape {shape:g}"] = held(found, truth)
    ports = (floodmark.simulate.port("immingham", 38, seed) for seed in range(trials))
    found, maxima = bounds(ports, [kind for kind in quick if kind[1] == "resample"])
    columns["Tide and surge"] = held(found, np.quantile(maxima, 1 - 1 / PERIOD))
    print(f"{trials} simulated records each; the {PERIOD}-year level.\n")
    print("| Method | Interval |", " | ".join(columns), "|")
    print("|---" * (2 + len(columns)) + "|")
    for kind in every:
        cells = (column.get(kind, "") for column in columns.values())
        print(f"| `{kind[0]}` | `{kind[1]}` |", " | ".join(cells), "|")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:2]), *sys.argv[2:])
