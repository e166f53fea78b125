"""A blank hour, or a row that only holds a place, costs that hour alone. All data is made up."""

import pytest

from tests.services.intake.files import disclosure

WHEN = "Delivery Date,Hour Ending"
LOAD = "OperDay,HourEnding,NORTH,SOUTH,WEST,HOUSTON\n07/15/2024,1,4,3,1,2\n07/15/2024,2,4,,1,2\n"


def test_an_hour_that_lacks_one_zones_load_has_no_shares_and_its_charges_wait(desk):
    awards = f"{WHEN},QSE,Resource Name,RegUp Awarded,RegUp MCPC\n"
    said = desk.bring(LOAD, awards + "07/15/2024,1,QA,G1,10,2\n07/15/2024,2,QA,G1,10,3\n")
    assert "row 3: its south is empty, so it was passed over (2024-07-15 HE02)" in said
    assert set(desk.table("load_shares", "hour")) == {("1",)}
    desk.run()
    charged = desk.report("statement", "2024-07-15", "hour", "charge")
    assert charged == {("1", "PCRUAMT"), ("1", "DARUAMT"), ("2", "PCRUAMT")}
    assert desk.report("gaps", "2024-07-15", "hour", "charge") == {("2", "DARUAMT")}


def test_a_blank_first_hour_ending_2_leaves_the_second_as_the_repeated_one(desk):
    desk.bring(f"{LOAD.splitlines()[0]}\n11/03/2024,2,,,,\n11/03/2024,2,1,1,1,1\n")
    assert set(desk.table("load_shares", "repeated")) == {("Y",)}


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        ("07/15/2024,2,Not Applicable,0", "its service is Not Applicable"),
        ("07/15/2024,2,RRS,", "its quantity is empty"),
        ("07/15/2024,,RRS,", "its hour is empty"),
    ],
)
def test_a_placeholder_in_the_plan_is_passed_over(desk, row, reason):
    said = desk.bring(f"{WHEN},AncillaryType,Quantity\n{row}\n07/15/2024,1,RRS,9\n")
    assert f"row 2: {reason}, so it was passed over" in said
    assert desk.table("plan", "hour", "mw") == [("1", "9")]


def test_a_figure_with_no_hour_is_refused(desk):
    said = desk.bring(f"{WHEN},AncillaryType,Quantity\n07/15/2024,,RRS,9\n", exits=2)
    assert "row 2, column hour: the cell is empty" in said


@pytest.mark.parametrize(
    "second", [{"own": ""}, {"cleared": ""}, {"offers": ()}, {"offers": ("60,5", ",9")}], ids=str
)
def test_an_hour_of_a_two_day_disclosure_that_lacks_a_figure_has_no_plan(desk, second):
    more = disclosure(hour=2, **second)
    said = desk.bring({n: text + more[n].partition("\n")[2] for n, text in disclosure().items()})
    assert "2024-07-15 lacks a figure of REGDN for HE02" in said
    assert desk.table("plan", "hour", "mw") == [("1", "60")]


def two_day(cleared, curves):
    files = {
        f"{kind} {product}": f"{WHEN},Total {kind} AS - {product}\n04/29/2014,1,{mw}\n"
        for product, figures in cleared.items()
        for kind, mw in zip(("Cleared", "Self-Arranged"), figures, strict=True)
    }
    for name, steps in curves.items():
        rows = "".join(f"04/29/2014,01,{step}\n" for step in steps)
        files[name] = f"{WHEN},MW Offered,{name} Offer Price\n{rows}"
    return files


@pytest.mark.parametrize(
    ("cleared", "curves", "price"),
    [
        (
            {"RRS Gen": (30, 1), "RRS Load": (20, 2)},
            {"RRSGN": ["25,1", "90,4"], "RRSLD": [], "RRSNC": ["20,0"]},
            ("RRS", "50.000", "4.00"),
        ),
        (
            {"NonSpin": (30, 1), "NSPNM": (0, 2)},
            {"NSPIN": ["25,1", "90,6"], "NSPNM": []},
            ("NSRS", "30.000", "6.00"),
        ),
    ],
    ids=("2014", "2026"),
)
def test_the_two_day_layouts_of_other_years_clear_though_a_curve_is_empty(
    desk, cleared, curves, price
):
    desk.bring(two_day(cleared, curves))
    desk.run()
    assert desk.report("prices", "2014-04-29", "service", "mw", "mcpc") == {price}
