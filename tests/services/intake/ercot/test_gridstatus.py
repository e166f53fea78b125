"""What gridstatus's own parsers make of a raw file imports as the raw file does."""

import socket
from io import BytesIO, StringIO
from zipfile import ZipFile

import pytest

from tests.services.intake.ercot.desk import Desk
from tests.services.intake.files import zipped
from tests.support.shared import shared

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning", "ignore::FutureWarning")

LONG_DAY = [f"11/03/2024,{hour}" for hour in ("01:00,N", "02:00,N", "02:00,Y", "03:00,N")]
HOURLY = "DeliveryDate,HourEnding,DSTFlag"
SERVICES = ("REGUP", "REGDN", "RRS", "NSPIN", "ECRS")
WHEN = "Delivery Date,Hour Ending"


def long_day(columns, *subjects, figures=1):
    rows = [f"{when},{each}".rstrip(",") for when in LONG_DAY for each in subjects]
    lines = (",".join([row, *(f"{n}.{k}5" for k in range(figures))]) for n, row in enumerate(rows))
    return "\n".join([f"{HOURLY},{columns}", *lines, ""])


MCPCS, PLAN = (long_day(f"AncillaryType,{each}", *SERVICES) for each in ("MCPC", "Quantity"))
QUARTERS = (
    "DeliveryDate,DeliveryHour,DeliveryInterval,SettlementPointName,SettlementPointType,"
    "SettlementPointPrice,DSTFlag\n"
    "11/03/2024,2,4,LZ_WEST,LZ,20.5,N\n11/03/2024,2,4,LZ_WEST,LZEW,20.75,N\n"
    "11/03/2024,2,1,HB_WEST,HU,-3,Y\n"
)
WEATHER = long_day("COAST,EAST,FAR_WEST,NORTH,NORTH_C,SOUTHERN,SOUTH_C,WEST,TOTAL", "", figures=9)
CORRECTED = (
    "DeliveryDate,DeliveryHour,{},{kind}Original,{kind}Corrected,PriceCorrectionTime,DSTFlag\n"
    "01/30/2025,7,{},2,3.5,02/10/2025 10:00:00,N\n"
)


def by_run(columns, *subjects):
    stamps = [f"11/01/2026 {each}" for each in ("00:55:20,N", "01:05:17,N", "01:05:17,Y")]
    rows = (f"{stamp},{each},{n}.25" for n, stamp in enumerate(stamps) for each in subjects)
    return "\n".join([f"SCEDTimestamp,RepeatedHourFlag,{columns}", *rows, ""])


@pytest.fixture
def ercot(monkeypatch):
    """Its downloads are replaced by the files that a test gives it."""
    import gridstatus
    import pandas

    class Offline(gridstatus.Ercot):
        def _get_settlement_point_mapping(self, verbose=False):
            return pandas.DataFrame({"RESOURCE_NODE": ["G1_RN"]})

        def read_docs(self, docs, parse=True, **_):
            return self.parsed(*docs) if parse else self.raw(*docs)

        def raw(self, text):
            return pandas.read_csv(StringIO(text))

        def parsed(self, text):
            return self.parse_doc(self.raw(text))

    monkeypatch.setattr(socket, "getaddrinfo", lambda *_, **__: pytest.fail("it looked for a host"))
    monkeypatch.setattr(gridstatus.utils, "get_zip_folder", lambda z, **_: ZipFile(BytesIO(z)))
    return Offline()


def prices(ercot, text, market):
    import gridstatus

    return ercot._finalize_spp_df(ercot.parsed(text), gridstatus.Markets[market])


def plan(ercot, text):
    table = ercot.parsed(text).drop(columns="Time")
    return ercot._handle_as_plan(table.assign(**{"Publish Time": table["Interval Start"].min()}))


def weather(ercot, text):
    table = ercot.parsed(text).rename(columns=lambda name: name.replace("_", " ").title())
    return table.rename(columns=ercot._weather_zone_column_name_mapping())


