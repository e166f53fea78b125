"""Operating days: how they stand, moving them on, and checking them."""

import asyncio
from datetime import date
from decimal import Decimal
from typing import Annotated

import msgspec
from litestar import Router, get, post
from litestar.params import FromQuery, QueryParameter

from opday_services.audit.replay import Verdict
from opday_services.gateway.access.principals import Role
from opday_services.gateway.door import AnyRequest, Visit, visit_of
from opday_services.gateway.gateway import by_name_only
from opday_services.gateway.problems import invalid
from opday_services.gateway.reading.state import Balances, DayState
from opday_services.gateway.routes.facts import body_of
from opday_services.gateway.routes.parameters import Day, possible
from opday_services.gateway.stepping import step
from opday_services.intake.rule_choice import RuleChoice


class Step(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """`to` names a cutoff, such as `open`, `market/DA` or `dispatch/HE17.1`, or is `settlement`.

    `rules` are for a day that has none yet.
    """

    to: str
    rules: RuleChoice = RuleChoice()


class ChargeChange(msgspec.Struct, frozen=True):
    """One account's charge under each rulebook. `difference` is alternative less recorded."""

    account: str
    charge: str
    recorded: Decimal
    alternative: Decimal
    difference: Decimal


class WhatIf(msgspec.Struct, frozen=True):
    """A day's latest run under other rules. The charges in `waiting` lack some input."""

    run: str
    qses: list[ChargeChange]
    funds: list[ChargeChange]
    waiting: list[str]


@get("/days", sync_to_thread=True, summary="The days in the log", operation_id="days")
def days(request: AnyRequest) -> list[date]:
    """In order."""
    return visit_of(request).reader.days()


@get("/days/{day:date}", sync_to_thread=True, summary="How far a day has got", operation_id="day")
def state(request: AnyRequest, day: Day) -> DayState:
    """In a cluster this comes from Redis, and may be a moment behind the log."""
    return visit_of(request).reader.state(day)


@get(
    "/days/{day:date}/balances",
    sync_to_thread=True,
    summary="The running ledger",
    operation_id="balances",
)
def balances(request: AnyRequest, day: Day) -> Balances:
    """A QSE gets its own, and an auditor everyone's. In a cluster they come from Redis."""
    return visit_of(request).reader.balances(day)


@post("/days/{day:date}/steps", status_code=200, summary="Move a day on", operation_id="step")
async def steps(request: AnyRequest, day: Day) -> DayState:
    """For the operator, on a day that follows no clock. To send it again changes nothing."""
    visit = visit_of(request)
    visit.principal.require(Role.OPERATOR, to="move a day on")
    visit.gateway.require_writable()
    try:
        asked = msgspec.json.decode(await body_of(request), type=Step)
    except (ValueError, msgspec.DecodeError, RecursionError) as error:
        raise invalid(str(error)[:300]) from None
    return await asyncio.to_thread(_step, visit, possible(day), asked)


@get(
    "/days/{day:date}/what-if",
    sync_to_thread=True,
    summary="The day under other rules",
    operation_id="what_if",
)
def what_if(
    request: AnyRequest,
    day: Day,
    rulebook: FromQuery[str] = "",
    on: Annotated[list[str] | None, QueryParameter(name="with")] = None,
    off: Annotated[list[str] | None, QueryParameter(name="without")] = None,
) -> WhatIf:
    """For auditors. It writes nothing. `with` and `without` name switches or errata."""
    choice = RuleChoice(rulebook, tuple(on or ()), tuple(off or ()))
    found = visit_of(request).reader.what_if(day, choice)
    qses, funds = ([ChargeChange(*row) for row in rows] for rows in (found.qses, found.funds))
    return WhatIf(found.run, qses, funds, found.waiting)


@get("/days/{day:date}/audit", sync_to_thread=True, summary="Replay a day", operation_id="audit")
def audit(request: AnyRequest, day: Day) -> Verdict:
    """For auditors: every decision is derived again, and compared with the record."""
    return visit_of(request).reader.audit(day)


def _step(visit: Visit, day: date, asked: Step) -> DayState:
    gateway = visit.gateway
    with gateway.stepping(day):
        step(gateway.log, day, asked.to, by_name_only(asked.rules), gateway.rules)
    return visit.reader.state(day, from_log=True)


router = Router("/", route_handlers=[days, state, balances, steps, what_if, audit], tags=["Days"])
