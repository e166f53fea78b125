"""The switch `co-optimisation`. Every figure is made up."""

import json
from datetime import date

import pytest

from opday_events.capacity import CapacityPrice
from opday_events.nodal.co_optimisation import CapacityPriceReason
from opday_events.shortfalls import Insufficiency
from opday_projections.engine.linear.program import UnsolvedError
from tests.support.commands import opday, rows

BIDS = "hour,service,qse,bid,price,mw,resource,link,as_product\n"
RESOURCES = (
    "hour,resource,technology,status,hsl,lsl,minimum_energy,curve_mw,curve_prices,energy_price,"
    "energy_mw\n"
)
FULL_UNIT = "9,UNIT,generator,ON,100,0,,0 100,14 14,30,100"
SPARE = "9,{},QB,spare,50,500,,,"


@pytest.fixture
def cleared(market):
    def clear(plan, bids, resources="", **more):
        market.day = date(2025, 1, 30)
        market.under("nodal-2012", on=["co-optimisation"])
        needs = "".join(f"9,{service},{mw}\n" for service, mw in plan.items())
        more |= {"day_ahead_resources": RESOURCES + resources} if resources else {}
        tables = {"plan": f"hour,service,mw\n{needs}", "capacity_bids": BIDS + "\n".join(bids)}
        market.given(load_shares="qse,share\nQL,1", **tables, **more)
        market.reach("market/DA")
        awards = market.report("awards", "service", "bid", "mw")
        prices = dict(market.report("prices", "service", "mcpc"))
        return {(service, bid): float(mw) for service, bid, mw in awards}, prices

    return clear


def test_the_price_has_the_energy_that_a_unit_forgoes(market, cleared):
    _, prices = cleared({"RRS": 10}, ["9,RRS,QA,unit,20,50,UNIT,,"], FULL_UNIT)
    assert prices == {"RRS": "36.00"}  # 20 + 30 - 14
    market.expect(CapacityPrice, cause="energy-forgone")
    market.expect(CapacityPriceReason, resource="UNIT", offered="20.00")
    market.settle()
    assert market.amounts("PCRRAMT") == {"QA": "-360.00"}
    market.assert_replays()


def test_a_sloped_curve_is_forgone_at_its_price_where_the_output_stops(cleared):
    unit = "9,UNIT,generator,ON,100,0,,0 100,29 30,30,100"
    _, prices = cleared({"RRS": 41}, ["9,RRS,QA,unit,2,50,UNIT,,"], unit)
    assert prices == {"RRS": "2.41"}  # at 59 MW the curve is at $29.59


def test_linked_bids_go_where_they_save_most_and_not_to_the_first_service(cleared):
    linked = ["9,REGUP,QA,both,1,10,,L,", "9,RRS,QA,both,2,10,,L,"]
    others = ["9,REGUP,QB,up,4,50,,,", "9,RRS,QB,rrs,9,50,,,"]
    awards, prices = cleared({"REGUP": 8, "RRS": 6}, linked + others)
    assert awards == {("RRS", "both"): 6, ("REGUP", "both"): 4, ("REGUP", "up"): 4}
    assert prices == {"REGUP": "4.00", "RRS": "5.00"}


def test_a_link_with_several_bids_of_a_service_offers_its_mw_once(cleared):
    linked = ["9,REGUP,QA,low,1,4,,L,", "9,REGUP,QA,high,3,6,,L,", "9,RRS,QA,rrs,2,10,,L,"]
    awards, _ = cleared({"REGUP": 5, "RRS": 8}, [*linked, SPARE.format("RRS")])
    own = {("REGUP", "low"): 4, ("REGUP", "high"): 1, ("RRS", "rrs"): 5}
    assert awards == own | {("RRS", "spare"): 3}


