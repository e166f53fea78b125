"""Every generated file, and what it should hold."""

import json
from pathlib import Path
from typing import Any

from opday_events import event_types
from tools.reference import asyncapi, charges, pages, tables
from tools.reference.schemas import schema_of

SCHEMAS = Path("events/schemas")
BASELINE = Path("events/baseline.json")
"""The last release's contract. It is recorded on purpose, and so is not among the generated."""
_WIDTH = 120


def generated() -> dict[Path, str]:
    """By path from the repository's root."""
    schemas = {SCHEMAS / f"{name}.json": schema_of(kind) for name, kind in event_types().items()}
    return {path: json_text(schema) for path, schema in schemas.items()} | {
        Path("events/asyncapi.yaml"): asyncapi.document(),
        Path("docs/charges.md"): charges.page(),
        Path("docs/errata.md"): pages.errata_list(),
        Path("docs/reports.md"): pages.report_list(),
        Path("docs/switches.md"): pages.rules(),
        Path("docs/tables-reference.md"): tables.page(),
        Path("docs/topics.md"): pages.topics(),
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


def json_text(value: Any, depth: int = 8) -> str:
    """JSON in which whatever fits a line, or is nested deeper than `depth`, takes only one."""
    return _laid_out(value, "", depth) + "\n"


def _laid_out(value: Any, indent: str, depth: int) -> str:
    line = json.dumps(value, ensure_ascii=False)
    if not (depth and isinstance(value, dict)) or len(indent + line) <= _WIDTH:
        return line
    inner = indent + "  "
    items = (
        f'{inner}"{name}": {_laid_out(each, inner, depth - 1)}' for name, each in value.items()
    )
    return "{\n" + ",\n".join(items) + f"\n{indent}}}"
