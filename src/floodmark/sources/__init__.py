"""Reading: the DataSource interface, and all that the core derives from it."""

from floodmark.sources._source import DataSource

__all__ = ["DataSource"]
