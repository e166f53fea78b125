"""The market's own names: topics, reports, tables, rules and charges."""

from opday_events import Topic
from opday_events.rulebook import Design
from opday_projections.rulebook.catalogue import EDITIONS, parameters, switches
from opday_projections.settlement.charge import charges
from opday_services.intake.layout import layouts
from opday_services.intake.telemetry.rows import COLUMNS, REQUIRED
from opday_services.reports.report import reports
from tools.reference.surface.promises import Members, Surface, promise


def surface() -> Surface:
    """A report's columns keep their places, for those who read CSV by position."""
    found = {
        "topics": Members.fromkeys(map(str, Topic), ""),
        "rulebooks": Members.fromkeys(EDITIONS, ""),
        "charges": Members.fromkeys(sorted(charges()), ""),
        "table telemetry": {name: promise(required=name in REQUIRED) for name in COLUMNS},
    }
    for design in Design:
        found[f"switches {design}"] = Members.fromkeys(sorted(switches(design)), "")
        found[f"parameters {design}"] = Members.fromkeys(sorted(parameters(design)), "")
    for name, report in reports().items():
        columns = {column: f"#{place}" for place, column in enumerate(report.columns, 1)}
        found[f"report {name}"] = columns | {f"--{option}": "" for option in report.options}
    for name, layout in layouts().items():
        found[f"table {name}"] = {
            each.name: promise(required=each.required) for each in layout.columns
        }
    return found
