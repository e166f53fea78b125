"""Warns of a scenario that would take a log back to what it said before a correction."""

from collections import Counter
from collections.abc import Iterator

from opday_events import Fact
from opday_events.stamping import content, stamp_fact
from opday_projections.engine.book import Book
from opday_services.intake.scans import count_undoing
from opday_services.intake.scenario import Scenario
from opday_services.log.protocol import Log
from opday_services.log.reading import view_of


def corrections_undone(log: Log, scenario: Scenario) -> Iterator[str]:
    """A notice for each day of which some rows are versions that have since been corrected."""
    for day in sorted(set(log.days()).intersection(scenario.facts)):
        kinds = [kind for kind in scenario.facts.kinds(day) if kind.revisable]
        facts, book = scenario.facts.of(day, kinds), view_of(log, day, kinds).book
        undone = Counter(fact.table for fact in facts if _was_corrected(book, fact))
        if scenario.telemetry:
            undone += Counter(telemetry=count_undoing(log, day, scenario.scans(day)))
        if undone:
            counts = ", ".join(f"{count} of {table}" for table, count in sorted(undone.items()))
            yield (
                f"{day}: this will undo corrections ({counts}), because it has those rows as they"
                f" were before. To run the day again and keep them, use `opday resettle {day}`"
            )


def _was_corrected(book: Book, fact: Fact) -> bool:
    history = book.history(type(fact), *fact.identity)
    if not history[1:]:
        return False
    said = content(stamp_fact(fact))
    versions = [content(each) for each in history if not book.is_rejected(each)]
    return said in versions and said != versions[-1]