CASES = {
    "MCPCs by row": (MCPCS, lambda e, text: e._handle_mcpc_dam_df(e.parsed(text))),
    "MCPCs by column": (MCPCS, lambda e, text: e._finalize_as_price_df(e.parsed(text), pivot=True)),
    "plan by row": (PLAN, lambda e, text: e.parsed(text)),
    "plan by column": (PLAN, plan),
    "day-ahead prices": (
        long_day("SettlementPoint,SettlementPointPrice", "HB_WEST", "G1_RN"),
        lambda e, text: prices(e, text, "DAY_AHEAD_HOURLY"),
    ),
    "15-minute prices": (QUARTERS, lambda e, text: prices(e, text, "REAL_TIME_15_MIN")),
    "LMPs": (by_run("SettlementPoint,LMP", "G1_RN"), lambda e, text: e._handle_lmp([text])),
    "MCPCs by run": (
        by_run("ASType,UncappedMCPC,CappedMCPC", "RRS,9", "NSPIN,9"),
        lambda e, text: e._handle_mcpc_sced(e.raw(text)),
    ),
    "adders": (
        by_run("SystemLambda,RTRDPA", "31.1234"),
        lambda e, text: e._handle_real_time_adders([text]),
    ),
    "corrected MCPCs by run": (
        by_run("PriceCorrectionTime,ASType,MCPCOriginal,MCPCCorrected", "11/09/2026 10:00,RRS,9"),
        lambda e, text: e._process_mcpc_sced_price_corrections(e.raw(text)),
    ),
    "forecast zones": (
        long_day("NORTH,SOUTH,WEST,HOUSTON,TOTAL", "", figures=5),
        lambda e, text: e.parsed(text),
    ),
    "weather zones": (WEATHER, weather),
    "corrected MCPCs": (
        CORRECTED.format("ASType", "RRS", kind="MCPC"),
        lambda e, text: e._handle_mcpc_price_corrections([text]),
    ),
    "corrected prices": (
        CORRECTED.format("SettlementPoint", "G1_RN", kind="SPP"),
        lambda e, text: e._handle_price_corrections([text]),
    ),
}


def imported(path, *contents):
    desk = Desk(path)
    desk.bring(*contents)
    return desk.tables()


def saved(tables):
    return [each.to_csv() for each in tables], [each.to_parquet() for each in tables]


@pytest.mark.parametrize("case", CASES)
def test_a_table_imports_as_its_raw_file_does(ercot, tmp_path, case):
    raw, parse = CASES[case]
    for number, form in enumerate(saved([parse(ercot, raw)])):
        assert imported(tmp_path / str(number), *form) == imported(tmp_path / "raw", raw)


def test_real_time_mcpcs_are_not_taken_for_the_day_ahead_ones_whose_columns_they_have(ercot, desk):
    raw = "DeliveryDate,DeliveryHour,DeliveryInterval,RepeatedHourFlag,ASType,MCPC\n"
    table = ercot._handle_mcpc_real_time_15_min(ercot.raw(f"{raw}01/05/2026,1,1,N,RRS,2\n"))
    desk.bring(table.to_csv())
    assert list(desk.tables()) == ["real_time_mcpcs.csv"]


SIXTY_DAYS = {
    "dam_gen_resource": "QSE,Resource Name,QSE submitted Curve-MW1,QSE submitted Curve-Price1,"
    "Awarded Quantity,Settlement Point Name,Energy Settlement Point Price,RegUp Awarded,RegUp MCPC"
    "|QA,G1,50,9,40.1,G1_RN,25.5,3.3,2",
    "dam_load_resource": "Load Resource Name,RRSUFR Awarded,RRS MCPC|L1,7,1.25",
    "dam_load_resource_as_offers": "QSE,DME,Load Resource Name,Multi-Hour Block Flag,"
    "BLOCK INDICATOR1,PRICE1 RRSUFR,QUANTITY MW1|QB,YB,L1,N,V,0.5,7",
    "dam_energy_only_offer_awards": "Settlement Point,QSE Name,Energy Only Offer Award in MW,"
    "Settlement Point Price,Offer ID|HB_WEST,QC,5,20,O1",
    "dam_energy_bid_awards": "Settlement Point,QSE Name,Energy Only Bid Award in MW,"
    "Settlement Point Price,Bid ID|HB_WEST,QC,-8,20,B1",
    "dam_as_only_awards": "QSE Name,AS Type,Offer ID,Total Award,MCPC|QC,REGUP,X1,4,2",
}


