"""The papers' figures for the joint methods, beside floodmark's. Run it to print the tables."""

import sys
import warnings
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.optimize import brentq
from scipy.special import ndtr

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

import floodmark
from floodmark import simulate, stats, surges
from floodmark.surges import _spectrum
from floodmark_joint import EPM, JPM
from floodmark_surge import DoubleNormalGraphical, DoubleNormalLeastSquares, Normal
from support import gauge

SYDNEY_LINES = DoubleNormalGraphical(weight=0.9919, sigma1=0.094, sigma2=0.22)
MIXTURES = {
    "Halifax": DoubleNormalLeastSquares(0.873, -0.0081, 0.0944, 0.0933, 0.161),
    "Victoria": DoubleNormalLeastSquares(0.71, -0.0115, 0.0765, 0.055, 0.1398),
}
PRINTED_STATISTICS = {  # the tide's sigma and period, and the surge's sigma and microscale
    "Sydney": (0.4, 12, 0.1, 25),
    "Halifax": (0.2080**0.5, 12.42, 0.01249**0.5, 10),
    "Victoria": (0.4550**0.5, 23.93, 0.01136**0.5, 17),
}
MARKOV = simulate.Surge(sigma=0.01249**0.5, microscale_hours=10, memory_hours=40)
HALIFAX_LIKE = {"M2": (0.6, 0), "S2": (0.14, 30), "N2": (0.14, 340), "K1": (0.1, 120)}
CLASSIC = {"season": "none", "bands": 1}


@cache
def site(name, start=None, end=None, **options):
    return floodmark.Site(gauge(name).sel(time=slice(start, end)), **options)


def level(sea, method, period=50):
    return float(floodmark.fit_curve(sea, method, definition="recurrence").level(period))


def mixture_moments(port):
    """Return the mean in cm and the variance in cm2, by integrating the density."""
    surge = np.linspace(-2, 2, 8001)
    density = MIXTURES[port].given().density(surge)
    mean = np.trapezoid(surge * density, surge)
    return 100 * mean, 1e4 * np.trapezoid((surge - mean) ** 2 * density, surge)


@cache
def sydney():
    port = site("h333", "1980", "1984", trend="none", base_year=1984)
    lines, one_line = (EPM(pdf, **CLASSIC) for pdf in (SYDNEY_LINES, Normal(sigma=0.094)))
    fitted = DoubleNormalGraphical().fit(port.surges).parameters
    return {
        "sigma": port.surges.std(),
        "tide_sigma": port.hourly["tide"].std(),
        "speed": port.surges.std() / _spectrum.shortcut_microscale(port.surges),
        "level": level(port, lines),
        "with_rise": level(port, EPM(SYDNEY_LINES, rise=10, **CLASSIC)),
        "one_line_50": level(port, lines) - level(port, one_line),
        "one_line_100": level(port, lines, 100) - level(port, one_line, 100),
        "histogram": level(port, lines) - level(port, EPM("histogram:width=0.01", **CLASSIC)),
        "own_lines": level(port, EPM("double-normal-graphical", **CLASSIC)),
        **{f"own_{name}": value for name, value in fitted.items()},
    }


@cache
def halifax():
    year = site("h275", "1970", "1970", trend="none")
    whole = site("h275", "1920", "1982", trend="linear", base_year=1970)
    printed = {"seasonality": 0.8, "stormiest_day": 1, "bands": 1}
    # A strict Rayleigh criterion, as Foreman's program has, leaves Sa out of a year's analysis.
    murray = floodmark.fit_tide(year.record, constituents="murray").constants["constituent"].values
    strict = "/".join(
        name for name in murray if name not in ("SA", "S1", "T2", "R2", "PI1", "PSI1")
    )
    no_sa = site("h275", "1970", "1970", trend="none", tide=f"harmonic:constituents={strict}")
    normal = EPM(Normal(sigma=0.01249**0.5), **printed)
    contaminated = EPM(MIXTURES["Halifax"], **printed)
    monthly = whole.record["level"].to_series().resample("MS").max().dropna()
    cutoff = _spectrum.tidal_cutoff(year.hourly["tide"], year.surges)
    return {
        "trend": 100 * np.polyfit(stats.decimal_years(monthly.index), monthly, 1)[0],
        "variance": 1e4 * year.surges.var(),
        "seasonality": surges.fit_season(year.surges).seasonality,
        "microscale": _spectrum.microscale(year.surges, cutoff),
        "share": _spectrum.non_tidal_share(year.surges, cutoff),
        "normal": level(no_sa, normal),
        "contaminated": level(no_sa, contaminated),
        "normal_with_sa": level(year, normal),
        "contaminated_with_sa": level(year, contaminated),
        "own_fit": level(year, EPM("double-normal-lsq", season="variance", bands=1)),
        "gumbel": level(whole, "gumbel"),
    }


