"""Quotas and bounds, as the manual states them."""

from datetime import date
from decimal import Decimal

import pytest
from msgspec.structs import replace

from opday_events import Period
from opday_events.audit import Rejection
from opday_events.base import Quota
from opday_events.capacity import Award, CapacityBid, Plan
from opday_events.nodal.offers import EnergyOfferCurve
from opday_events.schedules import Schedule
from opday_events.services import CapacityService
from opday_projections.engine.bounds import out_of_bounds
from opday_projections.engine.quotas import Tally

DAY, HOUR = date(2003, 7, 15), Period(17)
LOT = {"day": DAY, "period": HOUR, "service": CapacityService.REGUP}
BID = CapacityBid(**LOT, qse="QA", bid="b", price=Decimal(5), mw=Decimal(1))
SCHEDULE = Schedule(
    day=DAY,
    period=Period(17, interval=1),
    qse="QA",
    zone="N",
    resource_mwh=Decimal(1),
    load_mwh=Decimal(1),
)


def first_refused(facts):
    tally = Tally()
    return next((n, excess.reason) for n, f in enumerate(facts) if (excess := tally.admit(f)))


def test_a_lot_takes_2000_bids_of_a_qse_and_then_only_revisions():
    tally = Tally()
    assert not any(tally.admit(replace(BID, bid=f"b{n}")) for n in range(2000))
    assert tally.admit(BID).reason.endswith("capacity-bid facts: 2,000 for REGUP HE17")
    assert tally.admit(BID)  # to have been refused does not make it a revision
    others = {"bid": "b0"}, {"qse": "QB"}, {"period": Period(18)}, {"service": CapacityService.RRS}
    assert not any(tally.admit(replace(BID, **each)) for each in others)


@pytest.mark.parametrize(
    ("facts", "allowed", "limit"),
    [
        ([BID] * 1001, 1000, "1,000 versions of one"),
        ([replace(SCHEDULE, zone=f"Z{n}") for n in range(51)], 50, "50 different zones"),
    ],
)
def test_versions_and_names_are_limited(facts, allowed, limit):
    place, reason = first_refused(facts)
    assert (place, reason.rpartition(": ")[2]) == (allowed, limit)


def test_a_days_quota_counts_every_lot(monkeypatch):
    monkeypatch.setattr(CapacityBid, "quota", Quota(facts=5))
    assert first_refused(replace(BID, period=Period(n)) for n in range(1, 25))[0] == 5


@pytest.mark.parametrize(
    ("fact", "field", "largest"),
    [
        (BID, "mw", 10**6),
        (BID, "price", -(10**7)),
        (SCHEDULE, "load_mwh", 10**7),
        (Plan(**LOT, mw=Decimal(1)), "mw", 10**6),
    ],
)
def test_a_quantity_may_reach_its_bound_and_no_further(fact, field, largest):
    assert out_of_bounds(replace(fact, **{field: Decimal(largest)})) is None
    excess = out_of_bounds(replace(fact, **{field: Decimal(largest) * Decimal("1.00000001")}))
    assert excess.field == field
    assert f"the limit of {abs(largest):,}" in excess.reason


def test_each_entry_of_a_curve_is_bounded():
    mw, prices = (Decimal(1), Decimal(10**6 + 1)), (Decimal(1), Decimal(2))
    curve = EnergyOfferCurve(day=DAY, period=HOUR, qse="QA", resource="A1", mw=mw, prices=prices)
    assert out_of_bounds(curve).field == "mw"


def test_what_is_written_past_the_gateway_is_rejected_and_the_auction_goes_on(monkeypatch, market):
    monkeypatch.setattr(CapacityBid, "quota", Quota(in_a_period=2))
    bids = [replace(BID, bid=f"b{price}", price=Decimal(price)) for price in (3, 2, 1)]
    huge = replace(BID, qse="QB", price=Decimal(0), mw=Decimal(10**6 + 1))
    market.given(Plan(**LOT, mw=Decimal(1)), *bids, huge, load_shares="qse,share\nQA,1")
    market.settle()
    assert [each.bid for each in market.events(Award)] == ["b2"]
    assert sorted((r.qse, r.rule) for r in market.events(Rejection)) == [
        ("QA", "quota"),
        ("QB", "quota"),
    ]
