"""Records and a method whose plots are known, and ways to read a plot back."""

import io
from dataclasses import dataclass
from functools import cache

import numpy as np
from matplotlib.text import Text

import floodmark
from floodmark import simulate


class _Line(floodmark.Exceedance):
    def rate(self, levels):
        return np.exp(-(levels - self.parameters["location"]) / self.parameters["scale"])

    def interval(self, rates, resampling):
        level = self.parameters["location"] - self.parameters["scale"] * np.log(rates)
        return level - 0.1, level + 0.2


@dataclass(frozen=True)
class Known(floodmark.ExtremeMethod):
    """A third party's Gumbel line, which ignores the data.

    References
    ----------
    A paper on lines (1958),
    over two lines.

    Another paper on lines (1963).
    """

    name = "known"
    location: float = 3.0
    scale: float = 0.2
    supported: float = 200
    quantity: str = "sea level"

    def fit(self, site):
        return _Line(
            summary="A line that was given.",
            parameters={"location": site.sign * self.location, "scale": self.scale},
            supported_years=self.supported,
            quantity=self.quantity,
        )


def known_level(period, location=3.0, scale=0.2):
    return location - scale * np.log(-np.log(1 - 1 / np.asarray(period, float)))


def maxima(count=40, **facts):
    levels = np.random.default_rng(0).gumbel(3, 0.2, count).round(3)
    times = [f"{year}-07-02" for year in range(2020 - count, 2020)]
    return floodmark.build_record(times, levels, kind="maxima", block="year", **facts)


@cache
def gauge(years=12):
    surge = simulate.Surge(sigma=0.15, seasonality=0.6, stormiest_day=15)
    return simulate.record(years, surge=surge, mean_level=5, interaction=0.4, datum="Chart Datum")


@cache
def site(extreme="high"):
    return floodmark.Site(gauge(), extreme=extreme, check=False)


def line(ax, label):
    """Return the x and y of the one line whose label starts so."""
    (found,) = (each for each in ax.lines if each.get_label().startswith(label))
    return found.get_xydata().T


def figure_of(axes):
    return np.ravel(axes)[0].figure


def texts(axes):
    return "\n".join(text.get_text() for text in figure_of(axes).findobj(Text))


def rendered(axes):
    figure_of(axes).savefig(image := io.BytesIO(), dpi=40)
    return image.getvalue()


def fits(axes):
    """Say whether all that is drawn lies within the figure."""
    figure = figure_of(axes)
    figure.draw_without_rendering()
    return all(figure.bbox_inches.contains(*corner) for corner in figure.get_tightbbox().corners())
