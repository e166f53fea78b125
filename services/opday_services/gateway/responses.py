"""Turns whatever went wrong into a problem, and a problem into a response."""

import logging
import re
from http import HTTPStatus

from litestar import Response
from litestar.exceptions import HTTPException

from opday_services.deciding.protocol import NoWorkerError
from opday_services.errors import LogError, OpdayError
from opday_services.gateway.problems import Problem, RefusedError

_CODES = {400: "invalid", 413: "too-large"}
_HEADERS = {
    401: {"WWW-Authenticate": "Bearer"},
    429: {"Retry-After": "1"},
    503: {"Retry-After": "1"},
}
_logger = logging.getLogger(__name__)


def problem_of(error: Exception) -> Problem:
    """What a caller is told. The words of a failure stay in the gateway's own log."""
    if isinstance(error, RefusedError):
        return error.problem
    if isinstance(error, LogError | NoWorkerError):
        _logger.warning("unavailable", extra={"cause": str(error)})
        return Problem(503, "unavailable", "a store or a worker is away; try again, with its key")
    if isinstance(error, OpdayError):
        return Problem(422, "unusable", re.sub(r"--(?=[a-z])", "", str(error)))
    if isinstance(error, HTTPException) and error.status_code < 500:
        return _from_the_framework(error)
    _logger.error("a request failed", exc_info=error)
    return Problem(500, "failed", "the gateway failed; its log says why")


def problem_response(problem: Problem, headers: dict[str, str] | None = None) -> Response[Problem]:
    """A problem as JSON, with the headers that its status calls for."""
    return Response(
        problem,
        status_code=problem.status,
        media_type="application/json",
        headers=_HEADERS.get(problem.status, {}) | (headers or {}),
    )


def _from_the_framework(error: HTTPException) -> Problem:
    status = error.status_code
    code = _CODES.get(status) or HTTPStatus(status).phrase.lower().replace(" ", "-")
    faults = error.extra if isinstance(error.extra, list) else []
    details = "; ".join(f"{each.get('key')}: {each.get('message')}" for each in faults)
    return Problem(status, code, (details or error.detail)[:300])
