"""Whether what a day was brought of earlier days is still what they say."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date

from opday_events import Topic
from opday_events.carry_ins import CarryIn, StandingData
from opday_events.cutoffs import Kind
from opday_projections.engine.book import Book
from opday_projections.engine.carrier import LONGEST_REACH, Carrier, carriers, carriers_of
from opday_projections.engine.errata import errata
from opday_services.driving.carrying import EarlierDays
from opday_services.log.protocol import Log
from opday_services.log.reading import is_settled, view_day

_TOPICS = (Topic.CARRY_INS, Topic.REFERENCE)


def stale_carry_ins(log: Log, day: date) -> list[str]:
    """The carry-ins of a day's last run that would now say something else. With any it is stale."""
    earlier = EarlierDays(log)
    if not is_settled(day, earlier.cutoffs(day)):
        return []
    book = view_day(log, day, _TOPICS).book
    return _stale(earlier, book, carriers_of(book))


def notices_of_readers(log: Log, changed: Sequence[date]) -> Iterator[str]:
    """What some days' new runs mean for the later days that read them directly."""
    earlier = EarlierDays(log)
    for day in sorted({each for source in changed for each in _readers(earlier, source)}):
        book = view_day(log, day, _TOPICS).book
        recipes = [
            each
            for each in carriers_of(book)
            if not set(changed).isdisjoint(earlier.source_days(each, day))
        ]
        if is_settled(day, earlier.cutoffs(day)) and (names := _stale(earlier, book, recipes)):
            through = f" --through {earlier.held[-1]}" if earlier.held[-1] > day else ""
            yield (
                f"{day} is stale: earlier days have changed its {', '.join(names)};"
                f" `opday resettle {day}{through}` posts the difference"
            )
        if names := _spent(earlier, book, recipes):
            yield (
                f"{day}: its {', '.join(names)} would now differ, but the auctions and dispatches"
                " that it was brought for are not repeated"
            )
        earlier.forget()


def _readers(earlier: EarlierDays, source: date) -> Iterator[date]:
    recipes = carriers(frozenset(errata()))
    for day in [each for each in earlier.held if each > source][:LONGEST_REACH]:
        if earlier.cutoffs(day) and any(source in earlier.source_days(c, day) for c in recipes):
            yield day


def _stale(earlier: EarlierDays, book: Book, recipes: Iterable[Carrier]) -> list[str]:
    return sorted(
        each.kind.type_name()
        for each in recipes
        if each.precedes(Kind.SETTLEMENT) and _differs(earlier, each, book, book.get(each.kind))
    )


def _spent(earlier: EarlierDays, book: Book, recipes: Iterable[Carrier]) -> list[str]:
    """Those that were brought for an auction or a dispatch, and would now say something else."""
    return sorted(
        each.kind.type_name()
        for each in recipes
        if each.before not in (Kind.CLOSE, Kind.SETTLEMENT) and each.kind is not StandingData
        for first in book.history(each.kind)[:1]
        if first.before.startswith(each.before) and _differs(earlier, each, book, first)
    )


def _differs(earlier: EarlierDays, carrier: Carrier, book: Book, written: CarryIn | None) -> bool:
    again = earlier.gathered(carrier, book.day, written)
    return again is not None and (written is None or again.purport != written.purport)
