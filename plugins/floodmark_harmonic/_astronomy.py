"""Mean longitudes of the moon and sun, and the nodal modulation that follows from them."""

import numpy as np
from numpy.typing import NDArray

from floodmark import Array

_CENTURY = 36525 * 24.0  # hours
_J2000 = 10957.5 * 24  # hours from 1970 to noon on 1 January 2000

# Degrees at J2000, and degrees a century.
_MOON = np.array([218.31645, 481267.88123])
_SUN = np.array([280.46646, 36000.76983])
_PERIGEE = np.array([83.35325, 4069.01373])
_NODE = np.array([125.04452, -1934.13626])
_PERIHELION = np.array([282.93735, 1.71946])
_SOLAR_TIME = np.array([180.0, 15 * _CENTURY])

_DOODSON = np.array([_SOLAR_TIME + _SUN - _MOON, _MOON, _SUN, _PERIGEE, -_NODE, _PERIHELION])

#: Degrees an hour of Doodson's six variables: lunar time, and the longitudes of the moon, the sun,
#: the lunar perigee, the node (negated) and the perihelion.
SPEEDS: Array = _DOODSON[:, 1] / _CENTURY

_OBLIQUITY = np.radians(23.452)
_LUNAR_INCLINATION = np.radians(5.145)

#: The constituents whose nodal formulae serve for all the others.
NODAL_KINDS = ("MM", "MF", "O1", "J1", "OO1", "K1", "NO1", "M1", "M2", "L2", "K2", "ETA2", "M3")


def longitudes(hours: Array) -> Array:
    """Return Doodson's six variables in radians, with a row for each time in hours since 1970."""
    return np.radians((_DOODSON[:, 0] + np.multiply.outer(hours - _J2000, SPEEDS)) % 360)


def nodal_modulation(hours: Array) -> NDArray[np.complex128]:
    """Return f exp(iu), with a row for each time and a column for each of ``NODAL_KINDS``.

    These are Schureman's (1958) closed forms. Where a constituent is the sum of two lines, as K1
    is of a lunar and a solar one, they are added here as complex numbers.
    """
    angles = longitudes(hours)
    tilt, ascension, longitude = _lunar_orbit(-angles[:, 4])
    nu, xi, perigee = np.exp(-1j * ascension), np.exp(1j * longitude), np.exp(1j * angles[:, 3])
    sin, cos = np.sin(tilt), np.cos(tilt)
    near, far = (1 + cos) / 2, (1 - cos) / 2
    ellipse = (perigee / xi) ** 2
    j1 = 2 * sin * cos / 0.7214 * nu
    no1 = j1 * (1 + near / (3 * cos) / ellipse)
    m2 = near**2 / 0.9154 * (xi * nu) ** 2
    kinds = {
        "MM": (2 / 3 - sin**2) / 0.5021,
        "MF": sin**2 / 0.1578 / xi**2,
        "O1": sin * near / 0.3800 * xi**2 * nu,
        "J1": j1,
        "OO1": sin * far / 0.0164 / xi**2 * nu,
        "K1": np.sqrt(0.8965) * (2 * sin * cos * nu + 0.3347),
        "NO1": no1,
        "M1": 0.75 * 0.7214 / 0.3800 * no1 * perigee,  # by tradition its f averages 1.4, not 1
        "M2": m2,
        "L2": m2 * (1 - 6 * far / near * ellipse),
        "K2": np.sqrt(19.0444) * ((sin * nu) ** 2 + 0.0727),
        "ETA2": (sin * nu) ** 2 / 0.1565,
        "M3": near**3 / 0.8758 * (xi * nu) ** 3,
    }
    return np.stack([kinds[kind] for kind in NODAL_KINDS], axis=1)


def _lunar_orbit(node: Array) -> tuple[Array, Array, Array]:
    """Return the orbit's tilt to the equator, and the crossing's ascension and longitude."""
    sin_earth, cos_earth = np.sin(_OBLIQUITY), np.cos(_OBLIQUITY)
    sin_moon, cos_moon = np.sin(_LUNAR_INCLINATION), np.cos(_LUNAR_INCLINATION)
    sin_node, cos_node = np.sin(node), np.cos(node)
    tilt = np.arccos(cos_moon * cos_earth - sin_moon * sin_earth * cos_node)
    ascension = np.arcsin(sin_moon * sin_node / np.sin(tilt))
    from_node = np.arctan2(
        sin_earth * sin_node / np.sin(tilt),
        cos_node * np.cos(ascension) + sin_node * np.sin(ascension) * cos_earth,
    )
    return tilt, ascension, node - from_node
