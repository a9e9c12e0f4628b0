"""One harmonic analysis: choose the constituents, solve for them, and find their errors."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from scipy.linalg import cho_factor, cho_solve

from floodmark import Array
from floodmark_harmonic._constituents import MEAN
from floodmark_harmonic._inference import Tie, ties_from
from floodmark_harmonic._noise import noise_near
from floodmark_harmonic._runs import Sampling
from floodmark_harmonic._separation import inflation, pair_means, separable
from floodmark_harmonic._sums import NormalEquations, normal_equations, synthesise
from floodmark_harmonic._waves import Complex, Stamps, Waves


@dataclass(frozen=True)
class Plan:
    """What an analysis is to find, and what it knows beforehand.

    Attributes
    ----------
    wanted
        The constituents to fit if the data allow, the most important first.
    limit
        The largest variance inflation to accept.
    samples_each
        The fewest samples for each constituent fitted.
    fixed
        Phasors that are known. The mean level may be among them.
    ties
        Relations that hold whatever the data can separate.
    guide
        The phasors of a similar tide, from which to infer those that cannot be separated.
    """

    wanted: tuple[str, ...]
    limit: float
    samples_each: int
    fixed: Mapping[str, complex] = field(default_factory=dict)
    ties: Mapping[str, Tie] = field(default_factory=dict)
    guide: Mapping[str, complex] = field(default_factory=dict)


class Analysis:
    """The least-squares fit of a plan to levels.

    Attributes
    ----------
    fitted, ties, dropped
        The constituents that were solved for, inferred, and left out.
    inflation
        The variance inflation of each that was fitted.
    """

    def __init__(self, stamps: Stamps, levels: Array, plan: Plan) -> None:
        known = {**plan.fixed, **plan.ties}
        free = [name for name in (MEAN, *plan.wanted) if name not in known]
        self._sampling, self._levels, self._fixed = Sampling(stamps), levels, plan.fixed
        self._weights = self._sampling.weights()
        self._waves = Waves([*free, *known])
        self._places = {name: place for place, name in enumerate(self._waves.names)}
        whole = self._all_equations()
        kept, self.inflation = _choose(whole.matrix[: 2 * len(free), : 2 * len(free)], plan, levels)
        self.fitted = [free[place] for place in kept]
        rest = [name for name in free if name not in self.fitted]
        stated = {name: tie for name, tie in plan.ties.items() if tie.reference in self.fitted}
        self.ties = ties_from(plan.guide, rest, self.fitted) | stated
        self.dropped = [name for name in (*rest, *plan.ties) if name not in self.ties]
        self._equations = self._reduced(whole)
        if self.ties:
            self.inflation = inflation(self._equations.matrix)
        self._solution = _solve(*self._equations)

    def phasors(self, *, damped: bool = False) -> dict[str, complex]:
        """Return the phasor of each constituent that was fitted, inferred or fixed."""
        solution = self._damped_solution() if damped else self._solution
        found = dict(zip(self.fitted, solution.tolist(), strict=True))
        inferred = {name: found[tie.reference] * tie.ratio for name, tie in self.ties.items()}
        return {**found, **inferred, **self._fixed}

    def variances(self) -> dict[str, float]:
        """Return the variance of either part of each fitted phasor."""
        return dict(zip(self.fitted, self._variances.tolist(), strict=True))

    @cached_property
    def _noise(self) -> Array:
        fit = synthesise(self._sampling, self._waves, self._spread(self.phasors()))
        speeds = self._waves.speeds[[self._places[name] for name in self.fitted]]
        return noise_near(speeds, self._sampling.stamps, self._levels - fit, self._weights)

    @property
    def _variances(self) -> Array:
        return self._noise * self.inflation / pair_means(self._equations.matrix.diagonal())

    def _damped_solution(self) -> Complex:
        """Solve again, with each constituent drawn to zero as far as noise could explain it."""
        variances = self._variances
        signal = np.maximum(np.abs(self._solution) ** 2 / 2 - variances, 1e-9 * variances + 1e-30)
        penalty = np.where([name == MEAN for name in self.fitted], 0, self._noise / signal)
        matrix, vector = self._equations
        return _solve(matrix + np.diag(np.repeat(penalty, 2)), vector)

    def _all_equations(self) -> NormalEquations:
        """Return the equations of every wave, for the levels less the fixed constituents."""
        matrix, vector = normal_equations(self._sampling, self._waves, self._levels, self._weights)
        vector -= matrix @ self._spread(self._fixed).view(float)
        mean = 2 * self._places[MEAN]
        matrix[mean + 1, mean + 1] = matrix[mean, mean]  # the mean has no sine; this holds it at 0
        return NormalEquations(matrix, vector)

    def _reduced(self, whole: NormalEquations) -> NormalEquations:
        """Keep the fitted constituents' equations, with each inferred one's joined to its own."""
        if not self.ties:
            rows = _rows([self._places[name] for name in self.fitted])
            return NormalEquations(whole.matrix[rows][:, rows], whole.vector[rows])
        links = np.zeros((len(self.fitted), 2, len(self._places)), complex)
        for name, tie in ({name: Tie(name, 1) for name in self.fitted} | self.ties).items():
            links[self.fitted.index(tie.reference), :, self._places[name]] = (
                tie.ratio,
                1j * tie.ratio,
            )
        joined = links.view(float).reshape(2 * len(self.fitted), -1)
        return NormalEquations(joined @ whole.matrix @ joined.T, joined @ whole.vector)

    def _spread(self, phasors: Mapping[str, complex]) -> Complex:
        return np.array([phasors.get(name, 0) for name in self._waves.names], complex)


def _choose(matrix: Array, plan: Plan, levels: Array) -> tuple[list[int], Array]:
    """Return the places of the constituents to fit, and their variance inflations."""
    most = len(levels) // plan.samples_each + 1
    if not len(matrix):
        return [], np.zeros(0)
    inflations = inflation(matrix)
    if inflations.max() <= plan.limit and len(inflations) <= most:
        return list(range(len(inflations))), inflations
    kept = separable(matrix, plan.limit, most)
    return kept, inflation(matrix[_rows(kept)][:, _rows(kept)])


def _rows(places: Sequence[int]) -> list[int]:
    return [2 * place + part for place in places for part in (0, 1)]


def _solve(matrix: Array, vector: Array) -> Complex:
    if not len(vector):
        return np.zeros(0, complex)
    factor = cho_factor(matrix, lower=True, check_finite=False)
    return cho_solve(factor, vector, check_finite=False).view(complex)
