"""Murray's table of speeds, and the published analyses that his method must reproduce."""

import numpy as np
import pandas as pd
import pytest

import floodmark
from floodmark.tides import load_tide, tide_from_constants
from support import gauge, shared
from tide_support import PORT, hours, record_of, worst_error

TABLE_I = {
    "Sa": 0.0410686, "Ssa": 0.0821373, "Mm": 0.5443747, "MSf": 1.0158958, "Mf": 1.0980331,
    "2Q1": 12.8542862, "σ1": 12.9271398, "Q1": 13.3986609, "ρ1": 13.4715145, "O1": 13.9430356,
    "MP1": 14.0251729, "M1": 14.4920521, "χ1": 14.5695476, "π1": 14.9178647, "P1": 14.9589314,
    "S1": 15.0, "K1": 15.0410686, "ψ1": 15.0821353, "φ1": 15.1232059, "θ1": 15.5125897,
    "J1": 15.5854433, "SO1": 16.0569644, "OO1": 16.1391017, "OQ2": 27.3416964, "MNS2": 27.4238337,
    "2N2": 27.8953548, "μ2": 27.9682084, "N2": 28.4397295, "ν2": 28.5125831, "OP2": 28.9019669,
    "M2": 28.9841042, "MKS2": 29.0662415, "λ2": 29.4556253, "L2": 29.5284789, "T2": 29.9589333,
    "S2": 30.0, "R2": 30.0410667, "K2": 30.0821373, "MSN2": 30.5443747, "KJ2": 30.6265120,
    "2SM2": 31.0158958, "MO3": 42.9271398, "M3": 43.4761563, "SO3": 43.9430356, "MK3": 44.0251729,
    "SK3": 45.0410686, "MN4": 57.4238337, "M4": 57.9682084, "SN4": 58.4397295, "MS4": 58.9841042,
    "MK4": 59.0662415, "S4": 60.0, "SK4": 60.0821373, "2MN6": 86.4079380, "M6": 86.9523127,
    "MSN6": 87.4238337, "2MS6": 87.9682084, "2MK6": 88.0503457, "2SM6": 88.9841042,
    "MSK6": 89.0662415,
}  # fmt: skip


def test_the_sixty_have_the_speeds_of_table_one():
    by_name = tide_from_constants(dict.fromkeys(TABLE_I, (0.1, 0))).constants
    np.testing.assert_allclose(by_name["speed"], list(TABLE_I.values()), atol=1e-6, rtol=0)
    fitted = floodmark.fit_tide(record_of(hours(365)), constituents="murray")
    assert list(fitted.constants["constituent"]) == list(by_name["constituent"])
    assert not fitted.warnings


def test_four_separate_months_predict_other_years():
    times = hours(480)
    times = times[(times - times[0]).days % 121 < 30]
    port = PORT | {"T2": (0.04, 200)}  # four months cannot part it from K2, so it is inferred
    assert worst_error(floodmark.fit_tide(record_of(times, port, sigma=0.05)), port) < 0.02


def test_foremans_analysis_of_tuktoyaktuk():
    folder = shared("samples/tuktoyaktuk")
    rows = pd.read_csv(folder / "tuk_time_elev.dat", sep="\t", header=None, skipinitialspace=True)
    levels = rows[1].set_axis(pd.to_datetime(rows[0], format="%d-%b-%Y %H:%M:%S"))
    record = floodmark.as_record(
        levels["1975-07-06 16:00":"1975-09-09 14:00"], units="m", latitude=69.45
    )
    published = pd.read_csv(folder / "foreman_appendix_7_3.csv", index_col=0).drop("Z0")
    relations = {"P1": ("K1", 0.33093, -7.07), "K2": ("S2", 0.27215, -22.40)}
    tide = floodmark.fit_tide(record, constituents=list(published.index), relations=relations)
    assert tide.constants.attrs["mean_level"] == pytest.approx(1.9806, abs=0.0005)
    assert worst_error(tide, {"M2": (0.4904, 77.70), "S2": (0.2195, 126.65)}) < 0.001
    # Foreman infers P1 by a correction after the fit. Done within the fit, as here and by UTide,
    # it moves K1 and its neighbours by some millimetres.
    assert worst_error(tide, {"K1": (0.1385, 63.46)}) < 0.0002  # UTide's
    assert worst_error(tide, {"K1": (0.1406, 64.69)}) < 0.004
    assert worst_error(tide, {n: (row.A_m, row.G_deg) for n, row in published.iterrows()}) < 0.01


# The JSON's 37 amplitudes are rounded to 0.01 ft, which alone makes 4 mm.
@pytest.mark.parametrize(
    ("name", "units", "tolerance"), [("harmonics.tsv", "m", 0.002), ("harcon.json", None, 0.005)]
)
def test_noaas_constants_give_noaas_prediction(name, units, tolerance):
    theirs = pd.read_csv(shared("samples/noaa/1612340_predictions_api.csv"), index_col=0)
    tide = load_tide(shared(f"samples/noaa/1612340_{name}"), units=units)
    assert tide.constants.sizes["constituent"] == 37
    assert (tide.predict(theirs.index) - theirs.iloc[:, 0].values).std() < tolerance


def test_halifax_in_1970():
    record = gauge("h275").sel(time="1970")
    murray, default = floodmark.fit_tide(record, constituents="murray"), floodmark.fit_tide(record)
    assert murray.predict(record["time"]).var() * 1e4 == pytest.approx(2080, rel=0.005)
    assert murray.residuals(record).var() * 1e4 == pytest.approx(142, abs=2)
    assert default.predict(record["time"]).var() * 1e4 == pytest.approx(2080, rel=0.02)
    assert default.residuals(record).var() * 1e4 < 150  # 188 without Sa, S1 and T2