def independence_hours(amplitude=0.5, sigma=0.1):
    """Return the corrected time at 1, 3 and 5 sigma above a semidiurnal high water."""
    record = simulate.record(2, constants={"S2": (amplitude, 0)}, surge=simulate.Surge(sigma))
    exact = floodmark.Site(record, tide="harmonic:constituents=S2", trend="none")
    fit = JPM(Normal(sigma), microscale=1000.0, **CLASSIC).fit(exact)
    top = exact.turning_points["level"].max()
    # S2 has no nodal swing, so it is one true sinusoid. The times scale with the tide's period.
    return fit.independence_hours(top + sigma * np.array([1, 3, 5])) * 12.42 / 12


@cache
def markov(tide):
    """Return the upcrossings counted in 50 simulated years, and those each method expects."""
    record = simulate.record(50, constants=HALIFAX_LIKE if tide else {}, surge=MARKOV)
    sea = floodmark.Site(record, trend="none", base_year=2004, check=False)
    levels = np.array([1.0, 1.05, 1.1, 1.15, 1.2] if tide else [0.25, 0.3, 0.35, 0.4, 0.45])
    # The tide's peaks fall between the hours, so it is counted every 10 minutes.
    times = pd.date_range(sea.surges.index[0], sea.surges.index[-1], freq="10min", unit="ns")
    water = (
        np.interp(times.asi8, sea.surges.index.asi8, sea.surges) + sea.tide.predict(times).values
    )
    table = {"counted": [np.sum((water[:-1] <= at) & (water[1:] > at)) for at in levels]}
    for name, method in {"epm": EPM("normal"), "jpm": JPM("normal", independence=1)}.items():
        table[name] = 50 * method.fit(sea).rate(levels)
    return pd.DataFrame(table, pd.Index(levels, name="level"))


@cache
def cuxhaven():
    """Return levels by the number of bands, and those of the annual maxima."""
    port, periods = site("h825"), [10, 50, 100]
    methods = [f"jpm:surge=histogram,independence=1,bands={bands}" for bands in (1, 3, 5, 7)]
    methods += [*(f"epm:bands={bands}" for bands in (1, 3, 5, 7)), "gev"]
    rows = {method: floodmark.fit_curve(port, method).level(periods) for method in methods}
    rows["annual maxima, ranked"] = port.annual_maxima.quantile(1 - 1 / np.array(periods)).values
    return pd.DataFrame(rows, periods).T


@cache
def interaction():
    """Return levels by the number of bands on a simulated record, beside the true ones."""
    strength, sigma, periods = 0.4, 0.25, [10, 50, 100]
    record = simulate.record(40, surge=simulate.Surge(sigma), interaction=strength)
    sea = floodmark.Site(record, trend="none", base_year=2000, check=False)
    tide = simulate.record(40, surge=simulate.Surge(0))["level"].values
    spread = sigma * (1 - strength * tide / np.abs(tide).max())

    def excess_hours(at, period):
        return floodmark.HOURS_PER_YEAR * ndtr((tide - at) / spread).mean() - 1 / period

    rows = {"true": [brentq(excess_hours, 1, 4, (period,), 1e-4) for period in periods]}
    for bands in (1, 3, 5, 7, 20):
        method = JPM("normal", bands=bands, independence=1)
        rows[f"bands={bands}"] = [level(sea, method, period) for period in periods]
    return pd.DataFrame(rows, periods).T


