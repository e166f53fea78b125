"""What is finally owed does not depend on the order of loading and correcting."""

import random
from datetime import timedelta

import pytest

from opday_services import api
from tests.support import chained_days as chained
from tests.support.chained_days import DAYS, load, owed

RULES = {"off": ["direct-csc-assignment"]}


def revisable(draw, day):
    """One table that may come with a day, or later as a correction."""
    hours = draw.choice([(19,), (18, 19), (17, 18)])
    return draw.choice(
        [
            chained.contract(draw.choice([100, 250, 900]), draw.choice(["", "", *DAYS[:3]])),
            chained.contract(draw.choice([100, 250, 900])),
            chained.used_before(day, draw.randint(1, 12)),
            {"meter": chained.congested(day, 0, elm=draw.randint(30, 50))["meter"]},
            {"shadow_prices": chained.congested(day, draw.randint(0, 30))["shadow_prices"]},
            {"fund_collections": f"day,amount\n{day},{draw.randint(1, 900)}"},
            {
                "past_availability": "day,resource,since,through,mw\n"
                f"{day},B1,2004-03-01,{DAYS[0] - timedelta(days=draw.randint(5, 45))},0"
            },
            {
                "availability": "day,hour,resource,mw\n"
                + "".join(f"{day},{h},B1,0\n" for h in hours)
            },
        ]
    )


def history(seed):
    """Each day's folder, and its corrections in the order in which they are made."""
    draw, steps = random.Random(seed), {}
    for day in DAYS[: draw.randint(3, 4)]:
        tables = chained.plain(day) | chained.congested(day, draw.randint(0, 30))
        tables |= chained.called(day) if draw.random() < 0.7 else {}
        for _ in range(draw.randint(0, 3)):
            tables |= revisable(draw, day)
        steps[day] = [tables, *(revisable(draw, day) for _ in range(draw.randint(0, 2)))]
    turns = [day for day, each in steps.items() for _ in each]
    draw.shuffle(turns)
    return steps, turns


def corrected(steps):
    """A later table supersedes an earlier one, but for hours of `availability` that it lacks."""
    tables, outages = {}, {}
    for step in steps:
        tables |= step
        outages |= dict.fromkeys(step.get("availability", "").splitlines())
    return tables | ({"availability": "\n".join(outages)} if outages else {})


@pytest.mark.parametrize(
    "seed", [*range(3), *(pytest.param(each, marks=pytest.mark.long) for each in range(3, 100))]
)
def test_days_loaded_and_corrected_in_any_order_come_to_the_same(tmp_path, seed):
    steps, turns = history(seed)
    shuffled, orderly = tmp_path / "shuffled" / "log.db", tmp_path / "orderly" / "log.db"
    waiting = {day: iter(each) for day, each in steps.items()}
    for day in turns:
        # A standing table has no day of its own, so some row has to name one.
        load(
            shuffled,
            {"energy_prices": chained.plain(day)["energy_prices"]} | next(waiting[day]),
            **RULES,
        )
    api.resettle(shuffled, DAYS[0], through=DAYS[-1])
    for each in steps.values():
        load(orderly, corrected(each), **RULES)

    for day in steps:
        assert owed(shuffled, day) == owed(orderly, day) != {}, day
        assert api.replay(shuffled, day)["matches"]
    assert api.report(shuffled, "stale", DAYS[0], through=DAYS[-1]) == []
