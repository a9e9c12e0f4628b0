"""A self-contained HTML report on one station."""
