"""Design values: risk over a life, sea-level rise, datums, and places without a gauge."""

from floodmark.design._datum import to_datum

__all__ = ["to_datum"]
