import os
import threading
from dataclasses import dataclass

import pytest
import threadpoolctl
import xarray as xr

import floodmark
from floodmark import FloodmarkError
from studies.toys import Moments, named_records, run


def test_a_dying_worker_takes_only_its_station(diary, monkeypatch):
    @dataclass(frozen=True)
    class Local(Moments):  # no worker could import it, as with a class in a notebook
        own_setting: float = 1.0

        def __str__(self):
            return floodmark.ExtremeMethod.__str__(self).partition(":")[0]

        def fit(self, site):
            assert {pool["num_threads"] for pool in threadpoolctl.threadpool_info()} == {1}
            return super().fit(site)

    Local.__module__ = "__main__"
    monkeypatch.setattr("loky.cpu_count", lambda: 2)
    records = named_records("abcde")
    results = run(
        records, None, [Local(diary=str(diary.folder), dies="a", pause=0.1)], workers=None
    )
    assert results["station_status"].values.tolist() == ["failed", "ok", "ok", "ok", "ok"]
    assert "worker process died" in results["station_message"].values[0]
    processes = {pid for pid, _ in diary.entries()}
    assert len(processes) >= 2
    assert os.getpid() not in processes
    assert diary.take() == list("abcde")
    xr.testing.assert_identical(results.drop_sel(station="a"), run(records, stations="[b-e]"))


def test_settings_that_cannot_be_sent_say_what_to_do():
    with pytest.raises(FloodmarkError, match="Set workers to 0"):
        run(named_records("a"), None, [Moments(refuses=threading.Lock())], workers=1)
