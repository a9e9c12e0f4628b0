"""Studies: many stations by many methods, and the comparison of their levels."""

from floodmark.studies._compare import compare
from floodmark.studies._store import load_study
from floodmark.studies._study import study

__all__ = ["compare", "load_study", "study"]
