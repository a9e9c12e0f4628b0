import numpy as np
import pandas as pd
import pytest
from matplotlib import dates

import floodmark
from drawn import gauge, line, maxima, rendered, site, texts
from floodmark import plots, simulate


def test_a_long_record_is_thinned_and_loses_no_peak():
    envelope = plots.record(site()).collections[0]
    levels = np.concatenate([path.vertices[:, 1] for path in envelope.get_paths()])
    assert len(levels) < 2500
    assert (levels.min(), levels.max()) == (gauge()["level"].min(), gauge()["level"].max())


def test_a_gap_is_shaded_and_nothing_is_drawn_across_it():
    record = gauge().drop_sel(time=gauge()["time"].sel(time="1985"))
    ax = plots.record(record, check=False)
    envelope, shading = ax.collections[:2]
    assert len(envelope.get_paths()) == 2
    span = np.quantile(shading.get_paths()[0].vertices[:, 0], [0, 1])
    assert span == pytest.approx(dates.datestr2num(["1985-01-01", "1986-01-01"]), abs=0.05)
    assert "Gaps: 1" in texts(ax)


def test_a_record_too_short_to_analyse_is_drawn_sample_by_sample():
    day = gauge().isel(time=np.r_[0:10, 15:24])
    levels = line(plots.record(day), "Observed")[1]
    assert np.flatnonzero(np.isnan(levels)).tolist() == [10]
    assert np.delete(levels, 10) == pytest.approx(day["level"].values)


def test_rejected_values_are_marked_by_reason_and_do_not_wreck_the_scale():
    record = gauge(1).copy(deep=True)
    record["level"][1000] = 999
    ax = plots.record(floodmark.quality.exclude(record, ["1980-06-01"]))
    assert "Rejected as impossible: 1 (1 off the scale)" in texts(ax)
    assert "Excluded by the user: 24" in texts(ax)
    assert ax.get_ylim()[1] < 9
    assert plots.record(record, check=False).get_ylim()[1] > 999


def test_a_record_with_no_levels_is_refused():
    with pytest.raises(floodmark.FloodmarkError, match="no usable levels"):
        plots.record(gauge(1) * np.nan)


@pytest.mark.parametrize("extreme", ["high", "low"])
def test_the_first_event_is_the_most_extreme_level_with_its_tide(extreme):
    first, *rest = plots.largest_events(site(extreme), count=4)
    levels = gauge()["level"].to_series()
    time = levels.idxmax() if extreme == "high" else levels.idxmin()
    hours, observed = line(first, "Observed")
    assert observed[hours == 0] == pytest.approx(levels[time])
    assert f"{time:%Y-%m-%d %H:%M}" in first.get_xlabel()
    assert line(first, "Predicted tide")[1].mean() == pytest.approx(5, abs=0.1)
    assert len(rest) == len(first.figure.axes) - 1 == 3


def test_an_event_shows_the_values_rejected_about_it():
    time = gauge(1)["level"].to_series().idxmax()
    record = floodmark.quality.exclude(gauge(1), [f"{time + pd.Timedelta(hours=3):%Y-%m-%dT%H:%M}"])
    (ax,) = plots.largest_events(record, 1)
    assert line(ax, "Rejected")[0].tolist() == [3]


def test_more_events_than_there_are_leaves_no_empty_panel():
    axes = plots.largest_events(gauge(1).isel(time=slice(24 * 30)), 12)
    assert 1 <= sum(ax.get_visible() for ax in axes) == sum(ax.has_data() for ax in axes) < 12
    with pytest.raises(floodmark.FloodmarkError, match="count must be"):
        plots.largest_events(site(), 0)


def test_the_mean_level_shows_the_trend_that_is_removed():
    record = simulate.record(20, constants={}, mean_level=2, trend=10)
    ax = plots.mean_level(record, base_year=2005, check=False)
    days, levels = line(ax, "Removed")
    assert np.polyfit(days / 365.25, 1000 * levels, 1)[0] == pytest.approx(10, abs=1)
    assert line(ax, "Base year 2005")[1] == pytest.approx(2.255, abs=0.02)
    assert len(line(ax, "Annual means")[0]) == 20


def test_a_trend_that_is_left_in_is_called_so():
    words = texts(plots.mean_level(maxima()))
    assert "Fitted, not removed" in words
    assert "Removed:" not in words


@pytest.mark.parametrize("block", ["day", "month", "year"])
def test_records_of_means_are_drawn(block):
    means = floodmark.mean_level.mean_levels(gauge(), block)
    assert line(plots.mean_level(means), "Annual means")[1] == pytest.approx(5, abs=0.05)
    assert rendered(plots.record(means))
