from decimal import Decimal

import pytest
from msgspec.structs import replace

from opday_events import cutoffs
from opday_projections.rulebook.catalogue import rulebook
from tests.support.explanations import assert_every_line_is_explained
from tests.support.replacement import CSC, bids, energy_bids, line, loads, system, table

SCHEDULES = "hour,interval,qse,zone,resource_mwh,load_mwh"
METER = "hour,interval,qse,zone,kind,mwh"
SHORT = system({17: (650, 400)}) | {"replacement_bids": bids("17,QC,N2,c,60,0,8")}
"""QC is awarded 50 MW at $8."""
THREE_NEEDS = (
    system({17: (550, 570)})
    | line(110, SL=-0.5)
    | {
        "cscs": CSC,
        "replacement_bids": bids("17,QA,N1,a,100,0,5", "17,QB,S1,b,100,0,9", "17,QC,SL,c,40,6,14"),
        "schedules": table(SCHEDULES, "17,1,QA,NORTH,100,75", "17,1,QB,SOUTH,0,25"),
        "meter": loads(17),
    }
)
"""QA is awarded 50 MW at $5, QB 50 MW at $9, and QC 20 MW as bid. The CSC's shadow price is $8."""


def settled(market, **tables):
    """The providers make their energy bids, and energy draws nothing from the fund."""
    free = table("hour,interval,csc,price", *(f"17,{n},N_S,0" for n in (1, 2, 3, 4)))
    market.given(**tables, energy_bids=energy_bids(17), shadow_prices=free)
    market.settle()


def gaps(market, charge):
    return market.report("gaps", "qse", "missing", charge=charge)


def test_capacity_is_paid_its_zones_price_and_local_capacity_its_bid(market):
    settled(market, **THREE_NEEDS)
    assert market.amounts("PCRP") == {"QA": "-250.00", "QB": "-450.00"}
    assert market.amounts("LPCRP") == {"QC": "-400.00"}  # 20 * (6 / 1 + 14)
    assert_every_line_is_explained(market.log, market.day)


@pytest.mark.parametrize(
    ("later_price", "paid"),
    [(7, {"QC": "-400.00", "QB": "-240.00"}), (12, {"QC": "-600.00", "QB": "-360.00"})],
)
def test_an_award_gets_the_highest_price_of_the_hours_markets(market, later_price, paid):
    market.given(**SHORT)
    market.reach(cutoffs.replacement(market.day, "DA"))
    settled(
        market,
        load_forecast="hour,zone,mw\n17,NORTH,680",
        replacement_withdrawals="hour,market,qse,resource\n17,AP1,QC,N2",
        replacement_bids=bids(f"17,QB,S1,b,100,0,{later_price},AP1"),
    )
    assert market.amounts("PCRP") == paid  # 50 and 30 MW, at 8 or at 12


def test_a_published_price_resettles_the_payment(market):
    settled(market, **SHORT, meter=loads(17))
    settled(market, replacement_prices="hour,zone,mcpc\n17,NORTH,7.50")
    assert market.report("ledger", "run", "amount", charge="PCRP") == [
        ("initial", "-400.00"),
        ("final", "25.00"),
    ]


def test_under_scheduling_is_charged_for_the_worst_interval_in_mw(market):
    settled(
        market,
        **SHORT,
        schedules=table(
            SCHEDULES, *(f"17,{n},{q},0,50" for n in (1, 2) for q in ("QA,NORTH", "QB,SOUTH"))
        ),
        meter=table(
            METER,
            *("17,1,QA,NORTH,load,52", "17,2,QA,NORTH,load,55"),
            *("17,1,QB,SOUTH,load,50", "17,2,QB,SOUTH,load,43"),
        ),
    )
    assert market.amounts("USRP") == {"QA": "160.00"}  # 8 * 4 * (55 - 50); QB was never above
    assert market.amounts("UCRP") == {"QA": "128.40", "QB": "111.60"}  # 400 - 160, as 107 : 93
    assert_every_line_is_explained(market.log, market.day)


@pytest.mark.parametrize(
    ("switch", "mismatch", "charged"),
    [("off", 15, "32.00"), ("on", 15, "152.00"), ("on", -15, "32.00")],
)
def test_pip132_adds_the_largest_mismatch(market, switch, mismatch, charged):
    market.under(**{switch: ["pip132"]})
    settled(
        market,
        **SHORT,
        schedules=table(SCHEDULES, "17,1,QA,NORTH,0,74", "17,1,QB,SOUTH,0,25"),
        mismatches=f"hour,interval,qse,zone,mw\n17,2,QA,NORTH,{mismatch}\n17,3,QA,NORTH,-1",
        meter=loads(17),
    )
    assert market.amounts("USRP") == {"QA": charged}  # 8 * (4 + 15), or 8 * 4


