"""`opday replay`."""

from datetime import date

import click

from opday_services.cli.options import DAY, format_option, log_option


@click.command("replay")
@click.argument("day", type=DAY)
@click.option(
    "--trust",
    multiple=True,
    metavar="PUBLIC_KEY",
    help="A key, or its file, that must have signed every seal. If repeated, any of them will do.",
)
@log_option
@format_option
@click.pass_context
def command(
    context: click.Context, day: date, trust: tuple[str, ...], address: str, style: str
) -> None:
    """Derive a day again, and compare it with the record.

    Exits 1, naming the first decision or else the topic and key, if they differ. With --trust
    it also exits 1 if a seal lacks that signature, or if the day has no seal.
    """
    from opday_services.audit.replay import replay
    from opday_services.cli import terminal
    from opday_services.cli.verdict import show_verdict
    from opday_services.log.address import open_log

    with open_log(address) as log, terminal.progress() as progress:
        verdict = replay(log, day, progress, trust)
    show_verdict(verdict, style)
    context.exit(0 if verdict.matches and verdict.trusted is not False else 1)
