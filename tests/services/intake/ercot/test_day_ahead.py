"""Energy, supplemental markets, corrections and `--qse`, from import to statement. Made-up data."""

import pytest

from tests.services.intake.files import put

DAY, WHEN = "2025-02-03", "Delivery Date,Hour Ending"
UNITS = (
    f"{WHEN},QSE,Resource Name,Awarded Quantity,Settlement Point Name,"
    "Energy Settlement Point Price,RegUp Awarded,RegUp MCPC,RRSPFR Awarded,RRS MCPC\n"
    "02/03/2025,7,QA,G1,100.5,A_RN,20,10,3,,\n"
    "02/03/2025,7,QA,ESR1,-4,E_RN,21,,,,\n"
    "02/03/2025,7,QB,G2,,B_RN,22,0,3,8,1.5\n"
)
LOADS = f"{WHEN},Load Resource Name,RRSUFR Awarded\n02/03/2025,7,L1,6\n02/03/2025,7,L2,9\n"
LOAD_OFFERS = (
    f"{WHEN},QSE,Load Resource Name,PRICE1 RRSUFR,QUANTITY MW1\n"
    "02/03/2025,7,QA,L1,0,6\n02/03/2025,7,QB,L2,0,9\n"
)
SOLD = f"{WHEN},Settlement Point,QSE Name,Energy Only Offer Award in MW,Settlement Point Price"
SOLD += ",Offer ID\n02/03/2025,7,HB_WEST,QB,5,18,O1\n02/03/2025,7,HB_WEST,QB,5,18,O2\n"
BOUGHT = f"{WHEN},Settlement Point,QSE Name,Energy Only Bid Award in MW,Settlement Point Price"
BOUGHT += ",Bid ID\n02/03/2025,7,LZ_WEST,QA,-30,19,B1\n"
SASM = f"SASM ID,{WHEN},Resource Name,REGUP Awarded,REGUP MCPC\n"
SASM += "02/03/2025 03:10:00 AM,02/03/2025,07,G1,2,50\n"
QUARTERS = "DeliveryDate,DeliveryHour,DeliveryInterval,SettlementPointName,SettlementPointType"
REAL_TIME = f"{QUARTERS},SettlementPointPrice\n" + "".join(
    f"02/03/2025,7,1,{each},25\n" for each in ("A_RN,RN", "B_RN,RN", "LZ_WEST,LZ", "LZ_WEST,LZEW")
)
QA = {
    ("DAESAMT", "-2010.00"),  # 100.5 * 20
    ("DAEPAMT", "84.00"),  # the battery's 4 * 21
    ("DAEPAMT", "570.00"),  # 30 * 19
    ("PCRUAMT", "-30.00"),
    ("PCRRAMT", "-9.00"),  # L1's 6 MW, at a price that only QB's row has
}


def lines(desk, qse):
    return {line[1:] for line in desk.statement(DAY) if line[0] == qse}


def test_energy_is_settled_from_awards_offers_and_bids(desk):
    desk.bring(UNITS, LOADS, LOAD_OFFERS, SOLD, BOUGHT)
    assert lines(desk, "QA") == QA
    assert lines(desk, "QB") == {("DAESAMT", "-180.00"), ("PCRRAMT", "-25.50")}


def test_one_offers_rows_add_up_in_a_file_but_a_second_copy_of_the_file_does_not(desk):
    twice = SOLD.replace("O2", "O1")
    assert "row 3: rows that have one key were added up" in desk.bring(twice, twice)
    assert desk.table("energy_offer_awards", "mw") == [("10",)]


def test_a_reissued_file_takes_an_award_of_energy_back(desk):
    desk.bring(UNITS)
    desk.run()
    desk.bring(UNITS.replace("100.5", ""))
    assert "DAESAMT" not in dict(lines(desk, "QA"))


def test_an_award_whose_price_is_blank_is_a_gap(desk):
    desk.bring(UNITS.replace("A_RN,20", "A_RN,"))
    assert "DAESAMT" not in dict(lines(desk, "QA"))
    assert ("QA", "DAESAMT") in desk.report("gaps", DAY, "qse", "charge")


def test_a_qse_keeps_its_own_rows_and_the_prices_that_they_need(desk):
    desk.bring(REAL_TIME, LOADS, UNITS, LOAD_OFFERS, SOLD, BOUGHT, options=("--qse", "qa"))
    assert "QB" not in "".join(desk.tables().values())
    assert desk.table("published_awards", "resource") == [("G1",), ("L1",)]
    assert desk.table("day_ahead_prices", "settlement_point") == [
        ("A_RN",),
        ("E_RN",),
        ("LZ_WEST",),
    ]
    assert desk.table("energy_prices", "zone") == [("A_RN",), ("LZ_WEST",), ("LZ_WEST_EW",)]
    assert lines(desk, "QA") == QA


