"""`opday sandbox`."""

from datetime import date

import click

from opday_services.cli.options import DAY, format_option, rule_options
from opday_services.cli.service_options import SANDBOX_SPEED


@click.command("sandbox")
@click.option("--port", type=click.IntRange(0, 65_535), default=8000, show_default=True)
@click.option(
    "--speed",
    type=click.FloatRange(1, 1_000_000),
    default=SANDBOX_SPEED,
    show_default=True,
    help="How much faster than real time the clock goes, if the machine can keep up.",
)
@click.option("--start", type=DAY, help="A new log's first day.  [default: tomorrow]")
@rule_options
@click.option(
    "--log",
    "address",
    metavar="LOG",
    help="Keep the market in a SQLite file or at kafka://HOST:PORT[/PREFIX], or go on with it.",
)
@format_option
def command(
    port: int,
    speed: float,
    start: date | None,
    rulebook: str,
    on: tuple[str, ...],
    off: tuple[str, ...],
    address: str | None,
    style: str,
) -> None:
    """Run a live market among simulated rivals, until Ctrl-C.

    It prints the console's address, a QSE's token and a bid to paste. JSON is one line with url,
    qse and token.
    """
    from opday_services.cli.hosting import host_sandbox
    from opday_services.intake.rule_choice import RuleChoice

    rules = RuleChoice(rulebook, on, off)
    rules.check()
    host_sandbox(address, port, speed, rules, start, style)
