"""Faults that users of other market software have met. All data is made up."""

import pytest

from tests.services.intake.files import put
from tests.support.commands import opday, rows, write_scenario

DAY = "2003-07-15"
METER = "day,hour,interval,qse,zone,kind,mwh"
SCHEDULES = f"day,hour,interval,qse,zone,resource_mwh,load_mwh\n{DAY},17,1,QA,WEST,10,10"
PRICES = f"day,hour,interval,zone,price\n{DAY},17,1,WEST,40"


@pytest.fixture
def run(tmp_path):
    def run(folder="day", exits=0, **tables):
        scenario = write_scenario(tmp_path / folder, **tables)
        return opday("run", scenario, "--log", tmp_path / "log.db", exits=exits).stderr

    return run


@pytest.fixture
def report(tmp_path):
    def report(name, *columns, day=DAY):
        found = rows("report", name, "--day", day, "--log", tmp_path / "log.db")
        return [tuple(row[column] for column in columns) for row in found]

    return report


def readings(generation, day=DAY):
    return f"{METER}\n{day},17,1,QA,WEST,generation,{generation}\n{day},17,1,QA,WEST,load,10"


@pytest.mark.parametrize(
    ("header", "times", "message"),
    [
        ("hour,interval", [f"17,{n}" for n in range(1, 13)], "row 6, column interval: '5' is not"),
        ("hour,interval", ["16:05,1", "16:10,1"], "row 2, column hour: '16:05' is not an hour"),
        ("hour,interval,minute", ["17,1,5", "17,1,10"], "row 3, column minute: row 2 differs only"),
        ("hour", ["17"], "column interval: the column is missing"),
    ],
)
def test_five_minute_or_hourly_readings_are_not_settled_as_intervals(run, header, times, message):
    lines = "".join(f"{DAY},{time},QA,WEST,load,3\n" for time in times)
    assert message in run(meter=f"day,{header},qse,zone,kind,mwh\n{lines}", exits=2)


def test_five_minute_prices_are_not_imported_as_settlement_prices(tmp_path):
    text = "SCEDTimestamp,RepeatedHourFlag,SettlementPoint,LMP\n07/15/2024 00:05:12,N,HB_WEST,20\n"
    file = put(tmp_path, "lmp.csv", text)
    said = opday("import", file, "--to", tmp_path / "day", exits=2).stderr
    assert "it is NP6-788-CD, LMPs by SCED run" in said
    assert "it is read only from 2025-12-05 on" in said


def test_a_rounding_error_buys_no_sliver_of_a_dear_bid_to_set_the_price(run, report):
    # In floating point, 1.1 + 4.1 falls short of 5.2 by about 1e-15.
    bids = [("a", 5, "1.1"), ("b", 6, "4.1"), ("dear", 900, "50")]
    run(
        plan=f"day,hour,service,mw\n{DAY},17,RRS,5.2",
        load_shares=f"day,qse,share\n{DAY},QA,1",
        capacity_bids="bid,day,hour,qse,service,price,mw\n"
        + "".join(f"{bid},{DAY},17,QA,RRS,{price},{mw}\n" for bid, price, mw in bids),
    )
    assert report("awards", "bid", "mw") == [("a", "1.100"), ("b", "4.100")]
    assert report("prices", "mcpc") == [("6.00",)]


def test_a_meter_file_with_only_a_header_leaves_gaps_and_settles_nothing(run, report):
    said = run(schedules=SCHEDULES, energy_prices=PRICES, meter=f"{METER}\n")
    assert "meter.csv has a header and no rows" in said
    assert report("statement", "charge") == []
    assert {("QA", "RI"), ("QA", "LI")} <= set(report("gaps", "qse", "charge"))


@pytest.mark.parametrize(
    "tables",
    [
        {"schedules": SCHEDULES.splitlines()[0], "energy_prices": PRICES, "meter": readings(8)},
        {
            "plan": "day,hour,service,mw",
            "capacity_bids": f"bid,day,hour,qse,service,price,mw\na,{DAY},17,QA,RRS,5,9",
        },
    ],
    ids=("schedules", "plan"),
)
def test_a_header_alone_is_refused_where_it_would_leave_no_gap(run, tmp_path, tables):
    assert f"{next(iter(tables))}.csv: it has a header and no rows" in run(**tables, exits=2)
    assert not (tmp_path / "log.db").exists()


def test_a_correction_in_another_letter_case_corrects_the_same_qse(run, report):
    run(schedules=SCHEDULES, energy_prices=PRICES, meter=readings(8))
    assert "the qse qa was read as QA" in run("correction", meter=readings(7).lower())
    # 3 MWh short at $40.
    lines = report("statement", "charge", "qse", "zone", "amount")
    assert [line for line in lines if line[0] == "RI"] == [("RI", "QA", "WEST", "120.00")]


def test_a_file_corrected_months_later_posts_only_the_difference(run, report):
    run(schedules=SCHEDULES, energy_prices=PRICES, meter=readings(8))
    later = "2003-12-01"
    run(
        "december",
        schedules=SCHEDULES.replace(DAY, later),
        energy_prices=PRICES.replace(DAY, later),
        meter=readings(9, later),
    )
    run("correction", meter=readings(7))
    # QA was 2 MWh short at $40, and is now 3 MWh short. December's 1 MWh is untouched.
    for day, expected in (
        (DAY, [("initial", "80.00"), ("final", "40.00")]),
        (later, [("initial", "40.00")]),
    ):
        entries = report("ledger", "account", "charge", "run", "amount", day=day)
        assert [entry[2:] for entry in entries if entry[:2] == ("QA", "RI")] == expected


def test_the_repeated_hour_may_be_flagged_true_or_false(run, report):
    day = "2003-10-26"
    run(
        plan=f"day,hour,repeated,service,mw\n{day},2,TRUE,RRS,20\n{day},2,false,RRS,10",
        load_shares=f"day,qse,share\n{day},QA,1",
        capacity_bids="bid,day,hour,repeated,qse,service,price,mw\n"
        f"a,{day},2,False,QA,RRS,5,50\na,{day},2,true,QA,RRS,7,50",
    )
    prices = report("prices", "repeated", "mw", "mcpc", day=day)
    assert prices == [("N", "10.000", "5.00"), ("Y", "20.000", "7.00")]


@pytest.mark.parametrize(
    "header",
    [
        "DeliveryDate,HourEnding,AncillaryType,Quantity,DSTFlag",
        "DeliveryDate,HourEnding,AncillaryType,MCPC,DSTFlag",
        "Delivery Date,Hour Ending,Repeated Hour Flag,REGDN,REGUP,RRS,NSPIN",
        "OperDay,HourEnding,NORTH,SOUTH,WEST,HOUSTON,TOTAL",
        "DeliveryDate,DeliveryHour,DeliveryInterval,SettlementPointName,SettlementPointType,"
        "SettlementPointPrice,DSTFlag",
        "Delivery Date,Hour Ending,Total Cleared AS - RegDown",
    ],
)
def test_an_ercot_file_with_only_a_header_is_refused(tmp_path, header):
    file = put(tmp_path, "download.csv", f"{header}\n")
    said = opday("import", file, "--to", tmp_path / "day", exits=2).stderr
    assert "download.csv, row 1: it has a header and no rows" in said
    assert not (tmp_path / "day").exists()
