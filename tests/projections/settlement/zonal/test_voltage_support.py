"""Voltage support. A 1,000 MW unit owes 328.684 MVAR; beyond that it earns $2.65 an MVAR-hour."""

import pytest

from tests.support.explanations import assert_every_line_is_explained


def support(market, *calls, produced=None):
    rows = (f"{time},23:00,VSS,GAS,{mvar}" for time, mvar in calls)
    market.given(
        resources="resource,qse,zone,high_mw\nGAS,A,NORTH,1000",
        resource_calls="\n".join(["time,until_time,service,resource,mvar", *rows]),
        meter="hour,interval,qse,zone,kind,mwh\n23,4,L,NORTH,load,300\n23,4,M,NORTH,load,100",
    )
    if produced is not None:
        market.given(reactive_meter=f"hour,interval,qse,resource,mvar\n23,4,A,GAS,{produced}")
    market.settle()
    return market.amounts("VARPAY").get("A")


@pytest.mark.parametrize(
    ("instructed", "produced", "expected"),
    [
        (328.684, 400, None),
        (329.684, 400, "-0.66"),  # 1 MVAR for a quarter hour
        (408.684, 500, "-53.00"),  # 80 x 0.25 x 2.65; more than was asked earns nothing
        (408.684, 368.684, "-26.50"),
        (408.684, 300, None),
        (-408.684, -408.684, "-53.00"),
        (-408.684, 408.684, None),  # the wrong way
    ],
)
def test_what_was_instructed_and_produced_beyond_the_limit(market, instructed, produced, expected):
    assert support(market, ("22:45", instructed), produced=produced) == expected


def test_a_revision_is_paid_by_time_and_load_bears_the_cost(market):
    # 80 MVAR for 6 minutes and 40 for 3 is 10 MVARh.
    assert support(market, ("22:51", 408.684), ("22:57", 368.684), produced=420) == "-26.50"
    assert market.amounts("LAVSS") == {"L": "19.88", "M": "6.62"}  # 19.875 and 6.625
    assert_every_line_is_explained(market.log, market.day)


def test_it_is_unpaid_before_the_revision(market):
    market.under("zonal-2001")
    assert support(market, ("22:45", 500), produced=500) is None


@pytest.mark.parametrize(
    ("instructed", "expected"),
    [
        (300, []),
        (
            400,
            [
                ("VARPAY in HE23.4 (reactive_meter.csv)",),
                ("reactive reading for GAS in HE23.4 (reactive_meter.csv)",),
            ],
        ),
    ],
)
def test_a_missing_reading_is_a_gap_if_anything_could_be_owed(market, instructed, expected):
    assert support(market, ("22:45", instructed)) is None
    assert market.report("gaps", "missing") == expected
