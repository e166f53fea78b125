"""PCBUL (6.8.1.14) and LABUL (6.9.6). Non-spin is at $8, so each MW earns $2 an interval."""

from datetime import timedelta

import pytest

from tests.support.balancing import meters, missing, needs, schedules, table
from tests.support.explanations import assert_every_line_is_explained

NON_SPIN = {
    "plan": "hour,service,mw\n17,NSRS,10\n18,NSRS,10",
    "load_shares": "qse,share\nQA,1",
    "capacity_bids": "bid,hour,qse,service,price,mw\nb,17,QA,NSRS,8,10\nb,18,QA,NSRS,8,10",
}
DAY = NON_SPIN | {
    "block_bids": "hour,qse,zone,bid,price,mw\n17,QL,N,b,40,20\n18,QL,N,b,40,20",
    "balancing_need": needs(20),
    "meter": meters("QA,N,load,30,", "QL,N,load,10,"),
}


def readings(*during, before=10, after=10, dynamic=""):
    """MWh in the hour before, from the start of hour 17, and from then on."""
    mwh = ([before] * 4 + list(during) + [after] * 32)[:36]
    rows = (f"{16 + n // 4},{n % 4 + 1},QL,{each},{dynamic}" for n, each in enumerate(mwh))
    return table("hour,interval,qse,mwh,dynamic_mwh", rows)


@pytest.mark.parametrize(
    ("meter", "paid"),
    [
        (readings(6), "-32.00"),  # 40 - 4 x 6 = 16 MW
        (readings(2), "-40.00"),  # no more than the 20 MW instructed
        (readings(11), None),
        (readings(6, after=12), "-32.00"),  # the lower of the hours before and after
        (readings(6, 10, 10, 10, 10, after=9), "-24.00"),  # 36 - 24
        (readings(6, 10, 10, 10, 10, 7, 7, 7, 7, after=9), "-24.00"),  # the best hour after
        (readings(6, 6, 6, 6, 6), "-128.00"),  # the first four intervals, and not the fifth
    ],
    ids=range(7),
)
def test_the_fall_from_the_baseline_is_paid_up_to_the_instruction(market, meter, paid):
    market.given(**DAY, bul_meter=meter)
    market.settle()
    assert market.amounts("PCBUL").get("QL") == paid


def test_a_longer_deployment_is_paid_for_each_further_interval(market):
    held = needs(20, 20, 20, 20) + "\n18,1,N,20"
    market.given(**DAY | {"balancing_need": held}, bul_meter=readings(6, 6, 6, 6, 6, 6))
    market.settle()
    assert market.amounts("PCBUL") == {"QL": "-160.00"}  # 5 x 32


@pytest.mark.parametrize(("generated", "paid"), [(18, "-24.00"), (20, "-32.00"), (14, None)])
def test_a_dynamic_schedule_must_also_deliver_the_energy(market, generated, paid):
    metered = DAY["meter"] + f"\n17,1,QL,N,generation,{generated},"
    metered += "".join(f"\n17,{number},QL,N,generation,0," for number in (2, 3, 4))
    scheduled = schedules("QL,N,9,10")
    market.given(**DAY | {"meter": metered}, schedules=scheduled, bul_meter=readings(6, dynamic=6))
    market.settle()
    assert market.amounts("PCBUL").get("QL") == paid  # min(16, 4 x (generated - 6 - 9)) x 2


def test_load_pays_by_its_share(market):
    market.given(**DAY, bul_meter=readings(6))
    market.settle()
    assert market.amounts("LABUL") == {"QA": "24.00", "QL": "8.00"}
    assert_every_line_is_explained(market.log, market.day)


def test_a_missing_reading_is_named(market):
    market.given(**DAY, bul_meter=readings(6).replace("16,2,QL,10,\n", ""))
    market.settle()
    assert set(missing(market, "PCBUL")) == {
        "Balancing Up Load meter reading for QL in HE16.2 (bul_meter.csv)"
    }
    assert missing(market, "LABUL") == ["PCBUL in HE17 (bul_meter.csv)"]


def test_a_missing_non_spin_price_is_named(market):
    market.given(**{name: DAY[name] for name in DAY.keys() - NON_SPIN}, bul_meter=readings(6))
    market.settle()
    assert set(missing(market, "PCBUL")) == {"MCPC for NSRS in HE17 (capacity_prices.csv)"}


def hour_of(hour, need, mwh):
    """An hour with non-spin at $8, some needs from its start, and readings from an hour before."""
    first = 4 * max(0, hour - 2)
    rows = (f"{n // 4 + 1},{n % 4 + 1},QL,{each}" for n, each in enumerate(mwh, first))
    return {
        "plan": f"hour,service,mw\n{hour},NSRS,10",
        "load_shares": NON_SPIN["load_shares"],
        "capacity_bids": f"bid,hour,qse,service,price,mw\nb,{hour},QA,NSRS,8,10",
        "block_bids": f"hour,qse,zone,bid,price,mw\n{hour},QL,N,b,40,20",
        "balancing_need": needs(*need, hour=hour),
        "bul_meter": table("hour,interval,qse,mwh", rows),
    }


@pytest.mark.parametrize(
    ("evening", "morning", "paid"),
    # The load was 36 MW before and is 48 MW after, so 24 MW earns (36 - 24) x $2 an interval.
    [
        ((0, 0, 20, 0), (0,), "-48.00"),  # two of its four intervals
        ((20, 0, 0, 0), (0,), None),
        ((20, 20, 20, 20), (20,), "-24.00"),  # its first hour is over, so only what is instructed
        ((0, 0, 0, 0), (20,), "-96.00"),  # a new one, whose hour before is in the day before
    ],
)
def test_a_deployment_runs_on_past_midnight(market, evening, morning, paid):
    began = evening.index(20) if any(evening) else 4
    market.given(**hour_of(24, evening, [9] * (4 + began) + [6] * (4 - began)))
    market.settle()
    market.day += timedelta(days=1)
    market.given(**hour_of(1, morning, [6] * 4 + [12] * 24))
    market.settle()
    assert market.amounts("PCBUL").get("QL") == paid
    assert missing(market, "PCBUL") == []
    assert_every_line_is_explained(market.log, market.day)


def test_an_hour_with_no_non_spin_takes_the_last_price_as_corrected(market):
    market.given(**NON_SPIN, price_corrections="hour,service,mcpc\n17,NSRS,6")
    market.settle()
    market.day += timedelta(days=1)
    market.settle()  # its own MCPC is deemed to be the $6
    market.day += timedelta(days=1)
    market.given(**{name: DAY[name] for name in DAY.keys() - NON_SPIN}, bul_meter=readings(6))
    market.settle()
    assert market.amounts("PCBUL") == {"QL": "-24.00"}  # 16 MW x 6 / 4
