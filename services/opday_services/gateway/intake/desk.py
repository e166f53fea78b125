"""Writes facts to the log, and answers for each only after reading it back."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from functools import partial
from itertools import islice
from typing import NamedTuple

from msgspec.structs import replace

from opday_events import Fact, Topic
from opday_events.audit import QUOTA
from opday_events.base import Standing
from opday_events.cutoffs import Kind
from opday_events.records import route
from opday_events.resources import Resource
from opday_events.rulebook import Rulebook
from opday_events.telemetry import Scan
from opday_projections.engine.book import Book
from opday_projections.engine.errata import adopted
from opday_projections.engine.rules import Rules
from opday_services.driving.inheriting import hand_on
from opday_services.errors import LogError
from opday_services.gateway.access.principals import Principal, Role
from opday_services.gateway.access.senders import may_send
from opday_services.gateway.access.visibility import disclosed_reason, may_see
from opday_services.gateway.days import KEPT_DAYS, Days, FollowedDay
from opday_services.gateway.intake.day import IntakeDay
from opday_services.gateway.intake.receipts import Receipt, Status, receipt_for
from opday_services.gateway.intake.screening import anothers_resource, refusal_of, resources_of
from opday_services.gateway.intake.window import Window
from opday_services.gateway.problems import Problem, not_found
from opday_services.intake.rule_choice import RuleChoice
from opday_services.log.calendar import Calendar
from opday_services.log.protocol import Log

Answer = Receipt | Problem
_KEY_REUSED = Problem(409, "key-reused", "this idempotency key was used for another fact")
_SCAN_REUSED = Problem(409, "key-reused", "this second has another scan; raise its `revision`")


class Sent(NamedTuple):
    """A stamped fact, and who sent it."""

    sender: Principal
    fact: Fact


class Desk:
    """The log alone settles a race, with a cutoff or with another gateway: the first counts."""

    def __init__(self, log: Log, rules: RuleChoice, calendar: Calendar, window: Window) -> None:
        self._log, self._rules, self._calendar, self._window = log, rules, calendar, window
        self._days = Days(log, IntakeDay)
        self._registers = Days(log, partial(FollowedDay, topics=[Topic.REFERENCE]))

    def take(self, sent: Sequence[Sent]) -> list[Answer]:
        """Answer each of some facts, with one append for each of their days."""
        answers: dict[int, Answer] = {}
        by_day: dict[date, list[int]] = defaultdict(list)
        outside: dict[tuple[date, Role], Problem | None] = {}
        for place, (sender, fact) in enumerate(sent):
            if (asked := (fact.day, sender.role)) not in outside:
                outside[asked] = self._window.refusal(sender, fact)
            if problem := outside[asked]:
                answers[place] = problem
            else:
                by_day[fact.day].append(place)
        for day, places in by_day.items():
            own = self._take_day(day, [sent[place] for place in places])
            answers.update(zip(places, own, strict=True))
        return [answers[place] for place in range(len(sent))]

    def status(self, principal: Principal, day: date, name: str) -> Receipt:
        """What became of a fact that a principal may see, or could have sent."""
        with self._days.hold(day) as held:
            if scan := _scan_named(day, name):
                if may_see(principal, scan):
                    held.catch_up({scan.qse})
                    if held.scan_checksum(scan.qse, scan.second, scan.revision):
                        return Receipt(name, day, scan.type_name(), Status.ACCEPTED)
            else:
                held.catch_up()
                fact = held.view.book.find(name)
                if isinstance(fact, Fact) and (
                    may_see(principal, fact) or may_send(principal, fact)
                ):
                    return _disclosed(principal, receipt_for(held, fact))
        raise not_found(f"{day} has no such fact")

    def _take_day(self, day: date, sent: list[Sent]) -> list[Answer]:
        scanning = {each.fact.qse for each in sent if isinstance(each.fact, Scan)}
        with self._days.hold(day) as held:
            held.catch_up(scanning)
            refusals = self._refusals(held, sent)
            fresh: dict[str, Fact] = {}
            for (_, fact), refusal in zip(sent, refusals, strict=True):
                if refusal is None and held.recorded(fact) is None:
                    fresh.setdefault(fact.id, fact)
            if fresh:
                facts = _chained(held.view.book, list(fresh.values()))
                records = [each for fact in facts for each in route(fact, held.partitions)]
                self._log.append(records)
                held.read_back(each.lane for each in records)
            if any(isinstance(each.fact, Standing) and held.recorded(each.fact) for each in sent):
                hand_on(self._log, day)
            return [
                refusal or _answer(held, each, repeat=fresh.get(each.fact.id) is not each.fact)
                for each, refusal in zip(sent, refusals, strict=True)
            ]

    def _refusals(self, held: IntakeDay, sent: list[Sent]) -> list[Problem | None]:
        """A retry is not screened: the first try stands, whatever has changed since."""
        book = held.view.book
        # Until a day opens, its register has not been carried in, and proves nobody absent.
        is_open = Kind.OPEN in held.view.cutoffs
        rulebook = book.get(Rulebook) or self._rules.for_day(book.day, None)
        rules = Rules(rulebook, adopted(book)) if is_open else Rules(rulebook)
        register = book if is_open else Book(book.day)
        owners = [book]
        if not is_open and any(resources_of(each.fact) for each in sent):
            owners.append(self._earlier_register(book.day))
        return [
            _screened(owners, register, rules, each) or _past_a_limit(held, each.fact)
            if held.recorded(each.fact) is None
            else None
            for each in sent
        ]

    def _earlier_register(self, day: date) -> Book:
        """The resources of the latest earlier day that has any, which this one is to inherit."""
        register = Book(day)
        days = (
            each for each in reversed(self._log.days()) if each < day and each in self._calendar
        )
        for earlier in islice(days, KEPT_DAYS):
            with self._registers.hold(earlier) as followed:
                if resources := followed.catch_up().book.all(Resource):
                    for resource in (each for each in resources if each.stands_on(day)):
                        register.add(resource)
                    break
        return register


def _screened(owners: list[Book], register: Book, rules: Rules, sent: Sent) -> Problem | None:
    sender, fact = sent
    if sender.role is Role.QSE and (name := anothers_resource(owners, sender.qse, fact)):
        return Problem(403, "forbidden", f"{name} is not a resource of {sender.qse}")
    if refusal := refusal_of(register, rules, fact):
        return Problem(422, refusal.rule, refusal.reason, refusal.section)
    return None


def _past_a_limit(held: IntakeDay, fact: Fact) -> Problem | None:
    excess = held.admit(fact)
    return Problem(422, QUOTA, excess.reason) if excess else None


def _chained(book: Book, facts: list[Fact]) -> list[Fact]:
    """Name in each fact the version of its subject that it follows."""
    latest: dict[object, str] = {}
    chained = []
    for fact in facts:
        if not isinstance(fact, Scan):
            subject, history = (type(fact), fact.identity), book.history(type(fact), *fact.identity)
            fact = replace(fact, supersedes=latest.get(subject, history[-1].id if history else ""))
            latest[subject] = fact.id
        chained.append(fact)
    return chained


def _answer(held: IntakeDay, sent: Sent, *, repeat: bool) -> Answer:
    fact, same = sent.fact, held.recorded(sent.fact)
    if same is None:
        raise LogError("a fact that was written could not be read back")
    if not same:
        return _SCAN_REUSED if isinstance(fact, Scan) else _KEY_REUSED
    first = held.view.book.find(fact.id)
    if isinstance(first, Fact):
        return replace(_disclosed(sent.sender, receipt_for(held, first)), repeat=repeat)
    received = None if repeat else fact.received
    return Receipt(fact.id, fact.day, fact.type_name(), Status.ACCEPTED, received, repeat)


def _disclosed(principal: Principal, receipt: Receipt) -> Receipt:
    return replace(receipt, reason=disclosed_reason(principal, receipt.rule, receipt.reason))


def _scan_named(day: date, name: str) -> Scan | None:
    """An empty scan with the subject that an id spells out."""
    stamp, _, rest = name.partition("/")
    try:
        qse, second, revision = rest.rsplit("/", 2)
        scan = Scan(day=day, qse=qse, second=int(second), revision=int(revision))
    except ValueError:
        return None
    return scan if stamp == f"{day:%Y%m%d}" else None