@pytest.mark.parametrize("process", [False, True])
def test_the_sixty_day_disclosure_imports_as_its_zip_does(ercot, tmp_path, process):
    files = {k: f"{WHEN},{v}\n".replace("|", "\n07/09/2026,3,") for k, v in SIXTY_DAYS.items()}
    archive = ZipFile(BytesIO(zipped({f"{name}.csv": text for name, text in files.items()})))
    prefixes = {name: f"{name}.csv" for name in files}
    tables = ercot._handle_60_day_dam_disclosure(archive, process, files_prefix=prefixes)
    expected = imported(tmp_path / "raw", files)
    assert "QB,L1,,7" in expected["published_awards.csv"]
    if process:
        del expected["capacity_bids.csv"]
    for number, form in enumerate(saved(tables.values())):
        assert imported(tmp_path / str(number), *form) == expected


@pytest.mark.parametrize("process", [False, True])
def test_the_sced_disclosure_imports_as_its_zip_does(ercot, tmp_path, process):
    names = "60d_ESR_Data_in_SCED", "60d_SCED_Gen_Resource_Data", "60d_SCED_SMNE_GEN_RES"
    files = {
        f"{n}.csv": shared("ercot", "layouts-by-report", f"{n}.csv").read_text() for n in names
    }
    products = "NSPIN", "RRSUFR", "ECRS", "REGUP", "REGDN"
    files["60d_Load_Resource_Data_in_SCED.csv"] = (
        "SCED Time Stamp,Repeated Hour Flag,QSE,DME,Resource Name,Real Power Consumption,"
        "SCED Bid to Buy Curve-MW1,SCED Bid to Buy Curve-Price1,"
        f"{','.join(f'AS Awards {each}' for each in products)}\n"
        "07/08/2026 00:00:21,N,QA,YA,L1,30,5,9,1,8,,,\n"
    )
    tables = ercot._handle_60_day_sced_disclosure(ZipFile(BytesIO(zipped(files))), process)
    for number, form in enumerate(saved(tables.values())):
        assert imported(tmp_path / str(number), *form) == imported(tmp_path / "raw", files)


@pytest.mark.parametrize("layout", ["_handle_as_reports_file", "_handle_as_reports_dam_file"])
def test_the_two_day_disclosure_imports_as_its_zip_does(ercot, tmp_path, layout):
    import gridstatus

    is_new, files = "dam" in layout, {}
    posted = "07-SEP-26" if is_new else "18-OCT-24"
    products = [each for each in gridstatus.ercot.AS_PRODUCTS if is_new or each != "NSPNM"]
    for product in products:
        for kind, column in ("Cleared_DAM", "Cleared"), ("Self_Arranged", "Self-Arranged"):
            files[f"2d_{kind}_AS_{product}-{posted}.csv"] = (
                f"{WHEN},Total {column} AS - {product}\n10/16/2024,1,{len(kind)}\n"
            )
    for curve in products if is_new else [*products[:-1], "ONNS", "OFFNS"]:
        files[f"2d_Agg_{'DAM_' * is_new}AS_Offers_{curve}-{posted}.csv"] = (
            f"{WHEN},MW Offered,{curve} Offer Price\n10/16/2024,1,9.5,.01\n10/16/2024,1,60,4\n"
        )
    expected = imported(tmp_path / "raw", files)
    for number, form in enumerate(saved([getattr(ercot, layout)(zipped(files))])):
        assert imported(tmp_path / str(number), *form) == expected


def test_a_long_day_gets_a_notice_since_gridstatus_takes_hour_25_for_the_last(ercot, desk):
    rows = "".join(f"11/03/2024,{hour},QA,{hour}\n" for hour in range(1, 26))
    table = ercot.parsed(f"{WHEN},QSE,Total Self-Arranged AS RegUp\n{rows}")
    assert "2024-11-03 has 25 hours" in desk.bring(table.to_csv())
    assert desk.table("self_arranged", "hour", "mw")[-1] == ("24", "25")
