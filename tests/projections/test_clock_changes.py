"""What is carried into and out of the days of 23 and 25 hours."""

from datetime import date, timedelta

import pytest

SHORT, LONG = date(2003, 4, 6), date(2003, 10, 26)
DAY, FORTNIGHT = timedelta(1), timedelta(14)
HOURS = {SHORT: ["2,N", "4,N"], LONG: ["2,N", "2,Y", "3,N", "4,N"]}
USUAL = ["2,N", "3,N", "4,N"]
# Number the source day's hours above from 1. Each hour then takes the figure of the same hour, or
# of hour ending 2 if it is the repeated hour or one that the source lacks.
INTO_SHORT, FROM_SHORT, INTO_LONG, FROM_LONG = [1, 3], [1, 1, 2], [1, 1, 2, 3], [1, 3, 4]


def pairs(apart):
    return [
        (SHORT - apart, SHORT, INTO_SHORT),
        (SHORT, SHORT + apart, FROM_SHORT),
        (LONG - apart, LONG, INTO_LONG),
        (LONG, LONG + apart, FROM_LONG),
    ]


def table(day, columns, *rows):
    numbered = enumerate(HOURS.get(day, USUAL), 1)
    lines = (f"{hour},{row.format(n=n, rest=10 - n)}" for n, hour in numbered for row in rows)
    return "\n".join([f"hour,repeated,{columns}", *lines])


def auction(market, day, **tables):
    market.day = day
    market.given(plan=table(day, "service,mw", "RRS,10"), **tables)
    market.settle()


@pytest.mark.parametrize(("source", "day", "expected"), pairs(DAY))
def test_an_empty_auction_takes_the_price_of_its_hour(market, source, day, expected):
    bids, shares = table(source, "bid,qse,service,price,mw", "a,QA,RRS,{n},10"), "qse,share\nQB,1"
    auction(market, source, capacity_bids=bids, load_shares=shares)
    auction(market, day, load_shares=shares)
    assert market.report("prices", "mcpc") == [(f"{n}.00",) for n in expected]
    market.assert_replays()


@pytest.mark.parametrize(("source", "day", "expected"), pairs(FORTNIGHT))
def test_obligations_follow_the_load_of_their_hour(market, source, day, expected):
    market.day, loads = source, ("1,QA,NORTH,load,{n}", "1,QB,NORTH,load,{rest}")
    market.given(meter=table(source, "interval,qse,zone,kind,mwh", *loads))
    market.settle()
    auction(market, day)
    assert market.report("obligations", "mw", qse="QA") == [(f"{n}.000",) for n in expected]
    market.assert_replays()
