"""What the source says of a class and its fields."""

import ast
import inspect
import sys
from functools import cache
from itertools import pairwise

from opday_events.rulebook import Design


def summary(kind: type, *, whole: bool = True) -> str:
    """A class's docstring, or only its first paragraph, on one line."""
    text = kind.__doc__ or ""
    return " ".join((text if whole else text.partition("\n\n")[0]).split())


def field_notes(kind: type) -> dict[str, str]:
    """The strings that follow a class's fields, its inherited ones too. Python keeps none."""
    notes: dict[str, str] = {}
    for base in reversed(kind.__mro__):
        if base.__module__.startswith("opday_"):
            notes |= _notes_in(base.__module__).get(base.__name__, {})
    return notes


@cache
def _notes_in(module: str) -> dict[str, dict[str, str]]:
    tree = ast.parse(inspect.getsource(sys.modules[module]))
    return {node.name: _notes(node) for node in tree.body if isinstance(node, ast.ClassDef)}


def _notes(definition: ast.ClassDef) -> dict[str, str]:
    notes = {}
    for pair in pairwise(definition.body):
        match pair:
            case ast.AnnAssign(target=ast.Name(id=name)), ast.Expr(ast.Constant(str(note))):
                notes[name] = " ".join(note.split())
    return notes


def title_of(design: Design) -> str:
    """A market design's name, as a heading has it."""
    return design.upper() if design is Design.RTC else design.title()
