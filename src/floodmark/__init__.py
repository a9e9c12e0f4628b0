"""Extreme sea levels from a tide-gauge record, with honest uncertainty.

The names here, and those in the ``__all__`` of each module without a leading underscore, are
public. They load on first use, so that the command line starts at once.
"""

from importlib import import_module as _import_module
from typing import TYPE_CHECKING as _TYPE_CHECKING

from floodmark._errors import FloodmarkError, FloodmarkWarning, UnsuitableError
from floodmark._version import __version__

if _TYPE_CHECKING:
    from floodmark import registry
    from floodmark._analysis import analyse, fit_curve
    from floodmark._conversion import as_record
    from floodmark._curve import ReturnCurve
    from floodmark._hindcast import hindcast
    from floodmark._hooks import hookimpl
    from floodmark._method import Exceedance, ExtremeMethod, Resampling
    from floodmark._record import Flag, build_record
    from floodmark._result_files import load_result, save_result
    from floodmark._result_table import format_result
    from floodmark._site import Site
    from floodmark._units import HOURS_PER_YEAR, Array
    from floodmark.catalog import open_catalog
    from floodmark.quality import check
    from floodmark.report import write_report
    from floodmark.sources import DataSource, read
    from floodmark.studies import study
    from floodmark.surges import SurgeDistribution, SurgePDF
    from floodmark.tides import Tide, TideModel, fit_tide

_HOMES = {
    "_analysis": ("analyse", "fit_curve"),
    "_conversion": ("as_record",),
    "_curve": ("ReturnCurve",),
    "_hindcast": ("hindcast",),
    "_hooks": ("hookimpl",),
    "_method": ("Exceedance", "ExtremeMethod", "Resampling"),
    "_record": ("Flag", "build_record"),
    "_result_files": ("load_result", "save_result"),
    "_result_table": ("format_result",),
    "_site": ("Site",),
    "_units": ("HOURS_PER_YEAR", "Array"),
    "catalog": ("open_catalog",),
    "design": (),
    "mean_level": (),
    "plots": (),
    "quality": ("check",),
    "registry": (),
    "report": ("write_report",),
    "short_record": (),
    "simulate": (),
    "sources": ("DataSource", "read"),
    "stats": (),
    "storage": (),
    "studies": ("study",),
    "surges": ("SurgeDistribution", "SurgePDF"),
    "testing": (),
    "tides": ("Tide", "TideModel", "fit_tide"),
}

__all__ = [
    "HOURS_PER_YEAR",
    "Array",
    "DataSource",
    "Exceedance",
    "ExtremeMethod",
    "Flag",
    "FloodmarkError",
    "FloodmarkWarning",
    "Resampling",
    "ReturnCurve",
    "Site",
    "SurgeDistribution",
    "SurgePDF",
    "Tide",
    "TideModel",
    "UnsuitableError",
    "__version__",
    "analyse",
    "as_record",
    "build_record",
    "check",
    "fit_curve",
    "fit_tide",
    "format_result",
    "hindcast",
    "hookimpl",
    "load_result",
    "open_catalog",
    "read",
    "registry",
    "save_result",
    "study",
    "write_report",
]


def __dir__() -> list[str]:
    return sorted(__all__)


if not _TYPE_CHECKING:  # hidden from type checkers, so that they still catch a misspelt name

    def __getattr__(name: str) -> object:
        for home, names in _HOMES.items():
            if name == home or name in names:
                module = _import_module(f"{__name__}.{home}")
                return module if name == home else getattr(module, name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
