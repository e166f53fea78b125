"""What is said to the gateway and what its replies mean, apart from any waiting for them."""

import random
import time
from datetime import date, datetime
from typing import Any, NamedTuple, TypeVar
from uuid import uuid4

import httpx
import msgspec

from opday_events import Event, Fact, decode, event_types
from opday_events.announcements import OpenLot
from opday_services.errors import OpdayError

T = TypeVar("T")
Request = dict[str, Any]
"""The arguments of httpx's `request`."""
MARKETS: Request = {"method": "GET", "url": "/markets"}

_STAMPS = ("id", "at", "received", "supersedes")
_PASSING = (429, 502, 503, 504)
_SILENCE_SECONDS = 45
"""Three of the stream's heartbeats."""
_FIRST_PAUSE, _LONGEST_PAUSE = 0.1, 5.0


class Receipt(msgspec.Struct, frozen=True, kw_only=True):
    """A fact that is in the log: `pending`, `accepted`, `rejected`, `superseded` or `withdrawn`."""

    id: str
    day: date
    status: str
    received: datetime | None = None
    repeat: bool = False
    rule: str = ""
    section: str = ""
    reason: str = ""


class OpenMarket(msgspec.Struct, frozen=True, kw_only=True):
    """A capacity market that takes bids for its `lots` until `closes_at`, in the market's time."""

    day: date
    market: str
    closes_at: datetime
    lots: tuple[OpenLot, ...]


class OpenMarkets(msgspec.Struct):
    """The reply to `MARKETS`."""

    markets: list[OpenMarket]


class Delivery(NamedTuple):
    """An event, and the position to store with it."""

    event: Event
    position: str


class RefusedError(OpdayError):
    """The gateway said no, and would again. `code` is stable, such as `late` or `forbidden`."""

    status: int
    code: str
    section: str

    def __init__(self, message: str, *, status: int = 0, code: str = "", section: str = "") -> None:
        super().__init__(message)
        self.status, self.code, self.section = status, code, section


class UnansweredError(OpdayError):
    """The gateway stayed away. A fact may or may not be in the log: send it again with `key`."""

    key: str

    def __init__(self, message: str, *, key: str = "") -> None:
        super().__init__(message)
        self.key = key


class _Problem(msgspec.Struct):
    code: str
    message: str
    section: str = ""


def connection(url: str, token: str) -> dict[str, Any]:
    """The arguments of either kind of httpx client."""
    if not url.startswith(("http://", "https://")):
        raise OpdayError("a gateway's address starts with http:// or https://")
    try:
        httpx.URL(url)
    except httpx.InvalidURL as error:
        raise OpdayError(f"this is no gateway's address: {error}") from None
    if not (token.strip() and _is_printable(token.strip())):
        raise OpdayError("this is no token: give it as `opday token create` printed it")
    headers = {"Authorization": f"Bearer {token.strip()}"}
    return {"base_url": f"{url.rstrip('/')}/api", "headers": headers, "timeout": _SILENCE_SECONDS}


def submission(fact: Fact, key: str | None) -> Request:
    """Sends a fact. Every try has the same key, so the fact is recorded once."""
    fields = {name: v for name, v in msgspec.to_builtins(fact).items() if name not in _STAMPS}
    headers = {"Idempotency-Key": uuid4().hex if key is None else key}
    if not _is_printable(headers["Idempotency-Key"]):
        raise OpdayError("an idempotency key is printable ASCII, with no space")
    return {"method": "POST", "url": "/facts", "json": fields, "headers": headers}


def inquiry(receipt: Receipt) -> Request:
    """Asks what has become of a fact."""
    return {"method": "GET", "url": f"/days/{receipt.day}/receipt", "params": {"fact": receipt.id}}


def require_success(reply: httpx.Response) -> None:
    """Raise an `httpx.HTTPError` for what is worth another try, and for the rest a refusal."""
    if reply.status_code in _PASSING:
        reply.raise_for_status()
    try:
        problem = msgspec.json.decode(reply.content, type=_Problem) if reply.is_error else None
    except msgspec.DecodeError:
        problem = None
    if problem:
        raise RefusedError(
            problem.message, status=reply.status_code, code=problem.code, section=problem.section
        )
    if not reply.is_success:
        raise RefusedError(f"{reply.url} answered {reply.status_code}", status=reply.status_code)


def answer_in(reply: httpx.Response, kind: type[T]) -> T:
    """What a reply holds."""
    require_success(reply)
    try:
        return msgspec.json.decode(reply.content, type=kind)
    except (ValueError, msgspec.DecodeError):
        wanted = "receipt" if kind is Receipt else "markets"
        raise OpdayError(f"{reply.url} answered with no {wanted}: is it a gateway?") from None


def _is_printable(text: str) -> bool:
    return all("!" <= character <= "~" for character in text)


class Retries:
    """Pauses that double, with jitter, until an outage has lasted for `patience` seconds."""

    def __init__(self, patience: float, request: Request | None = None) -> None:
        self._patience = patience
        self._key = (request or {}).get("headers", {}).get("Idempotency-Key", "")
        self.reset()

    def reset(self) -> None:
        """The gateway has answered."""
        self._since: float | None = None
        self._pause = _FIRST_PAUSE

    def pause(self, error: httpx.HTTPError) -> float:
        """The seconds to wait before the next try, if there is to be one."""
        self._since = self._since or time.monotonic()
        left = self._since + self._patience - time.monotonic()
        if left <= 0:
            raise UnansweredError(f"the gateway is away: {error}", key=self._key) from error
        pause, self._pause = self._pause, min(2 * self._pause, _LONGEST_PAUSE)
        if isinstance(error, httpx.HTTPStatusError):
            asked = error.response.headers.get("Retry-After", "")
            pause = max(pause, int(asked) if asked.isdecimal() else 0)
        return min(left, pause * random.uniform(1, 1.5))


class Stream:
    """A day's server-sent events, across any number of connections."""

    def __init__(self, day: date, after: str | None, follow: bool) -> None:
        self._day, self._follow, self._position = day, follow, after or ""
        self._began: str | None = None
        self._rest = b""

    @property
    def has_ended(self) -> bool:
        """A gateway that stops also ends its streams, so only one with nothing more is the last."""
        return not self._follow and self._position == self._began

    def request(self) -> Request:
        """Connects, from the last whole event on."""
        self._began, self._rest = self._position, b""
        params = {"follow": self._follow, "after": self._position}
        return {"method": "GET", "url": f"/days/{self._day}/events", "params": params}

    def read(self, chunk: bytes) -> list[Delivery]:
        """The events that some more bytes complete. A type that is not known is passed over."""
        *messages, self._rest = (self._rest + chunk).split(b"\n\n")
        deliveries = []
        for message in messages:
            fields = dict(line.partition(b": ")[::2] for line in message.split(b"\n"))
            self._position = fields.get(b"id", b"").decode() or self._position
            if fields.get(b"event", b"").decode() in event_types():
                deliveries.append(Delivery(decode(fields[b"data"]), self._position))
        return deliveries
