import pytest

import floodmark
from drawn import gauge, maxima


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("records")
    gauge(1).to_netcdf(folder / "gauge.nc")
    gauge(12).to_netcdf(folder / "long.nc")
    maxima(datum="CD").to_netcdf(folder / "maxima.nc")
    floodmark.mean_level.mean_levels(gauge(), "year").to_netcdf(folder / "means.nc")
    return folder


@pytest.mark.parametrize(
    ("suffix", "start"), [("PNG", b"\x89PNG"), ("svg", b"<?xml"), ("pdf", b"%PDF")]
)
def test_each_format_is_written_and_is_the_same_each_time(cli, files, tmp_path, suffix, start):
    paths = [tmp_path / "new" / f"{name}.{suffix}" for name in "ab"]
    for path in paths:
        assert cli("plot", "record", files / "maxima.nc", "--output", path).returncode == 0
    assert paths[0].read_bytes().startswith(start)
    assert paths[0].read_bytes() == paths[1].read_bytes()


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        (
            "return-curves maxima.nc -m gev -m gumbel -T 250 --confidence 0.9",
            "90% intervals at 250 years",
        ),
        ("return-curves maxima.nc -m gev --confidence 0.8", "its 80% interval"),
        ("return-curves maxima.nc -m gev --definition recurrence", "mean time between"),
        ("return-curves maxima.nc -m gev --to-datum ODN=-3", "m above ODN"),
        ("quantiles maxima.nc -m gumbel", "Level that gumbel gives"),
        ("quantiles long.nc -m gumbel", "Annual maxima"),
        ("quantiles long.nc -m gumbel --definition recurrence", "Storm peaks"),
        ("record means.nc --to-datum ODN=-3", "m above ODN"),
        ("mean-level means.nc --trend 4 --base-year 1990", "Removed: 4.00 mm a year"),
        ("largest-events gauge.nc --count 1 --extreme low", "the lowest events"),
        ("surge-tail gauge.nc --distribution normal:sigma=0.1", "normal:sigma=0.1"),
    ],
)
def test_options_reach_the_plot(cli, files, tmp_path, line, expected):
    kind, source, *options = line.split()
    done = cli("plot", kind, files / source, *options, "-o", tmp_path / "plot.svg")
    assert done.returncode == 0, done.stderr
    assert expected in (tmp_path / "plot.svg").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("record -o plot.gif", "ends in .png, .svg or .pdf"),
        ("surge-spectrum -o plot.png", "table of maxima"),
        ("record --count 3 -o plot.png", "takes no --count"),
        ("record -m gev -o plot.png", "takes no --method"),
        ("quantiles --confidence 0.9 -o plot.png", "takes no --confidence"),
        ("thresholds -T 200 -o plot.png", "takes no --return-period"),
        ("quantiles -m gev -m pot -o plot.png", "several methods"),
        ("curves -o plot.png", "return-curves"),
    ],
)
def test_a_mistake_is_named_and_no_file_is_left(cli, files, tmp_path, monkeypatch, line, expected):
    monkeypatch.chdir(tmp_path)
    kind, *options = line.split()
    done = cli("plot", kind, files / "maxima.nc", *options)
    assert done.returncode != 0
    assert expected in done.stderr
    assert not list(tmp_path.iterdir())
