"""Alcock and Blackman's tidal statistics (Table 3) from their constants (Table 2)."""

import numpy as np
import pytest

from floodmark.tides import tide_from_constants

NAMES = "Sa Ssa Mm Msf Mf O1 P1 K1 N2 M2 S2 K2 M4 MS4 S4 M6 2MS6".split()  # noqa: SIM905
# Millimetres and degrees; then HAT, MHWS, MHWN and LAT in metres.
PORTS = {
    "Immingham": (
        [69, 14, 11, 9, 17, 174, 50, 153, 428, 2282, 753, 217, 24, 33, 10, 12, 22],
        [225.1, 130.3, 170.7, 65.7, 183.5, 113.7, 268.2, 281.6, 141.0, 162.6, 212.5, 210.7, 181.5,
         244.7, 327.5, 140.5, 184.3],
        (3.75, 3.04, 1.53, -4.04),
    ),
    "Lowestoft": (
        [58, 27, 22, 2, 25, 137, 42, 118, 136, 704, 214, 62, 47, 39, 4, 39, 40],
        [217.6, 129.1, 174.2, 210.1, 183.8, 159.5, 318.9, 332.3, 230.3, 258.8, 298.1, 298.2, 331.4,
         24.8, 115.6, 116.7, 162.9],
        (1.28, 0.92, 0.49, -1.63),
    ),
    "Sheerness": (
        [49, 12, 5, 23, 13, 132, 41, 113, 345, 2020, 584, 171, 102, 38, 5, 54, 54],
        [201.7, 70.4, 23.0, 90.4, 192.7, 188.6, 355.5, 13.5, 329.8, 354.3, 50.8, 50.7, 13.5, 81.1,
         22.1, 34.9, 86.4],
        (3.23, 2.60, 1.44, -3.05),
    ),
}  # fmt: skip


def tide_of(port):
    millimetres, phases, _ = PORTS[port]
    pairs = zip(np.divide(millimetres, 1000), phases, strict=True)
    return tide_from_constants(dict(zip(NAMES, pairs, strict=True)))


@pytest.mark.parametrize("port", PORTS)
def test_table_three(port):
    highest, springs, neaps, lowest = PORTS[port][2]
    datums = tide_of(port).datums()
    np.testing.assert_allclose(
        datums[["MHWS", "MHWN", "MLWN", "MLWS"]], [springs, neaps, -neaps, -springs], atol=0.0055
    )
    # The paper predicted from many more constituents than it prints.
    np.testing.assert_allclose(datums[["HAT", "LAT"]], [highest, lowest], atol=0.3)


def test_the_distribution_has_its_modes_near_neaps():
    density = tide_of("Immingham").distribution()
    assert density.sum() * 0.1 == pytest.approx(1)
    assert density.loc[0:].idxmax() == pytest.approx(1.53, abs=0.25)
    assert density.loc[:0].idxmax() == pytest.approx(-1.53, abs=0.25)
