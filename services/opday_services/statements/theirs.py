"""Another party's statement, as it was read."""

from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from opday_events import Period
from opday_services.intake.names import folded


class Item(NamedTuple):
    """What an amount is for. A statement with less detail leaves the rest empty."""

    period: Period
    qse: str
    charge: str
    zone: str = ""
    resource: str = ""


def speller(names: set[str]) -> Callable[[str], str]:
    """What gives a name as it is among these, if it differs only in letter case or a full stop."""
    ours = {folded(name): name for name in sorted(names)}
    return lambda name: name if name in names else ours.get(folded(name), name)


@dataclass
class Theirs:
    """The amounts for one day, and the number of rows that were for other days."""

    amounts: list[tuple[Item, Decimal]] = field(default_factory=list)
    qses: set[str] = field(default_factory=set)
    """The QSEs that it is a statement for."""
    other_days: int = 0
    notices: list[str] = field(default_factory=list)

    def respell(self, names: set[str], charges: set[str]) -> None:
        """Give a name or a charge our spelling of it."""
        spelled, coded = speller(names), speller(charges)
        self.qses = set(map(spelled, self.qses))
        self.amounts = [
            (Item(period, spelled(qse), coded(charge), spelled(zone), spelled(resource)), amount)
            for (period, qse, charge, zone, resource), amount in self.amounts
        ]
