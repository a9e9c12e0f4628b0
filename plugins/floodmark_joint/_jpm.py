"""The joint probability method."""

from dataclasses import dataclass
from typing import ClassVar, Literal

import numpy as np
from numpy.typing import ArrayLike

from floodmark import Array, FloodmarkError, Site
from floodmark_joint._fit import JointFit
from floodmark_joint._method import STRONG_TIDE, JointMethod, Joining


@dataclass(frozen=True, kw_only=True, eq=False)
class JPMFit(JointFit):
    """A fitted joint probability method."""

    joining: Joining

    def independence_hours(self, level: ArrayLike) -> Array:
        """Return the corrected independence time at each level, on the record's datum.

        It is the mean time that the sea stays beyond the level once it has crossed it (Middleton
        and Thompson, 1986), and NaN where it never does.
        """
        level = self.sea.sign * np.asarray(level, float)
        hours = self.joining.hours().table().rate(level)
        crossings = self.joining.upcrossings(self.joining.valid_form).table().rate(level)
        return hours / np.where(crossings > 0, crossings, np.nan)


@dataclass(frozen=True)
class JPM(JointMethod):
    """Joint probability of hourly tide and surge, for records of a year or more.

    After Pugh and Vassie, as Alcock and Blackman (1985) apply it. The distributions of tide and
    surge are convolved, band by band of the tide::

        rate = 8766 / independence * sum over tides of chance(tide) * survival(level - tide)

    Parameters
    ----------
    surge
        The surge's distribution, with its settings as ``surge.key=value``. The classic method has
        ``surge=histogram,season=none``.
    season
        ``variance`` stretches one distribution by a yearly cycle of variance, ``monthly`` fits each
        month apart, and ``none`` ignores the season.
    seasonality, stormiest_day
        The cycle's relative amplitude and its peak's day of the year, in place of fitted ones.
    bands
        The number of equally likely bands of tide, each with its own distribution of surge.
        ``auto`` tests for tide-surge interaction, and takes one band if it finds none.
    edges
        The levels of tide between the bands, in metres on the record's datum, in place of ``bands``.
    reduce
        Whether to take from the surge's variance the tide left in it, or the share to keep.
    microscale
        The surge's time scale: from its ``spectrum``, by the 12-hour ``shortcut``, or in hours.
    independence
        The hours above a level that count as one event. ``corrected`` is the mean stay above each
        level, which gives the rates of ``epm``. ``auto`` is 1 where the tide dominates, and
        ``corrected`` elsewhere, since there one storm lasts many hours.
    """

    name: ClassVar[str] = "jpm"

    independence: Literal["auto", "corrected"] | float = "auto"

    def __post_init__(self) -> None:
        super().__post_init__()
        if not isinstance(self.independence, str) and not 0 < self.independence < np.inf:
            raise FloodmarkError(f"independence must be over 0 hours, not {self.independence:g}.")

    def fit(self, site: Site) -> JPMFit:
        """Convolve the site's surge with its tide over a nodal cycle."""
        site.require_samples()
        joining = self._join(site)
        weak = joining.gamma < STRONG_TIDE
        weakness = f"the tide does not dominate (Gamma {joining.gamma:.2g})"
        warnings = []
        if self.independence == "corrected" or (self.independence == "auto" and weak):
            rates = joining.upcrossings(joining.valid_form)
            reason = f", since {weakness}" if self.independence == "auto" else ""
            summary = f"Joint probability with the corrected independence time{reason}."
        else:
            hours = 1.0 if isinstance(self.independence, str) else self.independence
            rates = joining.hours(hours)
            summary = f"Joint probability, counting each {hours:g} h beyond a level as an event."
            if weak and hours <= 1:
                warnings.append(
                    f"It counts hours, not events, and {weakness}: one storm counts many times, "
                    "so the levels are too severe. Use independence=corrected."
                )
        return JPMFit(joining=joining, **joining.facts(rates, summary, warnings))
