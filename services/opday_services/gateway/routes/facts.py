"""Sending facts, and learning what became of them."""

import asyncio
from datetime import datetime
from typing import Annotated

import msgspec
from litestar import Response, Router, get, post
from litestar.exceptions.http_exceptions import RequestEntityTooLarge
from litestar.params import QueryParameter

from opday_services.gateway.access.principals import Role
from opday_services.gateway.door import AnyRequest, Visit, visit_of
from opday_services.gateway.intake.desk import Answer, Sent
from opday_services.gateway.intake.receipts import Receipt, Status
from opday_services.gateway.intake.submissions import Submission, read_batch, read_fact
from opday_services.gateway.problems import Problem, RefusedError
from opday_services.gateway.routes.parameters import Day, possible


class Outcome(msgspec.Struct, frozen=True, omit_defaults=True):
    """A fact that is in the log has a `receipt`. One that has no effect has a `problem`."""

    receipt: Receipt | None = None
    problem: Problem | None = None


class Outcomes(msgspec.Struct, frozen=True):
    """One outcome for each fact of a batch, in its order."""

    outcomes: list[Outcome]


@post("/facts", summary="Send a fact", operation_id="send_fact")
async def send_fact(request: AnyRequest) -> Response[Receipt]:
    """The reply comes once the fact is durable: 201, or 200 if its key had been sent before.

    A late fact is recorded too, and gets 422 with the code `late`. Other refusals write nothing.
    """
    visit = _writer(request)
    body = msgspec.Raw(await body_of(request))
    (outcome,) = await _send(visit, [Submission(body, request.headers.get("idempotency-key"))])
    if problem := outcome.problem:
        raise RefusedError(*msgspec.structs.astuple(problem))
    assert outcome.receipt is not None
    return Response(outcome.receipt, status_code=200 if outcome.receipt.repeat else 201)


@post("/facts/batch", status_code=200, summary="Send many facts", operation_id="send_facts")
async def send_facts(request: AnyRequest) -> Outcomes:
    """Each fact has its own key and its own outcome, so one that is refused holds up no other."""
    visit = _writer(request)
    limits = visit.gateway.limits
    submissions = read_batch(await body_of(request), limits.batch_facts)
    visit.gateway.allowances.spend(visit.caller, limits.rate, max(0, len(submissions) - 1))
    return Outcomes(await _send(visit, submissions))


@get(
    "/days/{day:date}/receipt",
    sync_to_thread=True,
    summary="What became of a fact",
    operation_id="receipt",
)
def receipt(
    request: AnyRequest,
    day: Day,
    fact: Annotated[str, QueryParameter(max_length=200, description="The fact's id")],
) -> Receipt:
    """It is pending until its deadline has been decided, and then accepted or rejected."""
    visit = visit_of(request)
    visit.principal.require(Role.QSE, Role.OPERATOR, Role.AUDITOR, to="ask after a fact")
    visit.gateway.require_day(possible(day), visit.principal)
    return visit.gateway.desk.status(visit.principal, day, fact)


async def body_of(request: AnyRequest) -> bytes:
    """A request's body, which is not read beyond the limit."""
    most = visit_of(request).gateway.limits.body_bytes
    try:
        return await request.body()
    except RequestEntityTooLarge:
        raise RefusedError(413, "too-large", f"a request holds at most {most:,} bytes") from None


def _writer(request: AnyRequest) -> Visit:
    visit = visit_of(request)
    visit.principal.require(Role.QSE, Role.OPERATOR, to="write")
    visit.gateway.require_writable()
    return visit


async def _send(visit: Visit, submissions: list[Submission]) -> list[Outcome]:
    received = visit.gateway.clock.now()
    read = [_read(visit, submission, received) for submission in submissions]
    sent = [each for each in read if isinstance(each, Sent)]
    written = await asyncio.wrap_future(visit.gateway.queue.submit(visit.caller, sent))
    answers = iter(written)
    return [_outcome(next(answers) if isinstance(each, Sent) else each) for each in read]


def _read(visit: Visit, submission: Submission, received: datetime) -> Sent | Problem:
    try:
        return Sent(visit.principal, read_fact(visit.principal, submission, received))
    except RefusedError as error:
        return error.problem


def _outcome(answer: Answer) -> Outcome:
    if isinstance(answer, Problem):
        return Outcome(problem=answer)
    if answer.status is Status.REJECTED:
        return Outcome(answer, Problem(422, answer.rule, answer.reason, answer.section))
    return Outcome(answer)


router = Router("/", route_handlers=[send_fact, send_facts, receipt], tags=["Facts"])
