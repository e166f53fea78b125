"""What each page says of a day that is small enough to work out from the rules."""

from datetime import date

import pytest
from msgspec.structs import replace

from opday_events import Topic, cutoffs, decode, encode
from opday_events.capacity import Award
from opday_events.ledger import Entry
from opday_events.market_time import clock_time
from opday_events.records import Record, lanes
from opday_events.regulation import SystemScan
from opday_events.rulebook import Rulebook
from opday_projections.engine.book import Book
from opday_services.console.deadlines import next_deadline
from opday_services.log.sqlite import SqliteLog
from tests.support.console import HOME, an_auction, an_imbalance, visit
from tests.support.gateway import gateway_of, in_process


def test_the_days_page_gives_each_price_and_leads_to_its_stack(api, resettled):
    page = visit(api, "public", HOME)
    assert "Highest REGUP $7.93 per MW, HE17" in page.text
    assert "Highest energy $40.00 per MWh, HE17.1, NORTH" in page.text
    assert "Settled: final run" in page.text
    assert "Synthetic" not in page.text
    stack = visit(api, "auditor", next(link for link in page.links if "service=REGUP" in link))
    assert "100.000 MW at $7.93" in stack.text
    assert ["QB", "marginal", "7.93", "70.000", "40.000"] in stack.rows
    assert ["QB", "unsold", "41.59", "25.000"] in stack.rows
    (chart,) = stack.charts.values()
    assert (chart["mark"]["x"], chart["mark"]["y"]) == (100, 7.93)
    assert stack.drawn(*stack.charts)["Bought"] == {"0 to 60 MW": 3.17, "60 to 100 MW": 7.93}


def test_a_statement_adds_up_and_opens_to_a_formula(api, resettled):
    # PCRU is -60 MW x 7.93, LARU a quarter of 100 x 7.93, and LI (105 - 100) x 40.
    page = visit(api, "QA", f"{HOME}/statement")
    amounts = {row[0]: row[1] for row in page.rows if row}
    assert amounts == {
        "PCRU": "-475.80",
        "LARU": "198.25",
        "LI": "200.00",
        "BENA": "-200.00",
        "Net": "-277.55",
    }
    lines = visit(api, "QA", next(link for link in page.links if "charge=PCRU" in link))
    line = visit(api, "QA", next(link for link in lines.links if "/line?" in link))
    assert "= -1 * 60.000 * 7.93" in line.text
    assert "Bid cheap Price 3.17" in line.text
    assert "CRU = 60.000 MW The Regulation Up that the QSE was awarded" in line.text


def test_payments_and_charges_are_the_sums_of_the_table_below_them(api, market):
    # LI is (105 - 100) x 40 in one zone and (98 - 100) x 40 in the other, and BENA gives it back.
    an_imbalance(market, 105)
    an_imbalance(market, 98, zone="WEST")
    market.settle()
    page = visit(api, "QA", f"{HOME}/statement")
    assert {row[0]: row[1] for row in page.rows if row}["LI"] == "120.00"
    assert "Payments -$120.00" in page.text
    assert "Charges $120.00" in page.text


def test_the_charts_take_a_range_of_days(api, market):
    for day, price in ((14, 10), (15, 20), (17, 30)):
        market.day = date(2003, 7, day)
        market.given(energy_prices=f"hour,interval,zone,price\n1,1,NORTH,{price}")

    def drawn(**asked):
        return visit(api, "public", HOME, **asked).drawn("Real-time energy")["NORTH"]

    assert drawn() == drawn(since="2003-07-17", through="x") == {"HE01.1": 20}
    assert drawn(since="2003-07-14", through="2003-07-17") == {
        "2003-07-14 HE01.1": 10,
        "2003-07-15 HE01.1": 20,
        "2003-07-17 HE01.1": 30,
    }


def test_a_day_shows_its_next_deadline_until_it_has_closed(api, market):
    an_auction(market)
    market.reach(cutoffs.opening(market.day))
    page = visit(api, "public", HOME)
    assert "Next deadline: day-ahead bids close at 13:00 CDT on Monday" in page.text
    assert "data-live" in page.html
    market.settle()
    page = visit(api, "public", HOME)
    assert ("Next deadline" in page.text, "data-live" in page.html) == (False, False)


def test_a_day_on_the_wall_clock_counts_down_to_a_deadline_that_has_not_passed():
    day = date(2003, 7, 15)
    book = Book(day)
    book.add(replace(cutoffs.opening(day), id="open", live=True))
    # At 15:58 on the day, HE18's schedules are due at 16:00, an hour before it begins.
    deadline = next_deadline(book, clock_time(day, 15, 58))
    assert (deadline.words, deadline.seconds) == ("schedules and energy bids for HE18 close", 120)


def test_the_runs_differ_by_the_corrected_meter(api, resettled):
    # (102 - 100) x 40 became (105 - 100) x 40.
    page = visit(api, "QA", f"{HOME}/runs")
    assert ["HE17.1", "QA", "LI", "NORTH", "80.00", "200.00", "120.00"] in page.rows
    assert ["Meter reading", "HE17.1 QA NORTH load", "MWh 102 → 105"] in page.rows
    assert "Lines changed 2" in page.text
    backwards = visit(api, "QA", f"{HOME}/runs", **{"from": "final", "to": "initial"})
    assert ["HE17.1", "QA", "LI", "NORTH", "200.00", "80.00", "-120.00"] in backwards.rows
    earlier = visit(api, "QA", f"{HOME}/reports", name="balances", run="initial")
    assert ["QA", "LI", "80.00", "initial"] in earlier.rows


