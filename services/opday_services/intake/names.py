"""Makes one name of spellings that differ only in letter case or a closing full stop."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator
from functools import cache
from operator import attrgetter

from msgspec.structs import replace

from opday_events import Fact
from opday_events.base import Standing

_NAMES = (
    *("qse", "zone", "resource", "lse", "csc", "constraint", "link"),
    *("settlement_point", "wind_group", "train"),
)
_NAMED_BY = {
    **{name: name for name in _NAMES},
    "for_qse": "qse",
    "counterparty": "qse",
    "failed_resource": "resource",
    "source": "settlement_point",
    "sink": "settlement_point",
}
"""What each field is the name of."""
_RECORDED, _STANDING, _OTHER = range(3)

Named = tuple[str, str]
"""What a name is of, and the name."""


def folded(name: str) -> str:
    """What all the spellings of a name have in common."""
    return name.casefold().rstrip(".")


def names_in(fact: Fact) -> Iterator[Named]:
    """The names that a fact has."""
    names = ((_NAMED_BY[field], getattr(fact, field)) for field in _fields(type(fact)))
    return (each for each in names if each[1])


def names_getter(kind: type[Fact]) -> Callable[[Fact], object]:
    """What gives equal values for those of a type's facts that have the same names."""
    return attrgetter("version", *_fields(kind))


class Spellings:
    """The log's spelling prevails, then a standing table's, and otherwise the one with capitals."""

    def __init__(
        self, facts: Iterable[Fact], others: Iterable[Named] = (), recorded: Collection[Named] = ()
    ) -> None:
        ranked = {(_OTHER, *each) for each in others}
        for fact in facts:
            rank = _STANDING if isinstance(fact, Standing) else _OTHER
            ranked.update((rank, *each) for each in names_in(fact))
        self.written = {(field, name) for _, field, name in ranked}
        seen: dict[Named, set[tuple[int, str]]] = defaultdict(set)
        for rank, field, name in ranked.union((_RECORDED, *each) for each in recorded):
            seen[field, folded(name)].add((rank, name))
        self._meant = {
            (field, name): min(names)[1]
            for (field, _), names in seen.items()
            for _, name in names
            if name != min(names)[1] and (field, name) not in recorded
        }

    @property
    def changes_any(self) -> bool:
        """Whether some name has a second spelling."""
        return bool(self._meant)

    def notices(self) -> list[str]:
        """A notice for each spelling that is changed."""
        changes = sorted(self._meant.items())
        return [f"the {field} {name} was read as {meant}" for (field, name), meant in changes]

    def meant(self, field: str, name: str) -> str:
        """A name's one spelling."""
        return self._meant.get((field, name), name)

    def applied(self, fact: Fact) -> Fact:
        """The fact, with each name in its one spelling."""
        if not self.changes_any:
            return fact
        keys = {field: (_NAMED_BY[field], getattr(fact, field)) for field in _fields(type(fact))}
        return replace(fact, **{field: self._meant.get(key, key[1]) for field, key in keys.items()})


@cache
def _fields(kind: type[Fact]) -> tuple[str, ...]:
    return tuple(field for field in _NAMED_BY if field in kind.__struct_fields__)
