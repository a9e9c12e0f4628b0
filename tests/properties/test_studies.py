from functools import cache

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

from floodmark.studies import compare, load_study
from floodmark.testing import strategies
from studies.toys import Moments, maxima, named_records, run

levels = arrays(float, (6, 2, 1), elements=st.integers(0, 9000).map(lambda mm: mm / 1000))


@cache
def results():
    return run(named_records("abcdef"), None, [Moments(), Moments(offset=1)], return_periods=100)


def with_levels(values):
    return results().assign(level=results()["level"].copy(data=values))


@settings(max_examples=10)
@given(levels, arrays(float, (6, 1, 1), elements=st.integers(-50, 50).map(float)))
def test_a_comparison_ignores_datums_and_turns_round_with_its_reference(values, datums):
    forward = compare(with_levels(values), "moments")
    back = compare(with_levels(values + datums), "moments:offset=1")
    for name, sign in [("mean_difference", -1), ("t", -1), ("spread", 1), ("p_value", 1)]:
        assert back[name].item() == pytest.approx(
            sign * forward[name].item(), abs=1e-6, nan_ok=True
        )


@settings(max_examples=8)
@given(name=st.text(st.characters(exclude_categories=["Cs"], exclude_characters="\0")))
def test_any_name_comes_back(tmp_path_factory, name):
    folder = tmp_path_factory.mktemp("study")
    run({name: maxima(station="a")}, folder)
    assert load_study(folder)["station"].item() == name


@given(st.data())
def test_gaps_leave_the_promised_share(data):
    size = data.draw(st.integers(1, 1000))
    assert np.mean(data.draw(strategies.gaps(size, most=0.3))) <= 0.3
