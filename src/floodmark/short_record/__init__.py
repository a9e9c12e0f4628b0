"""What a few years of record leave unseen, learned from real gauges, for any joint method."""

from floodmark.short_record._allowance import Allowance, allow, widen_bounds

__all__ = ["Allowance", "allow", "widen_bounds"]