def test_a_schedule_that_is_raised_after_procurement_still_pays(market):
    market.given(**SHORT, schedules=table(SCHEDULES, "17,1,QA,NORTH,0,70", "17,1,QB,SOUTH,0,25"))
    market.reach(cutoffs.replacement(market.day, "DA"))
    settled(market, schedules=table(SCHEDULES, "17,1,QA,NORTH,0,75"), meter=loads(17))
    assert market.amounts("USRP") == {"QA": "160.00"}  # 8 * 4 * (75 - 70)


def test_a_scenario_can_say_what_was_scheduled_at_procurement(market):
    settled(
        market,
        **SHORT,
        schedules=table(SCHEDULES, "17,1,QA,NORTH,0,75", "17,1,QB,SOUTH,0,25"),
        schedules_at_procurement=table(SCHEDULES, "17,1,QA,NORTH,0,50"),
        meter=loads(17),
    )
    assert market.amounts("USRP") == {"QA": "800.00"}  # 8 * 4 * (75 - 50)
    assert market.amounts("UCRP") == {"QA": "-300.00", "QB": "-100.00"}  # 400 too much, returned


def test_nothing_is_under_scheduled_when_nothing_was_bought_at_an_mcpc(market):
    tables = system({17: (300, 300)}) | line(110, S1=-0.5)
    settled(market, **tables, replacement_bids=bids("17,QB,S1,b,100,0,9"), meter=loads(17))
    assert market.amounts("USRP") == {}
    assert market.amounts("UCRP") == {"QA": "135.00", "QB": "45.00"}  # 20 MW at 9


@pytest.mark.parametrize(("rights", "qa"), [(0, {"QA": "240.00"}), (29, {"QA": "8.00"}), (31, {})])
def test_direct_assignment_charges_scheduled_flow_beyond_rights(market, rights, qa):
    settled(market, **THREE_NEEDS, congestion_rights=f"qse,csc,mw\nQA,N_S,{rights}")
    # QA puts 0.3 * 100 = 30 MW on the CSC, and QB -0.2 * -100 = 20 MW.
    assert market.amounts("CSCRP") == qa | {"QB": "160.00"}


@pytest.mark.parametrize(
    ("limit", "fund", "uplift"),
    [
        (201, "200.00", {"QA": "675.00", "QB": "225.00"}),
        (160, "160.00", {"QA": "705.00", "QB": "235.00"}),
    ],
)
def test_in_2001_the_fund_bears_the_cscs_cost_up_to_its_limit(market, limit, fund, uplift):
    rules = rulebook(market.day, "zonal-2001")
    market.given(replace(rules, parameters={"congestion-fund-limit": Decimal(limit)}))
    settled(market, **THREE_NEEDS)
    assert market.amounts("CSCRP") == {"fund:system-congestion": fund}  # 50 MW at 9 - 5
    assert market.amounts("UCRP") == uplift  # the rest of 1,100
    assert_every_line_is_explained(market.log, market.day)


def test_the_uplift_is_what_the_other_charges_leave(market):
    settled(market, **THREE_NEEDS)
    assert market.amounts("UCRP") == {"QA": "525.00", "QB": "175.00"}  # 1,100 - 240 - 160


def test_a_missing_meter_reading_holds_up_the_charges_but_not_the_payment(market):
    settled(
        market,
        **SHORT,
        schedules=table(SCHEDULES, "17,1,QA,NORTH,0,75", "17,1,QB,SOUTH,0,25"),
        meter=table(METER, "17,1,QA,NORTH,load,75"),
    )
    assert gaps(market, "USRP") == [
        ("QB", "load meter reading for QB in SOUTH in HE17.1 (meter.csv)")
    ]
    assert gaps(market, "UCRP") == [("", "USRP in HE17 (meter.csv)")]
    assert market.amounts("PCRP") == {"QC": "-400.00"}
    assert market.amounts("UCRP") == {"fund:suspense": "400.00"}


def test_load_in_a_zone_with_no_price_is_a_gap(market):
    settled(market, **SHORT, meter=table(METER, "17,1,QA,WEST,load,75"))
    assert gaps(market, "USRP") == [
        ("QA", "replacement reserve price for WEST in HE17 (replacement_prices.csv)")
    ]
