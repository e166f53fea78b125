"""Prints for a command, keeping standard output for its result alone."""

import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

import click

from opday_services.driving.scenario_day import Outcome
from opday_services.progress import Progress
from opday_services.reports import formats
from opday_services.reports.report import Rows

_SECONDS_BETWEEN_LINES = 5


def show(table: Rows, style: str) -> None:
    """Print a result."""
    formats.write(table, style, sys.stdout)


def notice(message: str) -> None:
    """Say something that is not the result."""
    click.echo(message, err=True)


def show_outcomes(outcomes: Iterable[Outcome], style: str) -> None:
    """Print how each day stands, with a notice of what was rejected and what is waiting."""
    rows = []
    for day, run, digest, new_facts, rejected, gaps, unregulated in outcomes:
        if rejected:
            counts = ", ".join(f"{count} {rule}" for rule, count in sorted(rejected.items()))
            see = f"opday report rejections --day {day}"
            notice(f"{day}: {rejected.total()} rejected ({counts}); see `{see}`")
        if gaps:
            notice(f"{day}: {gaps} waiting for missing input; see `opday report gaps --day {day}`")
        if unregulated:
            notice(f"{day}: with no regulation signal there is no uninstructed resource charge")
        rows.append((day, run, new_facts, digest))
    show(Rows(("day", "run", "new_facts", "digest"), list(rows)), style)


@contextmanager
def progress() -> Iterator[Progress]:
    """A bar on a terminal; anywhere else, a line every few seconds."""
    if not sys.stderr.isatty():
        yield _ProgressLines()
        return
    import rich.console
    import rich.progress

    console = rich.console.Console(stderr=True)
    with rich.progress.Progress(console=console, transient=True, redirect_stdout=False) as bars:
        tasks: dict[tuple[str, int | None], rich.progress.TaskID] = {}

        def advance(task: str, done: int, total: int | None) -> None:
            if (task, total) not in tasks:
                for finished in tasks.values():
                    bars.remove_task(finished)
                tasks.clear()
                tasks[task, total] = bars.add_task(task, total=total)
            bars.update(tasks[task, total], completed=done)

        yield advance


class _ProgressLines:
    def __init__(self) -> None:
        self._last = time.monotonic()

    def __call__(self, task: str, done: int, total: int | None) -> None:
        if time.monotonic() - self._last >= _SECONDS_BETWEEN_LINES:
            self._last = time.monotonic()
            count = f": {done:,} of {total:,}" if total else f": {done:,}" if done else ""
            notice(task + count)
