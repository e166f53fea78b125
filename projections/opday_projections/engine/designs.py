"""A declaration takes its market design from its folder.

What is declared in a folder named for a design serves that design, and anything else serves all.
Each design lists its exceptions once, in `rulebook/DESIGN/design.py`.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import TypeVar

from opday_events.discovery import declared, modules
from opday_events.rulebook import Design

T = TypeVar("T")
_ROOT = "opday_projections"
_FOLDERS = ("", *Design)
"""In the order in which they may import each other, so the first to hold a value declared it."""


@dataclass(frozen=True)
class Exceptions:
    """What a design takes from another, and what it leaves of the shared.

    Each is the dotted name, within `opday_projections`, of a folder, a module or one declaration.
    """

    borrows: tuple[str, ...] = ()
    drops: tuple[str, ...] = ()


def serving(design: Design, package: str, kind: type[T]) -> list[T]:
    """A package's declarations of a kind that hold under a design, in order of module."""
    (exceptions,) = declared(f"{_ROOT}.rulebook.{design}", Exceptions)
    return [
        value
        for folder, name, value in sorted(_declarations(package, kind), key=_place)
        if (folder in ("", design) or _is_listed(name, exceptions.borrows))
        and not _is_listed(name, exceptions.drops)
    ]


@cache
def supplied(design: Design, kind: type[T]) -> T:
    """A design's own piece, where shared code has a question that the designs answer apart.

    It is the one instance of `kind` that serves the design, in the package that defines `kind`.
    """
    package = ".".join(kind.__module__.split(".")[:2])
    pieces = serving(design, package, kind)
    if len(pieces) != 1:
        raise TypeError(f"{package} has {len(pieces)} of {kind.__name__} for {design}, not one")
    return pieces[0]


def _declarations(package: str, kind: type[T]) -> Iterator[tuple[str, str, T]]:
    """Each with its design's folder and its dotted name. To import one is not to declare it."""
    seen = set()
    for module in sorted(modules(package), key=lambda m: _FOLDERS.index(_folder(m.__name__))):
        for name, value in vars(module).items():
            if isinstance(value, kind) and id(value) not in seen:
                seen.add(id(value))
                yield _folder(module.__name__), f"{module.__name__}.{name}", value


def _folder(module: str) -> str:
    return next((part for part in module.split(".") if part in _FOLDERS), "")


def _place(declaration: tuple[str, str, object]) -> str:
    """Its module's name without the design's folder, so a move between designs keeps its turn."""
    folder, name, _ = declaration
    return name.rpartition(".")[0].replace(f".{folder}.", ".")


def _is_listed(name: str, listed: tuple[str, ...]) -> bool:
    return any(f"{name}.".startswith(f"{_ROOT}.{each}.") for each in listed)
