"""Serves a sandbox, and tells its user how to join in."""

import logging
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack
from datetime import date
from typing import NamedTuple

import click
import msgspec

from opday_services.cli import terminal
from opday_services.console.addresses import address as page_address
from opday_services.console.router import router as console
from opday_services.gateway.access.principals import Role
from opday_services.gateway.gateway import Gateway
from opday_services.gateway.server import serve
from opday_services.intake.rule_choice import RuleChoice
from opday_services.reports.report import Rows
from opday_services.sandbox.market import Opening, Sandbox
from opday_services.sandbox.premises import open_premises


class _Seat(NamedTuple):
    url: str
    qse: str
    token: str


def host_sandbox(
    address: str | None,
    port: int,
    speed: float,
    rules: RuleChoice,
    start: date | None = None,
    style: str = "table",
) -> None:
    """Return once a signal has stopped it."""
    logging.basicConfig(level=logging.WARNING, format="%(message)s")
    logging.getLogger("kafka.net.selector").setLevel(logging.ERROR)  # it warns of any busy moment
    with (
        open_premises(address, rules, terminal.notice) as (gateway, workers),
        ExitStack() as tokens,
        ThreadPoolExecutor(1, "opday-sandbox") as beside,
    ):
        sandbox, running = Sandbox(gateway, workers, speed, start), list[Future[None]]()

        def lend(role: Role, qse: str = "") -> str:
            secret = gateway.tokens.create(role, qse, "opday sandbox")
            tokens.callback(gateway.tokens.revoke, secret)  # it has been printed
            return secret

        def begin(url: str) -> None:
            sandbox.warm_up()
            seat = _Seat(url, sandbox.qse, lend(Role.QSE, sandbox.qse))
            if style == "table":
                _welcome(seat, lend(Role.AUDITOR), speed)
                _invite(seat, sandbox.opening)
            elif style == "json":
                click.echo(msgspec.json.encode(seat._asdict()).decode())
            else:
                terminal.show(Rows(seat._fields, [seat]), style)
            opened = (lambda each: _invite(seat, each)) if style == "table" else lambda _: None
            running.append(beside.submit(_run, gateway, sandbox, opened))

        serve(gateway, console, port=port, ready=begin)
        for each in running:
            each.result()


def _run(gateway: Gateway, sandbox: Sandbox, opened: Callable[[Opening], None]) -> None:
    try:
        sandbox.run(opened)
    finally:
        gateway.stopping.set()  # a market whose deadlines have stopped must not go on taking bids


def _welcome(seat: _Seat, auditor: str, speed: float) -> None:
    click.echo(
        f"A synthetic market is under way, at {speed:g} times real time. Ctrl-C stops it.\n"
        f"You are the QSE {seat.qse}. The simulator sends for you whatever you do not.\n\n"
        f"  Your token     {seat.token}\n"
        f"  Your console   {seat.url}/login?token={seat.token}\n"
        f"  An auditor's   {seat.url}/login?token={auditor}\n"
        f"  Open markets   {seat.url}/api/markets"
    )


def _invite(seat: _Seat, opening: Opening) -> None:
    day, signed = opening.day, f"-H 'Authorization: Bearer {seat.token}'"
    lot = {"day": day, "period": {"hour": 17}, "service": "REGUP"}
    offer = {"qse": seat.qse, "bid": "mine", "price": "0.01", "mw": "10"}
    bid = msgspec.json.encode({"type": "capacity-bid", **lot, **offer}).decode()
    click.echo(
        f"\nThe day-ahead market for {day} closes in {max(0, opening.seconds):.0f} seconds."
        " Paste this into another shell\nto offer 10 MW of Regulation Up for the hour ending 17:00,"
        " and to follow your awards:\n\n"
        f"  curl {seat.url}/api/facts {signed} \\\n    -d '{bid}'\n"
        f"  curl -N '{seat.url}/api/days/{day}/events?type=award' {signed}\n\n"
        f"They will also be at {seat.url}{page_address(day, 'markets')}"
    )
