"""`opday run`."""

from pathlib import Path

import click

from opday_services.cli.options import encoding_option, format_option, log_option, rule_options


@click.command("run")
@click.argument("folder", type=click.Path(path_type=Path))
@rule_options
@encoding_option
@log_option
@format_option
def command(
    folder: Path,
    rulebook: str,
    on: tuple[str, ...],
    off: tuple[str, ...],
    encoding: str,
    address: str,
    style: str,
) -> None:
    """Publish a scenario's tables, and settle its days.

    FOLDER may be zipped, or be a workbook with a sheet for each table.

    Only new or changed rows are published. Once a day is settled, meter data and prices lead to
    another settlement run, while bids, plans and schedules are too late. A day also gets one
    if it is stale: if an earlier day that it read has changed since.
    """
    from opday_services.cli import terminal
    from opday_services.deciding.choice import workers_for
    from opday_services.driving.running import open_for_run, run_scenario
    from opday_services.driving.staleness import notices_of_readers
    from opday_services.intake.rule_choice import RuleChoice
    from opday_services.intake.scenario import read_scenario
    from opday_services.reports.auction_notices import auction_notices

    read, choice = read_scenario(folder, encoding=encoding), RuleChoice(rulebook, on, off)
    with open_for_run(address, read, choice, terminal.notice) as (log, scenario, rules):
        for message in scenario.notices:
            terminal.notice(message)
        held = log.days()
        with terminal.progress() as progress:
            outcomes = list(run_scenario(log, workers_for(log), scenario, rules, progress))
        for outcome in outcomes:
            for message in auction_notices(log, outcome.day) if outcome.new_facts else ():
                terminal.notice(message)
        for message in notices_of_readers(log, list(scenario.facts), held):
            terminal.notice(message)
    terminal.show_outcomes(outcomes, style)
