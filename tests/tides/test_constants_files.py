import json
from pathlib import Path

import numpy as np
import pytest
import xarray as xr

import floodmark
from floodmark import FloodmarkError, FloodmarkWarning
from floodmark.tides import load_tide, save_tide, tide_from_constants
from tide_support import PORT, hours, phasor, record_of, worst_error

DATA = Path(__file__).parent / "data"
TWO = {"M2": (1.25, 100.5), "K1": (0.1, 20)}


@pytest.fixture
def load(tmp_path):
    def run(text, encoding="utf-8", **options):
        (tmp_path / "constants.txt").write_text(text, encoding)
        return load_tide(tmp_path / "constants.txt", **options)

    return run


@pytest.mark.parametrize("suffix", ["csv", "json"])
@pytest.mark.parametrize("nodal", ["foreman", "schureman"])
def test_a_saved_tide_comes_back(tmp_path, suffix, nodal):
    facts = {"station": '=Port "A", quay; 2', "latitude": 50.1, "datum": "CD", "simulated": 1}
    tide = floodmark.fit_tide(record_of(hours(90), sigma=0.1).assign_attrs(facts), nodal=nodal)
    save_tide(tide, tmp_path / f"tide.{suffix}")
    again = load_tide(tmp_path / f"tide.{suffix}")
    later = hours(30, "2031")
    np.testing.assert_allclose(again.predict(later), tide.predict(later), atol=1e-6)
    xr.testing.assert_allclose(
        again.constants["amplitude_error"], tide.constants["amplitude_error"]
    )
    assert again.constants["origin"].equals(tide.constants["origin"])
    assert again.constants.attrs == tide.constants.attrs


@pytest.mark.parametrize("suffix", ["csv", "json"])
def test_version_one_still_opens(suffix):
    tide = load_tide(DATA / f"tide_v1.{suffix}")
    assert worst_error(tide) < 1e-9
    assert tide.constants.attrs["mean_level"] == 3


def test_a_later_version_is_refused(load):
    with pytest.raises(FloodmarkError, match="Upgrade"):
        load((DATA / "tide_v1.csv").read_text().replace("version: 1", "version: 2"))


@pytest.mark.parametrize(
    "text",
    [
        "name,amplitude (m),phase\nM2,1.25,100.5\nK1,0.1,20\nZ0,3,\n",
        "Port of Example\n\nConstituent;H [cm];g [°]\nZ0;300;0\n"
        "M2;125,0;100,5\n;;\nk1;10;20\nSurveyed 2001\n",
        "# units: mm\n# mean_level: 3000\ntide    amp     pha\n-----------\n"
        "M2     1250   100.5\nK1      100    20.0\n",
        '"G_deg"\t"A_m"\t"Name"\n100.5\t1.25\tM2\n-340\t.1\tK1\n0\t3\tA0\n',
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_tables_as_people_keep_them(load, text, encoding):
    tide = load(text, encoding, timezone="UTC")
    assert worst_error(tide, TWO) < 1e-12
    assert tide.constants.attrs["mean_level"] == pytest.approx(3)


def test_noaas_json_is_in_feet_and_has_its_own_m1(load):
    rows = [
        {"name": name, "amplitude": 1.0, "phase_GMT": 50.0, "phase_local": 7.0}
        for name in ("LAM2", "M1")
    ]
    tide = load(json.dumps({"units": "feet", "HarmonicConstituents": rows}))
    assert worst_error(tide, {"LDA2": (0.3048, 50), "M1": (0.3048, 50 - 20.35)}) < 1e-4


def test_local_phases_become_greenwichs(load):
    table = "name,amplitude (m),phase\nM2,0.171,129.5\nS2,0.056,114.7\n"  # Honolulu's, from NOAA
    tide = load(table, timezone="HST")
    np.testing.assert_allclose(tide.constants["phase"], [59.4, 54.7], atol=0.1)
    with pytest.warns(FloodmarkWarning, match="UTC was assumed"):
        load(table)


def test_sa_needs_its_convention(load):
    table = "name,amplitude (m),phase\nSa,0.1,10\n"
    with pytest.raises(FloodmarkError, match="Agencies define SA differently"):
        load(table)
    lags = [
        np.angle(phasor(load(table, convention=c), "SA"), deg=True) for c in ("noaa", "foreman")
    ]
    assert lags == pytest.approx([10, 10 + 283 - 360], abs=0.1)


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("time,level\n2001-01-01,1\n", {}, "no line of titles"),
        ("name,amplitude (m),phase\n", {}, "no constituents"),
        ("name,amplitude,phase\nM2,1,2\n", {}, "units"),
        ("name,amplitude,phase\nM2,125,2\n", {"units": "m"}, "Are the units right"),
        ("name,amplitude (cm),phase\nM2,1,2\n", {"units": "m"}, "states units of cm"),
        ("name,amplitude (m),phase\nM2,1,2\nS2,n/a,\n", {}, "line 3, the amplitude of S2"),
        ("name,amplitude (m),phase\nM2,1,25,100,5\n", {}, "more values"),
        ("name,amplitude (m),phase\nM2,-1,2\n", {}, "not negative"),
        ("name,amplitude (m),phase\nM2,1,2\nm2,1,2\n", {}, "more than once"),
        ("name,amplitude (m),phase\nXY2,1,2\n", {}, "Unknown constituent"),
        ("name,amplitude (m),phase,speed\nOQ2,1,2,27.351\n", {}, "speed"),
        ("name,amplitude (m),phase\nM2,1,2\n", {"timezone": "Europe/Paris"}, "fixed zone"),
        ('{"units": "m", ', {}, "broken"),
        ('{"error": {"message": "No data"}}', {}, "no list of constituents"),
    ],
)
def test_bad_files_say_why(load, text, options, message):
    with pytest.raises(FloodmarkError, match=message):
        load(text, **options)


@pytest.mark.parametrize("constants", [{"M2": 1.0}, {"M2": (np.nan, 0)}, [1, 2], xr.Dataset()])
def test_bad_constants_in_python(constants):
    with pytest.raises(FloodmarkError):
        tide_from_constants(constants)


def test_known_constants_stand_on_the_records_mean_level():
    record = record_of(hours(40), mean_level=5)
    tide = floodmark.fit_tide(record, "constants", source=PORT)
    assert abs(tide.residuals(record)).max() < 1e-9


@pytest.mark.parametrize(
    ("zone", "ahead"), [("UTC+1", 1), ("GMT - 10", -10), ("deg, UTC+05:30", 5.5), ("0-360 UTC", 0)]
)
def test_a_zone_in_the_title_of_the_phases_is_applied(load, zone, ahead):
    tide = load(f"name;amplitude (m);phase ({zone})\nS2;1;200\n")
    assert tide.constants["phase"].item() == pytest.approx((200 - 30 * ahead) % 360)


@pytest.mark.parametrize("fact", ["units: cm", "timezone: +01:00"])
def test_a_table_that_contradicts_its_titles_is_refused(load, fact):
    with pytest.raises(FloodmarkError, match="but its titles say"):
        load(f"# {fact}\nname,amplitude (m),phase (UTC)\nM2,1.5,100\n")
