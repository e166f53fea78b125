"""JSON that is laid out for people to read, and for a change to it to be small."""

import json
from typing import Any

_WIDTH = 120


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
