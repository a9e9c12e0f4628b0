"""Show on standard error how far a study has got."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn


@contextmanager
def show_progress(done: int, total: int, enabled: bool) -> Iterator[Callable[[str, str], None]]:
    """Give a function to call with each finished station's name and status.

    A terminal gets a bar. A log or a notebook gets a line for each station.
    """
    console = Console(stderr=True, force_jupyter=False, quiet=not enabled)
    bar = Progress(
        "Stations",
        BarColumn(),
        MofNCompleteColumn(),
        TimeRemainingColumn(),
        console=console,
        disable=not (enabled and sys.stderr.isatty()),
    )
    task = bar.add_task("", total=total, completed=done)

    def finished(station: str, status: str) -> None:
        bar.advance(task)
        if bar.disable or status != "ok":
            name = "".join(filter(str.isprintable, station))
            console.out(f"[{bar.tasks[0].completed:.0f}/{total}] {name}: {status}", highlight=False)

    if done:
        console.out(f"{done} of {total} stations are already done.", highlight=False)
    with bar:
        yield finished
