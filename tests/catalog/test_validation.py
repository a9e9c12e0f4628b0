import pytest

from floodmark import FloodmarkError, open_catalog


@pytest.mark.parametrize(
    ("args", "fault"),
    [
        ("lattitude: 5", "station dover: Unknown key 'lattitude'. Did you mean 'latitude'"),
        ("latitude: 95", "station dover, key latitude: It must be from -90 to 90"),
        ("longitude: 1 W", "station dover, key longitude: It must be a number"),
        ("datum_offsets: {ODN: '-3,67'}", "key datum_offsets, key ODN: It must be a number"),
        ("datum_offsets: {ODN: -3,67}", "line 4: 67 has no value.*a point before decimals"),
        ("options: {timezone:Europe/Paris}", "line 4: timezone:Europe/Paris has no value"),
        ("options: {missing: -1, dry}", "line 4: dry has no value"),
        ("units: cm", "station dover, key units: It belongs under options"),
        ("exclude: 01/02/2001", "station dover, key exclude: '01/02/2001' is not a period"),
        ("options: units=cm", "station dover, key options: Expected keys and values"),
        ("analysis: {methods: gve}", "station dover, key analysis: Unknown method 'gve'"),
        ("analysis: {return_periods: [0.5]}", "station dover, key analysis: .*period"),
        ("noaa: 8518750", "station dover: args needs one of .* has source and noaa"),
        ("source: b.csv", "line 4: source is given twice"),
        ("<<: {latitude: 5}", "line 4: Intake cannot merge"),
    ],
)
def test_a_fault_is_named_by_station_and_key(catalog, args, fault):
    with pytest.raises(FloodmarkError, match=fault):
        open_catalog(catalog(f"{{source: a.csv, {args}}}"))


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        (b"", "needs the key sources"),
        (b"sources:\n  a:\n    source: a.csv", "station a, key source: It belongs under args"),
        (b"sources:\n  a: 1\n  b:2\n", "a colon and a space after each key"),
        (b"- a\n- b", "needs the key sources"),
        (b"sources:\n\ta: 1", "line 2: .*spaces, not tabs"),
        (b"sources:\n  a: {{ CATALOG_DIR }}/x", 'line 2: .*"quotes"'),
        (b'sources:\n  a: "C:\\data"', "line 2: .*Write a path with /"),
        (b"sources: {}\n---\nsources: {}", "second document"),
        (b"sources: {}\nmetadata: {format_version: 2}\nnew: 1", "Upgrade floodmark"),
        (b"sources: {}\nmetadata: {version: 3}", "Intake takes version"),
    ],
)
def test_a_malformed_file_gets_one_plain_message(tmp_path, text, fault):
    (path := tmp_path / "ports.yaml").write_bytes(text)
    with pytest.raises(FloodmarkError, match=fault):
        open_catalog(path)


@pytest.mark.parametrize(
    "more",
    [
        "  other: {driver: planted.Source, args: {}}",
        "  other: {cls: planted.Source}",
        "  other: {driver: floodmark, args: {source: a}, parameters: {a: {default: 'env(A)'}}}",
        "  other: {driver: floodmark, args: {source: '{{ 1 + 1 }}'}}",
        '  other: {driver: floodmark, args: {source: "\\x7b% if 1 %}"}}',
        "  other: {driver: floodmark, args: {source: a, options: {a: ['{{ CATALOG_DIRR }}']}}}",
        "  other: {driver: floodmark, args: {source: a}, metadata: {'a': {b: '{{ 1 }}'}}}",
        "  other: {driver: floodmark, args: {source: a, analysis: {methods: planted.Method}}}",
        "  other: {driver: floodmark, args: {source: a, analysis: {tide: 'planted:Tide'}}}",
        "  other: !!python/object/new:planted.Source []",
        "plugins: {source: [{module: planted}]}",
        "metadata: {parameters: {a: {type: str}}}",
        "entries: {a: {reader: 'planted:Source'}}",
    ],
)
def test_what_would_run_code_is_refused(catalog, more, tmp_path, monkeypatch):
    (tmp_path / "planted.py").write_text("raise SystemExit('the catalog ran code')")
    monkeypatch.syspath_prepend(tmp_path)
    with pytest.raises(FloodmarkError, match=r"ports\.yaml"):
        open_catalog(catalog(more=more))


def laughs(levels):
    rows = [f"  a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]" for n in range(1, levels)]
    return "\n".join(["metadata:", "  a0: &a0 [ha]", *rows])


@pytest.mark.parametrize(
    ("more", "fault"),
    [
        (laughs(12), "aliases written out"),
        ("metadata: {a: &a " + "x" * 10**6 + ", b: [" + "*a," * 200 + "]}", "aliases written out"),
        ("metadata: &a {b: *a}", "no anchor that ends above"),
        ("metadata: " + "[" * 10**5, "nested beyond|nesting depth"),
        (laughs(40).replace(", *a", ", b"), "nested beyond"),
        ("#" * 11 * 2**20, "over the limit of 10 MB"),
    ],
    ids=["aliases", "long aliases", "loop", "nesting", "nested aliases", "size"],
)
def test_a_file_beyond_the_limits_is_refused(catalog, more, fault):
    with pytest.raises(FloodmarkError, match=fault):
        open_catalog(catalog(more=more))
