"""A file is taken for a report only if its columns belong to that report."""

import json

import pytest

from opday_services.errors import UnusableInputError
from opday_services.intake.columns.sheets import Sheets
from opday_services.intake.files.documents import as_table
from opday_services.intake.importing.headings import TIME_COLUMNS
from opday_services.intake.importing.recognition import is_known, recognise
from opday_services.intake.importing.report import reports
from tests.support.shared import shared

HOUR, INTERVAL = "DeliveryDate,HourEnding", "DeliveryDate,DeliveryHour,DeliveryInterval"
RUN = "SCEDTimestamp,RepeatedHourFlag"
READ = {
    "NP3-911-ER": [
        f"{HOUR},MW Offered,RRSGN Offer Price",
        f"{HOUR},Total Cleared AS - NonSpin",
        f"{HOUR},Total Self-Arranged AS - RRS Load",
        f"{HOUR},AS Type,Cleared,Self Arranged,Offer Curve",
    ],
    "NP3-965-ER": [
        f"{RUN},QSE,Resource Name,Base Point,Telemetered Net Output,AS Awards REGUP",
        f"{RUN},QSE,Resource Name,Telemetered Net Output,SOC,Min SOC,SCED TPO Offer Curve",
        f"{RUN},qseName,resourceName,realPowerConsumption,AS Awards RRSUFR,Self Provided ECRS",
        "Interval Time,Interval Number,Resource Code,Interval Value",
    ],
    "NP3-966-ER": [
        f"{HOUR},QSE,Resource Name,HSL,Awarded Quantity,Settlement Point Name,RRS Awarded",
        f"{HOUR},Load Resource Name,RegUp Awarded,RegUp MCPC",
        f"{HOUR},qseName,resourceName,price1REGUP,quantityMW1",
        f"{HOUR},QSE,Total Self-Arranged AS RegUp",
        f"{HOUR},Settlement Point,QSE Name,Energy Only Bid Award in MW,Settlement Point Price",
        f"{HOUR},Settlement Point,QSE Name,Energy Only Offer Award in MW,Offer ID",
        f"{HOUR},QSE Name,AS Type,Offer ID,Quantity1 Award,Total Award,MCPC",
    ],
    "NP3-990-EX": [
        f"SASM ID,{HOUR},Resource Name,RegUp Awarded,RegUp MCPC",
        f"{HOUR},SASM ID,QSE NAME,Resource Name,PRICE1 REGUP,QUANTITY MW1",
    ],
    "NP4-33-CD": [f"{HOUR},AncillaryType,Quantity,DSTFlag"],
    "NP4-181-ER": [f"{HOUR},Repeated Hour Flag,REGDN,REGUP ,RRS,NSPIN"],
    "NP4-188-CD": [f"{HOUR},AncillaryType,MCPC,DSTFlag"],
    "NP4-190-CD": [f"{HOUR},SettlementPoint,SettlementPointPrice,DSTFlag"],
    "NP4-196-M": [
        f"{HOUR},ASType,MCPCOriginal,MCPCCorrected,PriceCorrectionTime",
        f"{HOUR},SettlementPoint,SPPOriginal,SPPCorrected",
    ],
    "NP4-197-M": [
        f"{INTERVAL},SettlementPointName,SettlementPointType,SPPCorrected",
        f"{INTERVAL},ASType,MCPCOriginal,MCPCCorrected",
        f"{RUN},ASType,CappedMCPCOriginal,CappedMCPCCorrected,UncappedMCPCCorrected",
        f"{RUN},SettlementPoint,LMPOriginal,LMPCorrected,PriceCorrectionTime",
    ],
    "NP6-323-CD": [f"{RUN},SystemLambda,RTRDPA,RTRDPARUS,RTOLHSL"],
    "NP6-331-CD": [f"{INTERVAL},RepeatedHourFlag,ASType,MCPC"],
    "NP6-332-CD": [f"{RUN},ASType,MCPC", f"{RUN},ASType,CappedMCPC,UncappedMCPC"],
    "NP6-345-CD": [f"{HOUR},COAST,EAST,FAR_WEST,NORTH,NORTH_C,SOUTHERN,SOUTH_C,WEST,TOTAL"],
    "NP6-346-CD": [f"{HOUR},NORTH,SOUTH,WEST,HOUSTON,TOTAL,DSTFlag"],
    "NP6-788-CD": [f"{RUN},SettlementPoint,LMP"],
    "NP6-905-CD": [f"{INTERVAL},SettlementPointName,SettlementPointType,SettlementPointPrice"],
}
LOOK_ALIKES = [
    ("NP4-179-CD", f"{HOUR},REGDN,REGUP,RRSPFR,RRSFFR,RRSUFR,ECRSSD,NSPIN,DSTFlag"),
    ("NP4-179-CD", f"{HOUR},REGDN,REGUP,RRS,NSPIN,DSTFlag"),
    ("NP4-19-CD", f"{HOUR},AncillaryType,Price,Quantity,DSTFlag"),
    ("NP4-532-CD", f"{HOUR},ASType,Quantity,RepeatedHourFlag"),
    ("NP3-560-CD", f"{HOUR},North,South,West,Houston,SystemTotal,DSTFlag"),
    (
        "NP3-561-CD",
        f"{HOUR},Coast,East,FarWest,North,NorthCentral,SouthCentral,Southern,West,SystemTotal",
    ),
    ("NP3-906-EX", f"{RUN},MW Offered,REGUP Offer Price"),
    ("NP3-987-EX", f"{HOUR},QSE,Resource Name,FIPx50,MCPC,PRICE1 REGUP,QUANTITY MW1"),
    ("NP1-301", f"{HOUR},QSE Name,Resource Name,Status,High Sustained Limit,RegUp,RRS,NSPIN"),
    ("NP6-322-CD", f"{RUN},CappedSystemLambda,UncappedSystemLambda"),
    ("NP6-323-CD", f"{RUN},SystemLambda,RTORPA,RTOFFPA,RTORDPA"),
    ("NP6-324-CD", f"{INTERVAL},RTRDPA,RTRDPRU,RTRDPRD"),
    ("NP6-325-CD", "RTDTimestamp,RepeatedHourFlag,IntervalID,IntervalEnding,RTRDPA"),
    ("NP6-787-CD", f"{RUN},ElectricalBus,LMP"),
    ("NP6-970-CD", "RTDTimestamp,RepeatedHourFlag,IntervalEnding,SettlementPoint,LMP"),
    ("NP4-197-M", f"{RUN},ElectricBusName,CappedLMPOriginal,CappedLMPCorrected"),
    ("NP4-183-CD", f"{HOUR},BusName,LMP,DSTFlag"),
]


