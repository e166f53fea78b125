"""How much one caller may ask of the gateway."""

import time
from collections import Counter
from collections.abc import Callable

import msgspec

from opday_services.gateway.problems import RefusedError

DEFAULT_PAGE, LARGEST_PAGE = 1000, 10_000
_REMEMBERED_CALLERS = 10_000


class Limits(msgspec.Struct, frozen=True):
    """A caller is a QSE, another token, or without a token a network address."""

    body_bytes: int = 1 << 20
    batch_facts: int = 1000
    rate: int = 5000
    """Requests a second with a token. Each fact in a batch counts as one."""
    public_rate: int = 100
    streams: int = 16
    all_streams: int = 256
    waiting_facts: int = 20_000
    """The facts of one caller that may be waiting for the log."""


class Allowances:
    """A bucket for each caller, which holds one second's worth and can be overdrawn once."""

    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        self._full_at: dict[str, float] = {}

    def admit(self, caller: str, rate: int) -> None:
        """Count a request, or refuse it if the caller has nothing left."""
        if self._full_at.get(caller, 0) + 1 / rate > self._clock() + 1:
            raise RefusedError(429, "too-fast", f"the limit is {rate:,} requests or facts a second")
        self.spend(caller, rate, 1)

    def spend(self, caller: str, rate: int, count: int) -> None:
        """Count work that has been admitted."""
        now = self._clock()
        if len(self._full_at) > _REMEMBERED_CALLERS:
            self._full_at = {name: at for name, at in self._full_at.items() if at > now}
        self._full_at[caller] = max(now, self._full_at.get(caller, now)) + count / rate


class OpenStreams:
    """Counts the streams that each caller holds."""

    def __init__(self, limits: Limits) -> None:
        self._limits, self._open = limits, Counter[str]()

    def open(self, caller: str) -> None:
        """Count one more, or refuse it. The public, however many, can take only half of all."""
        each, total = self._limits.streams, self._limits.all_streams
        if self._open[caller] >= each:
            raise RefusedError(429, "too-many-streams", f"the limit is {each} open streams")
        if self._open.total() >= (total // 2 if caller.startswith("public") else total):
            raise RefusedError(429, "too-many-streams", "the gateway has no stream to spare")
        self._open[caller] += 1

    def close(self, caller: str) -> None:
        """Count one fewer."""
        self._open -= Counter([caller])
