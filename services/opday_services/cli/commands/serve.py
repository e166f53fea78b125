"""`opday serve`."""

import click

from opday_services.cli.options import log_option, rule_options
from opday_services.cli.service_options import metrics_option, redis_option, tokens_option


@click.command("serve")
@click.option("--port", type=click.IntRange(0, 65_535), default=8000, show_default=True)
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option("--live", is_flag=True, help="Also open days and write cutoffs by the wall clock.")
@click.option(
    "--rate",
    type=click.IntRange(1),
    help="The requests or facts a second that each holder of a token may send.  [default: 5000]",
)
@rule_options
@log_option
@redis_option
@tokens_option
@metrics_option
def command(
    port: int,
    host: str,
    live: bool,
    rate: int | None,
    rulebook: str,
    on: tuple[str, ...],
    off: tuple[str, ...],
    address: str,
    redis: str | None,
    tokens: str | None,
    metrics: str | None,
) -> None:
    """Serve the gateway, the API and the console. `opday token create` makes a token.

    The rules are those of any day that has none yet.
    """
    from opday_services.console.router import router as console
    from opday_services.gateway.gateway import open_gateway
    from opday_services.gateway.limits import Limits
    from opday_services.gateway.server import serve
    from opday_services.intake.rule_choice import RuleChoice
    from opday_services.monitoring import service

    rules, limits = RuleChoice(rulebook, on, off), Limits(rate=rate) if rate else Limits()
    rules.check()
    with (
        service("gateway", metrics),
        open_gateway(address, redis=redis, tokens=tokens, rules=rules, limits=limits) as gateway,
    ):
        serve(gateway, console, host, port, live=live, ready=click.echo)
