"""The payment to a unit that RUC takes off line (5.7.3), and its charge to load (5.7.6)."""

from collections import defaultdict
from functools import partial

from opday_events import Period
from opday_events.market_time import hours
from opday_events.nodal.commitments import RucDecommitment
from opday_events.nodal.resources import StartType
from opday_projections.engine.book import Book
from opday_projections.queries.nodal.committed import blocks
from opday_projections.queries.nodal.registry import parameters_of
from opday_projections.queries.nodal.snapshots import GENERATING, plans_at
from opday_projections.settlement.allocation import allocation
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.nodal.inputs import NodalInputs, subscript
from opday_projections.settlement.nodal.uplift import uplift
from opday_projections.settlement.terms import Term, given, larger, total
from opday_projections.settlement.worksheet import Worksheet

_POOL = "decommitment"


def decommitment_payment(supr: Term, avoided_loss: Term, ncdchr: Term) -> Term:
    """RUCDCAMT: the start that it now needs, less the loss that it was spared, over the hours."""
    return -1 * larger(0, supr - avoided_loss) / ncdchr


RUCDCAMT = Charge("RUCDCAMT", "5.7.3", "RUC Decommitment Payment", _POOL, decommitment_payment)
LARUCDCAMT = Charge("LARUCDCAMT", "5.7.6", "RUC Decommitment Charge", _POOL, allocation)


def _pay(sheet: Worksheet) -> None:
    inputs = NodalInputs(sheet)
    ordered: dict[str, dict[Period, RucDecommitment]] = defaultdict(dict)
    for each in sheet.book.all(RucDecommitment):
        ordered[each.resource][each.period] = each
    for resource, own in ordered.items():
        for run in blocks(sheet.book.day, own):
            block = [own[hour] for hour in run]
            for each in [] if _was_to_stop(sheet.book, block) else block:
                with sheet.or_gap(RUCDCAMT, each.period, each.qse):
                    term = _amount(inputs, block)
                    sheet.post(RUCDCAMT, each.period, each.qse, term, resource=resource)


def _was_to_stop(book: Book, block: list[RucDecommitment]) -> bool:
    """A unit that had planned to shut down that day is put to no start by stopping sooner."""
    first = block[0]
    later = (hour for hour in hours(book.day) if hour > block[-1].period)
    plans = (plans_at(book, hour, first.process).get(first.resource) for hour in later)
    return any(plan and plan.status not in GENERATING for plan in plans)


def _amount(inputs: NodalInputs, block: list[RucDecommitment]) -> Term:
    first, losses = block[0], []
    for each in block:
        mepr = inputs.minimum_energy_price(each.resource, each.period, each.process)
        lsl = given("LSL", each.low_mw, "MW", each)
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
