import pytest

from provider import serving
from seas import sea


@pytest.fixture
def provider(monkeypatch, tmp_path):
    with serving(monkeypatch, tmp_path / "cache") as provider:
        yield provider


@pytest.fixture
def catalog(tmp_path):
    """Write a catalog whose station ``dover`` has these args, beside a file of centimetres."""
    (100 * sea(40)).round(1).rename("level").rename_axis("time").to_csv(tmp_path / "dover.csv")

    def write(args="{source: dover.csv, options: {units: cm}}", more=""):
        path = tmp_path / "ports.yaml"
        path.write_text(
            f"sources:\n  dover:\n    driver: floodmark\n    args: {args}\n{more}", encoding="utf-8"
        )
        return path

    return write
