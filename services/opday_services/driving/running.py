"""Runs a scenario's days into a log."""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from datetime import date
from typing import NamedTuple

from opday_events import Fact, Topic
from opday_events.audit import Rejection, Seal
from opday_events.deviations import Unregulated
from opday_events.failures import Failure
from opday_events.ledger import Gap
from opday_events.registration import OpenRegistration, Qse
from opday_events.rulebook import Rulebook
from opday_services.deciding.protocol import SetAsideError, Workers
from opday_services.driving.inheriting import inheritance
from opday_services.driving.operating_day import OperatingDay
from opday_services.intake.designs import outdated_default, tables_of_another_design
from opday_services.intake.preconditions import require_shares
from opday_services.intake.quotas import require_within_limits
from opday_services.intake.recorded_names import spelled_as_recorded
from opday_services.intake.rule_choice import RuleChoice, in_force
from opday_services.intake.rulebook_file import names_a_file
from opday_services.intake.scans import ScanPublisher
from opday_services.intake.scenario import Scenario
from opday_services.intake.signs import negative_costs
from opday_services.intake.undoing import corrections_undone
from opday_services.log.address import is_unmade, open_alone
from opday_services.log.protocol import Log
from opday_services.log.reading import decisions_of, view_day
from opday_services.log.sqlite import SqliteLog
from opday_services.progress import Progress, silent

Rulebooks = dict[date, Rulebook]


class Outcome(NamedTuple):
    """How a day stands after a command has run it."""

    day: date
    run: str
    digest: str
    new_facts: int
    rejected: Counter[str]
    """The facts that this command saw rejected, counted by rule."""
    gaps: int
    unregulated: bool
    """Whether some scheduled interval had no regulation signal, and so no URC."""


@contextmanager
def open_for_run(
    address: str, scenario: Scenario, choice: RuleChoice, waiting: Callable[[str], None]
) -> Iterator[tuple[Log, Scenario, Rulebooks]]:
    """A log to run a scenario into, the scenario as that log spells its names, and its rules."""
    is_dated = scenario.follows_dates and not choice.rulebook
    choice = choice.over(scenario.rules.within(scenario.folder))
    choice.check()
    if is_unmade(address):
        with closing(SqliteLog()) as empty:  # so that unusable input leaves no file behind
            require_within_limits(empty, scenario)
            require_shares(empty, scenario, _rulebooks(empty, scenario, choice, is_dated))
    with open_alone(address, waiting, scenario.facts) as log:
        scenario = spelled_as_recorded(log, scenario)
        rules = _rulebooks(log, scenario, choice, is_dated)
        scenario.notices += _kept_rulebooks(choice, rules) if is_dated else ()
        scenario.notices += tables_of_another_design(scenario, rules)
        if not choice.rulebook:  # a rulebook that the log has recorded has an id
            scenario.notices += outdated_default(each for each in rules.values() if not each.id)
        scenario.notices += negative_costs(scenario)
        scenario.notices += corrections_undone(log, scenario)
        yield log, scenario, rules


def run_scenario(
    log: Log, workers: Workers, scenario: Scenario, rules: Rulebooks, progress: Progress = silent
) -> Iterator[Outcome]:
    """Check every day, and only then publish and settle each in turn, past any set aside."""
    failures: list[Failure] = []
    require_within_limits(log, scenario)
    require_shares(log, scenario, rules)
    for day, facts in scenario.facts.items():
        operating_day = OperatingDay(log, workers, day)
        earlier = operating_day.book.all(Rejection)
        published = operating_day.publish([rules[day], *facts, *_waiver(operating_day, facts)])
        scans = ScanPublisher(log, day).publish(scenario.scans(day)) if scenario.telemetry else 0
        try:
            operating_day.settle(progress)
        except SetAsideError as error:
            failures, cause = [*failures, *error.failures], error.__cause__
            continue
        yield outcome(operating_day, len(published) + scans, earlier)
    if failures:
        raise SetAsideError(*failures) from cause


def _rulebooks(log: Log, scenario: Scenario, choice: RuleChoice, is_dated: bool) -> Rulebooks:
    """A rulebook that was chosen by date gives way to the one that the log has for a day."""
    if not is_dated:
        return {day: rulebook_for(log, day, choice) for day in scenario.facts}
    rules = {}
    for day in scenario.facts:
        dated = RuleChoice(in_force(choice.rulebook, day), choice.on, choice.off)
        own = rulebook_for(log, day, RuleChoice())
        is_kept = own.id and own.name != dated.applied(day, None).name
        rules[day] = own if is_kept else rulebook_for(log, day, dated)
    return rules


def _kept_rulebooks(choice: RuleChoice, rules: Rulebooks) -> Iterator[str]:
    for day, own in rules.items():
        if (name := in_force(choice.rulebook, day)) != own.name and not names_a_file(name):
            yield (
                f"{day} keeps the rulebook that this log has for it, {own.name};"
                f" to settle it under {name}, run it into another log"
            )


def rulebook_for(log: Log, day: date, choice: RuleChoice) -> Rulebook:
    """The rulebook that a choice means for a day of this log."""
    return choice.for_day(day, view_day(log, day, [Topic.REFERENCE]).book.get(Rulebook))


def outcome(day: OperatingDay, new_facts: int, earlier: tuple[Rejection, ...] = ()) -> Outcome:
    """Sum up a day that has just been settled."""
    seal = day.book.get(Seal)
    assert seal is not None, "a settled day has a seal"
    known = {rejection.id for rejection in earlier}
    rejected = Counter(each.rule for each in day.book.all(Rejection) if each.id not in known)
    ledger = decisions_of(day.log, day.day, Gap, Unregulated)
    gaps = sum(gap.run == seal.run for gap in ledger.all(Gap))
    unregulated = ledger.get(Unregulated)
    lacks_signal = bool(unregulated and unregulated.intervals)
    return Outcome(day.day, seal.run, seal.digest, new_facts, rejected, gaps, lacks_signal)


def _waiver(day: OperatingDay, facts: list[Fact]) -> list[Fact]:
    """A scenario with no register is open to all, even in a log whose earlier days have one."""
    if day.view.cutoffs or any(isinstance(fact, Qse) for fact in (*facts, *day.book)):
        return []
    return [OpenRegistration(day=day.day)] if inheritance(day.log, day.day, Qse) else []
