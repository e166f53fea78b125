"""A what-if with a folder of changed facts. Every figure is made up."""

from collections import Counter
from datetime import date
from decimal import Decimal

import pytest

from opday_projections.procurement.nodal.commitment import process
from opday_services import api
from opday_services.driving.changed_facts import read_changes
from opday_services.intake.rule_choice import RuleChoice
from opday_services.what_if import what_if
from tests.support import balancing, commitment
from tests.support.commands import opday, rows, write_scenario
from tests.support.sced import two_units

DAY = date(2003, 7, 15)
BIDS = "hour,service,qse,bid,price,mw\n"
AUCTION = {
    "plan": "hour,service,mw\n17,RRS,10",
    "load_shares": "qse,share\nQL,1",
    "capacity_bids": BIDS + "17,RRS,QA,a,5,10\n17,RRS,QB,b,8,10",
}
"""QA wins all 10 MW at $5, and QL pays the $50."""
DEARER = BIDS + "17,RRS,QA,a,9,10"


def folder(path, day=DAY, **tables):
    dated = {
        name: "\n".join(f"{day if n else 'day'},{row}" for n, row in enumerate(text.splitlines()))
        for name, text in tables.items()
    }
    return write_scenario(path, **dated)


@pytest.fixture
def ask(market, tmp_path_factory):
    """What each QSE would have paid more, in all. Its `notices` are those of the last question."""

    def differences(**tables):
        path = folder(tmp_path_factory.mktemp("changes"), market.day, **tables)
        changes, totals = read_changes(market.log, market.day, path), Counter()
        for change in what_if(market.log, market.day, RuleChoice(), changes=changes).qses:
            totals[change.account] += change.difference
        differences.notices = "\n".join(changes.notices)
        return {qse: float(total) for qse, total in totals.items() if total}

    return differences


@pytest.fixture
def auction(market):
    """The bids come after the opening, as on a live day."""
    market.given(plan=AUCTION["plan"], load_shares=AUCTION["load_shares"])
    market.reach("open")
    market.given(capacity_bids=AUCTION["capacity_bids"])
    market.settle()


@pytest.fixture(scope="module")
def log(tmp_path_factory):
    path = tmp_path_factory.mktemp("recorded")
    opday("run", folder(path / "in", **AUCTION), "--log", path / "log.db")
    return path / "log.db"


@pytest.mark.parametrize("rulebook", ["zonal-2001", "zonal-revised", "nodal-2012"])
def test_a_dearer_bid_loses_to_the_next(market, ask, rulebook):
    market.under(rulebook)
    market.given(**AUCTION)
    market.settle()
    assert ask(capacity_bids=DEARER) == {"QA": 50, "QB": -80, "QL": 30}
    assert not ask.notices


def test_a_changed_offer_to_sced_moves_both_prices(market, ask):
    two_units(market)
    market.given(meter="hour,interval,qse,zone,kind,mwh\n24,4,CITY,NORTH,load,20")
    market.settle()
    # RRS goes from $20 to $25, and energy from $40 to 30 - 10 + 25. In the quarter of an hour QA
    # sells 20 MWh and holds 20 MW, and QB holds 30 MW.
    dearer = {"real_time_service_offers": "qse,resource,bid,mw,rrs\nQB,B,r,100,25"}
    assert ask(**dearer) == {"QA": -125, "QB": -37.5, "CITY": 162.5}
    # An offer for the hour is new, and holds in all its runs: energy is 35 - 10 + 20.
    hourly = "hour,qse,resource,mw,prices\n24,QA,A,100,35"
    assert ask(real_time_offers=hourly) == {"QA": -100, "CITY": 100}


@pytest.mark.usefixtures("auction")
def test_a_new_bid_is_added_and_a_withdrawal_follows_its_bid(ask):
    assert ask(capacity_bids=BIDS + "17,RRS,QC,c,1,4") == {"QA": 20, "QC": -20}
    gone = "hour,service,qse,bid\n17,RRS,QA,a"
    assert ask(withdrawals=gone) == {"QA": 50, "QB": -80, "QL": 30}


@pytest.mark.usefixtures("auction")
def test_a_bid_that_was_late_is_in_time(market, ask):
    cheap = BIDS + "17,RRS,QC,c,1,10"
    market.given(capacity_bids=cheap)
    market.settle()
    assert ask(capacity_bids=cheap) == {"QA": 50, "QC": -10, "QL": -40}


@pytest.mark.usefixtures("auction")
def test_a_market_that_the_day_never_held_is_held(ask):
    more = ask(
        plan="hour,service,market,mw\n17,RRS,AP1,5",
        capacity_bids="market," + BIDS + "AP1,17,RRS,QC,c,5,5",
    )
    assert more == {"QC": -25, "QL": 25}


