"""SCED runs, the seconds for which they hold, and what is known of each (6.6.1)."""

from datetime import date, timedelta
from decimal import Decimal

import pytest

from opday_events import Period
from opday_events.market_time import intervals, seconds_in
from opday_events.rtc.midnight import EarlierRun
from opday_events.rtc.sced import Technology
from opday_events.rtc.trades import AncillaryTrades
from opday_events.services import CapacityService
from opday_projections.engine.rules import Rules
from opday_projections.queries.rtc.runs import Runs
from opday_projections.queries.rtc.sced import Sced
from opday_projections.queries.rtc.sites import sites
from opday_projections.queries.rtc.trades import trades
from opday_projections.rulebook.catalogue import rulebook
from opday_services.driving.staleness import stale_days
from opday_services.log.reading import BOOK_TOPICS, view_day
from tests.support.commands import opday, write_scenario

DAY = date(2026, 7, 9)
FIRST = Period(1, interval=1)
REGUP = CapacityService.REGUP


def runs(*stamps, day=DAY):
    return Runs(day, Rules(rulebook(day, "rtc-2025")), stamps)


def book_of(market):
    return view_day(market.log, market.day, BOOK_TOPICS).book


def sced_of(market):
    book = book_of(market)
    return Sced(book, Rules.of(book))


@pytest.fixture
def market(market):
    market.day = DAY
    market.under("rtc-2025")
    return market


@pytest.mark.parametrize("day", [DAY, date(2026, 3, 8), date(2026, 11, 1)])
def test_every_interval_has_four_pieces_and_the_first_is_from_the_run_before(day):
    every = runs(*range(-280, seconds_in(day), 300), day=day)
    for place, interval in enumerate(intervals(day)):
        start = 900 * place
        assert every.pieces(interval) == [
            *((start - 280, 20), (start + 20, 300)),
            *((start + 320, 300), (start + 620, 280)),
        ]


@pytest.mark.parametrize(
    ("stamps", "pieces"),
    [
        ((300, 600), [(300, 600), (600, 300)]),  # taken back to midnight
        ((301, 600), []),
        ((-280, 0, 600), [(0, 600), (600, 300)]),
        ((-7000, 200, 600), [(-7000, 200), (200, 400), (600, 300)]),
        ((-7001, 200, 600), [(200, 600), (600, 300)]),  # the day before's files stop early
        ((), []),
    ],
)
def test_the_first_interval(stamps, pieces):
    assert runs(*stamps).pieces(FIRST) == pieces


def test_a_run_holds_for_two_hours_but_past_that_a_file_is_missing():
    second_hour = Period(2, interval=1)
    assert runs(0, 7200).pieces(second_hour) == [(0, 900)]
    assert runs(0, 7201).pieces(second_hour) == []
    assert runs(0, 7201).pieces(FIRST) == [(0, 900)]


def test_a_resource_that_left_has_no_award_but_a_run_with_no_resource_is_unknown(market):
    market.given(
        sced_resources="""
            time,qse,resource,technology,base_point_mw,regup_mw,soc_mwh
            00:00:20,QA,STAYS,storage,-1.6,,3.199
            00:05:20,QA,STAYS,,0,2.5,
            00:00:20,QA,LEAVES,generator,9,4,
        """,
        sced_mcpcs="time,service,mcpc\n00:00:20,REGUP,1.19\n00:10:20,REGUP,3",
        energy_awards="hour,qse,resource,settlement_point,mw\n1,QA,STAYS,NODE,0",
    )
    sced = sced_of(market)
    assert sced.runs.stamps == [20, 320, 620]
    assert [sced.award_kw(run, "STAYS", REGUP) for run in (20, 320, 620)] == [0, 2500, None]
    assert [sced.award_kw(run, "LEAVES", REGUP) for run in (20, 320, 620)] == [4000, 0, None]
    assert sced.mcpc(20, REGUP).value == Decimal("1.19")
    assert sced.mcpc(320, REGUP) is sced.adder(20) is sced.lmp(20, "NODE") is None
    assert sced.resources["STAYS"].figure("soc_kwh", 20).value == Decimal("3.199")
    assert sites(book_of(market), sced) == {
        "LEAVES": ("QA", "", Technology.GENERATOR),
        "STAYS": ("QA", "NODE", Technology.STORAGE),
    }


