"""The surge: the SurgePDF interface, and statistics of the surge."""

from floodmark.surges._pdf import SurgeDistribution, SurgePDF

__all__ = ["SurgeDistribution", "SurgePDF"]
