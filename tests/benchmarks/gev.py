"""Newlyn's hourly record to a GEV level with 1,000 resamples, beside pyextremes.

python tests/benchmarks/gev.py

Both start from the same pandas Series in memory, with their imports done.
"""

import time
import warnings
from pathlib import Path

import floodmark

NEWLYN = Path(__file__).resolve().parents[3] / "shared/gauges/long/h294.nc"
RESAMPLES = 1000
SAME_JOB = "gev:block=year,interval=bootstrap"
RUNS = {
    "The same job: plain bootstrap, no trend, no check": (SAME_JOB, "none", False),
    "Default `gev` and trend, no quality check": ("gev", "auto", False),
    "All defaults, quality check included": ("gev", "auto", True),
}


def with_pyextremes(levels):
    from pyextremes import EVA

    model = EVA(levels)
    model.get_extremes("BM", block_size="365.2425D", errors="ignore")
    model.fit_model("MLE", distribution="genextreme")
    return model.get_return_value(100, alpha=0.95, n_samples=RESAMPLES)


def with_floodmark(levels, method, trend, check):
    record = floodmark.as_record(levels, units="m", latitude=50.1)
    result = floodmark.analyse(record, method, 100, resamples=RESAMPLES, trend=trend, check=check)
    return [result[name].item() for name in ("level", "lower", "upper")]


def timed(run, *arguments):
    start = time.perf_counter()
    answer = run(*arguments)
    return time.perf_counter() - start, "{:.2f} ({:.2f} to {:.2f})".format(*answer)


def main():
    import pyextremes  # noqa: F401  (so that its import is not timed)

    warnings.simplefilter("ignore")
    levels = floodmark.read(NEWLYN)["level"].to_series().dropna()
    peer, answer = timed(with_pyextremes, levels)
    print("| Run | Seconds | Times as fast | 100-year level (m) |\n|---|---|---|---|")
    print(f"| pyextremes | {peer:.1f} | 1 | {answer} |")
    for name, settings in RUNS.items():
        seconds, answer = sorted(timed(with_floodmark, levels, *settings) for _ in range(5))[2]
        print(f"| {name} | {seconds:.3f} | {peer / seconds:.0f} | {answer} |")


if __name__ == "__main__":
    main()
