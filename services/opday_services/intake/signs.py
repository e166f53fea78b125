"""Points out the rows whose price or cost is negative, which settlement goes on to reject."""

from collections.abc import Iterator

from opday_projections.queries.signs import negative_field
from opday_services.intake.scenario import Scenario


def negative_costs(scenario: Scenario) -> Iterator[str]:
    """A notice for each such row, however many days it stands on."""
    cause = "it is negative, so the row is rejected; give a price or a cost without a sign"
    facts = (fact for own in scenario.facts.values() for fact in own)
    found = ((fact, name) for fact in facts if (name := negative_field(fact)))
    yield from dict.fromkeys(str(scenario.refuse(fact, name, cause)) for fact, name in found)
