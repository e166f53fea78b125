"""`expect` and `expect_no`, and what they say."""

from decimal import Decimal

import pytest

from opday_events import Fact, Period, cutoffs
from opday_events.capacity import Award, CapacityPrice
from opday_events.ledger import Entry
from opday_events.telemetry import Scan


@pytest.fixture
def cleared(auction):
    auction.given(capacity_bids="bid,hour,qse,service,price,mw\ntiny,17,QB,REGUP,1,0.5")
    auction.reach(cutoffs.market(auction.day, "DA"))
    return auction


def failure(check, kind, **fields):
    with pytest.raises(AssertionError) as raised:
        check(kind, **fields)
    return str(raised.value).splitlines()


@pytest.mark.parametrize(
    "fields",
    [
        {"mw": 40},
        {"mw": "40.0"},
        {"mw": Decimal(40)},
        {"mw": lambda mw: mw < 50},
        {"qse": "QB", "hour": 17, "repeated": False, "service": "REGUP"},
        {"qse": "QB", "period": "HE17"},
        {"qse": "QB", "period": Period(17), "day": "2003-07-15"},
    ],
)
def test_a_value_may_be_spelled_as_a_person_would(cleared, fields):
    assert cleared.expect(Award, **fields).bid == "b"


def test_a_failure_shows_the_nearest_events_the_rejections_and_where_the_day_stands(cleared):
    said = failure(cleared.expect, Award, qse="QB", mw=60)
    assert said[:7] == [
        "Expected Award(qse=QB, mw=60)",
        "The nearest of 2:",
        "  Award(period=HE17, service=REGUP, market=DA, qse=QB, bid=b)",
        "      mw is 40.000, not 60",
        "  Award(period=HE17, service=REGUP, market=DA, qse=QA, bid=a)",
        "      qse is QA, not QB",
        "Rejected:",
    ]
    assert said[7].startswith("  QB, ")
    assert "1 MW" in said[7]
    assert said[8:] == ["2003-07-15 has reached market/DA."]


def test_a_failure_before_any_cutoff_says_so(auction):
    assert failure(auction.expect, Award)[1:] == [
        "The day has no Award.",
        "2003-07-15 has reached no cutoff.",
    ]


def test_an_unwanted_event_is_shown(cleared):
    cleared.expect_no(Award, bid="tiny")
    cleared.expect_no(CapacityPrice, mcpc=None)
    assert failure(cleared.expect_no, CapacityPrice, mcpc=9)[:3] == [
        "Expected no CapacityPrice(mcpc=9)",
        "Found:",
        "  CapacityPrice(period=HE17, service=REGUP, market=DA, mcpc=9.00)",
    ]


def test_a_property_counts_as_a_field(cleared):
    cleared.settle()
    cleared.expect(Entry, account="QA", charge="PCRU", amount=-540)  # 60 MW x $9


@pytest.mark.parametrize(
    ("kind", "fields", "said"),
    [
        (Award, {"megawatts": 1}, "Award has no field 'megawatts'; it has"),
        (Award, {"service": "REGUPP"}, "not a valid CapacityService"),
        (Award, {"mw": "forty"}, "'forty' is not a number"),
        (Scan, {}, "Scan is no type of event that a day keeps"),
        (Fact, {}, "Fact is no type of event"),
    ],
)
def test_a_check_that_could_never_fail_is_an_error(cleared, kind, fields, said):
    with pytest.raises((TypeError, ValueError), match=said):
        cleared.expect_no(kind, **fields)


def test_a_cutoff_is_reached_by_its_name(auction):
    auction.reach("market/DA")
    assert auction.report("prices", "mcpc", hour=17) == [("9.00",)]
    with pytest.raises(ValueError, match="has no cutoff 'market/AD'"):
        auction.reach("market/AD")


def test_a_misspelt_column_or_charge_is_not_an_empty_answer(auction):
    with pytest.raises(TypeError, match="awards has no column 'qes'"):
        auction.report("awards", qes="QA")
    with pytest.raises(ValueError, match="there is no charge 'PRCU'"):
        auction.amounts("PRCU")
