"""Later runs post differences, and nothing is rewritten."""

from collections import defaultdict
from contextlib import closing
from decimal import Decimal
from random import Random

import pytest

from opday_events import cutoffs
from opday_events.market_time import Period
from opday_services.log.sqlite import SqliteLog
from opday_services.testing.market import Market
from tests.support.commands import opday, rows
from tests.support.scenarios import DAY, random_scenario, random_tables


def posted(market, *runs):
    totals = defaultdict(Decimal)
    for run, account, charge, amount in market.report(
        "ledger", "run", "account", "charge", "amount"
    ):
        if not runs or run in runs:
            totals[account, charge] += Decimal(amount)
    return {subject: amount for subject, amount in totals.items() if amount}


def corrections(seed):
    header, *readings = random_tables(seed + 100)["meter"].splitlines()
    prices = f"hour,interval,zone,price\n17,1,WEST,{Random(seed).randint(-50, 500)}.37"
    return [
        {"meter": "\n".join([header, *Random(seed).sample(readings, 7)])},
        {"energy_prices": prices},
    ]


@pytest.mark.parametrize("seed", range(4))
def test_the_first_run_plus_its_corrections_is_a_fresh_settlement(market, tmp_path, seed):
    with closing(SqliteLog()) as log:
        fresh = Market(log, tmp_path)
        for tables in (random_tables(seed), *corrections(seed)):
            market.given(**tables)
            market.settle()
            fresh.given(**tables)
        fresh.settle()
        assert posted(market, "true-up")
        assert posted(market) == posted(fresh)
        assert market.report("statement") == fresh.report("statement")


@pytest.mark.parametrize("seed", range(4))
def test_a_correction_sent_twice_posts_once_and_one_undone_posts_its_reverse(market, seed):
    original, correction = random_tables(seed), corrections(seed)[0]
    for tables in (original, correction, correction, {"meter": original["meter"]}):
        market.given(**tables)
        market.settle()
    assert {run for (run,) in market.report("ledger", "run")} == {"initial", "final", "true-up"}
    assert posted(market, "true-up") == {k: -v for k, v in posted(market, "final").items()}


def test_any_earlier_statement_can_be_printed_as_it_then_stood(log):
    def imbalance(*options):
        statement = rows("report", "statement", "--day", DAY, "--log", log, *options)
        return [row["amount"] for row in statement if row["charge"] == "RI"]

    assert [imbalance("--run", "initial"), imbalance()] == [["80.00"], ["120.00"]]
    opday("report", "statement", "--day", DAY, "--log", log, "--run", "true-up", exits=2)


def test_estimates_accrue_through_the_day_until_the_first_run_replaces_them(market):
    market.given(
        plan="hour,service,mw\n17,RRS,10",
        load_shares="qse,share\nQB,1",
        capacity_bids="bid,hour,qse,service,price,mw\na,17,QA,RRS,5,10",
        energy_bids="hour,qse,zone,direction,price,mw,ramp\n17,QA,WEST,up,30,100,20",
        balancing_need="hour,interval,zone,mw\n17,1,WEST,40\n17,2,WEST,8",
    )
    columns = ("account", "charge", "amount", "basis")
    market.reach(cutoffs.market(market.day, "DA"))
    assert market.report("balances", *columns) == [
        ("QA", "PCRR", "-50.00", "estimate"),
        ("QB", "LARR", "50.00", "estimate"),
    ]
    for interval, amount in ((1, "-300.00"), (2, "-360.00")):  # 10 MWh and then 2 more, at $30
        market.reach(cutoffs.dispatch(market.day, Period(17, interval=interval)))
        assert market.report("balances", "amount", charge="RI") == [(amount,)]
    assert market.report("ledger") == []
    market.settle()
    assert set(market.report("balances", "basis")) == {("initial",)}


def test_totals_add_up_a_range_of_days(tmp_path):
    log, expected = tmp_path / "log.db", defaultdict(Decimal)
    for day in ("2003-07-15", "2003-07-17", "2003-07-19"):
        opday("run", random_scenario(tmp_path / day, seed=int(day[-1]), day=day), "--log", log)
        for row in (
            rows("report", "statement", "--day", day, "--log", log) if day[-1] != "9" else ()
        ):
            expected[row["qse"]] += Decimal(row["amount"])
    for report in ("totals", "charge-totals"):
        found = defaultdict(Decimal)
        for row in rows(
            "report", report, "--day", "2003-07-14", "--through", "2003-07-18", "--log", log
        ):
            found[row["account"]] += Decimal(row["amount"])
        assert found == expected
