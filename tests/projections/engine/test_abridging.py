"""No decision outgrows a record."""

from datetime import date
from decimal import Decimal

from opday_events import Period, encode
from opday_events.capacity import CapacityBid
from opday_events.cutoffs import settlement
from opday_events.ledger import Determinant, Total
from opday_events.load_history import EnergyTable, HourlyEnergy, LoadHistory
from opday_events.services import CapacityService
from opday_events.topics import Stage
from opday_projections.engine import abridging
from opday_projections.engine.abridging import BOUNDED_DECISIONS
from opday_projections.engine.book import Book
from opday_projections.engine.fold.outputs import outputs_of
from opday_projections.engine.rules import Rules
from opday_projections.procurement.lot import Lot
from opday_projections.procurement.postings import bid_stack
from opday_projections.procurement.stack import Block
from opday_projections.rulebook.catalogue import rulebook
from opday_services.log.kafka.topics import LARGEST_RECORD

DAY = date(2003, 7, 15)


def test_a_total_of_600000_sources_keeps_its_value_and_says_that_it_lost_some():
    part = Determinant("Q", "600000", sources=tuple(f"{n:024x}" for n in range(600_000)))
    total = Total(run="initial", reference="t", determinant=Determinant("T", "1", parts=(part,)))
    assert len(encode(total)) > LARGEST_RECORD
    errata = {BOUNDED_DECISIONS.name}
    ((written, value),) = outputs_of(Book(DAY), errata, Stage.SETTLEMENT, settlement(DAY, 0), total)
    assert len(value) <= 4 * 2**20
    assert written.abridged == ("determinant.parts.sources",)
    # At 27 bytes each, a half is 8.1 MB and a quarter 4.05 MB.
    assert written.determinant.parts == (
        Determinant("Q", "600000", sources=part.sources[:150_000]),
    )


def test_a_stack_of_too_many_prices_is_merged_and_loses_no_mw():
    lot = Lot(Period(17), CapacityService.REGUP, "DA")
    about = {"day": DAY, **lot._asdict(), "qse": "Q", "bid": "b", "mw": Decimal(1)}
    bids = (CapacityBid(**about, price=Decimal(cents) / 100) for cents in range(50_001))
    stack = bid_stack(Rules(rulebook(DAY)), lot, [Block(bid, bid.mw) for bid in bids])
    steps = [(step.price, step.mw) for step in stack.steps]
    assert (len(steps), stack.abridged) == (25_001, ("steps",))
    assert (steps[0], steps[-1]) == ((Decimal("0.01"), 2), (500, 1))


def test_a_carry_in_loses_the_entries_of_whoever_sent_the_most(monkeypatch):
    monkeypatch.setattr(abridging, "LARGEST_CARRY_IN", 6000)
    flood = [HourlyEnergy("AA", (Decimal(1),), f"LSE{n:03}") for n in range(199)]
    rival = HourlyEnergy("ZZ", (Decimal(1),))
    history = LoadHistory(day=DAY, tables=(EnergyTable(DAY, (Period(1),), (*flood, rival)),))
    shorter = abridging.abridged(history)  # 200 rows of 41 bytes, and then 100
    assert (shorter.tables[0].rows, shorter.abridged) == ((*flood[:99], rival), ("tables.rows",))
