"""What cannot be sea level is rejected, and nothing else is."""

import numpy as np
import pandas as pd
import pytest

import floodmark
from floodmark import Flag
from seas import START, bore, checked, found, hurricane, rejected_times, sea, tsunami

NOON = pd.Timestamp("2001-01-20 12:00")


@pytest.mark.parametrize("tide", [0, 1, 4])
def test_a_sound_record_has_no_findings_and_is_left_as_it_is(tide):
    series = sea(800, tide=tide)
    check = checked(series)
    assert check.findings == ()
    assert check.record.identical(floodmark.as_record(series, units="m"))


@pytest.mark.parametrize("code", [-99, -9999, 32.0, 999.9])
def test_an_impossible_value_is_set_aside_and_reported(code):
    series = sea()
    series[NOON] = code
    record = checked(series).record.sel(time=NOON)
    assert np.isnan(record["level"])
    assert (record["rejected_level"], record["flag"]) == (code, Flag.IMPOSSIBLE)
    assert "Rejected 1 value at 2001-01-20 12:00" in record.attrs["warnings"]


def test_a_code_that_fills_most_of_the_record_is_not_taken_for_the_sea():
    series = sea()
    series.iloc[500:] = -999
    assert rejected_times(checked(series)) == list(series.index[500:])


def test_a_lake_far_above_its_datum_is_possible():
    assert checked(sea(tide=0) + 176).findings == ()


@pytest.mark.parametrize("minutes", [6, 15, 60])
@pytest.mark.parametrize(("metres", "count"), [(1.5, 1), (-1.5, 1), (2.5, 3)])
def test_a_spike_is_rejected(minutes, metres, count):
    series = sea(40, minutes)
    times = list(series[NOON:].index[:count])
    series[times] += metres
    check = checked(series)
    assert rejected_times(check) == times
    assert [(each.kind, each.rejected) for each in check.findings] == [("spike", count)]


def test_spikes_do_not_hide_each_other():
    series = sea()
    times = list(series[NOON:].index[:8:2])
    series[times] += 2.8
    assert rejected_times(checked(series)) == times


def test_the_sound_values_between_spikes_are_kept():
    series = sea(weather=0.03)
    times = list(series[NOON:].index[:100:10])
    series[times] += 2.8
    assert rejected_times(checked(series)) == times


def false_echoes():
    series = sea(weather=0.03)
    times = list(series[NOON:].index[:600:100])
    series[times] += 1.6
    return series, times


def test_a_known_false_echo_is_rejected_though_filling_in_has_given_it_shoulders():
    series, times = false_echoes()
    ramp = list(series["2001-03-01":].index[:4])
    series[ramp] += [0.8, 1.6, 1.07, 0.53]
    assert rejected_times(checked(series)) == times + ramp


@pytest.mark.parametrize(("metres", "hours"), [(1.6, 3), (1.6, 8), (3, 0.75), (1, 0.75)])
def test_a_hurricane_is_kept_at_a_gauge_with_false_echoes(metres, hours):
    series, times = false_echoes()
    assert rejected_times(checked(hurricane(series, "2001-03-01", metres, hours, hours))) == times


@pytest.mark.parametrize("minutes", range(0, 60, 10))
@pytest.mark.parametrize("hours", [(2.2, 0.7), (3.9, 1)])
def test_a_sharp_storm_as_high_as_the_false_echoes_is_kept(minutes, hours):
    series, times = false_echoes()
    peak = pd.Timestamp("2001-03-01") + pd.Timedelta(minutes=minutes)
    storm = hurricane(series, peak, 1.6, *hours)
    assert rejected_times(checked(storm)) == times
    storm[peak : peak + pd.Timedelta(days=2)] = np.nan  # and the gauge fails in it
    assert rejected_times(checked(storm)) == times


def test_a_flat_topped_leap_of_some_hours_is_rejected():
    series = sea(tide=0.3, weather=0.03)
    times = list(series[NOON:].index[:5])
    series[times] += 1.3
    series[NOON - pd.Timedelta(hours=2)] += 0.12
    assert rejected_times(checked(series)) == times


def test_scraps_from_a_broken_gauge_are_rejected():
    series = sea(400, weather=0.05)
    scraps = [*series["2001-03-10":].index[:5], *series["2001-03-14":].index[:9]]
    kept = series[scraps] + 3
    series["2001-03-01":"2001-03-20"] = np.nan
    series[scraps] = kept + 3 * (kept.index == scraps[4])
    assert rejected_times(checked(series)) == scraps
    assert "kept" not in checked(series).record.attrs["warnings"]


