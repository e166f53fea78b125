"""`opday what-if`."""

from datetime import date

import click

from opday_services.cli.options import DAY, format_option, log_option, rule_options


@click.command("what-if")
@click.argument("day", type=DAY)
@rule_options
@click.option("--qse", default="", help="Only this QSE's rows.")
@click.option("--changed", is_flag=True, help="Only the rows that differ.")
@log_option
@format_option
def command(
    day: date,
    rulebook: str,
    on: tuple[str, ...],
    off: tuple[str, ...],
    qse: str,
    changed: bool,
    address: str,
    style: str,
) -> None:
    """Settle a recorded day under other rules, writing nothing.

    Without --rulebook, the switches change the day's own rules. --with and --without also take
    an erratum. The difference is alternative less recorded, so a QSE is worse off where it is
    positive.
    """
    from opday_services.cli import terminal
    from opday_services.intake.rule_choice import RuleChoice
    from opday_services.log.address import open_log
    from opday_services.what_if import what_if

    choice = RuleChoice(rulebook, on, off)
    choice.less_errata().check()
    with open_log(address) as log, terminal.progress() as progress:
        table, notices = what_if(log, day, choice, progress).shown(qse, changed=changed)
    for message in notices:
        terminal.notice(message)
    terminal.show(table, style)
