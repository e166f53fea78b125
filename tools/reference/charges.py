"""The charge reference."""

import inspect
import re
from collections import defaultdict
from collections.abc import Callable, Iterator

from opday_events.rulebook import Design
from opday_projections.settlement.charge import Charge, families
from tools.reference.docstrings import title_of

_INTRODUCTION = """# Charges

Generated from the code by `make docs`. A negative amount is paid to the QSE. Each charge clears
through a pool, which nets to zero in every run. `opday explain LINE` puts in the numbers.
"""


def page() -> str:
    """Every charge in a table, then each formula as the function that works it out."""
    return "\n".join(_lines())


def _lines() -> Iterator[str]:
    yield _INTRODUCTION
    formulas: dict[Callable[..., object], list[Charge]] = defaultdict(list)
    for design in Design:
        found = {c for each in families(design) for c in each.charges}
        yield f"## {title_of(design)} rules\n"
        yield "| Code | Section | Title | Pool | Formula |\n|---|---|---|---|---|"
        for charge in sorted(found, key=lambda charge: (_numbers(charge.section), charge.code)):
            name = charge.formula.__name__
            cells = (f"`{charge.code}`", charge.section, charge.title, charge.pool)
            yield f"| {' | '.join(cells)} | [{name}](#{name}) |"
            formulas[charge.formula].append(charge)
        yield ""
    yield "## Formulas\n"
    for formula, charges in formulas.items():
        codes = ", ".join(dict.fromkeys(f"`{charge.code}`" for charge in charges))
        yield f"### {formula.__name__}\n\n{codes}, in `{formula.__module__}`.\n"
        yield f"```python\n{inspect.getsource(formula)}```\n"


def _numbers(section: str) -> list[int]:
    return [int(part) for part in re.findall(r"\d+", section)]
