"""Hands a day's last SCED run on to the next day, into which it holds (6.6.1)."""

from collections.abc import Iterable, Iterator, Mapping
from datetime import date
from typing import Any

from opday_events import Decision, Topic
from opday_events.cutoffs import Cutoff, Kind
from opday_events.market_time import seconds_in
from opday_events.rtc.midnight import EarlierRun, HeldResource, HeldRun, LastRun
from opday_events.rtc.sced import ScedAdders, ScedResource
from opday_events.rulebook import Design
from opday_events.series import arrays
from opday_events.services import CapacityService
from opday_projections.engine.book import Book
from opday_projections.engine.carrier import Carrier, days_back
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.queries.rtc.sced import RunTrack, Sced, award_array

_SETTLED_FROM = ("base_point_kw", "output_kw", "high_dispatch_kw", "low_kw")
_AWARDS = tuple(map(award_array, CapacityService))


def _post(book: Book, rules: Rules, _: Cutoff) -> Iterator[Decision]:
    sced, posted = Sced(book, rules), book.get(LastRun)
    if sced.runs.stamps:
        run = _held(sced, book.day, sced.runs.stamps[-1])
        if posted is None or posted.run != run:
            yield LastRun(run=run)


def _held(sced: Sced, day: date, run: int) -> HeldRun:
    return HeldRun(
        second=run - seconds_in(day),
        adders=_entries(sced.adders, arrays(ScedAdders), run),
        mcpcs=_by_subject(sced.mcpcs.items(), "mcpc_cents", run),
        lmps=_by_subject(sced.lmps.items(), "lmp_cents", run),
        resources={
            name: _resource(track, run)
            for name, track in sced.resources.items()
            if track.is_in(run)
        },
    )


def _resource(track: RunTrack[ScedResource], run: int) -> HeldResource:
    """Awards of nothing are left out, which keeps a real day's run well within one record."""
    awards = {array: kw for array, kw in _entries(track, _AWARDS, run).items() if kw}
    entries, it = _entries(track, _SETTLED_FROM, run) | awards, track.series
    return HeldResource(it.qse, entries, it.technology, it.settlement_point)


def _entries(track: RunTrack[Any], names: Iterable[str], run: int) -> dict[str, int]:
    return {name: entry for name in names if (entry := track.entry(name, run)) is not None}


def _by_subject(
    tracks: Iterable[tuple[str, RunTrack[Any]]], array: str, run: int
) -> dict[str, int]:
    entries = {str(name): track.entry(array, run) for name, track in tracks}
    return {name: entry for name, entry in entries.items() if entry is not None}


def _gather(day: date, sources: Mapping[date, Book]) -> EarlierRun:
    posted = [each for book in sources.values() for each in book.all(LastRun)]
    return EarlierRun(day=day, run=posted[0].run if posted else None)


LAST_RUN = Duty(_post, at=(Kind.SETTLEMENT,), turn=10)
EARLIER_RUN = Carrier(
    kind=EarlierRun,
    before=Kind.SETTLEMENT,
    sources=days_back(1),
    topics=(Topic.SETTLEMENT_AUDIT,),
    gather=_gather,
    design=Design.RTC,
)
