"""The value of each constituent's wave, f exp(i(V + u)), at given times."""

from collections.abc import Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from floodmark import Array
from floodmark_harmonic._astronomy import SPEEDS, longitudes, nodal_modulation
from floodmark_harmonic._constituents import constituent

Complex: TypeAlias = NDArray[np.complex128]
Stamps: TypeAlias = NDArray[np.int64]  # nanoseconds since 1970

HOUR = 3_600_000_000_000
#: f and u are held for this long. Blocks are counted from 1970, not from a record's start, so the
#: prediction for one time does not depend on which others are asked for.
BLOCK = 240 * HOUR

# An offset into a block is split into so many of each of these. Each part then takes about a
# hundred values, whose sines are computed once.
_PLACES = (3 * HOUR, HOUR // 30, 1)


class Waves:
    """A set of constituents, with a column for each in whatever it returns."""

    def __init__(self, names: Sequence[str]) -> None:
        members = [constituent(name) for name in names]
        multiples = np.array([each.multiples for each in members])
        offsets = np.radians([each.offset for each in members])
        nodal = np.array([each.angle_multiples for each in members])
        self.names = tuple(names)
        self.speeds: Array = np.radians(multiples @ SPEEDS)  # radians an hour
        self._angles = np.column_stack([multiples, nodal, offsets]).T
        self._powers = np.array([each.factor_powers for each in members]).T

    def at(self, stamps: Stamps) -> Complex:
        """Return a row of waves for each time."""
        blocks, offsets = np.divmod(stamps, BLOCK)
        distinct, which = np.unique(blocks, return_inverse=True)
        waves = self._at_starts(distinct)[which]
        for place in _PLACES:
            counts, offsets = np.divmod(offsets, place)
            if counts.any():
                distinct, which = np.unique(counts, return_inverse=True)
                waves *= self._turns(distinct * (place / HOUR))[which]
        return waves

    def advances(self, step: int, count: int) -> Complex:
        """Return the factor by which the waves turn in 0, 1, ... ``count - 1`` steps."""
        side = np.arange(int(np.sqrt(count)) + 1)
        fine, coarse = (self._turns(side * stride * (step / HOUR)) for stride in (1, len(side)))
        return (coarse[:, None] * fine).reshape(-1, len(self.names))[:count]

    def _at_starts(self, blocks: Stamps) -> Complex:
        start, middle = blocks * (BLOCK / HOUR), (blocks + 0.5) * (BLOCK / HOUR)
        nodal = nodal_modulation(middle)
        variables = np.column_stack([longitudes(start), np.angle(nodal), np.ones(len(blocks))])
        waves = _unit(variables @ self._angles)
        waves *= np.exp(np.log(np.abs(nodal)) @ self._powers)
        return waves

    def _turns(self, hours: Array) -> Complex:
        return _unit(np.multiply.outer(hours, self.speeds))


def _unit(angles: Array) -> Complex:
    """Return exp(i angles), by way of the one trigonometric function that numpy vectorises."""
    tangent = np.tan(angles / 2)
    scale = 2 / (1 + tangent * tangent)
    result = np.empty(angles.shape, complex)
    np.subtract(scale, 1, out=result.real)
    np.multiply(scale, tangent, out=result.imag)
    return result
