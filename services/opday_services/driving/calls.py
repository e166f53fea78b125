"""The cutoffs that facts bring about. A QSE's facts call no market, and few requests."""

from collections import Counter
from collections.abc import Iterator

from opday_events import Fact, cutoffs
from opday_events.cutoffs import DAY_AHEAD, Cutoff, Kind
from opday_events.market_time import INTERVAL_SECONDS, clock_time, seconds_in
from opday_events.senders import qse_types

OWN_REQUESTS = 10
"""How many request cutoffs a QSE may have in an interval. Its others wait for the last second."""


def is_adjustment_market(cutoff: Cutoff) -> bool:
    """Whether it closes a market that has no fixed time, and is held only if it is called."""
    return cutoff.kind in (Kind.MARKET, Kind.REPLACEMENT) and cutoff.label != DAY_AHEAD


def request_of(fact: Fact) -> Cutoff | None:
    """The request cutoff that a QSE's fact asks for, as a decline does."""
    called = fact.calls_for() if type(fact) in qse_types() else ()
    return next((cutoff for cutoff in called if cutoff.kind is Kind.REQUEST), None)


class Calls:
    """Hears each of a day's facts once, in order.

    Unless the day is `clocked`, a row of a file may call a market: the file is the operator's word.
    On a `live` day a request counts against the interval in which it came, if that is later.
    """

    def __init__(self, *, clocked: bool = False, live: bool = False) -> None:
        self._clocked, self._live = clocked, live
        self._requests = Counter[tuple[str, int]]()

    def of(self, fact: Fact) -> Iterator[Cutoff]:
        """Those that a fact calls for and may have."""
        is_a_qses = type(fact) in qse_types()
        for cutoff in fact.calls_for():
            if is_a_qses and cutoff.kind is Kind.REQUEST:
                yield self._rationed(fact, cutoff)
            elif not (is_a_qses and is_adjustment_market(cutoff) and self._is_its_own_word(fact)):
                yield cutoff

    def _is_its_own_word(self, fact: Fact) -> bool:
        return self._clocked or fact.received is not None

    def _rationed(self, fact: Fact, cutoff: Cutoff) -> Cutoff:
        came = fact.received if self._live and fact.received else cutoff.at
        second = int((max(came, cutoff.at) - clock_time(fact.day)).total_seconds())
        place = min(second, seconds_in(fact.day) - 1) // INTERVAL_SECONDS
        self._requests[fact.key, place] += 1
        if self._requests[fact.key, place] <= OWN_REQUESTS:
            return cutoff
        return cutoffs.request(fact.day, (place + 1) * INTERVAL_SECONDS - 1)
