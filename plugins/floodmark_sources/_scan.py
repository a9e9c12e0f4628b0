"""Pick the numbers out of many lines at once.

A file of a million rows has only a few *shapes* of row, once every digit is written as 0. Each
shape is examined once, as slowly and leniently as need be, to learn where its fields lie. Its rows
are then one matrix of digits, and their fields one product with a matrix of place values.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
import pandas as pd
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from floodmark import Array, FloodmarkError
from floodmark.sources import read_text

Layout: TypeAlias = Mapping[str, slice | float]
"""For each field, where its number lies in a shape, or else its constant value."""

Mask: TypeAlias = NDArray[np.bool_]

_ZEROS = str.maketrans("123456789\x00", "000000000?")
_LONGEST = 300  # characters; anything longer is not a row of numbers
_ROWS_AT_ONCE = 16_384
_HEAD_BYTES = 16_384


@dataclass(frozen=True)
class Fields:
    """The fields of many lines. One that a line lacks is zero."""

    matched: Mask
    values: dict[str, Array]

    def __getitem__(self, name: str) -> Array:
        return self.values[name] if name in self.values else np.zeros(len(self.matched))


def head(path: Path) -> str:
    """Return enough of a file's text to recognise it by, or nothing if it is not text."""
    try:
        return read_text(path, limit=_HEAD_BYTES)
    except FloodmarkError:
        return ""


def shape_of(text: str) -> str:
    """Return text with each digit written as 0."""
    return text.translate(_ZEROS)


def scan(lines: Sequence[str] | NDArray[Any], describe: Callable[[str], Layout | None]) -> Fields:
    """Return the fields of each line whose shape ``describe`` can lay out.

    Examples
    --------
    >>> def describe(shape):
    ...     return {"level": slice(2, len(shape))} if shape.startswith("L=") else None
    >>> fields = scan(["L=1.25", "L=-0.5", "note"], describe)
    >>> fields["level"], fields.matched
    (array([ 1.25, -0.5 ,  0.  ]), array([ True,  True, False]))
    """
    fields = Fields(np.zeros(len(lines), bool), {})
    if not len(lines):
        return fields
    text = "\n".join(lines)
    digits = np.frombuffer(text.encode("ascii", "replace"), np.uint8) - np.uint8(ord("0"))
    codes, shapes = pd.factorize(np.array(shape_of(text).split("\n"), object))
    lengths = np.array([len(shape) + 1 for shape in shapes])[codes]
    starts = np.cumsum(lengths) - lengths
    groups = np.split(np.argsort(codes, kind="stable"), np.cumsum(np.bincount(codes))[:-1])
    for shape, rows in zip(shapes, groups, strict=True):
        if 0 < len(shape) <= _LONGEST and (layout := describe(shape)):
            fields.matched[rows] = True
            fields.values.update({name: fields[name] for name in layout})
            places, scales, constants = _place_values(shape, layout)
            windows = sliding_window_view(digits, len(shape))
            for part in np.split(rows, range(_ROWS_AT_ONCE, len(rows), _ROWS_AT_ONCE)):
                numbers = (windows[starts[part]].astype(float) @ places).T
                for column, name in enumerate(layout):
                    fields.values[name][part] = numbers[column] / scales[column] + constants[column]
    return fields


def _place_values(shape: str, layout: Layout) -> tuple[Array, Array, Array]:
    """Return each digit's worth in each field. Whole numbers, divided after, keep it exact."""
    places = np.zeros((len(shape), len(layout)))
    scales, constants = np.ones(len(layout)), np.zeros(len(layout))
    for column, where in enumerate(layout.values()):
        if not isinstance(where, slice):
            constants[column] = where
            continue
        number = shape[where].replace(",", ".")
        positions = [at for at, char in enumerate(number, where.start) if char == "0"]
        places[positions[::-1], column] = 10.0 ** np.arange(len(positions))
        sign = -1 if "-" in number or "−" in number else 1
        scales[column] = sign * 10.0 ** number.partition(".")[2].count("0")
    return places, scales, constants
