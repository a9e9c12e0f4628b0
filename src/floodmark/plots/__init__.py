"""Plots of a record, its surge and its return levels."""
