"""`opday resettle`."""

from datetime import date

import click

from opday_services.cli.options import DAY, format_option, log_option


@click.command("resettle")
@click.argument("day", type=DAY)
@click.option("--through", type=DAY, help="Every day from DAY through this one, in order.")
@click.option("--dry-run", is_flag=True, help="Show what would be posted, and write nothing.")
@log_option
@format_option
def command(day: date, through: date | None, dry_run: bool, address: str, style: str) -> None:
    """Give settled days one more run, and print what it posts.

    A day gets one if it is stale, has pending corrections, or lacks errata that it can adopt. A QSE
    pays more where the difference is positive. No auction or dispatch is repeated.
    """
    from opday_services.cli import terminal
    from opday_services.driving.resettling import Posting, resettle_at
    from opday_services.reports.report import Rows

    with terminal.progress() as progress:
        result = resettle_at(address, (day, through), terminal.notice, progress, dry_run=dry_run)
    if dry_run:
        terminal.notice("A dry run: nothing was written, and this is what would be so")
    for message in result.notices:
        terminal.notice(message)
    terminal.show(Rows(Posting._fields, list(result.postings)), style)
    result.require_every_day()
