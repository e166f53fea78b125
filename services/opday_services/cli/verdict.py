"""Prints what an audit found."""

from collections.abc import Iterator

import click
import msgspec

from opday_services.audit.replay import Verdict
from opday_services.cli import terminal
from opday_services.reports.report import Cell, Rows

_SHOWN_PENDING = 10


def show_verdict(verdict: Verdict, style: str) -> None:
    """Print a verdict as JSON, as one row of CSV, or in words."""
    if style == "json":
        click.echo(msgspec.json.format(msgspec.json.encode(verdict)).decode())
    elif style == "csv":
        cells: dict[str, Cell] = {
            "day": verdict.day,
            "matches": verdict.matches,
            "digest": verdict.digest,
            "pending": verdict.pending_count,
            "difference": _where(verdict),
        }
        if verdict.trusted is not None:
            cells["trusted"] = verdict.trusted
        terminal.show(Rows(tuple(cells), [tuple(cells.values())]), style)
    else:
        click.echo("\n".join(_words(verdict)))


def _words(verdict: Verdict) -> Iterator[str]:
    if verdict.matches:
        yield f"{verdict.day} matches its record: {verdict.decisions:,} decisions derived again."
    else:
        yield f"{verdict.day} does NOT match its record."
        yield f"First difference: {_where(verdict)}"
    if verdict.lacks:
        yield f"Its own rules lack these errata: {', '.join(verdict.lacks)}."
        yield f"`opday resettle {verdict.day} --dry-run` shows what they would change."
    if verdict.digest:
        yield f"Digest of the {verdict.runs[-1]} run: {verdict.digest}"
    else:
        yield "The day has not been settled, so it has no seal yet."
    yield from _signatures(verdict)
    if verdict.pending_count:
        since = " after the last seal" if verdict.digest else ""
        yield f"Facts pending{since}: {verdict.pending_count:,}"
        for fact in verdict.pending[:_SHOWN_PENDING]:
            yield f"  {fact.type} {fact.event} (topic {fact.topic}, key {fact.key})"


def _signatures(verdict: Verdict) -> Iterator[str]:
    if verdict.trusted is not None or any(seal.signers or seal.invalid for seal in verdict.seals):
        yield from (f"The {seal.run} run's seal is {seal.standing}." for seal in verdict.seals)
    if verdict.trusted:
        yield "Every seal is signed by a key that you trust."
    elif verdict.trusted is False and verdict.matches:
        yield (
            "The day is NOT trusted: each run needs a seal that is signed by a key given with"
            " --trust. Repeat that for an earlier key, or have the key's owner `opday key sign` it."
        )


def _where(verdict: Verdict) -> str | None:
    found = verdict.difference
    if found is None:
        return None
    place = {"cutoff": found.cutoff, "topic": found.topic, "key": found.key, "event": found.event}
    return (
        f"{', '.join(f'{name} {value}' for name, value in place.items() if value)}: {found.message}"
    )