@pytest.mark.parametrize(
    "gaps",
    [
        [(-100, -1)],  # the gauge wakes at the peak
        [(1, 100)],  # it fails there
        [(-12, -2), (2, 100)],  # it falters, and then fails
        [(-100, -1), (1, 100)],  # a flood mark was written into a gap
    ],
)
@pytest.mark.parametrize("hours", [1, 6])
def test_a_hurricane_is_kept_however_little_of_it_is_seen(gaps, hours):
    series = hurricane(sea(400, weather=0.05), NOON, 6, hours, hours)
    for first, last in gaps:
        series[NOON + pd.Timedelta(hours=first) : NOON + pd.Timedelta(hours=last)] = np.nan
    assert not rejected_times(checked(series))


def test_a_spike_is_rejected_at_the_start_and_after_a_gap():
    series = sea().drop(pd.date_range(NOON, periods=100, freq="h"))
    times = [START, series[NOON:].index[0]]
    series[times] += 3
    assert rejected_times(checked(series)) == times


def test_a_spike_is_rejected_where_no_tide_can_be_fitted():
    series = sea(days=2, minutes=15)
    series.iloc[100] += 3
    check = checked(series)
    assert rejected_times(check) == [series.index[100]]
    assert check.largest_events["surge"].isna().all()


def test_a_leap_on_which_the_gauge_fails_is_kept_and_pointed_out():
    series = sea()[:NOON].copy()
    series[NOON] += 3
    check = checked(series)
    assert not rejected_times(check)
    assert "leaps to" in check.record.attrs["warnings"]


@pytest.mark.parametrize("minutes", [6, 60, 180])
@pytest.mark.parametrize(("rise", "fall"), [(0.3, 0.8), (0.75, 0.75), (3, 0.3), (6, 6)])
@pytest.mark.parametrize("metres", [-3, 9])
def test_a_hurricane_is_kept_however_sharp(minutes, rise, fall, metres):
    series = hurricane(sea(30, minutes, tide=0.2, weather=0.03), NOON, metres, rise, fall)
    assert not rejected_times(checked(series))


@pytest.mark.parametrize("minutes", [2, 15, 60])
@pytest.mark.parametrize("period", [14, 38, 75])
def test_a_tsunami_is_kept_and_pointed_out(minutes, period):
    check = checked(tsunami(sea(30, minutes), NOON, 3, period))
    assert not rejected_times(check)
    if (minutes, period) == (60, 14):  # each wave is sampled near one phase, so none seems to swing
        return
    assert abs(found(check, "oscillation")[0].start - NOON) < pd.Timedelta(hours=6)
    assert "tsunami" in check.record.attrs["warnings"]


@pytest.mark.parametrize("minutes", [2, 15, 60])
def test_a_bore_is_no_fault(minutes):
    check = checked(bore(sea(30, minutes, tide=0.2)))
    assert not rejected_times(check)
    assert not found(check, "possible spike") + found(check, "oscillation")


@pytest.mark.parametrize(("tide", "hours"), [(1, 14), (0.15, 30), (0, 100)])
def test_a_stuck_gauge_is_rejected(tide, hours):
    series = sea(tide=tide)
    times = list(series[NOON:].index[:hours])
    series[times] = 2.9005
    check = checked(series)
    assert rejected_times(check) == times
    assert found(check, "stuck")[0].rejected == hours


def test_a_calm_in_a_coarse_record_is_not_a_stuck_gauge():
    series = (sea(tide=0) / 0.1).round() * 0.1
    assert (series.diff() == 0).rolling(12).sum().max() == 12
    assert not rejected_times(checked(series))


def test_a_gauge_that_jams_in_a_storm_keeps_its_last_reading():
    series = hurricane(sea(tide=0.5), NOON, 3, 6, 6)
    series[NOON : NOON + pd.Timedelta(days=2)] = series[NOON]
    check = checked(series)
    assert check.record["level"].sel(time=NOON) == series[NOON]
    assert len(rejected_times(check)) == 48


def test_a_gap_filled_with_a_straight_line_is_rejected():
    series = sea()
    filled = series[NOON:].index[:120]
    series[filled] = np.linspace(2.8, 3.2, 120)
    assert set(rejected_times(checked(series))) == set(filled)


def test_a_river_in_flood_may_drown_the_tide():
    series = sea()
    flood = hurricane(0 * series, NOON, 4, 100, 100)
    assert not rejected_times(checked(np.maximum(series, 2 + 1.3 * flood)))
