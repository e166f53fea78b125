"""Rolling availability, which scales every standby payment (6.8.3.1, 6.8.3.2, 6.8.5).

Availability is reported by exception, as outages are. An hour of which nothing was reported counts
as fully available, unless the log shows otherwise, and so does each hour of a day that it lacks.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from itertools import groupby

from opday_events import Decision, Fact, Period, event_types
from opday_events.contracts import CondenserContract, Contract, RmrContract
from opday_events.cutoffs import Cutoff, Kind
from opday_events.histories import (
    AvailabilityBroughtForward,
    AvailabilityRecord,
    PastAvailability,
    Spell,
    StandbyAvailability,
)
from opday_events.market_time import CENTRAL, HOUR_SECONDS, WHOLE_DAY, clock_time, hours, start
from opday_events.metering import MeterReading
from opday_events.rulebook import Design
from opday_events.schedules import Availability, ResourcePlan
from opday_projections.engine.book import Book
from opday_projections.engine.carrier import across_designs
from opday_projections.engine.errata import Erratum
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.queries.zonal.black_start_agreements import agreements_in_force
from opday_projections.rulebook.earlier_days import ACROSS_DESIGNS
from opday_projections.rulebook.zonal.replacement import FULL_AVAILABILITY, LEAST_AVAILABILITY
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.terms import Term, given, smaller
from opday_projections.settlement.worksheet import Worksheet
from opday_projections.settlement.zonal.history import (
    break_since,
    history_carrier,
    require_unbroken,
)
from opday_projections.settlement.zonal.rmr.shortfalls import shortfalls

WINDOW_HOURS = 4380
OUT_IS_UNAVAILABLE = Erratum(
    "out-is-unavailable",
    "6.8.3.1, 6.8.3.2, 6.8.5",
    "A unit on standby is not available in an hour for which its Resource Plan has it out",
    resettles=True,
)


class RollingAvailability:
    """The MW reported for each resource and hour, from 4,380 hours before a day to its end."""

    def __init__(self, book: Book) -> None:
        self._day, self._brought = book.day, book.get(AvailabilityBroughtForward)
        self._mw: dict[str, dict[int, Decimal]] = defaultdict(dict)
        self._sources: dict[str, list[str]] = defaultdict(list)
        self._evidence: dict[str, list[tuple[int, str]]] = defaultdict(list)
        today = _number(clock_time(book.day))
        for spell in self._brought.spells if self._brought else ():
            first = _number(spell.start)
            self._mw[spell.resource] |= dict.fromkeys(range(first, first + spell.hours), spell.mw)
        for past in book.all(PastAvailability):
            earlier = range(today - WINDOW_HOURS, today)
            self._report(past, [n for n in earlier if past.since <= _day_of(n) <= past.through])
        for report in book.all(StandbyAvailability):  # the day's rows sort before the hours'
            own = hours(book.day) if report.period == WHOLE_DAY else (report.period,)
            self._report(report, [_number(start(book.day, hour)) for hour in own])
        rules = Rules.of(book)
        for plan in _outages(book) if rules.has(OUT_IS_UNAVAILABLE) else ():
            self._lower(plan.resource, plan.period, Decimal(0), [plan.id])
        self._unread: dict[str, Period] = {}
        for resource, hour, mw, sources in shortfalls(book, rules):
            if mw is None:
                self._unread.setdefault(resource, hour)
            else:
                self._lower(resource, hour, mw, sources)

    def factor(
        self, resource: str, hour: Period, since: date, capacity_mw: Decimal | None = None
    ) -> Term:
        """HrRollEAF over the 4,380 hours that end with this one; 1 until so many have elapsed.

        With a capacity above zero, each hour counts for the part of it that was available. With
        none, an hour counts in full if any MW were available.
        """
        last = _number(start(self._day, hour))
        first = last - WINDOW_HOURS + 1
        if first < _number(clock_time(since)):
            return given("HrRollEAF", 1, "")
        require_unbroken(self._brought, _day_of(first), f"availability of {resource}")
        if (unread := self._unread.get(resource)) and unread <= hour:
            what = f"generation meter readings for {resource} in {unread}"
            raise MissingInputError(what, MeterReading)
        reported = [mw for number, mw in self._mw[resource].items() if first <= number <= last]
        sources = (*([self._brought.id] if self._brought else []), *self._sources[resource])
        sources += tuple(source for number, source in self._evidence[resource] if number <= last)
        if capacity_mw is None:
            available = given(
                "AvailHours", WINDOW_HOURS - reported.count(Decimal(0)), "h", *sources
            )
            return (available / WINDOW_HOURS).named("HrRollEAF")
        lost = sum(max(capacity_mw - mw, Decimal(0)) for mw in reported)
        available = given("AvailGenCap", WINDOW_HOURS * capacity_mw - lost, "MWh", *sources)
        possible = WINDOW_HOURS * given("MaxGenCap", capacity_mw, "MW")
        return (available / possible).named("HrRollEAF")

    def record(self) -> AvailabilityRecord:
        """What a later day can still need."""
        first = _number(clock_time(self._day + timedelta(days=1))) - WINDOW_HOURS
        spells = (spell for resource in sorted(self._mw) for spell in self._spells(resource, first))
        unsettled = break_since(self._brought, _day_of(first))
        return AvailabilityRecord(spells=tuple(spells), unsettled=unsettled)

    def _report(self, fact: PastAvailability | StandbyAvailability, numbers: list[int]) -> None:
        self._mw[fact.resource] |= dict.fromkeys(numbers, fact.mw)
        self._sources[fact.resource].append(fact.id)

    def _lower(self, resource: str, hour: Period, mw: Decimal, sources: Iterable[str]) -> None:
        number = _number(start(self._day, hour))
        self._mw[resource][number] = min(mw, self._mw[resource].get(number, mw))
        self._evidence[resource] += ((number, source) for source in sources)

    def _spells(self, resource: str, first: int) -> Iterator[Spell]:
        kept = sorted(each for each in self._mw[resource].items() if each[0] >= first)
        # Within unbroken hours, an hour's number less its place in the list does not change.
        for (_, mw), run in groupby(enumerate(kept), lambda e: (e[1][0] - e[0], e[1][1])):
            numbers = [number for _, (number, _) in run]
            yield Spell(resource, _moment(numbers[0]), len(numbers), mw)


def _outages(book: Book) -> Iterator[ResourcePlan]:
    """The plans that have a unit on standby out. Only that hour's own report overrules one."""
    contracts: tuple[Contract, ...] = (*book.all(RmrContract), *book.all(CondenserContract))
    standing_by = {*agreements_in_force(book), *(e.resource for e in contracts if e.is_in_force)}
    for plan in book.all(ResourcePlan) if standing_by else ():
        is_out = plan.status is Availability.OUT and plan.resource in standing_by
        if is_out and book.get(StandbyAvailability, plan.period, plan.resource) is None:
            yield plan


