"""The settlement ledger: entries, the numbers behind them, and what is still missing."""

from msgspec import Struct

from opday_events.base import Decision
from opday_events.market_time import Period
from opday_events.topics import Topic
from opday_events.units import Money, Name, OptionalName


class Determinant(Struct, frozen=True, omit_defaults=True, gc=False):
    """A named number in a formula.

    `value` is exact: a decimal, or a ratio such as `1/3`. It was either read from the events and
    statement lines in `sources`, or worked out by `formula` from `parts`.
    """

    name: str
    value: str
    unit: str = ""
    sources: tuple[str, ...] = ()
    formula: str = ""
    parts: tuple["Determinant", ...] = ()
    estimated: bool = False
    """Whether it stands in for a reading or price that has not come, or rests on one that does."""
    derived: str = ""
    """Where `value` is a QSE's own figure, the one that would have been used without it."""
    note: str = ""


class Entry(Decision, tag="entry", frozen=True, kw_only=True):
    """A run's change to one statement line, in double entry.

    `posted` is debited to the QSE, or to the named `fund`, and credited to the operator's clearing
    account `pool`, which nets to zero in every run. `amount` is the line as it now stands:
    `formula` over `determinants`, rounded to the cent. With no formula, the line has lapsed.
    """

    topic = Topic.LEDGER
    identified_by = ("period", "qse", "fund", "charge", "zone", "resource")

    run: str
    line: str
    period: Period
    qse: OptionalName
    fund: OptionalName = ""
    charge: Name
    zone: OptionalName = ""
    resource: OptionalName = ""
    pool: Name
    posted: Money
    amount: Money
    formula: str = ""
    determinants: tuple[Determinant, ...] = ()
    estimated: bool = False
    """Whether any determinant is. A later run replaces the line once the readings have come."""

    @property
    def account(self) -> str:
        """The QSE, or `fund:` and the fund's name."""
        return f"fund:{self.fund}" if self.fund else self.qse


class Total(Decision, tag="total", frozen=True, kw_only=True):
    """A market-wide sum. Lines cite it by `reference`, so its many sources are listed only once."""

    topic = Topic.LEDGER
    identified_by = ("reference",)

    run: str
    reference: str
    determinant: Determinant


class Gap(Decision, tag="gap", frozen=True, kw_only=True):
    """A line that a run left waiting, and the input that it waits for."""

    topic = Topic.LEDGER
    identified_by = ("run", "period", "qse", "charge", "missing")

    run: str
    period: Period
    qse: OptionalName
    charge: Name
    missing: str


class Estimate(Decision, tag="estimate", frozen=True, kw_only=True):
    """What a QSE's day is so far expected to come to, for one charge. It is never posted.

    `accrued` is what this cutoff added to `amount`. The first settlement run replaces them all.
    """

    topic = Topic.LEDGER
    identified_by = ("qse", "charge")

    qse: Name
    charge: Name
    accrued: Money
    amount: Money
