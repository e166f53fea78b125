"""`opday timeline`."""

from datetime import date, timedelta

import click

from opday_services.cli.options import DAY, days_from, log_option, rule_options
from opday_services.cli.service_options import metrics_option


@click.command("timeline")
@click.option("--start", type=DAY, help="The first day.  [default: the last live day, or today]")
@click.option("--days", type=click.IntRange(1, 3660), help="End once so many days are settled.")
@click.option(
    "--speed",
    type=click.FloatRange(1, 1_000_000),
    help="Follow a simulated clock from the opening of --start, this much faster than real time.",
)
@click.option(
    "--notice-minutes",
    type=click.FloatRange(0, 1440),
    default=30,
    show_default=True,
    help="How long an Adjustment Period market takes bids.",
)
@rule_options
@log_option
@metrics_option
def command(
    start: date | None,
    days: int | None,
    speed: float | None,
    notice_minutes: float,
    rulebook: str,
    on: tuple[str, ...],
    off: tuple[str, ...],
    address: str,
    metrics: str | None,
) -> None:
    """Write each day's cutoffs as they fall due, catching up on any that were missed."""
    from opday_services.intake.rule_choice import RuleChoice
    from opday_services.log.address import open_log
    from opday_services.monitoring import service, stop_signal
    from opday_services.timeline.clocks import WallClock
    from opday_services.timeline.remit import Programme, fast_clock
    from opday_services.timeline.service import Timeline

    if speed and not start:
        raise click.UsageError("--speed needs --start")
    if start and days:
        days_from(start, days)
    rules = RuleChoice(rulebook, on, off)
    rules.check()  # a mistake shows now, not at 06:00
    programme = Programme(start, days, rules, timedelta(minutes=notice_minutes))
    with service("timeline", metrics), open_log(address, write=True) as log:
        clock = fast_clock(log, start, days, speed) if start and speed else WallClock()
        Timeline(log, clock, programme).run(stop_signal())