def test_new_dispatches_and_telemetry_settle_as_a_run_of_all_the_facts_does(log, tmp_path):
    more = {
        "schedules": balancing.schedules("QA,N,10,0", "QL,N,0,10"),
        "energy_bids": balancing.bids("QA,N,up,30,50,50"),
        "balancing_need": balancing.needs(8),
        "meter": balancing.meters("QA,N,generation,12,", "QL,N,load,12,"),
        "telemetry": "time,qse,resource,mw\n16:00:00,QA,A1,48",
    }
    whole = tmp_path / "whole.db"
    opday("run", folder(tmp_path / "all", **AUCTION, **more), "--log", whole)
    found = api.what_if(log, DAY, facts=folder(tmp_path / "more", **more))
    amounts = {(row["qse"], row["charge"]): row["alternative"] for row in found}
    assert amounts["QA", "RI"] == -60  # 2 MWh over its schedule, at its own $30
    assert amounts == {
        (row["qse"], row["charge"]): row["recorded"] for row in api.what_if(whole, DAY)
    }


def test_a_changed_reading_replaces_its_correction(market, ask):
    market.given(
        schedules=balancing.schedules("QA,N,10,0", "QL,N,0,10"),
        meter=balancing.meters("QA,N,generation,10,", "QL,N,load,10,"),
        energy_prices="hour,interval,zone,price\n17,1,N,30",
    )
    market.settle()
    market.given(meter=balancing.meters("QA,N,generation,11,"))
    market.settle()
    assert ask(meter=balancing.meters("QA,N,generation,14,")) == {"QA": -90, "QL": 90}
    assert not ask.notices


def test_a_recorded_solution_gives_way_to_the_rule_for_a_new_tie(market, ask):
    market.under("nodal-2012", on=["co-optimisation"])
    market.given(**AUCTION)
    market.settle()
    assert ask(capacity_bids=BIDS + "17,RRS,QB,b,5,10") == {"QA": 25, "QB": -25}


def test_a_commitment_that_is_feasible_but_no_longer_cheapest_is_solved_again(
    market, ask, monkeypatch
):
    units = "QA,BASE,ON,100,500", "QB,ONE,OFF,20,100", "QB,TWO,OFF,20,100"
    commitment.nodal(market).given(
        operating_plans=commitment.plans([17], *units),
        load_forecast=commitment.forecast(17, 560),
        three_part_offers=commitment.offers(("ONE", 100, 20), ("TWO", 200, 20)),
    )
    market.settle()
    assert commitment.committed(market) == [("17", "ONE")]
    resolve, solved = process.resolve, []
    monkeypatch.setattr(process, "resolve", lambda *a: solved.append(resolve(*a)) or solved[-1])
    ask(meter=balancing.meters("QL,NORTH,load,1,"))
    assert not solved
    ask(three_part_offers=commitment.offers(("TWO", 50, 20)))
    assert [name for name in ("ONE", "TWO") if any(solved[0][name])] == ["TWO"]


def test_it_says_that_published_awards_come_first(market, ask):
    market.under("nodal-2012")
    market.given(
        **AUCTION,
        published_awards="hour,qse,resource,rrs_mw\n17,QA,A1,10",
        capacity_prices="hour,service,mcpc\n17,RRS,5",
    )
    market.settle()
    assert ask(capacity_bids=DEARER) == {}
    assert "published awards or prices (published_awards, capacity_prices)" in ask.notices


@pytest.mark.usefixtures("auction")
def test_it_says_why_a_row_changed_nothing(ask):
    assert ask(capacity_bids=BIDS + "17,RRS,QA,a,99999,10") == {}
    assert "capacity_bids.csv, row 2, is rejected as above-offer-cap" in ask.notices
    assert ask(**AUCTION) == {}
    assert "has it already" in ask.notices


def test_the_command_takes_a_days_rows_from_a_folder_and_writes_nothing(log, tmp_path):
    before = log.read_bytes()
    bids = f"day,{BIDS}{DAY},17,RRS,qa,a,7,10\n2003-07-16,17,RRS,QA,a,1,10"
    asking = "what-if", DAY, "--log", log, "--facts", write_scenario(tmp_path, capacity_bids=bids)
    assert [(row["qse"], Decimal(row["alternative"])) for row in rows(*asking)] == [
        ("QA", -70),
        ("QL", 70),
    ]
    assert "The rows for 2003-07-16 are left out" in opday(*asking).stderr
    assert log.read_bytes() == before


@pytest.mark.parametrize(
    ("day", "bids", "said"),
    [
        (date(2003, 7, 16), DEARER, "its rows are for 2003-07-16, and none is for 2003-07-15"),
        (DAY, BIDS + "17,RRS,QA,a,cheap,10", "row 2, column price"),
        (DAY, BIDS + "17,RRS,QA,a,5,2000000", "row 2, column mw"),
        (DAY, BIDS, "no table has a row"),
    ],
)
def test_an_unusable_folder_is_refused(log, tmp_path, day, bids, said):
    changes = folder(tmp_path, day, capacity_bids=bids)
    assert said in opday("what-if", DAY, "--log", log, "--facts", changes, exits=2).stderr