def test_the_last_run_holds_over_midnight_in_whichever_order_the_days_come(market):
    market.given(
        sced_lmps="time,settlement_point,lmp\n00:00:20,NODE,30\n00:25:00,NODE,31",
        sced_resources="time,qse,resource,base_point_mw\n00:00:20,QA,NEW,1",
    )
    market.settle()
    assert market.report("notes", "note", charge="", interval=1) == [
        (
            "the SCED run of 00:00:20 was taken back to midnight, for want of the day before's"
            " last run",
        ),
        ("the SCED run of 00:00:20 holds until 00:25:00",),
    ]
    market.day -= timedelta(1)
    market.given(
        sced_lmps="time,settlement_point,lmp\n23:50:17,NODE,11\n23:55:17,NODE,12",
        sced_adders="time,energy,regup\n23:55:17,0,0.5",
        sced_resources="time,qse,resource,base_point_mw,regup_mw\n23:55:17,QB,OLD,-5,7",
    )
    market.settle()
    assert stale_days(market.log, [DAY]) == {DAY: ["earlier-run"]}
    market.day = DAY
    market.settle()
    sced = sced_of(market)
    assert sced.runs.pieces(FIRST) == [(-283, 20), (20, 880)]
    assert sced.lmp(-283, "NODE") == (12, market.expect(EarlierRun).id)
    assert (sced.adder(-283).value, sced.adder(-283, REGUP).value) == (0, Decimal("0.5"))
    assert [sced.award_kw(-283, each, REGUP) for each in ("OLD", "NEW")] == [7000, 0]
    assert sced.resources["OLD"].series.qse == "QB"
    market.assert_replays()


def test_a_counterparty_takes_the_other_side_unless_it_has_given_its_own(market):
    market.given(
        ancillary_trades="""
            hour,qse,counterparty,service,bought_mw,sold_mw
            1,QA,QB,REGUP,10,
            2,QA,QB,REGUP,10,
            2,QB,QA,REGUP,,8
            1,QA,,REGUP,,3
        """
    )
    traded = trades(book_of(market), AncillaryTrades)
    assert {
        (qse, second): [[each.value for each in side] for side in sides]
        for (qse, _, second), sides in traded.items()
    } == {
        ("QA", 0): [[10], [3]],
        ("QA", 3600): [[10], []],
        ("QB", 0): [[], [10]],
        ("QB", 3600): [[], [8]],
    }


def test_the_three_designs_share_a_log_and_only_one_carries_a_run(market):
    for name in ("zonal-revised", "nodal-2012", "rtc-2025"):
        market.day += timedelta(1)
        market.under(name)
        market.given(
            plan="hour,service,mw\n1,REGUP,10",
            load_shares="qse,share\nCITY,1",
            capacity_bids="bid,hour,qse,service,price,mw\na,1,QA,REGUP,4,60",
        )
        market.settle()
        assert bool(market.events(EarlierRun)) == (name == "rtc-2025")
        assert market.report("awards", "qse", "mw") == [("QA", "10.000")]
    market.assert_replays()


@pytest.mark.parametrize(
    ("day", "options", "is_told"),
    [
        ("2025-12-04", (), False),
        ("2025-12-05", (), True),
        ("2025-12-05", ("--rulebook", "zonal-revised"), False),
    ],
)
def test_a_day_of_todays_market_is_told_of_the_default_rulebook(tmp_path, day, options, is_told):
    folder = write_scenario(tmp_path / "day", fuel_prices=f"day,price\n{day},3")
    run = ("run", folder, "--log", tmp_path / "log.db")
    assert ("--rulebook rtc-2025" in opday(*run, *options).stderr) == is_told
    assert "--rulebook rtc-2025" not in opday(*run).stderr
