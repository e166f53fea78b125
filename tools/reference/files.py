"""Every generated file, and what it should hold."""

from pathlib import Path

from opday_events import event_types
from tools.reference import asyncapi, charges, pages, tables
from tools.reference.json_text import json_text
from tools.reference.schemas import schema_of

SCHEMAS = Path("events/schemas")
BASELINE = Path("events/baseline.json")
"""The last release's contract. It is recorded on purpose, and so is not among the generated."""


def generated() -> dict[Path, str]:
    """By path from the repository's root."""
    schemas = {SCHEMAS / f"{name}.json": schema_of(kind) for name, kind in event_types().items()}
    return {path: json_text(schema) for path, schema in schemas.items()} | {
        Path("events/asyncapi.yaml"): asyncapi.document(),
        Path("docs/charges.md"): charges.page(),
        Path("docs/errata.md"): pages.errata_list(),
        Path("docs/reports.md"): pages.report_list(),
        Path("docs/switches.md"): pages.rules(),
        Path("docs/topics.md"): pages.topics(),
        **tables.pages(),
    }


def stale(root: Path) -> dict[Path, str | None]:
    """The files that differ from the code, each with its right text, or none if it is to go."""
    wanted = generated()
    left_over = (path.relative_to(root) for path in sorted((root / SCHEMAS).glob("*.json")))
    return {path: None for path in left_over if path not in wanted} | {
        path: text
        for path, text in wanted.items()
        if not (root / path).exists() or (root / path).read_text("utf-8") != text
    }
