"""What ``auto`` did and why, and where it cannot know, in plain words."""

import calendar
from collections.abc import Iterator

import numpy as np

from floodmark import Site
from floodmark.short_record import Allowance

MAXIMA_ONLY = "A table of maxima has no tides or surges to join, so it was fitted directly."

_QUOTED_RATE = -np.log1p(-1 / 50)
_WORTH_SAYING = 0.005  # metres
_CYCLONE_COAST = 0.3  # of the exposure
_CYCLONE_LATITUDES = 8, 42  # as far as they are known to come, wider than where they are usual
_SETTLED_YEARS, _FEW_YEARS = 30, 5
_SURPRISE = 0.05  # the chance that the record holds so high a level, if the curve is right


def summary(site: Site, fit: Allowance, told: bool) -> str:
    """Say what was fitted, and what each allowance did to the 50-year level."""
    tides = "high" if site.sign > 0 else "low"
    reasons = {
        "unseen_years": "for years unlike those observed",
        "cyclones": "for tropical cyclones"
        + (", as asked" if told else ", which the latitude and late-summer sea make possible"),
        "maxima": f"towards the record's own annual {'maxima' if site.sign > 0 else 'minima'}",
    }
    moves = [
        f"{100 * site.sign * metres:+.0f} cm {reasons[name]}"
        for name, metres in fit.allowances(_QUOTED_RATE).items()
        if abs(metres) >= _WORTH_SAYING
    ]
    return (
        f"Joined the skew surges to 19 years of {tides} waters (ssjpm), which learns from every "
        "tide and not only the worst. "
        + (f"Then moved the 50-year level {'; '.join(moves)}. " if moves else "")
        + "The interval is sized by how far such estimates missed at other gauges."
    )


def warnings(site: Site, fit: Allowance, told: bool) -> Iterator[str]:
    """Say where this record cannot know the tail."""
    years = site.observed_years
    if years < _FEW_YEARS - 0.5:
        yield (
            f"{years:.1f} years cannot show the rarest storms, or whether the mean level was "
            "unusual. Design to the interval, and look for a longer record nearby."
        )
    if years < _SETTLED_YEARS and site.sign > 0 and not told:
        yield from _on_cyclones(site, fit)
    yield from _on_the_worst_level(site, fit)
    yield from _on_unseen_months(site)


def _on_cyclones(site: Site, fit: Allowance) -> Iterator[str]:
    if site.latitude is None:
        yield (
            "With no latitude, no allowance was made for tropical cyclones. Give the latitude, or "
            "say auto:cyclones=true or false."
        )
    elif fit.parameters["cyclone_exposure"] > _CYCLONE_COAST:
        yield (
            f"This looks like a coast of tropical cyclones, and {site.observed_years:.0f} years "
            "cannot know their tail: a direct hit can pass even the upper bound. Check against "
            "historic storms or a surge model. If none come here, say auto:cyclones=false."
        )
    elif _CYCLONE_LATITUDES[0] <= abs(site.latitude) <= _CYCLONE_LATITUDES[1]:
        yield (
            "Tropical cyclones reach many coasts at this latitude. This record shows little sign "
            "of them, so little was allowed. Say auto:cyclones=true if they come here, or false."
        )


def _on_the_worst_level(site: Site, fit: Allowance) -> Iterator[str]:
    worst = site.levels.max()
    if fit.rate(np.array([worst]))[0] * site.observed_years < _SURPRISE:
        yield (
            f"The record's worst level, {site.sign * worst:.2f} m on "
            f"{site.levels.idxmax():%Y-%m-%d}, lies well beyond the curve. If it is a real storm, "
            "the long return periods may be too mild; if it is a fault or a tsunami, exclude it."
        )


def _on_unseen_months(site: Site) -> Iterator[str]:
    unseen = sorted(set(range(1, 13)) - set(site.skew_surges.index.month))
    if unseen:
        yield (
            f"There are no surges from {', '.join(calendar.month_name[m] for m in unseen)}. If the "
            "worst storms come then, the levels are too mild."
        )
