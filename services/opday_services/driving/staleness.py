"""Whether what a day was brought of earlier days is still what they say."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from datetime import date

from opday_events.base import Standing
from opday_events.carry_ins import CarryIn, StandingData
from opday_events.cutoffs import Kind
from opday_events.rulebook import Errata, Rulebook
from opday_projections.engine.carrier import LONGEST_REACH, Carrier, carriers, carriers_of
from opday_projections.engine.errata import adopted, errata
from opday_projections.engine.standing import KINDS, STANDING_DATA
from opday_projections.rulebook.earlier_days import INHERITED_CONTRACTS
from opday_services.driving.carrying import EarlierDays
from opday_services.driving.inheriting import REVISABLE, Heir
from opday_services.log.protocol import Log
from opday_services.log.reading import is_settled, view_of

_FINAL = tuple(kind for kind in KINDS if kind not in REVISABLE)


def stale_days(log: Log, days: Iterable[date], *, quick: bool = False) -> dict[date, list[str]]:
    """Those of some days whose last run read what has changed since, each with what that is."""
    earlier, found = EarlierDays(log, quick=quick), {}
    for day in sorted(days):
        if is_settled(day, earlier.cutoffs(day)) and (names := _Reading(log, earlier, day).stale()):
            found[day] = names
        earlier.move_on(day)
    return found


def notices_of_readers(log: Log, changed: Sequence[date], held: Collection[date]) -> Iterator[str]:
    """What some days' new runs mean for the later days that read them directly.

    Only those that the log `held` before the runs can have read anything else.
    """
    earlier = EarlierDays(log)
    for day in sorted({each for source in changed for each in _readers(earlier, source, held)}):
        reading = _Reading(log, earlier, day, changed)
        if is_settled(day, earlier.cutoffs(day)) and (names := reading.stale()):
            through = f" --through {earlier.held[-1]}" if earlier.held[-1] > day else ""
            yield (
                f"{day} is stale: earlier days have changed its {', '.join(names)};"
                f" `opday resettle {day}{through}` posts the difference"
            )
        if names := reading.spent():
            yield (
                f"{day}: its {', '.join(names)} would now differ, but its auctions and dispatches"
                " are not repeated"
            )
        earlier.move_on(day)


def _readers(earlier: EarlierDays, source: date, among: Collection[date]) -> Iterator[date]:
    recipes = carriers(frozenset(errata()))
    for day in [each for each in earlier.held if each > source][:LONGEST_REACH]:
        is_open = day in among and earlier.cutoffs(day)
        if is_open and any(source in earlier.source_days(each, day) for each in recipes):
            yield day


class _Reading:
    """What a day read of earlier ones; with `sources`, by the carriers that read any of those."""

    def __init__(
        self, log: Log, earlier: EarlierDays, day: date, sources: Iterable[date] = ()
    ) -> None:
        self._log, self._earlier, wanted = log, earlier, set(sources)
        kinds = [each.kind for each in carriers(frozenset(errata()))]
        self._book = view_of(log, day, (Rulebook, Errata, *kinds)).book
        self._carriers = [
            each
            for each in carriers_of(self._book)
            if not wanted or wanted.intersection(earlier.source_days(each, day))
        ]

    def stale(self) -> list[str]:
        """Those that a settlement run would read afresh, and find changed."""
        names = {
            each.kind.type_name()
            for each in self._carriers
            if each.precedes(Kind.SETTLEMENT) and self._differs(each, self._book.get(each.kind))
        }
        if INHERITED_CONTRACTS.name in adopted(self._book):
            names |= self._lacking(REVISABLE)
        return sorted(names)

    def spent(self) -> list[str]:
        """Those that were brought for an auction or a dispatch, and have changed since."""
        names = {
            each.kind.type_name()
            for each in self._carriers
            if each.before not in (Kind.CLOSE, Kind.SETTLEMENT) and each.kind is not StandingData
            for first in self._book.history(each.kind)[:1]
            if first.before.startswith(each.before) and self._differs(each, first)
        }
        return sorted(names | {f"{name} data" for name in self._lacking(_FINAL)})

    def _differs(self, carrier: Carrier, written: CarryIn | None) -> bool:
        again = self._earlier.gathered(carrier, self._book.day, written)
        return again is not None and (written is None or again.purport != written.purport)

    def _lacking(self, kinds: Sequence[type[Standing]]) -> set[str]:
        if STANDING_DATA not in self._carriers:
            return set()
        heir = Heir(self._log, self._book.day, kinds)
        return {fact.type_name() for fact in heir.lacks(heir.offered(self._earlier.held))}
