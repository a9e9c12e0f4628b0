"""The parsers give back what was written, and fail plainly on anything else."""

import datetime as dt
import os
import re
import warnings

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import floodmark
from sources import writers
from sources.writers import assert_holds, read, rows, save

EXAMPLES = int(os.environ.get("FLOODMARK_EXAMPLES", "40"))
STAMPS = [
    "{t:%Y-%m-%d %H:%M}",
    "{t:%Y-%m-%dT%H:%M:%S.000Z}",
    "{t.day}/{t.month}/{t.year} {t.hour}:{t:%M}",
    "{t:%m/%d/%Y %I:%M:%S %p}",
    "{t:%d.%m.%Y}{sep}{t:%H.%M}",
    "{t:%d-%b-%Y}{sep}{t:%H:%M}",
    "{t:%Y%m%d%H%M}",
]
SAMPLES = [
    write(writers.TIDE[:24])
    for write in (
        writers.csv,
        writers.bodc,
        writers.gesla,
        writers.meds,
        writers.noaa_json,
        writers.uhslc_csv,
        writers.uhslc_dat,
    )
] + [
    "Year;r1;r2;NAO\n" + "".join(f"{1990 + n};3,{n};2,{n};-1\n" for n in range(9)),
    "Site Date Time Level Flag\n" + rows("A {t:%d/%m/%y} {t.hour}.00  {m} 1", writers.TIDE[44:56]),
    "".join(f"  {1990 + n / 12 + 1 / 24:.4f};  70{n:02}; 0;000\n" for n in range(12)),
    "".join(f"A, 03/{n:02}/2001 04:15, -.3, 12/{n:02}/2001 18:30, 5.{n}\n" for n in range(1, 9)),
]


@st.composite
def records(draw, steps=("6min", "15min", "h")):
    """Draw levels with gaps, on days that cannot be taken for months."""
    start = dt.date(
        draw(st.integers(1700, 2200)), draw(st.integers(1, 12)), draw(st.integers(13, 28))
    )
    millimetres = draw(st.lists(st.integers(-8000, 8000) | st.none(), min_size=24, max_size=24))
    times = pd.date_range(start, periods=24, freq=draw(st.sampled_from(steps)), unit="ns")
    levels = pd.Series(millimetres, times, float) / 1000
    return levels.mask(levels.abs().isin([0.099, 0.888, 0.999, 0.777, 7.777, 0.009])).fillna(
        dict.fromkeys(times[5:9], 1.25)
    )


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("files")


@settings(max_examples=EXAMPLES)
@given(
    series=records(),
    stamp=st.sampled_from(STAMPS),
    separator=st.sampled_from([",", ";", "\t", "|", " ; "]),
    comma=st.booleans(),
    blank=st.sampled_from(["", "NA", "-", "-9999"]),
    title=st.sampled_from(["", "Harbour office, 1 May 2021\n\n"]),
    note=st.sampled_from(["", "\nChecked by the office; 2 gaps\n"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
)
def test_a_table_reads_the_same_however_it_is_saved(
    folder, series, stamp, separator, comma, blank, title, note, encoding
):
    names = ["Date", *["Time"] * ("{sep}" in stamp), "Level (m)", "Temp (°C)"]
    form = separator.join(
        [stamp.replace("{sep}", separator), '"{comma}"' if comma else "{m}", "{n}"]
    )
    body = rows(form, series.fillna(77)).replace("77,0", blank).replace("77.0", blank)
    content = f"{title}{separator.join(names)}\n{body}{note}"
    assert_holds(read(folder, content.encode(encoding)), series)


@given(
    series=records(["h"]),
    write=st.sampled_from(
        [
            writers.bodc,
            writers.gesla,
            writers.meds,
            writers.noaa_json,
            writers.uhslc_csv,
            writers.uhslc_dat,
        ]
    ),
)
def test_a_providers_file_gives_back_its_levels(folder, series, write):
    series = series.fillna(0.5)
    assert_holds(read(folder, write(series)), series)


@given(cuts=st.lists(st.tuples(st.integers(0, 71), st.integers(1, 40)), max_size=4))
def test_files_merge_the_same_however_a_record_is_cut(folder, cuts):
    parts = [writers.TIDE[:30], *(writers.TIDE[at : at + size] for at, size in cuts)]
    paths = [save(folder, writers.bodc(part), f"{at}.txt") for at, part in enumerate(parts)]
    whole = pd.concat(parts).groupby(level=0).first()
    assert_holds(floodmark.read(paths[::-1]), whole)


def reads_or_is_refused(folder, content):
    """Fail on a crash, even one that ``read`` has turned into a message."""
    with warnings.catch_warnings():
        warnings.filterwarnings("error", "The reader .* is broken")
        try:
            record = read(folder, content)
        except floodmark.FloodmarkError as error:
            if error.__cause__:
                raise error.__cause__ from None
        else:
            assert record.indexes["time"].is_monotonic_increasing
            assert not np.isinf(record["level"]).any()


@settings(max_examples=5 * EXAMPLES)
@given(
    sample=st.sampled_from(SAMPLES),
    edits=st.lists(
        st.tuples(
            st.floats(0, 1),
            st.sampled_from([0, 1, 1, 3, 20, 2000]),
            st.text('0129 ,;.:/-"\n\tMeN(\x00é²', max_size=6),
        ),
        min_size=1,
        max_size=4,
    ),
)
def test_a_damaged_file_never_crashes_a_reader(folder, sample, edits):
    for share, length, text in edits:
        at = int(share * len(sample))
        sample = sample[:at] + text + sample[at + length :]
    reads_or_is_refused(folder, sample)


CELLS = st.sampled_from(
    re.split(
        r"\|",
        "|time|Year|month|hour|level|max|r1|r2|site|flag|unit|latitude|cm|1990|1991.5|1|12|-99|NA|"
        '1.234|1,5|1e999|44000|2020-01-13|2020-01-14 01:00|1/2/03|12:30|1990/91|"|UTC',
    )
)


@settings(max_examples=3 * EXAMPLES)
@given(st.lists(st.lists(CELLS, max_size=4), max_size=6), st.sampled_from(",; \t"))
def test_any_jumble_of_cells_is_read_or_refused(folder, cells, separator):
    reads_or_is_refused(folder, "\n".join(separator.join(row) for row in cells))


@given(st.sampled_from([b"", b"\x1f\x8b", b"PK\x03\x04", b"\xff\xfe", b"{"]), st.binary())
def test_any_bytes_are_read_or_refused(folder, mark, content):
    reads_or_is_refused(folder, mark + content)