def test_prices_that_come_later_are_chosen_by_what_the_folder_has(desk):
    desk.bring(UNITS)
    desk.bring(REAL_TIME, options=("--qse", "QB"))
    assert desk.table("energy_prices", "zone") == [("B_RN",)]


def test_a_qse_that_no_file_has_is_named(desk):
    assert "no row of QX" in desk.bring(UNITS, options=("--qse", "QX"), exits=2)
    assert "no row of QX" in desk.bring(UNITS, options=("--qse", "QX", "--qse", "QA"))


def test_a_supplemental_market_is_settled_beside_the_day_ahead_one(desk):
    desk.bring(UNITS, SASM)
    assert {("PCRUAMT", "-30.00"), ("RTPCRUAMT", "-100.00")} <= lines(desk, "QA")


def test_supplemental_offers_say_whose_the_awards_are(desk):
    offers = f"{WHEN},SASM ID,QSE NAME,Resource Name,PRICE1 REGUP,QUANTITY MW1\n"
    offers += "02/03/2025,7,02/03/2025 03:10:00,QC,G1,50,2\n"
    assert "import it with the awards" in desk.bring(offers, exits=2)
    assert "No file names the QSE of 1 resources" in desk.bring(SASM)
    desk.bring(offers)
    assert desk.table("supplemental_awards", "qse") == [("QC",)]


def corrected(subject, kind, *rows):
    header = f"DeliveryDate,DeliveryHour,{subject},{kind}Original,{kind}Corrected"
    return f"{header},PriceCorrectionTime\n" + "".join(f"02/03/2025,7,{row}\n" for row in rows)


CORRECTIONS = (
    corrected("ASType", "MCPC", "REGUP,4,5,03/01/2025 09:00:00", "REGUP,3,4,02/10/2025 10:00:00"),
    corrected("SettlementPoint", "SPP", "A_RN,20,22,02/10/2025 10:00:00"),
)


def test_the_latest_correction_settles_in_one_more_run(desk):
    desk.bring(UNITS)
    desk.run()
    desk.bring(*CORRECTIONS)
    desk.run()
    posted = desk.report("ledger", DAY, "account", "run", "charge", "amount")
    assert {line[2:] for line in posted if line[:2] == ("QA", "final")} == {
        ("PCRUAMT", "-20.00"),  # 10 * (5 - 3)
        ("DAESAMT", "-201.00"),  # 100.5 * (22 - 20)
    }


def test_a_correction_prevails_over_the_files_that_it_comes_with(desk):
    real_time = f"{QUARTERS},SPPOriginal,SPPCorrected\n02/03/2025,7,1,LZ_WEST,LZEW,25,26\n"
    desk.bring(*CORRECTIONS, real_time, UNITS, REAL_TIME)
    assert {("PCRUAMT", "-50.00"), ("DAESAMT", "-2211.00")} <= lines(desk, "QA")
    assert desk.table("energy_prices", "price") == [("25",), ("25",), ("25",), ("26",)]


@pytest.mark.parametrize("second", ["2", "25"])
def test_the_long_day_has_both_hours_ending_2(desk, second):
    header, row, *_ = UNITS.replace("02/03/2025,7", "11/02/2025,{}").splitlines()
    desk.bring(f"{header}\n{row.format(2)}\n{row.format(second).replace('100.5', '7')}\n")
    assert desk.table("energy_awards", "repeated", "mw") == [("N", "100.5"), ("Y", "7")]
    assert desk.table("capacity_prices", "repeated", "mcpc") == [("N", "3"), ("Y", "3")]


def test_offers_that_name_no_qse_replace_their_earlier_selves_and_nothing_else(desk):
    register = "qse,until\nQA,2025-01-31\nQA,2025-12-31\nPLACEHOLDER_LOAD,\n"
    put(desk.folder, "qses.csv", register)
    offers = f"{WHEN},Generation Resource Name,PRICE1 REGUP,QUANTITY MW1\n02/03/2025,7,G1,2,{{}}\n"
    desk.bring(UNITS, offers.format(10))
    desk.bring(offers.format(15))
    assert desk.table("capacity_bids", "qse", "mw") == [("QA", "15")]
    assert desk.tables()["qses.csv"] == register
