"""A conformance kit for plugin authors: small named checks, and hypothesis strategies.

It needs hypothesis, which floodmark's ``testing`` extra installs.
"""

from floodmark.testing import strategies
from floodmark.testing._kit import Check, check_plugin, checks

__all__ = ["Check", "check_plugin", "checks", "strategies"]
