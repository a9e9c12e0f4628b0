"""Open a page in Chromium, from a file and with no network. Tests skip where there is none."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path
from unicodedata import normalize

import pytest

_NAMES = ("chromium", "chromium-browser", "google-chrome")
_FLAGS = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


def chromium(page, *flags):
    program = next(filter(None, map(shutil.which, _NAMES)), None)
    if not program:
        pytest.skip("needs Chromium on the PATH")
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        line = [program, *_FLAGS, *as_root, f"--user-data-dir={profile}", *flags]
        return _output([*line, Path(page).resolve().as_uri()])


def shown(page):
    """Return the document as the browser built it."""
    return chromium(page, "--dump-dom")


def printed(page):
    """Print a page to a PDF beside it, and return the text of each sheet, ligatures undone."""
    if not shutil.which("pdftotext"):
        pytest.skip("needs pdftotext, of poppler-utils, on the PATH")
    pdf = Path(page).resolve().with_suffix(".pdf")
    chromium(page, f"--print-to-pdf={pdf}", "--no-pdf-header-footer")
    sheets = _output(["pdftotext", "-layout", pdf, "-"]).split("\f")[:-1]
    return [" ".join(normalize("NFKC", sheet).split()) for sheet in sheets]


def _output(line):
    return subprocess.run(line, capture_output=True, check=True, timeout=120).stdout.decode()
