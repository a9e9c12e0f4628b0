"""What the core derives for every reader: finding files, merging, options and limits."""

import gzip
import hashlib
import io
import zipfile
from dataclasses import dataclass

import netCDF4
import numpy as np
import pytest

import floodmark
from floodmark import DataSource, FloodmarkError, FloodmarkWarning, registry
from floodmark.sources import UNSTATED, _limits
from sources import writers
from sources.writers import TIDE, assert_holds, bodc, csv, read, save

EARLY, LATE = bodc(TIDE[:40]), bodc(TIDE[30:])


def zipped(members):
    with zipfile.ZipFile(content := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, member in members.items():
            archive.writestr(name, member)
    return content.getvalue()


@pytest.fixture
def folder(tmp_path):
    files = {"b/early.txt": EARLY, "a.txt": LATE, "README.md": "Of 2020", ".hidden": csv(TIDE + 1)}
    for name, content in files.items():
        save(tmp_path / "port [1]", content, name)
    return tmp_path / "port [1]"


def test_a_folder_a_glob_and_a_list_are_alike(folder):
    records = [
        floodmark.read(source)
        for source in (folder, f"{folder.parent}/*/**/*.txt", [folder / "b", folder / "a.txt"])
    ]
    for record in records:
        assert_holds(record)
        assert record.attrs["warnings"] == ""
    assert len({record.attrs["checksum"] for record in records}) == 1


def test_archives_within_archives(tmp_path):
    inner = zipped({"../../late.txt": LATE})
    members = {
        "x/early.txt.gz": gzip.compress(EARLY.encode()),
        "in.zip": inner,
        "__MACOSX/._a": "?",
    }
    assert_holds(read(tmp_path / "a" / "b", zipped(members), "download"))
    assert [path.name for path in tmp_path.rglob("*") if path.is_file()] == ["download"]


def test_source_and_checksum(tmp_path):
    record = floodmark.read(path := save(tmp_path, EARLY))
    assert record.attrs["source"] == str(path)
    assert record.attrs["checksum"] == f"sha256:{hashlib.sha256(EARLY.encode()).hexdigest()}"


def test_other_files_in_a_folder_are_named(folder):
    save(folder, b"\x89PNG\r\n\x1a\n\x00\x00\x00\x01", "pier.png")
    assert floodmark.read(folder).attrs["warnings"].startswith("pier.png was skipped")


def test_a_faulty_file_in_a_folder_stops_the_reading(folder):
    save(folder, bodc().replace("/01/", "/31/"), "c.txt")
    with pytest.raises(FloodmarkError, match=r"c\.txt: 72 rows"):
        floodmark.read(folder)


def test_in_an_overlap_a_usable_level_wins_and_then_the_later_file(tmp_path):
    early, late = TIDE[:40].copy(), TIDE[30:].copy()
    early.iloc[35] += 0.25
    late.iloc[0], late.iloc[1] = -99, 31.5
    save(tmp_path, bodc(early), "z.txt")
    save(tmp_path, bodc(late, {0: "N", 1: "M"}), "a.txt")
    assert_holds(record := floodmark.read(tmp_path))
    assert "1 of the 8 repeated levels conflict, by up to 0.250 m" in record.attrs["warnings"]


def test_formats_and_sampling_may_differ(tmp_path):
    quarters = writers.tide("2020-01-14", 96, "15min")
    save(tmp_path, bodc(), "a.txt")
    save(tmp_path, csv(quarters), "b.csv")
    record = floodmark.read(tmp_path)
    np.testing.assert_allclose(record["level"], [*TIDE, *quarters])
    assert "b.csv: No datum is stated" in record.attrs["warnings"]


def test_tables_of_r_largest_merge_with_tables_of_maxima(tmp_path):
    save(tmp_path, "year,r1,r2\n2000,3,2\n2001,4,1\n", "a.csv")
    save(tmp_path, "year,max\n2002,5\n2003,6\n", "b.csv")
    ranked = floodmark.read(tmp_path)["ranked_level"]
    np.testing.assert_array_equal(ranked, [[3, 2], [4, 1], [5, np.nan], [6, np.nan]])


@pytest.mark.parametrize(
    ("one", "other", "message"),
    [
        (EARLY, bodc(TIDE[40:], site="Other", port="P901"), "different stations.*floodmark study"),
        (EARLY, bodc(TIDE[40:], site="Other"), "different stations"),
        (EARLY, writers.meds(TIDE[40:]), "different stations"),
        (EARLY, bodc(TIDE[40:], datum="Ordnance Datum"), "different datums"),
        (csv(), csv(TIDE + 0.3), "differ by 0.30 m.*floodmark study"),
        (csv(), "year,max\n2000,3\n2001,4\n", "cannot be merged"),
    ],
    ids=range(6),
)
def test_files_that_do_not_belong_together_are_refused(tmp_path, one, other, message):
    with pytest.raises(FloodmarkError, match=message):
        floodmark.read([save(tmp_path, one, "a"), save(tmp_path, other, "b")])


def test_a_station_may_be_respelt_and_resurveyed(tmp_path):
    save(tmp_path, EARLY, "a")
    save(tmp_path, bodc(TIDE[40:], site="TEST PORT, North").replace("52.50", "52.51"), "b")
    assert_holds(floodmark.read(tmp_path))


def test_facts_may_be_given_as_text(tmp_path):
    record = read(tmp_path, csv(), station=12, latitude="50.1", longitude="354.5", datum="CD")
    facts = [record.attrs[key] for key in ("station", "latitude", "longitude", "datum", "warnings")]
    assert facts == ["12", 50.1, -5.5, "CD", ""]


def test_facts_that_overrule_the_file_say_so(tmp_path):
    assert (
        read(tmp_path, EARLY, datum="chart datum", units="metres", timezone="GMT").attrs["warnings"]
        == ""
    )
    said = read(tmp_path, EARLY, datum="ODN", latitude=-52.5, station="Dover").attrs["warnings"]
    assert "no level was changed" in said
    assert "is of Testport" in said
    assert "latitude as 52.5" in said


def test_levels_unlike_a_seas_are_doubted(tmp_path):
    assert "Are the units right?" in read(tmp_path, csv(TIDE * 100)).attrs["warnings"]


@dataclass(frozen=True)
class Logger(DataSource):
    name = "logger"

    def recognises(self, path):
        return path.read_bytes().startswith(b"LOGGER")

    def read(self, path):
        times, levels = zip(
            *(line.split(",") for line in path.read_text().splitlines()[1:]), strict=True
        )
        return floodmark.build_record(times, levels, file_units=UNSTATED, file_timezone=UNSTATED)


class Broken(Logger):
    name = "broken"

    def recognises(self, path):
        raise ZeroDivisionError


def test_a_third_party_reader_gets_all_that_the_core_derives(tmp_path, monkeypatch):
    known = registry.plugins(DataSource) | {"broken": Broken, "logger": Logger}
    monkeypatch.setattr(registry, "plugins", lambda _: known)
    local = TIDE.shift(9, "h")
    parts = {f"{at}": "LOGGER\n" + writers.rows("{t},{cm}", local[at : at + 36]) for at in (0, 36)}
    with pytest.warns(FloodmarkWarning, match="reader broken is broken"):
        record = read(tmp_path, zipped(parts), units="cm", timezone="Asia/Tokyo")
    assert_holds(record)
    assert record.attrs["source_format"] == "logger"


def test_a_reader_need_not_be_registered_and_its_crash_is_told_plainly(tmp_path):
    assert_holds(read(tmp_path, csv(), format=Logger))
    with pytest.raises(FloodmarkError, match="The logger reader failed: ValueError"):
        read(tmp_path, EARLY, format=Logger)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (None, "There is no file or folder"),
        (b"", "The file is empty"),
        (b"\xef\xbb\xbf\r\n", "The file is empty"),
        (b"Dear harbour master,\nthank you.\n", "format is not recognised"),
        (bytes(range(256)), "format is not recognised"),
        (b"<!DOCTYPE html><p>Log in", "a web page"),
        (b"\xd0\xcf\x11\xe0" + bytes(60), "old Excel workbook"),
        (gzip.compress(EARLY.encode())[:-20], "Cannot unpack"),
        (zipped({"a": EARLY})[:-30], "Cannot unpack"),
        (zipped({}), "holds no files"),
        (zipped({"[Content_Types].xml": "", "xl/workbook.xml": "<"}), "workbook"),
    ],
    ids=range(11),
)
def test_bad_input_ends_in_one_plain_message(tmp_path, cli, content, message):
    path = tmp_path / "gauge.csv" if content is None else save(tmp_path, content, "gauge.csv")
    done = cli("analyse", path)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (1, "", 1)
    assert message in done.stderr
    assert "gauge.csv" in done.stderr


