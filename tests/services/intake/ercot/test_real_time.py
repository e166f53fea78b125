"""The files of a day since 2025-12-05."""

import json
import tomllib
from collections import Counter
from decimal import Decimal
from itertools import permutations

import pytest

from opday_services.driving.running import rulebook_for
from opday_services.intake.rule_choice import RuleChoice
from opday_services.intake.scenario import read_scenario
from opday_services.log.address import open_alone
from tests.services.intake.ercot.desk import Desk
from tests.services.intake.files import put
from tests.support.commands import opday, rows
from tests.support.shared import shared

RUN, NOON = "SCEDTimestamp,RepeatedHourFlag", "07/09/2026 12:00:20,N"
IN_SCED = (
    "SCED Time Stamp,Repeated Hour Flag,QSE,Resource Name,Resource Type,"
    "Telemetered Resource Status,Base Point,Telemetered Net Output,"
    "AS Awards RRSPFR,AS Awards RRSFFR,AS Awards REGUP\n"
)
METERED = "Interval Time,Interval Number,Resource Code,Interval Value\n"
QUARTERS = (
    "DeliveryDate,DeliveryHour,DeliveryInterval,SettlementPointName,SettlementPointType,"
    "SettlementPointPrice\n"
)
ZONE = f"{QUARTERS}07/09/2026,1,2,LZ_WEST,LZ,20.5\n07/09/2026,1,2,LZ_WEST,LZEW,20.75\n"
LMPS = f"{RUN},SettlementPoint,LMP\n{NOON},A_RN,   -3.50\n{NOON},B_RN,    7.00\n"
LOADS = f"{RUN},QSE,Resource Name,Real Power Consumption,AS Awards RRSUFR\n{NOON},QA,L1,30,8\n"


def awards(*days):
    header = "Delivery Date,Hour Ending,QSE,Resource Name,Awarded Quantity,Settlement Point Name\n"
    return header + "".join(f"{day},1,QA,A1,5,A_RN\n{day},1,QB,B1,5,B_RN\n" for day in days)


def settings(desk):
    return tomllib.loads((desk.folder / "scenario.toml").read_text())


def test_a_resources_mw_are_rounded_and_its_products_added(desk):
    said = desk.bring(
        f"{IN_SCED}{NOON},QA,A1,ESR,ON,-1.59999990463257,1.0005,8.69999980926514,.7997,\n"
        f"{NOON},QB,B1,PVGR,ONNEW,139.199996948242,-.0005,,,2\n",
        LOADS,
    )
    columns = "resource", "technology", "status", "base_point_mw", "output_mw", "rrs_mw", "regup_mw"
    assert desk.table("sced_resources", *columns) == [
        ("A1", "storage", "ON", "-1.6", "1.001", "9.5", "0"),
        ("B1", "intermittent", "", "139.2", "-0.001", "0", "2"),
        ("L1", "load", "", "", "", "8", ""),
    ]
    assert "'ONNEW' is not known" in said


@pytest.mark.parametrize(
    ("content", "refusal"),
    [
        (f"{IN_SCED}{NOON},QA,A1,ESR,ON,1,1,,,-2\n", "row 2, column as awards regup: -2 is neg"),
        (f"{IN_SCED}{NOON},QA,A1,ESR,ON,1e30,1,,,\n", "column base point: 1e30 is too large"),
        (f"{LMPS}{NOON},A_RN,4\n", "row 4, column lmp: row 2 has the same key"),
        (f"{RUN},ASType,MCPC\n03/08/2026 02:10:20,N,RRS,1\n", "the clocks change"),
        ("SCEDTimestamp,ASType,MCPC\n11/01/2026 01:10:20,RRS,1\n", "the clocks change"),
        (f"{METERED}07/09/2026 00:14:59,2,A1,1\n", "interval 2 does not end at"),
        (f"{METERED}07/09/2026 00:10:00,1,A1,1\n", "is not the end of an interval"),
        (f"{METERED}03/08/2026 02:14:59,9,A1,1\n", "is not the end of an interval"),
        (LMPS.replace("2026", "2024"), "NP6-788-CD, LMPs by SCED run, but"),
    ],
)
def test_bad_rows_are_refused_and_nothing_is_written(desk, content, refusal):
    assert refusal in desk.bring(content, exits=2)
    assert not desk.folder.exists()


def test_the_capped_price_is_kept_and_the_repeated_hour_told_apart(desk):
    rows = "11/01/2026 01:30:20,N,NSPIN,5000,9000\n11/01/2026 01:30:20,Y,NSPIN,2,2\n"
    desk.bring(f"{RUN},ASType,CappedMCPC,UncappedMCPC\n{rows}")
    assert desk.table("sced_mcpcs", "time", "repeated", "service", "mcpc") == [
        ("01:30:20", "", "NSRS", "5000"),
        ("01:30:20", "Y", "NSRS", "2"),
    ]
    ((prices,),) = read_scenario(desk.folder).facts.values()
    assert (prices.seconds, prices.mcpc_cents) == ((5420, 5420 + 3600), (500_000, 200))


