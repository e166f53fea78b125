"""Runs a scenario's days into a log."""

from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from datetime import date

from opday_events import Topic
from opday_events.failures import Failure
from opday_events.rulebook import Rulebook
from opday_services.deciding.protocol import SetAsideError, Workers
from opday_services.driving.scenario_day import Outcome
from opday_services.driving.side_by_side import Relay
from opday_services.intake.designs import outdated_default, tables_of_another_design
from opday_services.intake.preconditions import require_shares
from opday_services.intake.quotas import require_within_limits
from opday_services.intake.recorded_names import spelled_as_recorded
from opday_services.intake.rule_choice import RuleChoice, in_force
from opday_services.intake.rulebook_file import names_a_file
from opday_services.intake.scenario import Scenario
from opday_services.intake.signs import negative_costs
from opday_services.intake.undoing import corrections_undone
from opday_services.log.address import is_unmade, open_alone
from opday_services.log.protocol import Log
from opday_services.log.reading import view_day
from opday_services.log.sqlite import SqliteLog
from opday_services.progress import Countdown, Progress, silent

Rulebooks = dict[date, Rulebook]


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
    with closing(Relay(log, workers, scenario, rules)) as relay:  # it starts up meanwhile
        require_within_limits(log, scenario)
        require_shares(log, scenario, rules)
        countdown = Countdown(progress, len(scenario.facts))
        for done, day in enumerate(scenario.facts):
            try:
                yield relay.run(day, countdown.after(done))
            except SetAsideError as error:
                failures, cause = [*failures, *error.failures], error.__cause__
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
