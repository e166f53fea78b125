"""The 60-day disclosure's files, in small made-up copies."""

from datetime import UTC, datetime
from itertools import permutations
from zipfile import ZipFile

import pyarrow
import pyarrow.parquet
import pytest

from tests.support.commands import opday, rows, write_scenario

FILES = {
    "units": """
        Delivery Date,Hour Ending,QSE,Resource Name,RegUp Awarded,RegUp MCPC,RRSPFR Awarded,RRSFFR Awarded,RRS MCPC
        03/02/2024,1,QGEN,G1,30,5,10.1,.2,2.05
        03/02/2024,1,QGEN,G2,,,,,
    """,  # noqa: E501
    "loads": """
        Delivery Date,Hour Ending,Load Resource Name,RRSUFR Awarded,RRS MCPC
        03/02/2024,1,L1,20,2.05
    """,
    "unit_offers": """
        Delivery Date,Hour Ending,QSE,Generation Resource Name,PRICE1 RRSPFR,PRICE1 RRSFFR,PRICE1 REGUP,QUANTITY MW1,PRICE2 RRSPFR,QUANTITY MW2
        03/02/2024,1,QGEN,G1,1,.5,3,35,1.5,40
    """,  # noqa: E501
    "load_offers": """
        Delivery Date,Hour Ending,QSE,Load Resource Name,PRICE1 RRSUFR,QUANTITY MW1
        03/02/2024,1,QLOAD,L1,0,20
    """,
    "arranged": """
        Delivery Date,Hour Ending,QSE,Total Self-Arranged AS RegUp
        03/02/2024,1,QOWN,12
        03/02/2024,1,QSHORT,-2
    """,
    "plan": """
        DeliveryDate,HourEnding,AncillaryType,Quantity
        03/02/2024,01:00,REGUP,30
        03/02/2024,01:00,RRS,31
    """,
}


class Desk:
    def __init__(self, path):
        self.files, self.folder = write_scenario(path / "files", **FILES), path / "scenario"
        self._log = ("--log", path / "log.db")

    def load(self, *names, exits=0):
        paths = (self.files / (name if "." in name else f"{name}.csv") for name in names)
        return opday("import", *paths, "--to", self.folder, exits=exits).stderr

    def report(self, name, *columns, day="2024-03-02"):
        opday("run", self.folder, *self._log)
        found = rows("report", name, "--day", day, *self._log)
        return {tuple(row[column] for column in columns) for row in found}

    def statement(self):
        return self.report("statement", "qse", "charge", "amount")


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)


def test_a_zip_of_raw_files_is_settled_as_published(desk):
    with ZipFile(desk.files / "all.zip", "w") as archive:
        for name in ("loads", "units", "unit_offers", "load_offers"):
            archive.write(desk.files / f"{name}.csv", f"{name}.csv")
    desk.load("all.zip")
    assert desk.statement() == {
        ("QGEN", "PCRUAMT", "-150.00"),
        ("QGEN", "PCRRAMT", "-21.12"),  # (10.1 + 0.2) * 2.05 = 21.115, rounded once
        ("QLOAD", "PCRRAMT", "-41.00"),
        ("PLACEHOLDER_LOAD", "DARUAMT", "150.00"),
        ("PLACEHOLDER_LOAD", "DARRAMT", "62.12"),
    }
    assert desk.report("prices", "service", "mw", "mcpc", "cleared_mcpc") == {
        ("REGUP", "30.000", "5.00", "3.00"),
        ("RRS", "30.300", "2.05", "1.50"),
    }


def test_the_files_may_come_one_by_one_in_any_order(tmp_path):
    names = ("units", "loads", "load_offers", "arranged")
    tables = set()
    for number, batches in enumerate([[names], *map(zip, permutations(names))]):
        desk = Desk(tmp_path / str(number))
        for batch in batches:
            desk.load(*batch)
        tables.add(tuple(path.read_text() for path in sorted(desk.folder.glob("*.csv"))))
    assert len(tables) == 1


