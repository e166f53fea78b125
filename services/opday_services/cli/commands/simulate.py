"""`opday simulate`."""

from collections.abc import Iterator
from contextlib import closing
from datetime import date

import click

from opday_services.cli.options import DAY, days_from, format_option, log_option, rule_options


class _SimulateCommand(click.Command):
    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        from opday_services.simulator.scene import situations

        with formatter.section("Situations"):
            formatter.write_dl([(name, each.summary) for name, each in situations().items()])


@click.command("simulate", cls=_SimulateCommand)
@click.option("--start", type=DAY, required=True, help="The first operating day.")
@click.option("--days", type=click.IntRange(1, 3660), default=1, show_default=True)
@click.option("--qses", type=click.IntRange(1, 2000), default=8, show_default=True)
@click.option("--resources", type=click.IntRange(1, 20_000), help="[default: 5 for each QSE]")
@click.option("--seed", type=click.IntRange(0, 2**63 - 1), default=0, show_default=True)
@click.option("--scan-seconds", type=click.IntRange(1, 300), help="[default: 2; nodal, 4]")
@click.option("--stage", "staged", multiple=True, metavar="SITUATION", help="Make this happen.")
@rule_options
@log_option
@format_option
def command(
    start: date,
    days: int,
    qses: int,
    resources: int | None,
    seed: int,
    scan_seconds: int | None,
    staged: tuple[str, ...],
    rulebook: str,
    on: tuple[str, ...],
    off: tuple[str, ...],
    address: str,
    style: str,
) -> None:
    """Run a synthetic market into the log."""
    from opday_events.rulebook import Rulebook
    from opday_events.simulation import Simulation
    from opday_events.telemetry import SCAN_SECONDS
    from opday_services.cli import terminal
    from opday_services.deciding.choice import workers_for
    from opday_services.driving.running import rulebook_for
    from opday_services.driving.staleness import notices_of_readers
    from opday_services.intake.rule_choice import RuleChoice
    from opday_services.log.address import is_unmade, open_alone
    from opday_services.log.protocol import Log
    from opday_services.log.sqlite import SqliteLog
    from opday_services.progress import Countdown
    from opday_services.simulator.running import check, simulate

    choice = RuleChoice(rulebook, on, off)
    choice.check()

    def plan(log: Log) -> Iterator[tuple[Simulation, Rulebook]]:
        for day in days_from(start, days):
            rules = rulebook_for(log, day, choice)
            settings = Simulation(
                day=day,
                seed=seed,
                qses=qses,
                resources=resources or 5 * qses,
                scan_seconds=scan_seconds or SCAN_SECONDS[rules.design],
                staged=tuple(sorted(set(staged))),
            )
            check(log, settings)
            yield settings, rules

    if is_unmade(address):
        with closing(SqliteLog()) as empty:
            list(plan(empty))
    alone = open_alone(address, terminal.notice, list(days_from(start, days)))
    with alone as log, terminal.progress() as progress:
        planned = list(plan(log))
        workers, countdown, held = workers_for(log), Countdown(progress, days), log.days()
        outcomes = [
            simulate(log, workers, *each, countdown.after(done))
            for done, each in enumerate(planned)
        ]
        for message in notices_of_readers(log, [each.day for each in outcomes], held):
            terminal.notice(message)
    terminal.show_outcomes(outcomes, style)
