"""Time each joint method with its interval, against the work on the site that all methods share."""

import time
import warnings

import floodmark

METHODS = ("epm", "jpm", "epm:surge=histogram", "epm:rise=5", "jpm:surge=double-normal-lsq,bands=5")


def seconds(work, *arguments):
    started = time.process_time()
    work(*arguments)
    return time.process_time() - started


def prepare(site):
    return site.hourly, site.turning_points, site.predicted_tide, site.skew_surges


def estimate(site, method):
    curve = floodmark.fit_curve(site, method)
    return curve.level([10, 50, 100]), curve.interval([10, 50, 100])


if __name__ == "__main__":
    warnings.simplefilter("ignore", floodmark.FloodmarkWarning)
    sites = [floodmark.Site(floodmark.simulate.port("immingham", years)) for years in (5, 100)]
    rows = {"the site's tide and surges": [seconds(prepare, site) for site in sites]}
    for method in METHODS:
        rows[f"`{method}`"] = [min(seconds(estimate, s, method) for _ in range(2)) for s in sites]
    print("| CPU seconds, simulated Immingham | 5 years | 100 years |\n|---|---|---|")
    for name, (short, long) in rows.items():
        print(f"| {name} | {short:.2f} | {long:.2f} |")
