"""The payment to a unit that RUC takes off line (5.7.3), and its charge to load (5.7.6)."""

from collections import defaultdict
from functools import partial

from opday_events import Period
from opday_events.market_time import hours
from opday_events.nodal.commitments import RucDecommitment
from opday_events.nodal.resources import StartType
from opday_projections.engine.book import Book
from opday_projections.engine.errata import Erratum
from opday_projections.queries.nodal.committed import blocks
from opday_projections.queries.nodal.evening import evening_before
from opday_projections.queries.nodal.registry import parameters_of, settled_as
from opday_projections.queries.nodal.snapshots import GENERATING, plans_at
from opday_projections.settlement.allocation import allocation
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.nodal.inputs import NodalInputs, subscript
from opday_projections.settlement.nodal.uplift import uplift
from opday_projections.settlement.terms import Term, given, larger, total
from opday_projections.settlement.worksheet import Worksheet

_POOL = "decommitment"

TRAINS_DECOMMITTED = Erratum(
    "decommitted-trains",
    "5.7.3(6)",
    "A decommitted combined-cycle train is paid once, by its configuration in the first hour",
    resettles=True,
)


def decommitment_payment(supr: Term, avoided_loss: Term, ncdchr: Term) -> Term:
    """RUCDCAMT: the start that it now needs, less the loss that it was spared, over the hours."""
    return -1 * larger(0, supr - avoided_loss) / ncdchr


RUCDCAMT = Charge("RUCDCAMT", "5.7.3", "RUC Decommitment Payment", _POOL, decommitment_payment)
LARUCDCAMT = Charge("LARUCDCAMT", "5.7.6", "RUC Decommitment Charge", _POOL, allocation)


def _pay(sheet: Worksheet) -> None:
    inputs = NodalInputs(sheet)
    ordered: dict[str, dict[Period, RucDecommitment]] = defaultdict(dict)
    for each in sheet.book.all(RucDecommitment):
        name, _ = _unit(sheet, each.resource)
        ordered[name][each.period] = each
    for name, own in ordered.items():
        for run in blocks(sheet.book.day, own):
            block = [own[hour] for hour in run]
            book, (_, members) = sheet.book, _unit(sheet, block[0].resource)
            if _began_earlier(book, block, members) or _was_to_stop(book, block, members):
                continue
            for each in block:
                with sheet.or_gap(RUCDCAMT, each.period, each.qse):
                    term = _amount(inputs, block)
                    sheet.post(RUCDCAMT, each.period, each.qse, term, resource=name)


def _unit(sheet: Worksheet, resource: str) -> tuple[str, list[str]]:
    is_whole = sheet.rules.has(TRAINS_DECOMMITTED)
    return settled_as(sheet.book, resource) if is_whole else (resource, [resource])


def _began_earlier(book: Book, block: list[RucDecommitment], members: list[str]) -> bool:
    """One that spans midnight is paid on its first day alone (3)."""
    was_off = any(name in evening_before(book).decommitted for name in members)
    return was_off and block[0].period == hours(book.day)[0]


def _was_to_stop(book: Book, block: list[RucDecommitment], members: list[str]) -> bool:
    """A unit that had planned to shut down that day is put to no start by stopping sooner."""
    first = block[0]
    later = (hour for hour in hours(book.day) if hour > block[-1].period)
    hourly = (plans_at(book, hour, first.process) for hour in later)
    shown = ({plans[name].status for name in members if name in plans} for plans in hourly)
    return any(statuses and statuses.isdisjoint(GENERATING) for statuses in shown)


def _amount(inputs: NodalInputs, block: list[RucDecommitment]) -> Term:
    first, losses = block[0], []
    for each in block:
        mepr = inputs.minimum_energy_price(first.resource, each.period, each.process)
        limits = each if each.resource == first.resource else first
        lsl = given("LSL", limits.low_mw, "MW", limits)
        for interval in each.period.intervals:
            loss = larger(0, mepr - inputs.price(each.resource, interval)) * lsl / 4
            losses.append(loss.named(f"LOSS_{subscript(interval)}", "$"))
    unit = parameters_of(inputs.book, first.resource)
    kind = unit.start_type(len(block)) if unit else StartType.HOT
    return decommitment_payment(
        inputs.start_price(first.resource, first.period, first.process, kind).named("SUPR", "$"),
        total(losses).named("AVOIDED", "$"),
        given("NCDCHR", len(block), "h", *block),
    )


PAYMENTS = Family(_pay, (RUCDCAMT,), Phase.PAYMENTS)
CHARGES = Family(partial(uplift, charge=LARUCDCAMT), (LARUCDCAMT,), Phase.ALLOCATIONS)
