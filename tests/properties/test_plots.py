import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from floodmark.plots._observed import exceedance_chances


@given(st.integers(1, 300))
def test_whole_years_stand_at_gringortens_positions(count):
    gringorten = (np.arange(1, count + 1) - 0.44) / (count + 0.12)
    assert exceedance_chances(np.ones(count)) == pytest.approx(gringorten)


@given(st.lists(st.floats(0.001, 1), min_size=1, max_size=100))
def test_a_lower_maximum_is_no_rarer_and_lost_time_makes_none_rarer(completeness):
    chances = exceedance_chances(np.array(completeness))
    assert 0 < chances[0] <= chances[-1] <= 1
    assert (np.diff(chances) >= 0).all()
    assert (chances >= exceedance_chances(np.ones(len(chances))) - 1e-12).all()