@pytest.mark.parametrize(
    ("service", "product", "resources", "mw"),
    [
        ("RRS", "", "9,UNIT,load,,30,12,,,,,", 18),  # its range of consumption
        ("RRS", "", "9,UNIT,generator,OFF,35,20,,,,,", 35),  # it commits itself
        ("RRS", "", "9,UNIT,generator,OFF,35,20,18,,,,", 0),  # the market left it off
        ("RRS", "", "9,UNIT,battery,OUT,35,0,0,,,,", 35),
        ("RRS", "", "9,UNIT,generator,ON,35,20,18,20 35,30 30,30,20", 15),  # above its LSL
        ("RRS", "", "9,UNIT,battery,ON,35,0,0,0 0 0 35,0 1 2 3,900,0", 35),  # a placeholder curve
        ("REGDN", "", "9,UNIT,battery,ONTEST,35,0,,,,,", 0),
        ("NSRS", "OFFNS", "9,UNIT,generator,OFF,35,20,18,,,,", 35),
        ("NSRS", "OFFNS", "9,UNIT,generator,ON,35,20,18,,,,20", 0),
        ("NSRS", "OFFNS", "9,UNIT,generator,OFF,35,20,18,,,,\n8,UNIT,generator,ON,35,,,,,,20", 0),
    ],
)
def test_what_a_resource_can_give(cleared, service, product, resources, mw):
    bids = [f"9,{service},QA,unit,1,40,UNIT,,{product}", SPARE.format(service)]
    awards, _ = cleared({service: 60}, bids, resources)
    assert awards[service, "spare"] == 60 - mw


def test_fast_rrs_is_capped(cleared):
    bids = ["9,RRS,QA,relay,0,90,,,RRSUFR", SPARE.format("RRS")]
    awards, _ = cleared({"RRS": 60}, bids, fast_response_limits="hour,mw\n9,25")
    assert awards == {("RRS", "relay"): 25, ("RRS", "spare"): 35}


def test_a_shortage_is_declared_and_priced_as_one(market, cleared):
    assert cleared({"RRS": 60}, ["9,RRS,QA,few,3,45,,,"])[1] == {"RRS": "5000.00"}
    market.expect(Insufficiency, short_mw="15.000", derived_price="3.00")
    market.expect(CapacityPrice, cause="demand-curve")


def test_where_the_solver_gives_up_the_price_says_so(monkeypatch, market, cleared):
    def give_up(_):
        raise UnsolvedError

    monkeypatch.setattr("opday_projections.clearing.outcome.solve", give_up)
    assert cleared({"RRS": 10}, ["9,RRS,QA,unit,20,50,UNIT,,"])[1] == {"RRS": "20.00"}
    market.expect(CapacityPrice, doubt=lambda text: "merit order" in text)


@pytest.fixture(scope="module")
def log(tmp_path_factory):
    folder = tmp_path_factory.mktemp("co-optimised")
    tables = {
        "plan": "hour,service,mw\n9,RRS,10\n10,RRS,10",
        "load_shares": "qse,share\nQL,1",
        "capacity_bids": f"{BIDS}9,RRS,QA,unit,20,50,UNIT,,\n10,RRS,QA,unit,7,50,UNIT,,",
        "day_ahead_resources": RESOURCES + FULL_UNIT,
    }
    (folder / "day").mkdir()
    for name, text in tables.items():
        dated = "day," + text.replace("\n", "\n2025-01-30,")
        (folder / "day" / f"{name}.csv").write_text(dated + "\n")
    rules = "--rulebook", "nodal-2012", "--with", "co-optimisation"
    opday("run", folder / "day", "--log", folder / "log.db", *rules)
    return folder / "log.db"


def test_explain_says_why(log):
    lines = rows("report", "statement", "--day", "2025-01-30", "--qse", "QA", "--log", log)
    said = opday("explain", lines[0]["line"], "--log", log).stdout
    assert (
        "$36.00 is the marginal offer, UNIT's at $20.00, plus $16.00 for what it gives up on energy"
        in said
    )


def test_what_if_shows_what_the_switch_is_worth(log):
    changes = rows("what-if", "2025-01-30", "--without", "co-optimisation", "--log", log)
    paid = next(row for row in changes if row["charge"] == "PCRRAMT")
    assert (paid["recorded"], paid["alternative"]) == ("-430.00", "-270.00")  # 10 * (36 or 20, + 7)


def test_a_replay_solves_nothing(log, monkeypatch):
    monkeypatch.setattr("opday_projections.clearing.outcome.solve", None)
    opday("export", "2025-01-30", "--to", archive := log.with_name("whole.jsonl"), "--log", log)
    opday("replay", "2025-01-30", "--log", archive)


def test_a_replay_names_a_doctored_solution(log):
    opday("export", "2025-01-30", "--to", archive := log.with_name("doctored.jsonl"), "--log", log)
    events = [json.loads(line) for line in archive.read_text().splitlines()]
    solution = next(each for each in events if each["type"] == "capacity-solution")
    solution["proof"]["prices"][-1] += 10**9
    archive.write_text("".join(json.dumps(each) + "\n" for each in events))
    assert solution["id"] in opday("replay", "2025-01-30", "--log", archive, exits=1).output
