"""Keeps a correction that spells a name in its own way from making a second QSE of it."""

from opday_events import Fact
from opday_events.topics import FACT_TOPICS
from opday_services.intake.names import folded, names_in
from opday_services.intake.scenario import Scenario, read_scenario
from opday_services.log.protocol import Log
from opday_services.log.reading import BOOK_TOPICS, view_day

_TOPICS = [topic for topic in BOOK_TOPICS if topic in FACT_TOPICS]


def spelled_as_recorded(log: Log, scenario: Scenario) -> Scenario:
    """The scenario, read again if a log spells some name of its days otherwise."""
    days = set(scenario.facts).intersection(log.days())
    events = (event for day in days for event in view_day(log, day, _TOPICS).book)
    recorded = {name for event in events if isinstance(event, Fact) for name in names_in(event)}
    known = {(field, folded(name)) for field, name in recorded}
    if known.isdisjoint((field, folded(name)) for field, name in scenario.names - recorded):
        return scenario
    return read_scenario(scenario.folder, scenario.facts, scenario.encoding, recorded)
