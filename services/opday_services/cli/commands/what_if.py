"""`opday what-if`."""

from datetime import date

import click

from opday_services.cli.options import DAY, format_option, log_option, rule_options

_COLUMNS = ("qse", "charge", "recorded", "alternative", "difference")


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
    from opday_services.reports.report import Rows
    from opday_services.what_if import what_if

    choice = RuleChoice(rulebook, on, off)
    choice.less_errata().check()
    with open_log(address) as log, terminal.progress() as progress:
        comparison = what_if(log, day, choice, progress)
    for fund in comparison.funds:
        if fund.difference:
            amounts = f"{fund.recorded} recorded, {fund.alternative} alternative"
            terminal.notice(f"{fund.account}, {fund.charge}: {amounts}")
    if comparison.waiting:
        charges = ", ".join(comparison.waiting)
        terminal.notice(f"{day}: some lines wait for missing input, and are left out of {charges}")
    rows = [row for row in comparison.qses if qse in ("", row.account)]
    if qse and not rows:
        terminal.notice(f"No line names {qse}, in just that spelling, on {day}")
    shown = [row for row in rows if row.difference or not changed]
    terminal.show(Rows(_COLUMNS, list(shown)), style)
