"""The rules that a day runs under."""

from collections.abc import Iterator

from opday_events import Topic
from opday_events.rulebook import Rulebook
from opday_events.topics import Audience
from opday_projections.engine.book import Book
from opday_projections.engine.errata import errata
from opday_projections.engine.rules import Rules
from opday_projections.rulebook.catalogue import parameters, switches
from opday_services.reports.report import Cell, Group, Query, Report


def _rules(book: Book, _: Query) -> Iterator[tuple[Cell, ...]]:
    rulebook = book.get(Rulebook)
    if rulebook is None:
        return
    rules = Rules.of(book)
    yield "rulebook", rulebook.name, None, "rulebook", None, f"The {rules.design} design"
    for name, switch in sorted(switches(rules.design).items()):
        value = "on" if rules.on(switch) else "off"
        yield name, value, switch.section, "switch", None, switch.summary
    for name, each in sorted(parameters(rules.design).items()):
        yield name, rules[each], each.section, "parameter", each.confirmed, each.summary
    for name, erratum in errata(rules.design).items():
        value = "adopted" if rules.has(erratum) else "lacking"
        yield name, value, erratum.section, "erratum", None, erratum.summary


RULES = Report(
    "rules",
    "The day's switches, parameters and errata",
    ("name", "value", "section", "kind", "confirmed", "summary"),
    (Topic.REFERENCE,),
    _rules,
    Audience.PUBLIC,
    group=Group.RECORD,
)
