"""`opday report`."""

from datetime import date

import click

from opday_services.cli.options import DAY, formats, log_option


class _ReportCommand(click.Command):
    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        from opday_services.reports.report import grouped

        for group, own in grouped().items():
            with formatter.section(group):
                only = {each.name: each.only_under and f"  [{each.only_under}]" for each in own}
                formatter.write_dl([(each.name, each.summary + only[each.name]) for each in own])


@click.command("report", cls=_ReportCommand)
@click.argument("name", default="")
@click.option("--day", type=DAY, required=True, help="The operating day.")
@click.option("--qse", default="", help="Only this QSE's rows.")
@click.option("--run", default="", help="As it stood after this settlement run.")
@click.option("--at", metavar="HH:MM[:SS]", help="At this market time; add R in the repeated hour.")
@click.option("--through", type=DAY, help="The last day of a range.")
@log_option
@formats("xml")
def command(
    name: str,
    day: date,
    qse: str,
    run: str,
    at: str | None,
    through: date | None,
    address: str,
    style: str,
) -> None:
    """Print a report, or with no NAME list those of the day's market design.

    One QSE's statement can also be printed in ERCOT's XML.
    """
    from opday_services.cli import terminal
    from opday_services.intake import cells
    from opday_services.log.address import open_log
    from opday_services.log.reading import cutoffs_of, is_settled
    from opday_services.reports.listing import offered_on, why_not_offered
    from opday_services.reports.report import Query, reports, run_report
    from opday_services.statements.ercot_xml import write_statement

    try:
        second = cells.marked_second(at, day) if at else None
    except ValueError as error:
        raise click.BadParameter(str(error), param_hint="--at") from None
    if style == "xml" and name != "statement":
        raise click.BadParameter("only the statement has an XML form", param_hint="--format")
    if style == "xml" and through not in (None, day):
        raise click.BadParameter("a statement in XML is for one day", param_hint="--through")
    with open_log(address) as log:
        query = Query(log, day, qse, run, second, through)
        if style == "xml":
            click.echo(write_statement(query))
        elif not name:
            terminal.show(offered_on(log, day), style)
        else:
            found = run_report(name, query)
            terminal.show(found, style)
            caveats = reports()[name].caveats
            for caveat in caveats(query) if caveats else ():
                terminal.notice(caveat)
            if not found.rows and (why := why_not_offered(name, log, day)):
                terminal.notice(why)
            elif not found.rows and not is_settled(day, cutoffs_of(log, day)):
                terminal.notice(f"{day} has not been settled, so {name} may have rows yet to come")
            elif qse and not found.rows:
                terminal.notice(f"No row of {name} names {qse}, in just that spelling, on {day}")