def test_a_what_if_shows_who_would_gain(api, market):
    an_auction(market)
    market.given(
        plan="hour,service,market,mw\n17,REGUP,AP1,10",
        withdrawals="hour,service,market,qse,bid\n17,REGUP,AP1,QB,unsold",
        capacity_bids="hour,service,market,qse,bid,price,mw\n17,REGUP,AP1,QC,late,2,10",
    )
    market.settle()
    (rules,) = market.events(Rulebook)
    kept = dict.fromkeys(set(rules.switches) - {"per-market-pricing"}, "on")
    page = visit(api, "auditor", f"{HOME}/what-if", compare=1, **kept)
    # QC's 10 MW earn their own market's $2, or else the hour's highest price, $7.93.
    assert ["QC", "PCRU", "-20.00", "-79.30", "-59.30"] in page.rows
    assert "The day without per-market-pricing" in page.text


def test_the_audit_follows_the_day(api, market):
    an_auction(market)
    assert "Nothing is sealed yet" in visit(api, "auditor", f"{HOME}/audit").text
    market.settle()
    assert "Matches its record" in visit(api, "auditor", f"{HOME}/audit").text
    an_imbalance(market, 102)
    assert "Facts after the last seal" in visit(api, "auditor", f"{HOME}/audit").text
    market.settle()


def test_the_audit_names_an_altered_award(resettled, tmp_path):
    def altered(value):
        event = decode(value)
        return encode(replace(event, mw=event.mw + 1)) if isinstance(event, Award) else value

    log, day = resettled.log, resettled.day
    copy = SqliteLog(partitions=log.partitions)
    for lane, values, _ in log.read(day, lanes(Topic, log.partitions)):
        copy.append(Record(day, lane, "", altered(value)) for value in values)
    with in_process(gateway_of(copy, tmp_path)) as api:
        page = visit(api, "auditor", f"{HOME}/audit")
    assert "Does not match" in page.text
    assert "Topic awards" in page.text


def test_frequency_is_drawn_for_those_who_may_see_the_scans(api, market):
    readings = (60_000, 59_950, 60_020)
    market.given(SystemScan(day=market.day, second=3600, millihertz=readings, bias=-600))
    assert "Lowest frequency 59.950" in visit(api, "operator", f"{HOME}/deployment").text
    assert "59.950" in visit(api, "operator", f"{HOME}/deployment", hour="HE02").text
    assert "59.950" not in visit(api, "operator", f"{HOME}/deployment", hour="HE03").text
    public = visit(api, "public", f"{HOME}/deployment")
    assert "59.9" not in public.html
    assert "for operators and auditors" in public.text


def test_an_unsettled_day_gives_estimates_and_says_so(api, market):
    an_auction(market)
    market.reach(cutoffs.market(market.day, "DA"))
    page = visit(api, "QA", f"{HOME}/statement")
    assert "Not settled: at market/DA" in page.text
    assert ["QA", "PCRU", "-475.80"] in page.rows


def test_a_long_report_is_paged_and_can_be_narrowed(api, market):
    rows = (f"{h},{i},{z},{h}" for h in range(1, 25) for i in (1, 2, 3, 4) for z in ("A", "B"))
    market.given(energy_prices="\n".join(["hour,interval,zone,price", *rows]))

    def shown(**asked):
        page = visit(api, "public", f"{HOME}/reports", name="energy-prices", **asked)
        return [row for row in page.rows if row]

    assert (len(shown()), len(shown(page=2)), len(shown(zone="B"))) == (100, 92, 96)
    assert shown(page=2)[0] == ["HE13.3", "A", "13.00", "published"]
    assert shown(page="9" * 5000) == shown(page=2)
    assert shown(page="x") == shown(page=0) == shown()


@pytest.mark.parametrize(
    "path",
    ["2003-07-16", "July", "2003-07-15/nothing", "static/router.py"]
    + [f"2003-07-15/{page}" for page in ("line", "line?id=x", "event?id=x", "reports?name=x")],
)
def test_what_does_not_exist_is_a_page_that_says_so(api, market, path):
    an_auction(market)
    page = visit(api, "auditor", f"/console/{path}")
    assert (page.status, "h1" in page.tags) == (404, True)


def test_a_line_or_an_event_is_found_only_under_its_own_day(api, market):
    for market.day in (date(2003, 7, 16), date(2003, 7, 15)):
        an_auction(market)
        market.settle()
    entry = market.events(Entry)[0]
    for page, name in (("line", entry.line), ("event", entry.id)):
        assert visit(api, "auditor", f"{HOME}/{page}", id=name).status == 200
        assert visit(api, "auditor", f"/console/2003-07-16/{page}", id=name).status == 404


def test_an_offer_at_the_cap_does_not_flatten_the_stack(api, market):
    an_auction(market)
    market.given(capacity_bids="hour,service,qse,bid,price,mw\n17,REGUP,QB,capped,999,5")
    market.settle()
    page = visit(api, "public", f"{HOME}/stacks")
    assert "Not drawn: 5.000 MW at $999.00 or more." in page.text
    assert "Offered: 3.17 to 41.59 $/MW" in page.html
    assert ["999.00", "5.000", "160.000"] in page.rows