def test_absent_files(tmp_path):
    with pytest.raises(FloodmarkError, match="holds no files"):
        floodmark.read(tmp_path)
    with pytest.raises(FloodmarkError, match="No file matches"):
        floodmark.read(tmp_path / "*.txt")
    with pytest.raises(FloodmarkError, match=r"Did you mean .*gauge\.txt"):
        floodmark.read(save(tmp_path, EARLY).with_name("guage.txt"))
    with pytest.raises(FloodmarkError, match="as_record"):
        floodmark.read(TIDE)


def test_a_file_over_the_limit_is_refused_unread(tmp_path, monkeypatch):
    monkeypatch.setattr(_limits, "FILE_BYTES", 2_000_000)
    with pytest.raises(FloodmarkError, match="limit of 2 MB"):
        read(tmp_path, bytes(2_000_001))


@pytest.mark.parametrize("pack", [gzip.compress, lambda content: zipped({"a": content})])
def test_an_archive_that_unpacks_to_too_much_is_refused(tmp_path, pack):
    with pytest.raises(FloodmarkError, match="unpacks to more than 50 MB"):
        read(tmp_path, pack(bytes(51_000_000)))


def test_limits_on_files_and_nesting(tmp_path, folder, monkeypatch):
    content = EARLY.encode()
    for _ in range(5):
        content = gzip.compress(content)
    with pytest.raises(FloodmarkError, match="too deep"):
        read(tmp_path, content)
    monkeypatch.setattr(_limits, "FILES", 2)
    with pytest.raises(FloodmarkError, match="limit of 2 files"):
        floodmark.read(folder)


def test_a_small_netcdf_file_cannot_claim_a_huge_record(tmp_path):
    with netCDF4.Dataset(path := tmp_path / "huge.nc", "w") as file:
        file.createDimension("time", 2_000_000_000)
        file.createVariable("time", "f8", "time", zlib=True).units = "seconds since 1970-01-01"
        file.createVariable("level", "f8", "time", zlib=True)
    with pytest.raises(FloodmarkError, match="limit is 100,000,000"):
        floodmark.read(path)
