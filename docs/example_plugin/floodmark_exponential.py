"""A floodmark plugin: an exponential tail for the highest storms."""

from dataclasses import dataclass

import numpy as np

import floodmark


@dataclass(frozen=True)
class Exponential(floodmark.ExtremeMethod):
    """An exponential tail fitted to the highest storm peaks, per_year of them a year."""

    name = "exponential"
    per_year: float = 3.0

    def fit(self, site):
        """Fit the mean excess of the highest peaks."""
        peaks = np.sort(site.peaks(separation_hours=72))[::-1]
        count = round(self.per_year * site.observed_years)
        if not 10 <= count < len(peaks):
            raise floodmark.UnsuitableError(f"It needs 10 or more storms, not {count}.")
        base = peaks[count]  # the highest peak left out
        scale = np.mean(peaks[:count] - base)
        fitted = {"base": base, "scale": scale, "storms": count / site.observed_years}
        return _Tail(summary=f"Exponential tail of the {count} highest storms.", parameters=fitted)


class _Tail(floodmark.Exceedance):
    def rate(self, levels):
        base, scale, storms = (self.parameters[key] for key in ("base", "scale", "storms"))
        return storms * np.exp(-(levels - base) / scale)


@floodmark.hookimpl
def floodmark_extreme_methods():
    """Offer the method to floodmark."""
    return [Exponential]