def standby_factor(sheet: Worksheet, availability: Term) -> Term:
    """The part of standby paid: all from 85%, two points less for each below, none at 35%."""
    if availability <= sheet.rules[LEAST_AVAILABILITY]:
        return 0 * availability
    return smaller(1, 1 - (sheet.parameter("FullEAF", FULL_AVAILABILITY) - availability) * 2)


def standby_hours(book: Book) -> list[Period]:
    """The hours that any of a day's facts name. Standby is settled for these alone."""
    kinds = (kind for kind in event_types().values() if issubclass(kind, Fact))
    return sorted({each.whole_hour for kind in kinds for each in book.periods(kind)} - {WHOLE_DAY})


def _number(moment: datetime) -> int:
    return int(moment.timestamp()) // HOUR_SECONDS


def _moment(number: int) -> datetime:
    return datetime.fromtimestamp(number * HOUR_SECONDS, UTC)


def _day_of(number: int) -> date:
    return _moment(number).astimezone(CENTRAL).date()


def _record(book: Book, _: Rules, __: Cutoff) -> Iterator[Decision]:
    record = RollingAvailability(book).record()
    if record.spells or record.unsettled or book.get(AvailabilityRecord):
        yield record


RECORDING = Duty(_record, at=(Kind.SETTLEMENT,), turn=10)
AVAILABILITY = history_carrier(
    AvailabilityRecord,
    AvailabilityBroughtForward,
    lambda day, record: AvailabilityBroughtForward(day=day, spells=record.spells),
)
LASTING_AVAILABILITY = across_designs(AVAILABILITY, Design.ZONAL, ACROSS_DESIGNS)
