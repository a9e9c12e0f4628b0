"""What the quality check finds in the real records, and how long it takes."""

import time
import warnings
from pathlib import Path

import pandas as pd

import floodmark

GAUGES = Path(__file__).resolve().parents[3] / "shared" / "gauges"


def findings():
    tables, values = {}, 0
    for path in sorted(GAUGES.glob("*/*.nc")):
        record = floodmark.read(path)
        tables[path.stem] = floodmark.check(record).table
        values += int(record["level"].count())
    found = pd.concat({k: v for k, v in tables.items() if len(v)}, names=["gauge"]).reset_index()
    print(f"{len(tables)} records of {values:,} values.\n")
    print("| Finding | Found | Values rejected | Records warned |\n|---|--:|--:|--:|")
    for kind, alike in found.groupby("kind"):
        warned = alike.loc[alike["serious"], "gauge"].nunique()
        print(f"| {kind} | {len(alike):,} | {alike['rejected'].sum():,} | {warned} |")
    warned = found.loc[found["serious"], "gauge"].nunique()
    print(f"| all | {len(found):,} | {found['rejected'].sum():,} | {warned} |")


def seconds(record):
    start = time.process_time()
    floodmark.check(record)
    return time.process_time() - start


def speed():
    cuxhaven = floodmark.read(GAUGES / "long" / "h825.nc")
    print("\n| Years of Cuxhaven, hourly | CPU time of the check |\n|--:|--:|")
    for years in (5, 100):
        record = cuxhaven.sel(time=slice(str(2024 - years), None))
        print(f"| {years} | {1000 * min(seconds(record) for _ in range(5)):.0f} ms |")


if __name__ == "__main__":
    warnings.simplefilter("ignore", floodmark.FloodmarkWarning)
    findings()
    speed()
