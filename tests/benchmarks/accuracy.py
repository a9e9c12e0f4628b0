"""Score every method in the short-record trial, and plot error against record length.

    python tests/benchmarks/learn.py --rows left-out.csv
    python tests/benchmarks/accuracy.py left-out.csv

The scores of auto come from the first command, which leaves each gauge out of its own training.
"""

import sys
import warnings
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from unittest.mock import patch

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from trial_windows import LENGTHS, SHARED, trial

import floodmark

IMAGE = Path(__file__).resolve().parents[2] / "docs" / "images" / "error-by-length.png"
METHODS = [name for name in floodmark.registry.plugins(floodmark.ExtremeMethod) if name != "auto"]
COLUMNS = ["failed", "median_cm", "p90_cm", "bias_cm", "exceeded_%", "covered_%", "width_cm"]
LOWS = "auto, lows"
PANELS = {
    "median_cm": "Median error, cm",
    "p90_cm": "90th percentile of error, cm",
    "exceeded_%": "Unseen years above the level, % (ideal 2)",
}


def try_gauge(path):
    """Run the trial on one gauge for all methods, which share each window's tide and surges."""
    warnings.simplefilter("ignore", floodmark.FloodmarkWarning)
    results = {}

    def estimator(method):
        def estimate(series, latitude):
            window = series.index[0], series.index[-1]
            if window not in results:
                record = floodmark.as_record(series, units="m", latitude=latitude)
                results[window] = floodmark.analyse(record, METHODS, trial.RETURN_PERIOD)
            return [
                results[window][name].loc[method].item() for name in ("level", "lower", "upper")
            ]

        return estimate

    return try_lows(path) + [
        row | {"method": method}
        for method in METHODS
        for row in trial.try_station(path, estimator(method), LENGTHS)
    ]


def try_lows(path):
    """Run the trial upside down, for the low levels that auto never learned from."""
    series, latitude = trial.load(path)

    def estimate(depths, latitude):
        record = floodmark.as_record(-depths, units="m", latitude=latitude)
        result = floodmark.analyse(record, "auto", trial.RETURN_PERIOD, extreme="low")
        return [-result[name].item() for name in ("level", "upper", "lower")]

    with patch.object(trial, "load", return_value=(-series, latitude)):
        return [row | {"method": LOWS} for row in trial.try_station(path, estimate, LENGTHS)]


def plot(scores):
    figure = Figure(figsize=(11, 3.9), layout="constrained")
    answered = scores[scores["failed"] <= 0.05 * scores["windows"]]
    for axes, (column, title) in zip(figure.subplots(1, 3), PANELS.items(), strict=True):
        for marker, (method, rows) in zip(
            "osD^v<>PX*", answered.groupby("method", sort=False), strict=False
        ):
            style = {"color": "black", "lw": 2.5, "zorder": 3} if method == "auto" else {"lw": 1}
            axes.plot(rows["years"], rows[column], marker=marker, ms=4, label=method, **style)
        axes.set(xscale="log", xlabel="Years of record", ylim=0)
        axes.set_xticks(LENGTHS, map(str, LENGTHS))
        axes.set_title(title, fontsize="medium")
        axes.minorticks_off()
        axes.grid(alpha=0.3)
    figure.legend(*axes.get_legend_handles_labels(), loc="outside right center", frameon=False)
    figure.suptitle("The 50-year level at 38 gauges (data: University of Hawaii Sea Level Center)")
    figure.savefig(IMAGE, dpi=100)


def show(scores):
    print("| Years | Method | Refused | Median | p90 | Bias | Exceeded | Covered | Width |")
    print("|--:|---|" + "--:|" * len(COLUMNS))
    for _, row in (
        scores[scores["failed"] < scores["windows"]].sort_values("years", kind="stable").iterrows()
    ):
        cells = [
            "-" if "cm" in name and row[name] >= 1000 else f"{row[name]:.{places}f}"
            for name, places in zip(COLUMNS, (0, 1, 0, 1, 1, 0, 0), strict=True)
        ]
        print(f"| {row['years']} | `{row['method']}` | {' | '.join(cells)} |")


if __name__ == "__main__":
    left_out = pd.read_csv(sys.argv[1]).assign(method="auto")
    with ProcessPoolExecutor() as pool:
        gauges = pool.map(try_gauge, sorted(SHARED.glob("gauges/long/*.nc")))
        rows = pd.concat([left_out, pd.DataFrame(np.concatenate(list(gauges)).tolist())])
    scores = rows.groupby(["method", "years"], sort=False).apply(trial.score).reset_index()
    show(scores)
    plot(scores[scores["method"] != LOWS])