def test_the_short_days_runs_are_counted_in_the_seconds_that_have_passed(desk):
    rows = "03/08/2026 01:55:20,N,RRS,1\n03/08/2026 03:00:20,N,RRS,2\n"
    desk.bring(f"{RUN},ASType,MCPC\n{rows}")
    ((prices,),) = read_scenario(desk.folder).facts.values()
    assert prices.seconds == (6920, 6920 + 300)


def test_each_adder_goes_to_its_own_service(desk):
    names = "SystemLambda,RTRDPA,RTRDPARUS,RTRDPARDS,RTRDPARRS,RTRDPAECRS,RTRDPANSS"
    desk.bring(f"{RUN},{names}\n{NOON},34.8972,1,2,3,4,5,\n")
    columns = ["system_lambda", "energy", "regup", "regdn", "rrs", "ecrs"]
    assert desk.table("sced_adders", *columns) == [("34.8972", "1", "2", "3", "4", "5")]
    assert "nsrs" not in desk.tables()["sced_adders.csv"]


@pytest.mark.parametrize(
    ("day", "rows", "expected"),
    [
        ("11/01", "01:14:59,5 01:14:59,9 02:14:59,13", "2N1 2Y1 3N1"),
        ("11/01", "01:14:59,5 01:14:59,5 02:14:59,9", "2N1 2Y1 3N1"),
        ("03/08", "01:59:59,8 03:14:59,9 23:59:59,96", "2N4 4N1 24N4"),
    ],
)
def test_meters_are_placed_however_a_changing_day_is_numbered(desk, day, rows, expected):
    figures = "25.1233997344971", "0.123456", "139.199996948242"
    lines = (f"{day}/2026 {row},A1,{mwh}\n" for row, mwh in zip(rows.split(), figures, strict=True))
    desk.bring(METERED + "".join(lines))
    table = desk.table("resource_meters", "hour", "repeated", "interval", "generation_mwh")
    assert ["".join(row[:3]) for row in table] == expected.split()
    assert [row[3] for row in table] == ["25.1234", "0.123456", "139.2"]


def test_the_public_apis_json_and_a_folder_of_runs_import_as_one_file_does(desk, tmp_path):
    later = LMPS.replace("12:00:20", "12:05:19")
    desk.bring(LMPS + later.partition("\n")[2])
    names = "SCEDTimestamp", "repeatHourFlag", "settlementPoint", "LMP"
    data = [
        [f"2026-07-09T{time}", False, *price]
        for time in ("12:05:19", "12:00:20")
        for price in (("A_RN", -3.5), ("B_RN", 7))
    ]
    (runs := tmp_path / "runs").mkdir()
    put(runs, "1.csv", later)
    put(runs, "2.csv", LMPS)
    forms = json.dumps({"fields": [{"name": each} for each in names], "data": data}), runs
    for number, form in enumerate(forms):
        (other := Desk(tmp_path / str(number))).bring(form)
        assert other.tables() == desk.tables()


def test_files_may_come_one_at_a_time_in_any_order(desk, tmp_path):
    bare = "Delivery Date,Hour Ending,Load Resource Name,RRSUFR Awarded,RRS MCPC\n"
    files = ZONE, LOADS, f"{bare}07/09/2026,1,L1,8,2\n"
    desk.bring(*files)
    assert desk.table("published_awards", "qse", "resource") == [("QA", "L1")]
    assert desk.table("real_time_prices", "price", "energy_weighted") == [("20.5", "20.75")]
    for number, order in enumerate(permutations(files)):
        other = Desk(tmp_path / str(number))
        for file in order:
            other.bring(file)
        assert (other.tables(), settings(other)) == (desk.tables(), settings(desk))


def test_prices_alone_also_serve_the_earlier_rules(desk):
    desk.bring(ZONE)
    assert desk.table("energy_prices", "zone", "price") == [
        ("LZ_WEST", "20.5"),
        ("LZ_WEST_EW", "20.75"),
    ]


@pytest.mark.parametrize("is_together", [False, True])
def test_a_correction_replaces_only_its_own_price(desk, is_together):
    corrected = f"{RUN},SettlementPoint,LMPOriginal,LMPCorrected\n{NOON},A_RN,-3.5,9\n"
    for files in [(corrected, LMPS)] if is_together else [(LMPS,), (corrected,)]:
        desk.bring(*files)
    assert desk.table("sced_lmps", "settlement_point", "lmp") == [("A_RN", "9"), ("B_RN", "7")]


