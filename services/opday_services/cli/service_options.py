"""The options of the services, and of the commands that look after their views and tokens."""

import click

SANDBOX_SPEED = 900
"""An interval a second, and a day in 96."""

redis_option = click.option(
    "--redis",
    envvar="OPDAY_REDIS",
    show_envvar=True,
    metavar="URL",
    help="redis://HOST:PORT[/DB], for snapshots and views.",
)
tokens_option = click.option(
    "--tokens",
    envvar="OPDAY_TOKENS",
    show_envvar=True,
    metavar="FILE",
    help="Keep tokens here.  [default: LOG.tokens, or on Kafka the topic PREFIX.tokens]",
)
metrics_option = click.option(
    "--metrics",
    envvar="OPDAY_METRICS",
    show_envvar=True,
    metavar="[HOST:]PORT",
    help="Serve Prometheus metrics, on 127.0.0.1 unless a host is given.",
)