def recognised(header):
    """The code of the report that a header is read as, or else why it is refused."""
    names = header.split(",") if isinstance(header, str) else list(header)
    try:
        return recognise(Sheets(TIME_COLUMNS).open(as_table("file", names, [])), None).code
    except UnusableInputError as error:
        return str(error)


@pytest.mark.parametrize("code", [report.code for report in reports()])
def test_a_report_takes_its_own_files_and_no_other(code):
    headers = [*(each for own in READ.values() for each in own), *(h for _, h in LOOK_ALIKES)]
    assert [each for each in headers if recognised(each) == code] == READ[code]


@pytest.mark.parametrize(("code", "header"), LOOK_ALIKES)
def test_a_report_that_is_not_read_is_refused_by_its_own_name(code, header):
    said = recognised(header)
    assert code in said
    assert said.endswith("which opday does not read")


def test_every_report_of_the_public_api_is_known_by_its_own_name():
    listed = shared("ercot", "layouts-by-report", "public-api-fields.json")
    for endpoint, fields in json.loads(listed.read_text()).items():
        code, said = endpoint.partition("/")[0].upper(), recognised(fields)
        assert said == code or (code in said and said.endswith("does not read")), endpoint
        assert all(map(is_known, fields)), endpoint


@pytest.mark.parametrize("column", ["SASM ID", "Bid ID", "Resource Name", "Price"])
def test_a_column_of_another_report_is_never_ignored(desk, column):
    said = desk.bring(f"{HOUR},AncillaryType,MCPC,{column}\n01/05/2022,1,RRS,5,7\n", exits=2)
    assert f"it is like NP4-188-CD, a day's MCPCs, but that has no {column.lower()}" in said


def test_what_is_left_out_of_a_file_is_named(desk):
    said = desk.bring(
        f"{HOUR},Resource Name,HSL,Min Gen Cost,RegUp Awarded,my note\n01/05/2022,1,G1,9,3,5,x\n"
    )
    assert "the column my note is not known, and was not read" in said
    assert "nothing is made of hsl, min gen cost" in said


def test_two_columns_for_one_thing_are_refused(desk):
    text = f"{HOUR},QSE,qseName,Resource Name,RegUp Awarded\n01/05/2022,1,QA,QB,G1,5\n"
    assert "qse and qsename are both the qse" in desk.bring(text, exits=2)


def test_beside_a_report_those_that_are_not_read_are_left_out_in_a_few_lines(desk):
    buses = {f"{n}.csv": f"{HOUR},BusName,LMP\n01/05/2022,{n},B,1\n" for n in range(1, 11)}
    said = desk.bring(buses | {"plan.csv": f"{HOUR},AncillaryType,Quantity\n01/05/2022,1,RRS,5\n"})
    assert said.count("was left out: it is NP4-183-CD") == 3
    assert "So were 7 more such files" in said
