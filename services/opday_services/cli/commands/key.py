"""`opday key`."""

from datetime import date
from pathlib import Path

import click

from opday_services.cli.options import DAY, format_option, log_option


@click.group("key")
def command() -> None:
    """Make the key that signs seals, and sign earlier days with it."""


@command.command("create")
@click.argument("file", type=click.Path(path_type=Path, readable=False))
def create(file: Path) -> None:
    """Write an Ed25519 private key that only you can read, and print its public key.

    With OPDAY_SIGNING_KEY=FILE, seals are signed. Give the public key to auditors, for
    `opday replay DAY --trust PUBLIC_KEY`.
    """
    from opday_services.signing import create_key

    click.echo(create_key(file).public)


@command.command("show")
@click.argument("file")
def show(file: str) -> None:
    """Print the public key of a private one."""
    from opday_services.signing import read_key

    click.echo(read_key(file).public)


@command.command("sign")
@click.argument("days", metavar="DAY...", type=DAY, nargs=-1, required=True)
@log_option
@format_option
@click.pass_context
def sign(context: click.Context, days: tuple[date, ...], address: str, style: str) -> None:
    """Sign seals that are already made, with OPDAY_SIGNING_KEY. No digest changes.

    Each day is replayed first. One that does not match is not signed, and the command exits 1.
    """
    from opday_services.audit.countersigning import countersign
    from opday_services.cli import terminal
    from opday_services.log.address import open_alone, open_log
    from opday_services.log.reading import require_day
    from opday_services.reports.report import Cell, Rows
    from opday_services.signing import VARIABLE, configured_key

    if (key := configured_key()) is None:
        raise click.UsageError(f"set {VARIABLE} to the file that `opday key create` wrote")
    with open_log(address) as log:  # to write would make a log where there is none
        for day in days:
            require_day(log, day)
    with open_alone(address, terminal.notice, days) as log, terminal.progress() as progress:
        verdicts = [countersign(log, day, key, progress) for day in days]
    rows: list[tuple[Cell, ...]] = [
        (verdict.day, seal.run, seal.digest)
        for verdict in verdicts
        for seal in verdict.seals
        if verdict.matches
    ]
    terminal.show(Rows(("day", "run", "digest"), rows), style)
    for verdict in (each for each in verdicts if not each.matches):
        terminal.notice(f"{verdict.day} does not match its record, so it was not signed")
    context.exit(0 if all(each.matches for each in verdicts) else 1)