def test_a_reissued_file_takes_back_an_award_and_a_qses_own_readings_stay(desk):
    desk.bring(f"{IN_SCED}{NOON},QA,A1,ESR,ON,1,1,,,4\n")
    own = "day,hour,interval,qse,resource,charging_mwh\n2026-07-09,1,1,QA,A1,3\n"
    put(desk.folder, "resource_meters.csv", own)
    desk.bring(f"{IN_SCED}{NOON},QA,A1,ESR,ON,1,1,,,\n", f"{METERED}07/09/2026 00:14:59,1,A1,2\n")
    assert desk.table("sced_resources", "regup_mw") == [("0",)]
    assert desk.table("resource_meters", "qse", "generation_mwh", "charging_mwh") == [
        ("QA", "2", "3")
    ]


@pytest.mark.parametrize("quote", ["", '"'])
def test_one_qse_keeps_its_rows_its_prices_and_the_runs_that_it_had_left(desk, quote):
    rows = [
        f"{NOON},QB,B1,WIND,ON,1,1,,,",
        f"{NOON},qa,A1,ESR,ON,2,2,,,",
        f"{NOON},QAA,C1,ESR,ON,3,3,,,",
        "07/09/2026 12:05:20,N,QB,B1,WIND,ON,1,1,,,",
    ]
    lines = (",".join(f"{quote}{cell}{quote}" for cell in row.split(",")) for row in rows)
    meters = f"{METERED}07/09/2026 00:14:59,1,A1,2\n07/09/2026 00:14:59,1,B1,2\n"
    files = IN_SCED + "\n".join(lines), meters, LMPS, awards("07/09/2026")
    desk.bring(*files, options=("--qse", "QA"))
    assert desk.table("sced_resources", "time", "resource") == [
        ("12:00:20", "A1"),
        ("12:05:20", "PLACEHOLDER_RESOURCES"),
    ]
    assert desk.table("resource_meters", "resource") == [("A1",)]
    assert desk.table("sced_lmps", "settlement_point") == [("A_RN",)]
    assert "the folder is as it was" in desk.bring(ZONE, options=("--qse", "QA"))


def test_a_row_keeps_its_number_when_other_qses_rows_are_not_parsed(desk):
    others = "".join(f"{NOON},QB,B{n},WIND,ON,1,1,,,\n" for n in range(5))
    text = f"{IN_SCED}{others}{NOON},QA,A1,ESR,ON,x,1,,,\n"
    assert "row 7, column base point" in desk.bring(text, options=("--qse", "QA"), exits=2)


def rulebooks(desk):
    with open_alone(str(desk.path / "log.db"), print) as log:
        return [rulebook_for(log, day, RuleChoice()).name for day in log.days()]


@pytest.mark.parametrize("order", [(0, 1, 2), (2, 1, 0)])
def test_each_day_runs_under_the_rulebook_of_its_date(desk, order):
    files = awards("12/04/2025"), LMPS.replace("07/09/2026", "12/05/2025"), awards("12/05/2025")
    for each in order:
        desk.bring(files[each])
    desk.run()
    assert rulebooks(desk) == ["nodal-2012", "rtc-2025"]


def test_a_day_that_the_log_holds_keeps_its_own_rulebook(desk):
    desk.bring(awards("07/09/2026"))
    assert settings(desk)["rulebook"] == "rtc-2025"
    run = "run", desk.folder, "--log", desk.path / "log.db"
    opday(*run, "--rulebook", "nodal-2012")
    assert "2026-07-09 keeps the rulebook that this log has" in opday(*run).stderr
    assert rulebooks(desk) == ["nodal-2012"]
    opday(*run, "--rulebook", "rtc-2025", exits=2)


def test_a_rulebook_that_somebody_chose_stays(desk):
    desk.bring(awards("07/09/2026"))
    put(desk.folder, "scenario.toml", 'rulebook = "nodal-2012"\n')
    assert "keeps its rulebook, nodal-2012" in desk.bring(awards("07/10/2026"))
    assert settings(desk) == {"rulebook": "nodal-2012"}


def test_one_qses_lines_are_those_of_the_whole_market(desk):
    case = shared("cases", "battery-day")
    desk.bring(case / "files", options=("--qse", "QGAMMA"))
    expected = (case / "expected" / "statement.csv").read_text().split()
    desk.run()
    paid = Counter()
    for line in rows("report", "statement", "--day", "2026-07-09", "--log", desk.path / "log.db"):
        paid[line["qse"], line["charge"]] += Decimal(line["amount"])
    totals = {f"{qse},{charge},{amount}" for (qse, charge), amount in paid.items()}
    assert {each for each in totals if each[0] == "Q"} == {e for e in expected if "QGAMMA" in e}
