"""Every role follows every link, and tries the addresses that only an auditor was given."""

import pytest

from opday_events.capacity import CapacityBid
from opday_events.ledger import Entry
from tests.support.console import HOME, an_auction, an_imbalance, crawl, visit

# The stack is posted with no names, so a bid is known by its name and its id.
SECRETS = {
    "QA's award": "cheap",
    "QA's payment": "475.80",  # 60 MW x 7.93
    "QA's meter": "105<",
    "QB's award": ">marginal<",
    "QB's unsold bid": "unsold",
    "QB's payment": "317.20",  # 40 MW x 7.93
}
KNOWN = {
    "public": set(),
    "QZ": set(),
    "operator": {"QA's award", "QB's award"},
    "QA": {"QA's award", "QA's payment", "QA's meter"},
    "QB": {"QB's award", "QB's unsold bid", "QB's payment"},
    "auditor": set(SECRETS),
}


def learnt(pages):
    everything = "".join(page.html.replace("cheapest", "") for page in pages)
    return {name for name, sign in SECRETS.items() if sign in everything}


def test_each_role_learns_what_it_may_and_no_more(api, resettled):
    addresses = crawl(api, "auditor")
    assert len(addresses) > 80
    for who, known in KNOWN.items():
        own = crawl(api, who)
        assert {page.status for page in own.values()} == {200}, who
        tried = [visit(api, who, address) for address in addresses.keys() - own.keys()]
        assert {page.status for page in tried} <= {200, 401, 403, 404}, who
        assert learnt([*own.values(), *tried]) == known, who


def test_a_download_holds_no_more_than_its_page(api, resettled):
    pages = ("stacks", "statement?account=QB", "reports?name=statement", "reports?name=awards")
    files = [
        each for p in pages for each in visit(api, "auditor", f"{HOME}/{p}").downloads.values()
    ]
    for who, known in (("auditor", True), ("QB", True), ("QA", False), ("public", False)):
        everything = "".join(api.get(who, each).text for each in files)
        assert [sign in everything for sign in ("unsold", "317.20")] == [known, known], who


@pytest.mark.parametrize("who", ["public", "operator", "QB"])
def test_anothers_bid_or_line_looks_like_one_that_does_not_exist(api, resettled, who):
    bid = next(each for each in resettled.events(CapacityBid) if each.qse == "QA")
    entry = next(each for each in resettled.events(Entry) if each.qse == "QA")
    for page, real in (("event", bid.id), ("line", entry.line)):
        replies = (visit(api, who, f"{HOME}/{page}", id=name) for name in (real, f"{real}0"))
        refused, missing = ((each.status, each.html) for each in replies)
        assert refused == missing
        assert refused[0] >= 400


def test_an_operator_sees_awards_without_their_prices(api, resettled):
    rows = visit(api, "operator", f"{HOME}/stacks").rows
    assert [row for row in rows if "QA" in row] == [["QA", "cheap", "60.000"]]


@pytest.mark.parametrize("page", ["audit", "what-if"])
def test_what_an_auditor_had_worked_out_is_not_shown_to_others(api, resettled, page):
    assert "for auditors" not in visit(api, "auditor", f"{HOME}/{page}", compare=1).text
    for who in ("public", "operator", "QA"):
        assert "it is for auditors" in visit(api, who, f"{HOME}/{page}", compare=1).text


def test_a_page_goes_stale_only_for_those_who_may_see_the_news(api, market):
    def states():
        return {who: api.get(who, f"{HOME}/state").text for who in KNOWN}

    an_auction(market)
    before = states()
    market.given(capacity_bids="hour,service,qse,bid,price,mw\n17,REGUP,QA,new,1,1")
    assert {who for who, state in states().items() if state != before[who]} == {"QA", "auditor"}


def test_markup_in_a_name_stays_text(api, market):
    qse, bid, zone = "<u>'Q&A\"", "</td><marquee>{{7*7}}", "</svg><blink>"
    an_auction(market, qse, bid)
    for metered in (102, 105):
        an_imbalance(market, metered, qse, zone)
        market.settle()
    pages = [*crawl(api, qse).values(), visit(api, qse, f"{HOME}/stacks", **{zone: bid})]
    assert {page.status for page in pages} == {200}
    assert not {"u", "marquee", "blink"} & {tag for page in pages for tag in page.tags}
    assert not any(qse in page.html for page in pages)
    for name in (qse, bid, zone):
        assert sum(name in page.text for page in pages) >= 4
