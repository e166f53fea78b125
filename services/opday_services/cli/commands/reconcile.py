"""`opday reconcile`."""

from datetime import date
from pathlib import Path

import click

from opday_services.cli.options import DAY, encoding_option, format_option, log_option


@click.command("reconcile")
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--day", type=DAY, required=True, help="The operating day.")
@click.option(
    "--qse", default="", help="Only this QSE; or whose statement it is, if it omits that."
)
@click.option("--run", default="", help="Compare with ours as it stood after this run.")
@click.option(
    "--tolerance", default="0.00", show_default=True, help="The $ that a line may be out."
)
@encoding_option
@log_option
@format_option
@click.pass_context
def command(
    context: click.Context,
    file: Path,
    day: date,
    qse: str,
    run: str,
    tolerance: str,
    encoding: str,
    address: str,
    style: str,
) -> None:
    """Compare another party's statement with ours, largest differences first.

    FILE is CSV, a workbook, ERCOT's statement XML, a zip of them, or our own JSON. Exits 1 if any
    line differs.
    """
    from opday_services.cli import terminal
    from opday_services.intake import cells
    from opday_services.log.address import open_log
    from opday_services.reports.report import Query
    from opday_services.statements.reconciliation import reconcile

    try:
        if (allowed := cells.number(tolerance)) < 0:
            raise ValueError(f"{tolerance} is negative")
    except ValueError as error:
        raise click.BadParameter(str(error), param_hint="--tolerance") from None
    with open_log(address) as log:
        found = reconcile(file, Query(log, day, qse, run), allowed, encoding)
    terminal.show(found.differences, style)
    for message in found.notices:
        terminal.notice(message)
    differing = len(found.differences.rows)
    whose = ", ".join(found.qses) if len(found.qses) <= 5 else f"{len(found.qses)} QSEs"
    advice = "; `opday explain LINE` says why ours is what it is" if differing else ""
    terminal.notice(f"{differing:,} of {found.compared:,} amounts differ, for {whose}{advice}")
    context.exit(1 if differing else 0)
