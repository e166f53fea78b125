"""`opday cluster`."""

import threading
from collections.abc import Iterator
from pathlib import Path

import click

from opday_services.cli.service_options import SANDBOX_SPEED

_PORT = click.IntRange(0, 65_529)
_ON_THE_WALL_CLOCK = (
    "Live days begin empty, and a day-ahead market takes bids only from 06:00 to 13:00 Central"
    " time; $OPDAY_URL/api/markets lists what is open. For a market that is under way now, with"
    " rivals and a fast clock, use `make sandbox` or `opday cluster --sandbox` instead."
)


@click.command("cluster", context_settings={"show_default": True})
@click.option(
    "--folder",
    type=click.Path(file_okay=False, path_type=Path),
    default=".cluster",
    help="For data and logs, which outlast a stop.",
)
@click.option("--kafka-port", type=_PORT, default=9092, help="0 takes any free port.")
@click.option("--redis-port", type=_PORT, default=6380)
@click.option("--metrics-port", type=_PORT, default=9461, help="The first of seven.")
@click.option("--port", type=_PORT, default=8000, help="The gateway's.")
@click.option("--timeline/--no-timeline", default=True, help="Run live days by the wall clock.")
@click.option("--sandbox", is_flag=True, help="Run `opday sandbox` as the timeline and gateway.")
@click.option("--stop", is_flag=True, help="Stop the cluster that is running in the folder.")
def command(
    folder: Path,
    kafka_port: int,
    redis_port: int,
    metrics_port: int,
    port: int,
    timeline: bool,
    sandbox: bool,
    stop: bool,
) -> None:
    """Run Kafka, Redis and every service on 127.0.0.1, until Ctrl-C.

    It needs Java 17 and redis-server, and Maven to fetch Kafka the first time.
    """
    import signal

    from opday_services.cli import terminal
    from opday_services.cluster.supervisor import ClusterPlan, run_cluster, stop_cluster
    from opday_services.monitoring import stop_signal
    from opday_services.signing import configured_key

    if stop:
        terminal.notice("Stopped" if stop_cluster(folder) else f"No cluster is running in {folder}")
        return
    if key := configured_key():
        terminal.notice(f"Seals will be signed by {key.public}")
    stopping = stop_signal()
    signal.signal(signal.SIGHUP, lambda *_: stopping.set())  # its terminal has been closed
    plan = ClusterPlan(folder, kafka_port, redis_port, metrics_port, timeline, port)
    if sandbox:
        plan = plan._replace(timeline=False, gateway_port=None)
    cluster = run_cluster(plan, stopping, terminal.notice)
    for variables in cluster:
        terminal.notice("The cluster is up, and Ctrl-C stops it. To use it from another shell:")
        click.echo("export " + " ".join(f"{name}={value}" for name, value in variables.items()))
        if sandbox:
            _host_sandbox(cluster, variables["OPDAY_LOG"], port, stopping)
        elif timeline:
            terminal.notice(_ON_THE_WALL_CLOCK)


def _host_sandbox(
    cluster: Iterator[object], address: str, port: int, stopping: threading.Event
) -> None:
    """The cluster is kept up beside it, and stops only once the sandbox has."""
    import signal
    from concurrent.futures import ThreadPoolExecutor

    from opday_services.cli.hosting import host_sandbox
    from opday_services.intake.rule_choice import RuleChoice

    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, signal.default_int_handler)
    signal.signal(signal.SIGHUP, lambda *_: signal.raise_signal(signal.SIGTERM))
    with ThreadPoolExecutor(1, "opday-cluster") as beside:
        keeping = beside.submit(list, cluster)
        try:
            host_sandbox(address, port, SANDBOX_SPEED, RuleChoice())
        finally:
            stopping.set()
    keeping.result()
