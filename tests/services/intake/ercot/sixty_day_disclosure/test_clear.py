"""`import --clear`: on made-up files, and on ERCOT's own two days."""

from collections import Counter
from decimal import Decimal
from itertools import permutations

import pytest

from benchmarks.ercot_prices import procured
from opday_events.capacity import Award, CapacityPrice
from tests.services.intake.ercot.sixty_day_disclosure.test_real_days import CHARGES, file, published
from tests.support.commands import opday, rows, write_scenario

FILES = {
    "units": """
        Delivery Date,Hour Ending,QSE,Resource Name,Resource Type,QSE submitted Curve-MW1,QSE submitted Curve-Price1,HSL,LSL,Resource Status,Awarded Quantity,Settlement Point Name,Energy Settlement Point Price,RRSPFR Awarded,RRS MCPC
        03/02/2024,1,QGEN,G1,SCGT90,100,14,100,0,ON,90,G1_RN,30,10,99
        03/02/2024,1,QGEN,G2,SCGT90,,,50,0,OFF,,G2_RN,31,,
    """,  # noqa: E501
    "loads": """
        Delivery Date,Hour Ending,Load Resource Name,Max Power Consumption,Low Power Consumption,RRSUFR Awarded,RRS MCPC
        03/02/2024,1,L1,45,5,20,99
    """,  # noqa: E501
    "offers": """
        Delivery Date,Hour Ending,QSE,Resource Name,PRICE1 RRSPFR,PRICE1 RRSUFR,QUANTITY MW1
        03/02/2024,1,QGEN,G1,20,,35
        03/02/2024,1,QLOAD,L1,,0,60
    """,
}


@pytest.fixture
def load(tmp_path):
    files = write_scenario(tmp_path / "files", **FILES)

    def load(*names, flags=("--clear",), to="day", exits=0):
        paths = (files / f"{name}.csv" for name in names)
        return opday("import", *paths, "--to", tmp_path / to, *flags, exits=exits).stderr

    return load


def test_the_offers_are_cleared_and_paid_at_our_price(load, tmp_path):
    load(*FILES)
    opday("run", tmp_path / "day", *(log := ("--log", tmp_path / "log.db")))
    prices = rows("report", "prices", "--day", "2024-03-02", *log)
    assert [(each["mcpc"], each["published_mcpc"]) for each in prices] == [("36.00", "99.00")]
    lines = rows("report", "statement", "--day", "2024-03-02", *log)
    paid = {line["qse"]: line["amount"] for line in lines if line["charge"] == "PCRRAMT"}
    assert paid == {"QLOAD": "-720.00", "QGEN": "-360.00"}  # 20 MW is the cap on fast RRS


def test_the_files_may_come_one_by_one(load, tmp_path):
    def tables(name):
        return {each.name: each.read_text() for each in (tmp_path / name).glob("*.csv")}

    load(*FILES)
    assert "G2" not in tables("day")["day_ahead_resources.csv"]  # it offers no service
    for order in permutations(FILES):
        for name in order:
            load(name, to="-".join(order))
        assert tables("-".join(order)) == tables("day")


@pytest.mark.parametrize(("first", "second"), [(["--clear"], []), ([], ["--clear"])])
def test_a_day_is_cleared_here_or_settled_as_published_and_never_both(load, first, second):
    load(*FILES, flags=first)
    assert "both with --clear and without" in load(*FILES, flags=second, exits=2)


def test_some_qses_offers_are_no_market(load):
    assert "every QSE" in load(*FILES, flags=("--clear", "--qse", "QGEN"), exits=2)


def test_a_day_of_real_time_co_optimisation_is_refused(load, tmp_path):
    write_scenario(tmp_path / "files", units=FILES["units"].replace("03/02/2024", "12/05/2025"))
    assert "before 2025-12-05" in load("units", exits=2)


@pytest.mark.slow
def test_two_real_days_clear_at_ercots_prices(tmp_path):
    folder = tmp_path / "days"
    opday("import", file("gen_resource").parent, "--to", folder, "--clear")
    # The market cannot see ERCOT's results, and has no use for the tables that settle energy.
    for table in ("published_mcpc", "comparison_awards", "energy_awards", "day_ahead_prices"):
        (folder / f"{table}.csv").unlink()
    prices, awards = {}, Counter()
    for book in procured(folder):
        prices |= {(p.day, p.period.hour, p.service): p.mcpc for p in book.all(CapacityPrice)}
        for award in book.all(Award):
            awards[award.day, award.period.hour, award.service, award.resource] += award.mw
    their_prices, their_awards = ercots_results()
    errors = [abs(prices[lot] - mcpc) for lot, mcpc in their_prices.items()]
    assert len(errors) == 240
    assert errors.count(0) >= 170
    assert sum(errors) / 240 <= Decimal("0.10")
    assert awards.total() == their_awards.total()
    assert (awards & their_awards).total() >= Decimal("0.97") * awards.total()


def ercots_results():
    services = dict(zip(("REGUP", "REGDN", "RRS", "ECRS", "NSRS"), CHARGES.values(), strict=True))
    prices, awards = {}, Counter()
    for row in published("gen_resource") + published("load_resource"):
        for service, (price, *products) in services.items() if row["RRS MCPC"] is not None else ():
            lot = row["Interval Start"].date(), row["Interval Start"].hour + 1, service
            prices[lot] = Decimal(str(row[price]))
            for mw in filter(None, (row.get(f"{each} Awarded") for each in products)):
                name = row.get("Resource Name") or row["Load Resource Name"]
                awards[*lot, name] += round(Decimal(mw), 3)
    return prices, awards
