"""Simulated records whose truth is known, for examples, tests and experiments."""

from floodmark.simulate._ports import PORTS, port
from floodmark.simulate._record import record
from floodmark.simulate._surge import Surge

__all__ = ["PORTS", "Surge", "port", "record"]
