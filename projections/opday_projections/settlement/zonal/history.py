"""How a history passes from day to day.

Each settlement run records the history through its own day, and starts from the record of the
latest earlier day in the log. So a correction reaches a later day at that day's next run, once the
days between have been run again. A day that was never settled breaks the chain: whatever looks back
as far as that day waits.
"""

from collections.abc import Callable, Mapping
from datetime import date
from typing import TypeVar

from msgspec.structs import replace

from opday_events import Topic
from opday_events.audit import Seal
from opday_events.cutoffs import Kind
from opday_events.histories import HistoryBroughtForward, HistoryRecord
from opday_projections.engine.book import Book
from opday_projections.engine.carrier import Carrier, latest_day
from opday_projections.queries.gaps import EARLIER_DAY
from opday_projections.settlement.inputs import MissingInputError

R = TypeVar("R", bound=HistoryRecord)
B = TypeVar("B", bound=HistoryBroughtForward)


def history_carrier(recorded: type[R], brought: type[B], copy: Callable[[date, R], B]) -> Carrier:
    """The carrier that brings one kind of record forward before each settlement run."""

    def gather(day: date, sources: Mapping[date, Book]) -> B:
        for source in sources.values():
            if record := source.get(recorded):
                return replace(copy(day, record), settled=True, unsettled=record.unsettled)
            return brought(day=day, settled=source.get(Seal) is not None)
        return brought(day=day)

    return Carrier(brought, Kind.SETTLEMENT, latest_day, (Topic.SETTLEMENT_AUDIT,), gather)


def break_since(brought: HistoryBroughtForward | None, first_day: date) -> date | None:
    """The unsettled day that hides some of the history from a day on, if there is one."""
    unknown = brought.unknown_through if brought else None
    return unknown if unknown and unknown >= first_day else None


def require_unbroken(brought: HistoryBroughtForward | None, first_day: date, what: str) -> None:
    """Raise `MissingInputError` unless the history is known from a day on."""
    if unknown := break_since(brought, first_day):
        raise MissingInputError(
            f"{what} through {unknown}, a day that has not been settled", EARLIER_DAY
        )
