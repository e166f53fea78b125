"""`opday views`."""

from datetime import date

import click

from opday_services.cli.options import DAY, format_option, log_option
from opday_services.cli.service_options import redis_option


@click.command("views")
@click.argument("day", type=DAY)
@click.option("--check", is_flag=True, help="Exit 1 if Redis differs from the log.")
@click.option("--rebuild", is_flag=True, help="First build the day's views again from the log.")
@log_option
@redis_option
@format_option
@click.pass_context
def command(
    context: click.Context,
    day: date,
    check: bool,
    rebuild: bool,
    address: str,
    redis: str | None,
    style: str,
) -> None:
    """Show a day's running balances from Redis, and how far each processor has got.

    Redis keeps the latest days. An older one is shown from the log.
    """
    from contextlib import closing

    from redis import RedisError

    from opday_events.market_time import time_of_day
    from opday_services.cli import terminal
    from opday_services.errors import OpdayError
    from opday_services.log.address import news_of, open_kafka
    from opday_services.log.reading import require_day
    from opday_services.reports.report import Rows
    from opday_services.views.connection import connect, namespace
    from opday_services.views.content import fold_views
    from opday_services.views.retention import KEPT_DAYS, VIEWED_TOPICS, kept_days
    from opday_services.views.store import RedisViews
    from opday_services.views.worker import catch_up

    if not redis:
        raise click.UsageError("the views need --redis, or OPDAY_REDIS")
    with closing(open_kafka(address)) as log, connect(redis) as client:
        require_day(log, day)
        views = RedisViews(client, namespace(log))
        counted = news_of(log, VIEWED_TOPICS).days()
        is_old = day in counted - kept_days(counted)
        try:
            if rebuild:
                views.clear(day)
            while rebuild and not is_old and not catch_up(log, views, day):
                pass  # a worker is building the same day
            held = views.read(day)
        except RedisError as error:
            raise OpdayError(
                f"Redis cannot give the views, but `opday report` reads the log: {error}"
            ) from None
        if is_old:
            terminal.notice(f"Redis keeps the latest {KEPT_DAYS} days, so this is from the log")
            differs, held = check and bool(held.reached), fold_views(log, day)
        else:
            differs = check and not held.agrees_with(fold_views(log, day))
    rows = [(day, *subject, *balance) for subject, balance in held.balances.items()]
    terminal.show(Rows(("day", "account", "charge", "estimate", "posted"), list(rows)), style)
    reached = ", ".join(f"{stage} {cutoff}" for stage, cutoff in sorted(held.reached.items()))
    terminal.notice(f"Completed: {reached}" if reached else "Is `opday worker views` running?")
    if held.signal and held.signal.kw is not None:
        second, kw = held.signal.second, held.signal.kw
        terminal.notice(f"Regulation signal at {time_of_day(day, second)}: {kw / 1000:.3f} MW")
    if differs:
        terminal.notice("Redis differs from the log: it is behind, or needs --rebuild")
        context.exit(1)
