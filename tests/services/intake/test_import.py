"""`opday import`, on small made-up files in ERCOT's layouts."""

import pytest

from tests.services.intake.files import disclosure, put, table, zipped
from tests.support.commands import opday, rows, write_scenario

PLAN = "DeliveryDate,HourEnding,AncillaryType,Quantity,DSTFlag\n"
LOAD = "OperDay,HourEnding,NORTH,SOUTH,WEST,HOUSTON,TOTAL\n"
PRICES = (
    "DeliveryDate,DeliveryHour,DeliveryInterval,SettlementPointName,SettlementPointType,"
    "SettlementPointPrice,DSTFlag\n"
)
JULY = "Delivery Date,Hour Ending,Repeated Hour Flag,REGDN,REGUP \n" + "".join(
    f"07/{day:02}/2024,01:00,N,5,\n" for day in range(1, 32)
)


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "scenario"


@pytest.fixture
def bring(tmp_path, folder):
    def bring(*contents, options=(), exits=0):
        contents = (zipped(each) if isinstance(each, dict) else each for each in contents)
        files = [put(tmp_path, f"file{number}", each) for number, each in enumerate(contents)]
        return opday("import", *files, "--to", folder, *options, exits=exits).stderr

    return bring


def cleared(folder):
    log = folder.parent / "log.db"
    opday("run", folder, "--log", log)
    (price,) = rows("report", "prices", "--day", "2024-07-15", "--log", log)
    return price["mw"], price["mcpc"]


