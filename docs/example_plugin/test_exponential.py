"""The plugin's own tests."""

import pytest
from floodmark_exponential import Exponential

from floodmark.testing import checks


@pytest.mark.parametrize("check", checks(Exponential()), ids=str)
def test_conformance(check):
    """The method keeps every promise of its interface."""
    check()
