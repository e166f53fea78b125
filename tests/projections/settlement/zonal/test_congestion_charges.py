"""CSCBE, congestion rights and the System Congestion Fund (6.9.5.3)."""

from datetime import timedelta
from decimal import Decimal

import pytest

from opday_events import cutoffs
from opday_projections.rulebook.catalogue import amended, rulebook
from tests.support.balancing import CONGESTED, meters, missing, needs, schedules
from tests.support.explanations import assert_every_line_is_explained

READINGS = ("QA,S,generation,65,", "QA,N,load,75,", "QB,N,generation,30,", "QB,S,load,15,")
DAY = CONGESTED | {"meter": meters(*READINGS)}
"""RI is -5 x 20 - 15 x 45 = -775 and LI is 15 x 45 = 675. QA has 5/6 of the load."""


def test_those_who_schedule_over_a_csc_pay_and_counterflow_is_paid(market):
    market.given(**DAY)
    market.settle()
    # $50 x 0.5 x 60 MWh, and $50 x -0.5 x 15 MWh. BENA returns 1,125 - 100.
    assert market.amounts("CSCBE") == {"QA": "1500.00", "QB": "-375.00"}
    assert market.amounts("BENA") == {"QA": "-854.17", "QB": "-170.83"}
    assert market.amounts("SCFBE") == {}


def test_a_right_is_paid_the_shadow_price_whether_or_not_it_is_used(market):
    market.given(**DAY, congestion_rights="hour,qse,csc,mw\n,QA,SN,99\n17,QA,SN,40\n,QC,SN,8")
    market.settle()
    # QA: $50 x (30 - 40 / 4), by its right for the hour. QC: $50 x -8 / 4.
    assert market.amounts("CSCBE") == {"QA": "1000.00", "QB": "-375.00", "QC": "-100.00"}
    assert_every_line_is_explained(market.log, market.day)


def test_without_congestion_nothing_is_charged(market):
    market.given(**DAY | {"balancing_need": needs(20)}, congestion_rights="qse,csc,mw\nQA,SN,40")
    market.settle()
    assert market.amounts("CSCBE") == {}


def test_a_published_shadow_price_resettles_and_needs_its_shift_factors(market):
    market.given(**DAY)
    market.settle()
    market.given(shadow_prices="hour,interval,csc,price\n17,1,SN,10")
    market.settle()
    assert market.amounts("CSCBE") == {"QA": "300.00", "QB": "-75.00"}
    market.given(shadow_prices="hour,interval,csc,price\n17,1,WN,10")
    market.settle()
    assert missing(market, "CSCBE") == ["shift factors for WN (cscs.csv)"] * 2


def test_without_direct_assignment_the_fund_pays_and_collects_from_load(market):
    market.under(off=["direct-csc-assignment"])
    market.given(**DAY, fund_collections="amount\n600")
    market.settle()
    assert market.amounts("CSCBE") == market.amounts("LACSC") == {}
    assert market.amounts("SCFBE") == {"fund:system-congestion": "1125.00"}
    collected = {"QA": "500.00", "QB": "100.00", "fund:system-congestion": "-600.00"}
    assert market.amounts("LASCF") == collected
    assert market.report("congestion-fund", "balance") == [("-525.00",)]
    assert sum(Decimal(amount) for (amount,) in market.report("ledger", "amount")) == 0
    assert_every_line_is_explained(market.log, market.day)


@pytest.mark.parametrize(
    ("earlier_mwh", "fund", "load"),
    [("19998.875", "1125.00", {}), ("19999.475", "525.00", {"QA": "500.00", "QB": "100.00"})],
)
def test_the_fund_stops_at_twenty_million_dollars_in_all(market, earlier_mwh, fund, load):
    market.under(off=["direct-csc-assignment"])
    market.given(  # $2,000 x 0.5 for each MWh
        cscs=CONGESTED["cscs"],
        schedules=schedules(f"QA,S,{earlier_mwh},0", f"QA,N,0,{earlier_mwh}"),
        shadow_prices="hour,interval,csc,price\n17,1,SN,2000",
    )
    market.settle()
    market.day += timedelta(days=1)
    market.settle()  # a quiet day hands the total on
    market.day += timedelta(days=1)
    market.given(**DAY)
    market.settle()
    assert market.amounts("SCFBE") == {"fund:system-congestion": fund}
    assert market.amounts("LACSC") == load
    assert market.report("congestion-fund", "paid") == [("20000000.00",)]
    assert_every_line_is_explained(market.log, market.day)


def test_a_collection_waits_for_metered_load(market):
    market.given(fund_collections="amount\n600")
    market.settle()
    assert missing(market, "LASCF") == ["metered load in day (meter.csv)"]


def test_the_funds_totals_are_not_taken_for_zero_behind_four_unsettled_days(market):
    market.under(off=["direct-csc-assignment"])
    for _ in range(4):
        market.reach(cutoffs.opening(market.day))
        market.day += timedelta(days=1)
    market.given(**DAY)
    market.settle()
    assert market.amounts("SCFBE") == {}
    assert missing(market, "SCFBE") == [
        "the congestion fund's totals, which unsettled days hide (settle that first)"
    ]


@pytest.mark.parametrize("direct", [False, True])
def test_load_pays_the_fund_a_fee_until_costs_are_assigned_directly(market, direct):
    rules = rulebook(market.day, "zonal-revised" if direct else "zonal-2001")
    market.given(
        amended(rules, values={"congestion-fund-fee": Decimal("0.125")}),
        meter=meters("QA,N,load,30,", "QB,N,load,10.1,", "QC,N,generation,40,", intervals=(1, 2)),
        fund_collections="hour,amount\n17,100",
    )
    market.settle()
    # 60 and 20.2 MWh at 12.5 cents
    fees = {"QA": "7.50", "QB": "2.53", "fund:system-congestion": "-10.03"}
    assert market.amounts("SCFFEE") == ({} if direct else fees)
    assert market.report("congestion-fund", "collected") == [("100.00" if direct else "110.03",)]
    assert_every_line_is_explained(market.log, market.day)
