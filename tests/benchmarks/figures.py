"""Make the plots in docs/images from the Halifax record in ../shared, and list their sizes.

python tests/benchmarks/figures.py
"""

import io
import warnings
from pathlib import Path

import numpy as np
from PIL import Image

import floodmark
from floodmark import plots

ROOT = Path(__file__).resolve().parents[2]
CREDIT = "Data: University of Hawaii Sea Level Center"
FIGURES = {
    "return-curve": lambda site: plots.return_curves(site, ["auto", "gev", "pot", "tmax", "epm"]),
    "record": plots.record,
    "largest-events": plots.largest_events,
    "surge-tail": plots.surge_tail,
}


def save(figure, path):
    """Write a figure with its credit, in few enough colours to keep it small."""
    figure.text(1, 0, CREDIT, ha="right", va="top", fontsize="x-small", color="#555555")
    figure.savefig(full := io.BytesIO(), dpi=120, bbox_inches="tight")
    image = Image.open(full).convert("RGB")
    image.quantize(256, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE).save(
        path, optimize=True
    )


def main():
    warnings.simplefilter("ignore", floodmark.FloodmarkWarning)
    site = floodmark.Site(floodmark.read(ROOT.parent / "shared/gauges/long/h275.nc"))
    print("| Image | KB |\n|---|---:|")
    for name, draw in FIGURES.items():
        path = ROOT / "docs" / "images" / f"halifax-{name}.png"
        save(np.ravel(draw(site))[0].figure, path)
        print(f"| {path.name} | {path.stat().st_size / 1000:.0f} |")


if __name__ == "__main__":
    main()
