import pytest

from floodmark import surges
from floodmark_surge import DoubleNormalMoments
from papers import joint_figures as figures


def test_the_printed_lines_give_a_69_cm_surge_about_once_a_century():
    check = surges.surge_frequency(figures.SYDNEY_LINES.given(), 0.69)
    assert check["chance_in_class"] == pytest.approx(1.07e-6, rel=0.01)
    assert check["years_in_class"] == pytest.approx(1 / (1.07e-6 * 8766), rel=0.01)


def test_the_printed_moments_give_it_far_too_seldom_though_not_the_printed_chance():
    moments = DoubleNormalMoments(0.806, -0.01506, 0.08, 0.06318, 0.0946).given()
    assert moments.density(0.69) / 100 == pytest.approx(2.4e-12, rel=0.02, abs=0)


def test_sydney_has_the_printed_statistics_to_their_one_figure():
    found = figures.sydney()
    assert round(found["sigma"], 1) == 0.1
    assert round(found["tide_sigma"], 1) == 0.4
    assert round(found["speed"], 3) == 0.004


def test_sydney_levels_with_and_without_a_rise():
    found = figures.sydney()
    assert found["level"] == pytest.approx(2.33, abs=0.03)
    assert found["with_rise"] == pytest.approx(2.71, abs=0.03)
    assert found["with_rise"] - found["level"] == pytest.approx(0.38, abs=0.01)


def test_sydney_is_lower_without_the_second_normal_and_with_the_histogram():
    found = figures.sydney()
    assert [found["one_line_50"], found["one_line_100"]] == pytest.approx([0.05, 0.07], abs=0.01)
    assert 0.04 <= found["histogram"] <= 0.05


def test_the_lines_found_automatically_agree_with_those_drawn_by_eye():
    found = figures.sydney()
    assert found["own_sigma1"] == pytest.approx(0.094, abs=0.01)
    assert found["own_sigma2"] / found["own_sigma1"] == pytest.approx(2.3, abs=0.4)
    assert found["own_lines"] == pytest.approx(2.33, abs=0.03)
