"""Reading simulated 15-minute BODC files, against a plain pandas.read_csv with date parsing.

Run it as ``python tests/benchmarks/reading.py [YEARS ...]``. The default is 30 and 300 years.
Each reading has a fresh process, so that the peak of memory is its own.
"""

import resource
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pandas as pd

import floodmark

sys.path.insert(0, str(Path(__file__).parents[1]))
from sources import writers

FIRST_YEAR = 1720


def write_year(folder, year):
    series = writers.tide(
        f"{year}-01-01", 96 * (365 + pd.Timestamp(year, 1, 1).is_leap_year), "15min"
    )
    # About a fifth of real rows are flagged M.
    flagged = np.flatnonzero(np.random.default_rng(year).random(len(series)) < 0.2)
    writers.save(
        folder, writers.bodc(series, dict.fromkeys(flagged.tolist(), "M")), f"{year}TST.txt"
    )


def with_floodmark(paths):
    return floodmark.read(paths).sizes["time"]


def with_pandas(paths):
    """Do the least that gives times: the levels stay text, with their flags still on."""
    tables = []
    for path in paths:
        table = pd.read_csv(path, sep=r"\s+", skiprows=11, header=None, usecols=[1, 2, 3])
        times = pd.to_datetime(table[1] + " " + table[2], format="%Y/%m/%d %H:%M:%S")
        tables.append(table[3].set_axis(times))
    return len(pd.concat(tables))


def measure(reader, folder, years):
    """Print the rows read, the best CPU seconds, and the megabytes that the peak of memory rose."""
    paths = sorted(Path(folder).iterdir())[: int(years)]
    read = {"floodmark": with_floodmark, "pandas": with_pandas}[reader]
    read(paths[:1])  # imports
    before, seconds = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss, []
    for _ in range(3 if len(paths) < 100 else 1):
        start = time.process_time()
        rows = read(paths)
        seconds.append(time.process_time() - start)
    rise = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before
    print(rows, min(seconds), rise / (1e6 if sys.platform == "darwin" else 1e3))


def measured(*arguments):
    line = [sys.executable, __file__, "--measure", *map(str, arguments)]
    return map(float, subprocess.check_output(line, text=True).split())


def main(lengths):
    print("| Years | Rows | floodmark (s) | pandas (s) | Speed-up | floodmark (MB) | pandas (MB) |")
    print("|---:|---:|---:|---:|---:|---:|---:|")
    with TemporaryDirectory() as folder:
        for year in range(FIRST_YEAR, FIRST_YEAR + max(lengths)):
            write_year(Path(folder), year)
        for years in lengths:
            rows, ours, our_memory = measured("floodmark", folder, years)
            their_rows, theirs, their_memory = measured("pandas", folder, years)
            assert rows == their_rows
            print(
                f"| {years} | {rows:,.0f} | {ours:.2f} | {theirs:.2f} | {theirs / ours:.1f} "
                f"| {our_memory:.0f} | {their_memory:.0f} |"
            )


if __name__ == "__main__":
    if sys.argv[1:2] == ["--measure"]:
        measure(*sys.argv[2:])
    else:
        main([int(years) for years in sys.argv[1:]] or [30, 300])
