import io
import os
import sys
from contextlib import redirect_stderr, redirect_stdout
from subprocess import CompletedProcess

# Small matrices gain nothing from threads, and parallel test workers would fight over the cores.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
os.environ.setdefault("MPLBACKEND", "agg")

import pytest
from hypothesis import HealthCheck, settings

from floodmark._cli import main
from floodmark._cli._console import show_warning

settings.register_profile(
    "floodmark",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=25,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("floodmark")


@pytest.fixture(autouse=True, scope="session")
def _offline(tmp_path_factory):
    """Keep every test away from the providers' servers and from the user's own cache."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("FLOODMARK_OFFLINE", "1")
        patch.setenv("FLOODMARK_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture
def cli(monkeypatch):
    """Run the command line in this process, which is far quicker than starting another."""

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["floodmark", *map(str, arguments)])
        show_warning.cache_clear()
        out, err = io.StringIO(), io.StringIO()
        with redirect_stdout(out), redirect_stderr(err), pytest.raises(SystemExit) as stopped:
            main()
        return CompletedProcess(arguments, stopped.value.code, out.getvalue(), err.getvalue())

    return run
