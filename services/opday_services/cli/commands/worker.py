"""`opday worker`."""

import click

from opday_services.cli.options import log_option
from opday_services.cli.service_options import metrics_option, redis_option

_NAMES = ("procurement", "deployment", "performance", "settlement", "views")


@click.command("worker")
@click.argument("name", type=click.Choice(_NAMES))
@log_option
@redis_option
@metrics_option
@click.option(
    "--snapshot-seconds",
    type=click.FloatRange(0),
    default=30,
    show_default=True,
    help="The least time between a processor's snapshots.",
)
def command(
    name: str, address: str, redis: str | None, metrics: str | None, snapshot_seconds: float
) -> None:
    """Run one processor as a Faust worker, or keep the views in Redis.

    A second worker with the same name stands by, except that those for performance share the
    telemetry. Without Redis a processor keeps no snapshots, and recovers from the log alone.
    The settlement worker signs its seals with OPDAY_SIGNING_KEY, if that is set.
    """
    import asyncio
    from contextlib import closing

    from opday_events.topics import Stage
    from opday_services.log.address import open_kafka
    from opday_services.monitoring import service, stop_signal
    from opday_services.signing import configured_key
    from opday_services.views.connection import connect, namespace

    key = configured_key() if name == Stage.SETTLEMENT else None
    client = connect(redis) if redis else None
    if name == "views" and client is None:
        raise click.UsageError("the views need --redis, or OPDAY_REDIS")
    with service(name, metrics), closing(open_kafka(address, write=True)) as log:
        if client and name == "views":
            from opday_services.views.store import RedisViews
            from opday_services.views.worker import ViewsWorker

            ViewsWorker(log, RedisViews(client, namespace(log))).run(stop_signal())
        else:
            from opday_services.workers.faust_worker import FaustWorker
            from opday_services.workers.redis_shelf import RedisShelf

            shelf = RedisShelf(client, namespace(log), Stage(name)) if client else None
            asyncio.run(FaustWorker(log, Stage(name), shelf, snapshot_seconds, key).run())