def snapshot(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_an_unsorted_cumulative_curve_becomes_blocks(bring, folder):
    bring(disclosure())
    # 25 MW up to $0.01, 60 up to $5 and 100 up to $9.50 are blocks of 25, 35 and 40.
    blocks = [("0.01", "25"), ("5", "35"), ("9.5", "40")]
    assert table(folder, "capacity_bids", "price", "mw") == blocks
    assert table(folder, "plan", "mw") == [("60",)]  # 50 cleared + 10 self-arranged
    assert cleared(folder) == ("50.000", "5.00")


def test_negative_self_arranged_mw_leave_the_cleared_mw_to_buy(bring, folder):
    bring(disclosure(own=-10))
    assert table(folder, "plan", "mw") == [("40",)]
    assert cleared(folder) == ("50.000", "5.00")


def test_hour_25_of_a_disclosure_is_the_repeated_hour(bring, folder):
    bring(disclosure("11/03/2024", 25))
    assert table(folder, "plan", "hour", "repeated") == [("2", "Y")]


def test_load_imported_later_takes_over_the_shares_and_what_is_self_arranged(bring, folder):
    bring(disclosure(own=40))
    bring(f"{LOAD}07/15/2024,01:00,400,300,100,200,1000\n")
    # Houston, North, South and West have 20%, 40%, 30% and 10% of the 40 MW.
    assert table(folder, "load_shares", "share") == [("200",), ("400",), ("300",), ("100",)]
    assert table(folder, "self_arranged", "mw") == [("8",), ("16",), ("12",), ("4",)]
    assert cleared(folder) == ("50.000", "5.00")


def test_an_unflagged_second_hour_ending_2_is_the_repeated_one(bring, folder):
    bring(f"{LOAD}11/03/2024,02:00,1,1,1,1,4\n11/03/2024,02:00,2,2,2,2,8\n")
    assert set(table(folder, "load_shares", "repeated", "share")) == {("N", "1"), ("Y", "2")}


def test_lz_and_lzew_are_two_prices_and_none_at_or_below_zero_is_dropped(bring, folder):
    bring(f"{PRICES}07/15/2024,1,1,LZ_WEST,LZEW,-2.5,N\n07/15/2024,1,1,LZ_WEST,LZ,0,N\n")
    prices = table(folder, "energy_prices", "zone", "price")
    assert prices == [("LZ_WEST", "0"), ("LZ_WEST_EW", "-2.5")]


def test_an_empty_price_is_not_a_zero(bring, folder):
    assert "31 cells are empty" in bring(JULY)
    assert set(table(folder, "published_mcpc", "service")) == {("REGDN",)}


@pytest.mark.parametrize(
    ("options", "days"),
    [((), 1), (("--all-days",), 31), (("--day", "2024-07-15", "--day", "7/16/2024"), 2)],
)
def test_a_disclosure_chooses_the_days_unless_the_user_does(bring, folder, options, days):
    notices = bring(JULY, disclosure(), options=options)
    assert len(table(folder, "published_mcpc")) == days
    assert ("30 left out" in notices) == (not options)


def test_a_long_file_imported_later_keeps_to_the_folders_days(bring, folder):
    bring(disclosure())
    assert "30 left out" in bring(JULY)
    assert table(folder, "published_mcpc", "day") == [("2024-07-15",)]


def test_a_disclosures_plan_prevails_over_the_plan_file(bring, folder):
    notices = bring(f"{PLAN}07/15/2024,01:00,REGDN,61,N\n", disclosure())
    assert table(folder, "plan", "mw") == [("60",)]
    assert "NP3-911-ER covers the same hours" in notices


def test_the_same_files_again_change_nothing(bring, folder):
    files = disclosure(), JULY, f"{LOAD}07/15/2024,01:00,1,1,1,4,7\n"
    bring(*files)
    before = snapshot(folder)
    bring(*files)
    assert snapshot(folder) == before


def test_a_corrected_file_replaces_a_whole_curve_and_the_old_table_is_kept(bring, folder):
    bring(disclosure())
    old = (folder / "capacity_bids.csv").read_text()
    bring(disclosure(offers=("70,4",)))
    assert table(folder, "capacity_bids", "price", "mw") == [("4", "70")]
    assert (folder / "before-import" / "capacity_bids.1.csv").read_text() == old


def test_one_products_curve_does_not_replace_anothers(bring, folder):
    for product in ("RRSPFR", "RRSFFR"):
        notices = bring(disclosure(offers=("70,4",))["offers.csv"].replace("REGDN", product))
        assert "no plan" in notices
    assert table(folder, "capacity_bids", "bid") == [("RRSFFR-001",), ("RRSPFR-001",)]


def test_the_folders_own_rows_columns_and_settings_survive(bring, folder):
    write_scenario(folder, qses="qse\nQA", load_shares="day,qse,share\n2024-07-15,QA,1")
    put(folder, "plan.txt", "day;hour;service;mw;note\n2024-07-15;2;RRS;7,5;mine\n")
    put(folder, "scenario.toml", '# A test.\nrulebook = "zonal-2001"\nwith = ["pip112"]\n')
    assert "will not count" in bring(disclosure())
    assert table(folder, "plan", "hour", "mw", "note") == [("1", "60", ""), ("2", "7.5", "mine")]
    assert table(folder, "load_shares", "qse") == [("QA",)]
    assert table(folder, "qses", "qse") == [("PLACEHOLDER_LOAD",), ("PLACEHOLDER_SUPPLY",), ("QA",)]
    settings = '# A test.\nrulebook = "zonal-2001"\nwith = ["ecrs", "pip112"]\n'
    assert (folder / "scenario.toml").read_text() == settings
    assert not (folder / "plan.txt").exists()
    assert (folder / "before-import" / "plan.1.txt").exists()


def test_a_zonal_disclosure_is_not_mixed_into_a_nodal_folder(bring, folder):
    put(folder, "scenario.toml", 'rulebook = "nodal-2012"')
    assert "separate folders" in bring(disclosure(), exits=2)
    assert len(snapshot(folder)) == 1


def header_only(name):
    return disclosure() | {name: disclosure()[name].splitlines()[0]}


def with_row(name, row):
    return disclosure() | {name: disclosure()[name] + row}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (PLAN, "file1, row 1: it has a header and no rows"),
        (header_only("cleared.csv"), "cleared.csv, row 1: it has a header and no rows"),
        (header_only("offers.csv"), "needs the offers of REGDN"),
        ({"cleared.csv": disclosure()["cleared.csv"]}, "needs the self-arranged MW of REGDN"),
        (with_row("cleared.csv", "07/15/2024,2,5"), "own.csv, column hour: it has no row for"),
        (disclosure(own=""), "own.csv, row 2, column total self-arranged as - regdown: the cell"),
        (disclosure(offers=("60,5", "25,6")), "offers.csv, row 3, column mw offered: the curve"),
        (disclosure(hour=25), "row 2, column hour: 2024-07-15 has no repeated hour"),
        (f"{PLAN}03/10/2024,03:00,RRS,5,N", "row 2, column hour: 2024-03-10 has no hour ending 3"),
        (f"{PLAN}07/15/2024,01:00,RRS,-5,N", "row 2, column quantity: -5 is negative"),
        (f"{PLAN}07/15/2024,01:05,RRS,5,N", "row 2, column hour: '01:05' is not an hour ending"),
        (f"{PRICES}07/15/2024,1,5,HB_WEST,HU,1,N", "row 2, column interval: '5' is not"),
        (f"{PLAN}07/15/2024,02:00,RRS,6,N", "file0, row 2 has the same key and a different value"),
        (LOAD.replace(",WEST", ""), "row 1, column west: the column is missing"),
        ("a,b\n1,2\n", "file1, row 1: its columns, 'a, b', are not those of a report"),
    ],
    ids=lambda value: "file" if "\n" in str(value) else None,
)
def test_bad_input_names_its_place_and_writes_nothing(bring, folder, content, message):
    said = bring(f"{PLAN}07/15/2024,02:00,RRS,5,N\n", content, exits=2)
    assert message in said
    assert not folder.exists()


def test_a_day_that_no_file_has_is_refused(bring):
    assert "nothing for 2024-08-01" in bring(JULY, options=("--day", "2024-08-01"), exits=2)


def test_what_comes_beside_a_report_is_left_out_with_a_notice(bring, folder):
    notices = bring(disclosure() | {"guide.pdf": b"%PDF\x81\x82\x83", "other.csv": "a,b\n1,2"})
    assert notices.count("was left out") == 2
    assert table(folder, "plan", "mw") == [("60",)]


def test_a_rulebook_file_is_part_of_the_folder(bring, folder):
    put(folder, "scenario.toml", 'rulebook = "nodal-like.toml"\n')
    put(folder, "nodal-like.toml", 'base = "zonal-revised"\n')
    assert "keeps its rulebook" in bring(disclosure())
    assert "not a scenario table" not in opday("run", folder, "--log", folder / ".log").stderr
