"""Points out the rows whose price or cost is negative, which settlement goes on to reject."""

from collections.abc import Iterator

from opday_projections.queries.signs import negative_field, unsigned_fields
from opday_services.errors import UnusableInputError
from opday_services.intake.scenario import Scenario


def negative_costs(scenario: Scenario) -> Iterator[str]:
    """A notice for each such row, however many days it stands on."""
    cause = "it is negative, so the row is rejected; give a price or a cost without a sign"
    facts = scenario.facts
    signed = ((day, kind) for day in facts for kind in facts.kinds(day) if unsigned_fields(kind))
    entries = (entry for each in signed for entry in facts.entries(*each))
    found = ((entry, name) for entry in entries if (name := negative_field(entry.fact)))
    errors = (UnusableInputError(entry.file, cause, entry.row, name) for entry, name in found)
    yield from dict.fromkeys(map(str, errors))
