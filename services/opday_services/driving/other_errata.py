"""The facts that a recorded day would have, had it other errata."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date

from msgspec.structs import replace

from opday_events import Fact, Topic
from opday_events.carry_ins import CarryIn
from opday_events.cutoffs import Cutoff, Kind
from opday_events.rulebook import Errata
from opday_events.stamping import stamp_fact
from opday_projections.engine.carrier import Carrier, carriers
from opday_projections.engine.errata import adopted
from opday_projections.engine.rules import Rules
from opday_projections.rulebook.earlier_days import INHERITED_CONTRACTS
from opday_services.driving.carrying import EarlierDays
from opday_services.driving.inheriting import REVISABLE, Heir, origins_of_copies
from opday_services.log.protocol import Log
from opday_services.log.reading import view_day, view_of


class OtherErrata:
    """Which facts to leave out, and which to add. Earlier days are read as they were recorded."""

    def __init__(self, log: Log, day: date, on: Iterable[str], off: Iterable[str]) -> None:
        self._log, self._day, self._earlier = log, day, EarlierDays(log)
        view = view_day(log, day, [Topic.CARRY_INS, Topic.REFERENCE])
        self._book, self._cutoffs = view.book, list(view.cutoffs.values())
        self.replaced: dict[str, list[Fact]] = {}
        """By id, the recorded facts that give way, each with what takes its place."""
        self.added: dict[str, list[Fact]] = defaultdict(list)
        """By the name of the cutoff that they come just before."""
        recorded = adopted(self._book)
        names = recorded.union(on).difference(off)
        if names != recorded:
            self._adopt(names - recorded, recorded - names)
            self._carry(recorded, names)
        if INHERITED_CONTRACTS.name in names - recorded:
            self._inherit()
        elif INHERITED_CONTRACTS.name in recorded - names:
            self._disinherit()

    def _adopt(self, gained: frozenset[str], lost: frozenset[str]) -> None:
        """One that the day gains holds from its opening, and the rest from when they did."""
        for each in self._book.history(Errata):
            names = tuple(sorted(gained.union(each.names) - lost))
            self.replaced[each.id] = [stamp_fact(replace(each, names=names), each.id)]
        at_opening = view_of(self._log, self._day, [Errata], Kind.OPEN).book
        if at_opening.get(Errata) is None:
            first = Errata(day=self._day, names=tuple(sorted(gained)))
            self.added[Kind.OPEN].append(stamp_fact(first))

    def _carry(self, recorded: frozenset[str], names: frozenset[str]) -> None:
        designs = None, Rules.of(self._book).design
        had, has = (
            {each.kind: each for each in carriers(errata) if each.design in designs}
            for errata in (recorded, names)
        )
        for kind in (each for each in had | has if had.get(each) != has.get(each)):
            written = self._book.history(kind)
            if all(self._earlier.holds(source) for each in written for source in each.sources):
                self.replaced |= {each.id: [] for each in written}
                for carried in self._gathered(has[kind], written) if kind in has else ():
                    self.added[carried.before].append(stamp_fact(carried))

    def _gathered(self, carrier: Carrier, written: list[CarryIn]) -> Iterator[CarryIn]:
        """From the days as they were read then, so that nothing but the recipe differs."""
        read = {each.before: each.sources for each in written}
        for cutoff in _preceded(carrier, self._cutoffs):
            sources = read.get(cutoff.name, self._earlier.latest(carrier, self._day))
            yield replace(self._earlier.follow(carrier, self._day, sources), before=cutoff.name)

    def _inherit(self) -> None:
        heir = Heir(self._log, self._day, REVISABLE)
        first_run = next(each for each in self._cutoffs if each.kind is Kind.SETTLEMENT)
        self.added[first_run.name] += map(heir.copy, heir.lacks(heir.offered(self._log.days())))

    def _disinherit(self) -> None:
        before = view_of(self._log, self._day, REVISABLE, Kind.CLOSE).book
        copies = origins_of_copies(self._book)
        for fact in view_of(self._log, self._day, REVISABLE).book:
            if fact.id in copies and before.find(fact.id) is None:
                self.replaced[fact.id] = []


def _preceded(carrier: Carrier, cutoffs: list[Cutoff]) -> Iterator[Cutoff]:
    seen = set()
    for cutoff in cutoffs:
        if carrier.precedes(cutoff.kind) and cutoff.kind not in seen:
            yield cutoff
        if cutoff.kind is not Kind.SETTLEMENT:
            seen.add(cutoff.kind)
