"""A fresh settlement of a whole day, before it is compared with the ledger."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from decimal import Decimal
from functools import cached_property, lru_cache
from sys import intern
from typing import Any, NamedTuple, TypeVar

from opday_events import Event, Period
from opday_events.ledger import Determinant
from opday_events.stamping import derive_id
from opday_projections.engine.arithmetic import CENTS, ZERO, Exact, rounded
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Parameter, Rules
from opday_projections.queries.gaps import ONLY_WHAT_IS_USED, Filler, worded
from opday_projections.settlement.charge import Charge
from opday_projections.settlement.inputs import Inputs, MissingInputError
from opday_projections.settlement.terms import Term, given, spell

T = TypeVar("T")


class Subject(NamedTuple):
    """What one statement line is about. It is an entry's identity."""

    period: Period
    qse: str
    fund: str
    charge: str
    zone: str
    resource: str

    def line_id(self, day: date) -> str:
        """The line's name in every run. It starts with the day, so it can be found by itself."""
        return f"{_digits(day)}-{derive_id(day, *self)[:16]}"


@lru_cache(maxsize=8)
def _digits(day: date) -> str:
    return f"{day:%Y%m%d}"


class Line(NamedTuple):
    """A statement line: its working, and that rounded once."""

    id: str
    subject: Subject
    charge: Charge
    term: Term
    amount: Decimal


class Waiting(NamedTuple):
    """A line that cannot be worked out yet."""

    period: Period
    qse: str
    charge: str
    missing: str


class Worksheet:
    """Collects the lines and the gaps of one run. Families read their inputs through it."""

    def __init__(self, book: Book) -> None:
        self.book, self.rules = book, Rules.of(book)
        self.lines: dict[Subject, Line] = {}
        self.gaps: set[Waiting] = set()
        self.totals: dict[str, Determinant] = {}
        self._pools: dict[str, dict[Period, list[Line]]] = defaultdict(dict)
        self._pool_gaps: dict[str, dict[Period, set[str]]] = defaultdict(dict)
        self._fillers: dict[tuple[str, Period], set[Filler]] = defaultdict(set)
        self._shared: dict[object, Any] = {}

    @cached_property
    def inputs(self) -> Inputs:
        """The meter readings and prices that many charges share."""
        return Inputs(self.book)

    def shared(self, kind: Callable[["Worksheet"], T]) -> T:
        """The run's one instance of something that several families work from."""
        if kind not in self._shared:
            self._shared[kind] = kind(self)
        found: T = self._shared[kind]
        return found

    def parameter(self, name: str, parameter: Parameter, unit: str = "") -> Term:
        """A number from the day's rulebook."""
        return given(name, self.rules[parameter], unit, self.rules.rulebook)

    def post(
        self,
        charge: Charge,
        period: Period,
        qse: str,
        term: Term,
        *,
        zone: str = "",
        resource: str = "",
        fund: str = "",
        has_parts: bool = False,
    ) -> None:
        """Add a line for a QSE, or with no QSE for a named fund.

        A line of zero is left out, unless it has resources' parts, which may offset each other.
        """
        subject = Subject(period, qse, fund, charge.code, zone, resource)
        if subject in self.lines:
            raise ValueError(f"two lines for {subject}")
        if (amount := rounded(term, CENTS)) or has_parts:
            term.formula = intern(term.formula)  # a day's many lines have few formulas
            line = Line(subject.line_id(self.book.day), subject, charge, term, amount)
            self.lines[subject] = line
            self._pools[charge.pool].setdefault(period, []).append(line)

    def take_lines(self) -> dict[Subject, Line]:
        """End the run, and let go of its working, which on a full day is most of the memory."""
        lines, self.lines = self.lines, {}
        self._pools.clear()
        self._shared.clear()
        return lines

    @contextmanager
    def or_gap(self, charge: Charge, period: Period, qse: str) -> Iterator[None]:
        """Turn an input that is missing inside the block into a named gap."""
        try:
            yield
        except MissingInputError as error:
            missing = worded(self.rules, str(error), error.fillers)
            self.gaps.add(Waiting(period, qse, charge.code, missing))
            self._fillers[charge.pool, period].update(error.fillers)
            self._pool_gaps[charge.pool].setdefault(period, set()).add(charge.code)

    def needs_price(self, quantity: Term) -> bool:
        """A quantity of zero comes to nothing at any price, so its line waits for none."""
        return bool(quantity) or not self.rules.has(ONLY_WHAT_IS_USED)

    def periods(self, pool: str) -> list[Period]:
        """The periods in which a pool has lines or gaps."""
        return sorted(self._pools[pool].keys() | self._pool_gaps[pool].keys())

    def pooled(self, pool: str, periods: Iterable[Period]) -> list[Line]:
        """A pool's lines so far, in some periods."""
        return [line for period in periods for line in self._pools[pool].get(period, ())]

    def awaited(self, pool: str, periods: Iterable[Period]) -> list[str]:
        """The codes of a pool's charges that have gaps in some periods."""
        gaps = self._pool_gaps[pool]
        return sorted({code for period in periods for code in gaps.get(period, ())})

    def fillers(self, pool: str, periods: Iterable[Period]) -> set[Filler]:
        """What would fill a pool's gaps in some periods, and so any gap that waits for those."""
        return {each for period in periods for each in self._fillers.get((pool, period), ())}

    def require_whole(self, pool: str, periods: Sequence[Period], named: Period) -> None:
        """Raise `MissingInputError`, for the `named` period, if a pool has gaps in some periods."""
        if awaited := self.awaited(pool, periods):
            what = f"{' and '.join(awaited)} in {named}"
            raise MissingInputError(what, *self.fillers(pool, periods))

    def require_worked_out(self, charge: Charge, period: Period, qse: str) -> None:
        """Raise `MissingInputError` if one of a QSE's lines of a charge is itself a gap."""
        if self.awaited(charge.pool, [period]) and any(
            (gap.period, gap.qse, gap.charge) == (period, qse, charge.code) for gap in self.gaps
        ):
            raise MissingInputError(
                f"{charge.code} in {period}", *self.fillers(charge.pool, [period])
            )

    def market_total(
        self, name: str, value: Exact, unit: str, sources: Iterable[Event | str]
    ) -> Term:
        """A sum over the market, whose sources are recorded once however many lines cite it."""
        ids = tuple(source if isinstance(source, str) else source.id for source in sources)
        determinant = Determinant(name, spell(value), unit, ids)
        reference = f"total-{derive_id(self.book.day, determinant)}"
        self.totals[reference] = determinant
        return given(name, value, unit, reference)

    def sum_of(self, name: str, lines: list[Line]) -> Term:
        """A cost: the sum of its rounded lines."""
        amount = sum((line.amount for line in lines), ZERO)
        cost = self.market_total(name, amount, "$", (line.id for line in lines))
        return cost.marked(estimated=any(line.term.is_estimated for line in lines))