def _comparisons():
    yield "Case", "Paper", "floodmark"
    for (port, printed), paper in zip(PRINTED_STATISTICS.items(), (52, 21, 28), strict=True):
        yield (
            f"Γ at {port}, from the printed statistics",
            paper,
            f"{_spectrum.tide_dominance(*printed):.1f}",
        )
    for port, paper in (("Halifax", "0.48, 122.1"), ("Victoria", "0.78, 107.3")):
        found = "{:.2f}, {:.1f}".format(*mixture_moments(port))
        yield f"{port}'s mixture: mean (cm), variance (cm²)", paper, found
    check = surges.surge_frequency(SYDNEY_LINES.given(), 0.69)
    found = f"{check['chance_in_class']:.3g}, {check['years_in_class']:.0f}"
    yield "Sydney's lines: chance of a 69 cm surge, years between", "1.07e-06, 115", found
    found = ", ".join(f"{hours:.2f}" for hours in independence_hours())
    yield "Independence time at 1, 3 and 5 σ above high water (h)", "near 1, falling", found
    for port, values, rows in (("Sydney", sydney(), _SYDNEY), ("Halifax", halifax(), _HALIFAX)):
        for case, paper, layout in rows:
            yield f"{port}: {case}", paper, layout.format(**values)


_SYDNEY = (
    ("σ of surge and tide (m)", "0.1, 0.4", "{sigma:.3f}, {tide_sigma:.3f}"),
    ("surge's speed by the shortcut (m/h)", "0.004", "{speed:.4f}"),
    ("50-year level, printed lines (m)", "2.33", "{level:.3f}"),
    ("highest in 50 years, rising 1 cm a year (m)", "2.71", "{with_rise:.3f}"),
    (
        "fall without the second normal, 50 and 100 years (m)",
        "0.05, 0.07",
        "{one_line_50:.3f}, {one_line_100:.3f}",
    ),
    ("fall with the histogram (m)", "0.04 to 0.05", "{histogram:.3f}"),
    (
        "lines found automatically: weight, σ1, σ2 (m)",
        "0.9919, 0.094, 0.22",
        "{own_weight:.3f}, {own_sigma1:.3f}, {own_sigma2:.3f}",
    ),
    ("50-year level with those lines (m)", "2.33", "{own_lines:.3f}"),
)
_HALIFAX = (
    ("trend of monthly maxima, 1920-82 (cm a year)", "0.375", "{trend:.3f}"),
    ("1970 surge variance (cm²)", "124.9", "{variance:.0f}"),
    ("seasonality", "0.8", "{seasonality:.2f}"),
    ("microscale (h)", "10", "{microscale:.1f}"),
    ("non-tidal share of variance", "0.77", "{share:.2f}"),
    ("50-year level, Gumbel fit to 1920-82 (m)", "the benchmark", "{gumbel:.2f}"),
    ("printed normal, without and with Sa (m)", "too low", "{normal:.2f}, {normal_with_sa:.2f}"),
    (
        "printed contaminated normal, without and with Sa (m)",
        "near Gumbel",
        "{contaminated:.2f}, {contaminated_with_sa:.2f}",
    ),
    ("contaminated normal fitted here (m)", "near Gumbel", "{own_fit:.2f}"),
)


def _show(title, rows):
    header, *body = (" | ".join(map(str, row)) for row in rows)
    print(f"## {title}\n\n| {header} |\n{'|---' * (header.count(' | ') + 1)}|")
    print(*(f"| {line} |" for line in body), "", sep="\n")


def _rows(table, corner, layout):
    return [[corner, *table], *([name, *map(layout.format, row)] for name, row in table.iterrows())]


if __name__ == "__main__":
    warnings.simplefilter("ignore", floodmark.FloodmarkWarning)
    _show("The papers' cases", _comparisons())
    _show("Markov surge, no tide", _rows(markov(False), "Level (m)", "{:.0f}"))
    _show("Markov surge, with tide", _rows(markov(True), "Level (m)", "{:.0f}"))
    _show("Known interaction", _rows(interaction(), "Years", "{:.2f}"))
    _show("Cuxhaven", _rows(cuxhaven(), "Years", "{:.2f}"))
