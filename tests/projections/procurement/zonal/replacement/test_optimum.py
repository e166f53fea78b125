"""The program against a search of every whole-MW purchase.

Each limit is on one zone's import or on a set of one zone's units, so the optimum is in whole MW.
"""

from decimal import Decimal
from itertools import product

from hypothesis import given, settings
from hypothesis import strategies as st

from opday_events.replacement import Cause
from opday_projections.procurement.zonal.replacement.clearing import clear
from opday_projections.procurement.zonal.replacement.offers import Offer
from opday_projections.procurement.zonal.replacement.system import Limit, System

PLACES = ("north", "south", "pocket")  # the pocket is part of the south
MW = st.integers(0, 6)
BLOCKS = st.lists(
    st.tuples(st.sampled_from(PLACES), st.integers(1, 3), st.none() | st.integers(1, 4)),
    min_size=1,
    max_size=5,
)
NEEDS = st.tuples(MW, MW, MW, MW, st.integers(0, 3), st.integers(0, 3))
SEEDED = settings(derandomize=True, deadline=None, max_examples=120)


def made(blocks, needs):
    north_load, south_load, north_on, south_on, imports, overload = map(Decimal, needs)
    offers = [
        Offer("Q", f"U{n}", "N" if place == "north" else "S", Decimal(mw), price and Decimal(price))
        for n, (place, mw, price) in enumerate(blocks)
    ]
    pocket = {f"U{n}": Decimal(-1) for n, block in enumerate(blocks) if block[0] == "pocket"}
    limits = (
        Limit(Cause.ZONAL, "CSC", imports / 2, {"N": Decimal("0.3"), "S": Decimal("-0.2")}),
        Limit(Cause.LOCAL, "LINE", Decimal(10), pocket, 10 + overload),
    )
    system = System({"N": north_load, "S": south_load}, {"N": north_on, "S": south_on}, limits)
    return system, offers


def is_secure(blocks, needs, taken):
    north_load, south_load, north_on, south_on, imports, overload = needs
    mw = {p: sum(x for x, b in zip(taken, blocks, strict=True) if b[0] == p) for p in PLACES}
    south = south_on + mw["south"] + mw["pocket"]
    return (
        north_on + mw["north"] + south >= north_load + south_load
        and south + imports >= south_load
        and mw["pocket"] >= overload
    )


def burden(blocks, taken):
    pairs = list(zip(taken, blocks, strict=True))
    return sum(x for x, b in pairs if b[2] is None), sum(x * b[2] for x, b in pairs if b[2])


def least_burden(blocks, needs):
    every = product(*(range(mw + 1) for _, mw, _ in blocks))
    return min((burden(blocks, x) for x in every if is_secure(blocks, needs, x)), default=None)


@SEEDED
@given(BLOCKS, NEEDS)
def test_it_takes_the_least_out_of_merit_and_then_pays_the_least(blocks, needs):
    system, offers = made(blocks, needs)
    result, best = clear(system, offers), least_burden(blocks, needs)
    assert bool(result.unresolved_mw) == (best is None)
    if best is not None:
        taken = [result.taken_mw.get(offer, 0) for offer in offers]
        assert burden(blocks, taken) == best
        assert is_secure(blocks, needs, [mw + Decimal("0.001") for mw in taken])


@SEEDED
@given(BLOCKS, NEEDS)
def test_a_zones_price_is_what_its_last_mw_of_load_costs(blocks, needs):
    blocks = [(place, mw, price or 9) for place, mw, price in blocks] + [("pocket", 12, 20)]
    system, offers = made(blocks, needs)
    prices, (_, cost) = clear(system, offers).zone_prices, least_burden(blocks, needs)
    for place, zone in enumerate("NS"):
        if needs[place]:
            lighter = [mw - (n == place) for n, mw in enumerate(needs)]
            assert prices[zone] == cost - least_burden(blocks, lighter)[1]


@SEEDED
@given(BLOCKS, NEEDS, st.data())
def test_no_order_of_bids_changes_an_award_or_a_price(blocks, needs, data):
    system, offers = made(blocks, needs)
    assert clear(system, data.draw(st.permutations(offers))) == clear(system, offers)
