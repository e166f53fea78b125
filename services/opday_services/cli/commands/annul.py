"""`opday annul`."""

from datetime import date

import click

from opday_services.cli.options import DAY, format_option, log_option


@click.command("annul")
@click.argument("day", type=DAY)
@click.argument("ids", nargs=-1, metavar="[FACT_ID]...")
@click.option("--type", "kind", default="", metavar="TYPE", help="Facts of this type.")
@click.option("--qse", default="", metavar="QSE", help="Facts of this QSE.")
@click.option("--reason", required=True, help="Why. It is recorded, and the sender may read it.")
@click.option("--dry-run", is_flag=True, help="List the facts, and annul none.")
@log_option
@format_option
def command(
    day: date,
    ids: tuple[str, ...],
    kind: str,
    qse: str,
    reason: str,
    dry_run: bool,
    address: str,
    style: str,
) -> None:
    """Take facts out of force, so that a day that is set aside resumes.

    The processor that failed rejects them, and goes on from the cutoff at which it stopped. An
    earlier version of each stands again. It cannot be undone, except by sending a fact anew.
    """
    from opday_services.cli import terminal
    from opday_services.deciding.choice import workers_for
    from opday_services.driving.annulling import Selection, annul
    from opday_services.log.address import open_alone, open_log
    from opday_services.log.reading import require_day
    from opday_services.reports.report import Rows

    if not (ids or kind or qse):
        raise click.UsageError("name the facts: by their ids, or with --type or --qse")
    with open_log(address) as log:  # for reading first, so that no log is made by a slip
        require_day(log, day)
    with open_alone(address, terminal.notice, [day]) as log:
        workers, chosen = workers_for(log), Selection(frozenset(ids), kind, qse)
        facts = annul(log, workers, day, chosen, reason, dry_run=dry_run)
        rows = [(day, e.type_name(), getattr(e, "qse", ""), e.at.isoformat(), e.id) for e in facts]
        terminal.show(Rows(("day", "type", "qse", "at", "fact"), list(rows)), style)
        if not dry_run:
            workers.finish(day)
    terminal.notice("A dry run: nothing was annulled" if dry_run else f"{day} has resumed")
