"""How a sum over the surge's survival would vary, had the weather been different."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from floodmark._errors import UnsuitableError
from floodmark._method import Resampling
from floodmark._units import Array
from floodmark.surges._binned import BinnedSurgePDF
from floodmark.surges._model import SurgeModel
from floodmark.surges._season import Season, monthly_variance
from floodmark.surges._series import month_numbers

_DEFAULT_RESAMPLES = 200
_NODES = 400
_NEGLIGIBLE = 0.002  # a fit with less than this share of every sum is not resampled
_FEWEST_YEARS, _ENOUGH_YEARS = 4, 10


def resample_sums(
    model: SurgeModel, weights: Array, gaps: Array, resampling: Resampling
) -> tuple[Array, list[Array]]:
    """Resample the surges in blocks of time, refit them, and redo a joint method's sums.

    ::

        sum[level] = sum of weights[month, band, tide] * survival(gaps[level, tide])

    Whole years keep stormy and calm years together, but a short record has too few to show much.
    So a record of under 10 years is drawn in months, and one of 4 or more in years: some in both.

    Returns
    -------
    fitted : array over level
        The sums of the model itself.
    draws : list of arrays over (resample, level)
        One for each kind of block. A resample that could not be fitted is NaN.
    """
    nodes, shares = _projected(model, weights, gaps)
    parts = {group: model.fits[group].survival(nodes) @ share for group, share in shares.items()}
    fitted = sum(parts.values(), np.zeros(len(gaps)))
    matter = [group for group, part in parts.items() if (np.abs(part) > _NEGLIGIBLE * fitted).any()]
    rest = sum((part for group, part in parts.items() if group not in matter), np.zeros(len(gaps)))
    generator, count = resampling.generator(), resampling.resamples or _DEFAULT_RESAMPLES
    refit = _refit_counts if isinstance(model.pdf, BinnedSurgePDF) else _refit_series
    draws = []
    for blocks in _blocks(model):
        refits = refit(model, matter, blocks, count, nodes, generator)
        sums = (survival @ shares[group] for group, survival in zip(matter, refits, strict=True))
        draws.append(sum(sums, np.tile(rest, (count, 1))))
    return fitted, draws


def _projected(model: SurgeModel, weights: Array, gaps: Array) -> tuple[Array, dict[int, Array]]:
    """Return surges at which to take survival, and for each fit the matrix from those to sums."""
    bend = 4 * model.sigmas.min()  # the nodes are evenly spaced within this, and spread beyond it
    narrowest = min(model.cell(month, 0)[1].scale for month in range(12))
    reach = np.arcsinh((np.abs(gaps - model.centre).max() / narrowest + bend) / bend)
    nodes = model.centre + bend * np.sinh(np.linspace(-reach, reach, _NODES))
    shares: dict[int, Array] = defaultdict(lambda: np.zeros((_NODES, len(gaps))))
    for month, band in zip(*np.nonzero(weights.any(axis=2)), strict=True):
        group, fit = model.cell(month, band)
        tides = np.flatnonzero(weights[month, band])
        bent = np.arcsinh((fit.standardise(gaps[:, tides]) - model.centre) / bend)
        beyond, node = np.modf((bent / reach + 1) / 2 * (_NODES - 1))
        slots = node.astype(np.intp) * len(gaps) + np.arange(len(gaps))[:, None]
        for slot, part in ((slots, 1 - beyond), (slots + len(gaps), beyond)):
            added = (part * weights[month, band, tides]).ravel()
            shares[group] += np.bincount(slot.ravel(), added, _NODES * len(gaps)).reshape(
                _NODES, -1
            )
    return nodes, shares


def _blocks(model: SurgeModel) -> Iterator[NDArray[np.intp]]:
    """Number each surge by its block, for each kind of block that suits the record."""
    months = month_numbers(model.surges.index)
    observed = _numbered(months)
    years = (observed[-1] + 1) / 12
    if years < _ENOUGH_YEARS:
        yield observed
    if years >= _FEWEST_YEARS:
        yield _numbered((months - _first_month(model)) // 12)


def _first_month(model: SurgeModel) -> int:
    """Return the month that starts a year with its storm season whole: the calmest."""
    if isinstance(model.season, Season) and model.season.seasonality:
        return int(np.argmin(model.season.monthly_scales()))
    return int(np.nanargmin(monthly_variance(model.surges)))


def _numbered(labels: NDArray[np.intp]) -> NDArray[np.intp]:
    """Number the runs of equal labels from zero."""
    return np.cumsum(np.diff(labels, prepend=labels[0]) > 0, dtype=np.intp)


def _refit_counts(
    model: SurgeModel,
    groups: list[int],
    blocks: NDArray[np.intp],
    count: int,
    nodes: Array,
    generator: np.random.Generator,
) -> Iterator[Array]:
    """Give each block a random weight, so that a resample's counts are one matrix product."""
    assert isinstance(model.pdf, BinnedSurgePDF)
    size = blocks[-1] + 1
    # This concentration gives a mean its unbiased variance, however few the blocks.
    weights = size * generator.dirichlet(np.full(size, max(1 - 2 / size, 0.1)), count)
    for group in groups:
        chosen = model.groups == group
        surges = model.surges.to_numpy()[chosen]
        counts = model.pdf.count(surges)
        slots = blocks[chosen] * len(counts.counts) + counts.classes_of(surges)
        by_block = np.bincount(slots, minlength=size * len(counts.counts)).reshape(size, -1)
        resamples = weights @ by_block
        resamples *= len(surges) / resamples.sum(axis=1, keepdims=True)
        yield model.pdf.refit(counts, resamples, nodes, generator)


def _refit_series(
    model: SurgeModel,
    groups: list[int],
    blocks: NDArray[np.intp],
    count: int,
    nodes: Array,
    generator: np.random.Generator,
) -> Iterator[Array]:
    """Draw whole blocks, for a SurgePDF that needs the surges themselves."""
    size = blocks[-1] + 1
    repeats = generator.multinomial(size, np.full(size, 1 / size), count)
    for group in groups:
        rows = np.flatnonzero(model.groups == group)
        survival = np.full((count, len(nodes)), np.nan)
        for draw, times in zip(survival, repeats, strict=True):
            drawn = model.surges.iloc[np.repeat(rows, times[blocks[rows]])]
            try:
                draw[:] = model.pdf.fit(drawn).survival(nodes) if len(drawn) else np.nan
            except UnsuitableError:
                continue
        yield survival
