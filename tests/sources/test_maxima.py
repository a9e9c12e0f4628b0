"""Tables of maxima, r largest and means."""

import numpy as np
import pandas as pd
import pytest

import floodmark
from floodmark import FloodmarkError
from sources.writers import read, rows

YEARS = np.arange(1990, 2005)
PEAKS = pd.Series(
    np.round(3 + np.sin(YEARS) / 2, 2),
    pd.to_datetime(
        [f"{year + year % 2}-{2 if year % 2 else 11}-{year % 27 + 1}" for year in YEARS]
    ),
)
ANNUAL = pd.Series(PEAKS.values, pd.to_datetime([f"{year}-07-02" for year in YEARS]))
LAYOUTS = {
    "plain": "year,level\n" + rows("{t.year},{m}", ANNUAL),
    "no header": rows("{t.year} {m}", ANNUAL),
    "from R": '"","Year","SeaLevel"\n' + rows('"{n}",{t.year}.0,{m}', ANNUAL),
    "year last": "NAO,Level,Year\n" + rows("-0.{n},{m},{t.year}", ANNUAL),
    "German": "Höchststände\nJahr;HW (cm)\n" + rows("{t.year};{cm:.0f}", ANNUAL) + "Mittel;300\n",
    "seasons": "Season,Max\n"
    + "".join(f"{t.year}/{(t.year + 1) % 100:02},{m}\n" for t, m in ANNUAL.items()),
    "year and date": "Water year,Date,Peak (m)\n"
    + "".join(
        f"{year},{t:%d/%m/%Y},{m}\n" for year, (t, m) in zip(YEARS, PEAKS.items(), strict=True)
    ),
    "dates of storm years": "Date,Level\n" + rows("{t:%d %b %Y},{m}", PEAKS),
    "folded": "Year,Level,,Year,Level\n"
    + "".join(
        f"{YEARS[n]},{PEAKS.iloc[n]},,"
        + (f"{YEARS[n + 8]},{PEAKS.iloc[n + 8]}\n" if n < 7 else "\n")
        for n in range(8)
    ),
    "beside the mean": "Year,Mean level,Max level\n" + rows("{t.year},1.{n},{m}", ANNUAL),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_annual_maxima_in_any_layout(tmp_path, layout):
    record = read(tmp_path, LAYOUTS[layout])
    assert (record.attrs["kind"], record.attrs["block"]) == ("maxima", "year")
    assert record.indexes["time"].equals(ANNUAL.index)
    np.testing.assert_allclose(record["level"], ANNUAL)


def test_minima_are_levels_and_other_columns_are_covariates(tmp_path):
    content = "Year,Highest (cm),Lowest (cm),NAO index\n" + rows("{t.year},{cm},-20,0.5", ANNUAL)
    record = read(tmp_path, content.replace("-20,0.5", "-20,-999", 1))
    np.testing.assert_allclose(record["minimum"], -0.2)
    np.testing.assert_allclose(record["NAO_index"], [np.nan] + [0.5] * 14)
    assert record.attrs["warnings"] == ""


@pytest.mark.parametrize("header", ["Year,r1,r2,r3\n", "year,1st,2nd,3rd\n", "Year,1,2,3\n", ""])
def test_r_largest_side_by_side(tmp_path, header):
    record = read(
        tmp_path, header + rows("{t.year},{cm},210,200", ANNUAL) + "2005,300,250,\n", units="cm"
    )
    np.testing.assert_allclose(record["level"], [*ANNUAL, 3])
    np.testing.assert_allclose(record["ranked_level"][-2:, 1:], [[2.1, 2], [2.5, np.nan]])


def test_r_largest_one_below_another(tmp_path):
    record = read(
        tmp_path, "year,level\n" + rows("{t.year},2.0", ANNUAL) + rows("{t.year},{m}", ANNUAL)
    )
    np.testing.assert_allclose(record["ranked_level"], np.column_stack([ANNUAL, [2] * 15]))


def test_the_second_largest_never_stands_in_for_a_missing_largest(tmp_path):
    record = read(tmp_path, "Year,r1,r2\n1989,,2.9\n" + rows("{t.year},{m},2.0", ANNUAL))
    assert record["ranked_level"][0].isnull().all()
    assert "a rank is missing" in record.attrs["warnings"]


@pytest.mark.parametrize(
    ("row", "message"),
    [("1995,3.9", "1995 has a second"), ("1980,3.9*", "not a number"), ("19800,3.9", "line 5")],
)
def test_each_row_of_annual_maxima_must_be_right(tmp_path, row, message):
    lines = LAYOUTS["plain"].splitlines()
    with pytest.raises(FloodmarkError, match=message):
        read(tmp_path, "\n".join([*lines[:4], row, *lines[4:]]))


def test_a_great_storm_is_not_taken_for_a_missing_code(tmp_path):
    content = "year,max (cm)\n" + "".join(f"{year},{50 + year % 7 * 3}\n" for year in YEARS)
    with pytest.raises(FloodmarkError, match="99 may be a great storm"):
        read(tmp_path, content + "2005,99\n")
    assert read(tmp_path, content + "2005,99\n", missing="nothing")["level"].max() == 0.99
    assert read(tmp_path, content + "2005,99\n", missing=99)["level"].count() == 15
    assert read(tmp_path, content + "2005,999\n2006,-99\n")["level"].count() == 15


@pytest.mark.parametrize(
    ("header", "form", "options", "kind"),
    [
        ("year,month,max", "{t.year},{t.month}", {}, "maxima"),
        ("month,MSL", "{t:%Y-%m}", {}, "means"),
        ("month,mean level", "{t:%b %Y}", {}, "means"),
        ("date,level", "{t:%Y-%m-%d}", {"kind": "maxima"}, "maxima"),
    ],
)
def test_monthly_values(tmp_path, header, form, options, kind):
    months = pd.Series(np.arange(30) / 100, pd.date_range("2000-01", periods=30, freq="MS"))
    record = read(tmp_path, f"{header}\n" + rows(form + ",{m}", months), **options)
    assert (record.attrs["kind"], record.attrs["block"]) == (kind, "month")
    assert record.indexes["time"].equals(months.index + pd.Timedelta(days=14))


def test_annual_values_are_maxima_unless_said(tmp_path):
    assert "kind='means'" in read(tmp_path, LAYOUTS["plain"]).attrs["warnings"]
    assert read(tmp_path, LAYOUTS["plain"], kind="means").attrs["kind"] == "means"


def test_saved_r_largest_read_back(tmp_path):
    record = read(tmp_path, "Year,r1,r2\n" + rows("{t.year},{m},2.0", ANNUAL))
    record.to_dataframe().to_csv(tmp_path / "saved.csv")
    record.to_netcdf(tmp_path / "saved.nc")
    for name in ("saved.csv", "saved.nc"):
        assert floodmark.read(tmp_path / name).equals(record)


def test_a_column_for_each_month(tmp_path):
    months = "Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec"
    content = f"Year,{months},Annual\n" + rows("{t.year}" + ",1.5" * 11 + ",{m},{m}", ANNUAL)
    record = read(tmp_path, content, kind="maxima")
    assert (record.attrs["block"], record.sizes["time"]) == ("month", 180)
    np.testing.assert_allclose(record["level"][11::12], ANNUAL)


def test_odd_years_are_questioned(tmp_path):
    with pytest.raises(FloodmarkError, match="2195 is in the future"):
        read(tmp_path, LAYOUTS["plain"].replace("1995", "2195"))
    assert (
        "1795 is far" in read(tmp_path, LAYOUTS["plain"].replace("1995", "1795")).attrs["warnings"]
    )
    floods = "year,max\n" + "".join(f"{year},4.{year}\n" for year in range(1900, 2000, 11))
    assert "notable floods" in read(tmp_path, floods).attrs["warnings"]


def test_two_gauges_side_by_side_are_not_joined(tmp_path):
    content = "Year,Level,Year,Level\n" + rows("{t.year},{m},{t.year},2.{n}", ANNUAL)
    with pytest.raises(FloodmarkError, match="could be any of"):
        read(tmp_path, content)
    np.testing.assert_allclose(read(tmp_path, content, column=2)["level"], ANNUAL)


def test_a_covariate_in_brackets_is_not_dropped_in_silence(tmp_path):
    record = read(tmp_path, "Year,Max (m),NAO\n" + rows("{t.year},{m},(0.{n})", ANNUAL))
    assert "'NAO' is not a number (line 2" in record.attrs["warnings"]


def test_a_flood_with_a_footnote_is_not_offered_as_missing(tmp_path):
    with pytest.raises(FloodmarkError, match=r"4\.9\*.*Leave only the number") as caught:
        read(tmp_path, LAYOUTS["plain"] + "2005,4.9*\n")
    assert "missing" not in str(caught.value).partition("line")[2]


@pytest.mark.parametrize(
    ("years", "doubted"),
    [([0, 1, 3, 6, 7, 9, 12, 14], True), ([0, 1, 2, 3, 11, 12, 13, 14], False)],
    ids=["notable floods", "one long gap"],
)
def test_scattered_years_are_doubted(tmp_path, years, doubted):
    record = read(tmp_path, "Year,Max (m)\n" + rows("{t.year},{m}", ANNUAL.iloc[years]))
    assert ("notable floods" in record.attrs["warnings"]) == doubted
