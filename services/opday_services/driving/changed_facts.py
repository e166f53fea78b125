"""The facts and cutoffs that a recorded day would have, had a folder's rows been sent in time."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date
from pathlib import Path

from msgspec.structs import replace

from opday_events import Event, Fact, Topic, UnreadableEventError, decode, encode
from opday_events.audit import Rejection
from opday_events.base import Standing
from opday_events.cutoffs import Cutoff, Kind
from opday_events.records import Lane, Record, route
from opday_events.stamping import content, stamp_cutoff, stamp_fact
from opday_projections.engine.book import Book
from opday_projections.engine.carrier import carriers_of
from opday_projections.engine.fold.reading import is_cutoff
from opday_services.driving.calls import Calls
from opday_services.driving.carrying import EarlierDays
from opday_services.errors import UnusableInputError
from opday_services.intake.quotas import require_within_limits
from opday_services.intake.recorded_names import spelled_as_recorded
from opday_services.intake.rule_choice import RuleChoice
from opday_services.intake.scans import ScanPublisher
from opday_services.intake.scenario import Scenario, read_scenario
from opday_services.log.protocol import Log
from opday_services.log.reading import view_day

_REJECTIONS_NAMED = 10


def read_changes(log: Log, day: date, folder: Path) -> Scenario:
    """A folder's rows for one day. Whatever a what-if then has to say is added to its notices."""
    scenario = spelled_as_recorded(log, read_scenario(folder, also=[day]))
    facts, has_scans = scenario.facts[day], any(True for _ in scenario.scans(day))
    if others := ", ".join(str(each) for each in scenario.facts if each != day):
        if not has_scans and all(isinstance(fact, Standing) for fact in facts):
            raise UnusableInputError(folder, f"its rows are for {others}, and none is for {day}")
        scenario.notices.append(f"The rows for {others} are left out")
    if not (facts or has_scans):
        raise UnusableInputError(folder, "; ".join(["no table has a row", *scenario.notices[:5]]))
    if scenario.rules != RuleChoice():
        scenario.notices.append(f"Only the facts of {folder} are used, not its choice of rules")
    scenario.facts.keep_only(day)
    scenario.excesses = [each for each in scenario.excesses if each[0].day == day]
    require_within_limits(log, scenario)
    return scenario


class ChangedFacts:
    """Where a scenario's rows go among a day's records, as those stood at a settlement run.

    A changed fact comes straight after the version that stood, and so before the same cutoffs. A
    new one comes before the opening, as under `opday run`. The day gains any cutoff that they call
    for and it lacks.
    """

    def __init__(self, log: Log, day: date, scenario: Scenario, run: str) -> None:
        self._log, self._scenario = log, scenario
        topics = {Topic.CARRY_INS, Topic.REFERENCE, *(each.topic for each in scenario.facts[day])}
        view = view_day(log, day, topics, run)
        self._book = view.book
        self.rows: list[tuple[Fact, Fact]] = []
        """Each that differs from the record: as it was read, and stamped."""
        self._replaced: dict[str, list[Fact]] = {}
        self._added: dict[str, list[Record]] = defaultdict(list)
        """By the name of the cutoff that they come just before."""
        for row in scenario.facts[day]:
            self._place(row)
        if scenario.telemetry:
            self._added[run] += ScanPublisher(log, day).records(scenario.scans(day))
        if not (self.rows or self._added[run]):
            scenario.notices.append(f"Every row of {scenario.folder} is as {day} has it already")
        self.topics = {fact.topic for _, fact in self.rows}
        self._add_cutoffs(view.cutoffs)

    def among(self, lane: Lane, values: Iterable[bytes]) -> Iterator[bytes]:
        """Some of a lane's records, with the changes."""
        for value in values:
            event = _readable(value) if lane.topic in self.topics or is_cutoff(value) else None
            if isinstance(event, Cutoff):
                yield from (each.value for each in self._added[event.name] if each.lane == lane)
            if event is not None and event.id in self._replaced:
                yield from map(encode, self._replaced[event.id])
            else:
                yield value

    def rejections(self, decided: Book) -> Iterator[str]:
        """A notice for each row that the rules refused, in the day as it was decided again."""
        refusals = {each.event: each for each in decided.all(Rejection)}
        refused = [(row, refusals[fact.id]) for row, fact in self.rows if fact.id in refusals]
        for row, refusal in refused[:_REJECTIONS_NAMED]:
            entry = self._scenario.entry_of(row)
            place = f"{entry.file}, row {entry.row}"
            yield f"{place}, is rejected as {refusal.rule}: {refusal.reason}"
        if more := len(refused[_REJECTIONS_NAMED:]):
            yield f"{more:,} more rows are rejected"

    def _place(self, row: Fact) -> None:
        fact = stamp_fact(row)
        history = self._book.history(type(fact), *fact.identity)
        standing = self._book.get(type(fact), *fact.identity)
        if standing is not None and content(standing) == content(fact):
            return
        fact = stamp_fact(row, history[-1].id if history else "")
        self.rows.append((row, fact))
        if standing is not None:
            self._replaced[standing.id] = [standing, fact]
            return
        self._replaced |= {each.id: [] for each in history}
        # A withdrawal takes back only what came before it.
        is_last = fact.type_name().endswith("withdrawal")
        self._add(next(iter(fact.calls_for())).name if is_last else Kind.OPEN, fact)

    def _add_cutoffs(self, recorded: dict[str, Cutoff]) -> None:
        calls = Calls()
        called = {each.name: each for _, fact in self.rows for each in calls.of(fact)}
        lacking = [each for name, each in called.items() if name not in recorded]
        lacking.sort(key=lambda cutoff: cutoff.order, reverse=True)
        kinds: set[Kind] = set()
        for cutoff in (each for each in recorded.values() if each.kind is not Kind.REVIEW):
            ahead = []
            while lacking and lacking[-1].order < cutoff.order:
                new = replace(stamp_cutoff(lacking.pop()), contract=cutoff.contract)
                if new.kind not in kinds:
                    self._carry(new)
                kinds.add(new.kind)
                ahead += [*self._added.pop(new.name, ()), *route(new, self._log.partitions)]
            kinds.add(cutoff.kind)
            self._added[cutoff.name][:0] = ahead

    def _carry(self, cutoff: Cutoff) -> None:
        """The first cutoff of a kind follows its carry-ins: the day's own, if it has them."""
        earlier = EarlierDays(self._log)
        for carrier in (each for each in carriers_of(self._book) if each.precedes(cutoff.kind)):
            own = next(iter(self._book.history(carrier.kind)), None)
            if carried := own or earlier.gathered(carrier, cutoff.day, None):
                self._add(cutoff.name, stamp_fact(replace(carried, before=cutoff.name)))

    def _add(self, before: str, fact: Fact) -> None:
        self._added[before] += route(fact, self._log.partitions)


def _readable(value: bytes) -> Event | None:
    try:
        return decode(value)
    except UnreadableEventError:
        return None
