"""`opday what-if`."""

from datetime import date
from pathlib import Path

import click

from opday_services.cli.options import DAY, format_option, log_option, rule_options


@click.command("what-if")
@click.argument("day", type=DAY)
@rule_options
@click.option(
    "--facts",
    "folder",
    type=click.Path(path_type=Path),
    metavar="FOLDER",
    help="Scenario tables whose rows replace the day's own, or add to them.",
)
@click.option("--qse", default="", help="Only this QSE's rows.")
@click.option("--changed", is_flag=True, help="Only the rows that differ.")
@log_option
@format_option
def command(
    day: date,
    rulebook: str,
    on: tuple[str, ...],
    off: tuple[str, ...],
    folder: Path | None,
    qse: str,
    changed: bool,
    address: str,
    style: str,
) -> None:
    """Settle a recorded day under other rules, or with changed facts, writing nothing.

    Without --rulebook, the switches change the day's own rules. --with and --without also take
    an erratum. The difference is alternative less recorded, so a QSE is worse off where it is
    positive.
    """
    from opday_services.cli import terminal
    from opday_services.driving.changed_facts import read_changes
    from opday_services.intake.rule_choice import RuleChoice
    from opday_services.log.address import open_log
    from opday_services.what_if import what_if

    choice = RuleChoice(rulebook, on, off)
    choice.less_errata().check()
    with open_log(address) as log, terminal.progress() as progress:
        changes = read_changes(log, day, folder) if folder else None
        table, notices = what_if(log, day, choice, progress, changes).shown(qse, changed=changed)
    for message in (*(changes.notices if changes else ()), *notices):
        terminal.notice(message)
    terminal.show(table, style)
