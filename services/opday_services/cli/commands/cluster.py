"""`opday cluster`."""

from pathlib import Path

import click

_PORT = click.IntRange(0, 65_529)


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
@click.option("--stop", is_flag=True, help="Stop the cluster that is running in the folder.")
def command(
    folder: Path,
    kafka_port: int,
    redis_port: int,
    metrics_port: int,
    port: int,
    timeline: bool,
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
    for variables in run_cluster(plan, stopping, terminal.notice):
        terminal.notice("The cluster is up, and Ctrl-C stops it. To use it from another shell:")
        click.echo("export " + " ".join(f"{name}={value}" for name, value in variables.items()))