def test_a_load_resource_with_no_offers_file_goes_to_a_placeholder(desk):
    assert "PLACEHOLDER_SUPPLY has their offers and awards" in desk.load("loads")
    assert ("PLACEHOLDER_SUPPLY", "PCRRAMT", "-41.00") in desk.statement()


def test_offers_alone_clear_as_linked_bids_once_there_is_a_plan(desk):
    assert "no plan to clear against" in desk.load("unit_offers", "load_offers")
    desk.load("plan")
    # Reg-Up takes 30 MW of G1's first block, leaving 5 for RRS at its cheaper product's price.
    assert desk.report("awards", "service", "bid", "mw") == {
        ("REGUP", "G1-UP1", "30.000"),
        ("RRS", "L1-UP1", "20.000"),
        ("RRS", "G1-UP1", "5.000"),
        ("RRS", "G1-UP2", "6.000"),
    }
    assert ("QLOAD", "PCRRAMT", "-30.00") in desk.statement()


def test_self_arranged_mw_are_not_bought_and_a_negative_figure_is_charged(desk):
    desk.load("units", "arranged")
    # The plan is 30 + 12 - 2 = 40 MW. The placeholder is left with 40 - 12 = 28, and QSHORT owes 2.
    assert {line for line in desk.statement() if line[1] == "DARUAMT"} == {
        ("PLACEHOLDER_LOAD", "DARUAMT", "140.00"),
        ("QSHORT", "DARUAMT", "10.00"),
    }


def test_load_shares_in_the_folder_bear_the_charges(desk):
    write_scenario(desk.folder, load_shares="day,qse,share\n2024-03-02,QOWN,1\n2024-03-02,B,1\n")
    desk.load("units", "arranged")
    # Each owes 20 MW of the 40, and QOWN arranged 12 of its own: 8, 20 and 2 MW at $5.
    assert {(qse, amount) for qse, charge, amount in desk.statement() if charge == "DARUAMT"} == {
        ("QOWN", "40.00"),
        ("B", "100.00"),
        ("QSHORT", "10.00"),
    }


def test_a_corrected_file_takes_an_award_back(desk):
    desk.load("units")
    assert ("QGEN", "PCRUAMT", "-150.00") in desk.statement()
    write_scenario(desk.files, units=FILES["units"].replace("G1,30", "G1,0"))
    desk.load("units")
    assert ("QGEN", "PCRUAMT", "-150.00") not in desk.statement()


def test_a_saved_table_keeps_its_repeated_hour_and_loses_its_float_error(desk):
    starts = [datetime(2024, 11, 3, hour, tzinfo=UTC) for hour in (6, 7)]
    table = {
        "Interval Start": pyarrow.array(starts, pyarrow.timestamp("s", "America/Chicago")),
        "QSE": ["QGEN", "QGEN"],
        "Resource Name": ["G1", "G1"],
        "RegUp Awarded": [0.1 + 0.2, 11.1],
        "RegUp MCPC": pyarrow.array([10.1, 3], pyarrow.float32()),
    }
    pyarrow.parquet.write_table(pyarrow.table(table), desk.files / "saved.parquet")
    desk.load("saved.parquet")
    assert desk.report("prices", "hour", "repeated", "mw", "mcpc", day="2024-11-03") == {
        ("2", "N", "0.300", "10.10"),
        ("2", "Y", "11.100", "3.00"),
    }


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (",20,", ",-20,", "is negative"),
        ("2.05", "2.0512", "more than 2 decimal places"),
        ("2.05", "2.06", "a different value"),
        ("RRSUFR", "FRRS", "FRRS is no part of"),
    ],
)
def test_a_bad_file_is_refused_and_nothing_is_written(desk, old, new, message):
    write_scenario(desk.files, loads=FILES["loads"].replace(old, new))
    assert message in " ".join(desk.load("units", "loads", exits=2).split())
    assert not desk.folder.exists()
