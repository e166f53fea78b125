"""The reference pages for topics, rules and reports."""

from collections.abc import Iterable, Iterator
from datetime import date

from opday_events import Topic, event_types
from opday_events.rulebook import Design, Rulebook
from opday_events.topics import FACT_TOPICS
from opday_projections.engine.errata import errata
from opday_projections.rulebook.catalogue import EDITIONS, parameters, rulebook, switches
from opday_services.log.kafka.acls import readers_of
from opday_services.reports.report import Report, grouped
from tools.reference.channels import key_of, types_on
from tools.reference.docstrings import summary, title_of

_GENERATED = "Generated from the code by `make docs`."


def topics() -> str:
    """Every topic, and then the events on each."""
    lines = ["# Topics\n", f"{_GENERATED} [Events](events.md) says how to read them.\n"]
    header = ("Topic", "Holds", "Processor", "Keys", "Order", "Marker", "Readers")
    lines += _table(header, map(_topic_row, Topic))
    for topic in Topic:
        lines.append(f"## {topic}\n")
        lines += _table(("Type", "Key", "Identity", "Is"), map(_type_row, types_on(topic)))
    return "\n".join(lines)


def rules() -> str:
    """Each design's switches and parameters."""
    opening = f"{_GENERATED} [Rulebooks](rules/rulebooks.md) says how to set them.\n"
    return "\n".join(["# Switches and parameters\n", opening, *_designs()])


def errata_list() -> str:
    """Every erratum, with the designs whose rules it mends."""
    opening = (
        f"{_GENERATED} Each row says what a mended rule now does. A new day has them all. An older"
        " day takes those that change only scores and amounts when it is resettled;"
        " [Architecture](architecture.md#errata) says why.\n"
    )
    rows = (
        (
            f"`{name}`",
            ", ".join(design for design in Design if name in errata(design)),
            each.section,
            "yes" if each.resettles else "no",
            each.summary,
        )
        for name, each in errata().items()
    )
    header = ("Erratum", "Design", "Section", "Resettles", "The rule now")
    return "\n".join(["# Errata\n", opening, *_table(header, rows)])


def report_list() -> str:
    """Every report, with its columns and who may read it."""
    opening = (
        f"{_GENERATED} `opday report NAME --day DAY` prints one, and with no name lists those of"
        " the day's market design. A report's audience may read all of it, and a QSE the rows that"
        " name it as `qse` or `account`.\n"
    )
    lines = ["# Reports\n", opening]
    header = ("Report", "Designs", "Shows", "Columns", "Options", "Audience")
    for group, own in grouped().items():
        lines += [f"## {group}\n", *_table(header, map(_report_row, own))]
    return "\n".join(lines)


def _report_row(report: Report) -> tuple[str, ...]:
    return (
        f"`{report.name}`",
        report.only_under or "all",
        report.summary,
        ", ".join(report.columns),
        ", ".join(f"`--{option}`" for option in report.options),
        report.audience,
    )


def _topic_row(topic: Topic) -> tuple[str, ...]:
    holds, marker = ("facts", "cutoff") if topic in FACT_TOPICS else ("decisions", "completed")
    keys = {key_of(event_types()[name]) for name in types_on(topic) if name != marker}
    return (
        f"[{topic}](#{topic})",
        "cutoffs" if topic is Topic.CONTROL else holds,
        topic.owner,
        ", ".join(f"`{key}`" for key in sorted(keys) or ["type"]),
        "within a key" if topic.partitioned else "total",
        f"`{marker}`",
        ", ".join(readers_of(topic)),
    )


def _type_row(name: str) -> tuple[str, ...]:
    kind = event_types()[name]
    link = f"[{name}](../events/schemas/{name}.json)"
    return link, f"`{key_of(kind)}`", ", ".join(kind.identified_by), summary(kind, whole=False)


def _designs() -> Iterator[str]:
    for design in Design:
        books = [rulebook(date.min, name) for name, (of, _) in EDITIONS.items() if of is design]
        settings = (
            (f"`{name}`", each.section, each.summary, *(_setting(book, name) for book in books))
            for name, each in sorted(switches(design).items())
        )
        yield f"## {title_of(design)} switches\n"
        yield from _table(("Switch", "Section", "Does", *(f"`{b.name}`" for b in books)), settings)
        numbers = (
            (f"`{name}`", str(p.default), p.section, "yes" if p.confirmed else "**no**", p.summary)
            for name, p in sorted(parameters(design).items())
        )
        yield f"## {title_of(design)} parameters\n"
        yield from _table(("Parameter", "Default", "Section", "Confirmed", "Is"), numbers)


def _setting(book: Rulebook, switch: str) -> str:
    return "on" if switch in book.switches else "off"


def _table(header: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> Iterator[str]:
    yield f"| {' | '.join(header)} |\n{'|---' * len(header)}|"
    for row in rows:
        yield "| " + " | ".join(cell.replace("|", r"\|") for cell in row) + " |"
    yield ""
