"""What holds for every dispatch. Few distinct prices and sizes make ties and corners common."""

from collections import defaultdict
from datetime import date
from decimal import Decimal
from itertools import product

import highspy
from hypothesis import given, settings
from hypothesis import strategies as st
from msgspec.structs import replace

from opday_events import Period, cutoffs
from opday_events.balancing import BalancingNeed, EnergyBid, EnergyPrice, StackPosition
from opday_events.congestion import CscFlow
from opday_events.instructions import InstructedService, Instruction
from opday_events.network import CscFactor
from opday_events.services import Direction
from opday_events.stamping import stamp_decision, stamp_fact
from opday_events.topics import Stage
from opday_projections.deployment.zonal.balancing.clearing import clear
from opday_projections.deployment.zonal.balancing.dispatch import DISPATCH
from opday_projections.deployment.zonal.balancing.offers import Csc, Holder, Offer
from opday_projections.engine.book import Book
from opday_projections.engine.rules import Rules
from opday_projections.rulebook.catalogue import rulebook

DAY, HOUR, ZONES = date(2003, 7, 15), Period(17), ("H", "N", "S")
RULES = Rules(rulebook(DAY))
NO_MINIMUM = Rules(
    replace(RULES.rulebook, parameters={"minimum-energy-instruction-mw": Decimal(0)})
)
SEEDED = settings(derandomize=True, deadline=None, max_examples=150, database=None)

factors = st.fixed_dictionaries(
    dict.fromkeys(ZONES, st.sampled_from([Decimal(n) for n in ("-0.3", "0", "0.25", "0.7", "1")]))
)
zone_needs = st.fixed_dictionaries(dict.fromkeys(ZONES, st.integers(-3, 4).map(lambda n: 10 * n)))
limits = st.lists(st.tuples(st.sampled_from([0, 5, 10, 30]), factors), max_size=3)
steps = st.tuples(st.sampled_from([-10, 20, 30, 50]), st.sampled_from([10, 20, 40]))


@st.composite
def markets(draw, blocks=False):
    offers = []
    for number in range(draw(st.integers(1, 12))):
        (price, mw), sign = draw(steps), draw(st.sampled_from([1, -1]))
        holder = Holder(InstructedService.BES, f"Q{number}", draw(st.sampled_from(ZONES)))
        block = "b" if blocks and sign > 0 and draw(st.booleans()) else ""
        offers.append(Offer(100 * price, sign, holder, block, 1000 * mw, str(number)))
    needs = {zone: 1000 * mw for zone, mw in draw(zone_needs).items()}
    cscs = [Csc(f"C{n}", Decimal(mw), f, Decimal(0)) for n, (mw, f) in enumerate(draw(limits))]
    return offers, needs, cscs


def cheapest(offers, net_mw, needs, cscs):
    """The least cost within every limit, from a model written apart from the product's."""
    model = highspy.Highs()
    model.silent()
    moves = [(offer, offer.sign * model.addVariable(0, offer.kw / 1000)) for offer in offers]
    model.addConstr(sum(mw for _, mw in moves) == net_mw)
    for csc in cscs:
        unmet = sum(float(csc.factors[zone]) * kw / 1000 for zone, kw in needs.items())
        flow = sum(float(csc.factors[offer.holder.zone]) * mw for offer, mw in moves)
        model.addConstr(flow <= float(csc.limit_mw) + unmet)
    model.minimize(sum(offer.cents / 100 * mw for offer, mw in moves))
    optimal = model.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return model.getObjectiveValue() if optimal else None


@SEEDED
@given(markets())
def test_no_cheaper_feasible_dispatch_exists(market):
    offers, needs, cscs = market
    cleared = clear(NO_MINIMUM, *market)
    net_kw = sum(offer.sign * kw for offer, kw in cleared.takes)
    assert net_kw + cleared.shortfall_kw == sum(needs.values())
    least = cheapest(offers, net_kw / 1000, needs, cscs)
    if least is None:
        assert max(price for _, price in cleared.shadow_prices) == 5000
        return
    cost = sum(offer.sign * offer.cents * kw for offer, kw in cleared.takes) / 10**5
    assert abs(cost - least) < 0.2  # a kW of rounding in each zone
    for csc in cscs:
        flow = sum(csc.factors[o.holder.zone] * o.sign * kw for o, kw in cleared.takes)
        flow -= sum(csc.factors[zone] * kw for zone, kw in needs.items())
        assert flow <= 1000 * csc.limit_mw + 3


@SEEDED
@given(markets())
def test_under_congestion_no_bidder_would_rather_move_at_its_zones_price(market):
    cleared = clear(NO_MINIMUM, *market)
    taken = dict(cleared.takes)
    for offer in market[0] if cleared.congested else ():
        gain = offer.sign * (100 * cleared.mcpe(offer.holder.zone) - offer.cents)
        if gain:
            assert taken.get(offer, 0) == (offer.kw if gain > 0 else 0)


@SEEDED
@given(markets(blocks=True), st.randoms(use_true_random=False))
def test_nothing_depends_on_the_order_of_the_bids_and_blocks_stay_whole(market, random):
    offers, needs, cscs = market
    first = clear(RULES, offers, needs, cscs)
    second = clear(RULES, random.sample(offers, len(offers)), needs, cscs)
    assert sorted(first.takes) == sorted(second.takes)
    assert [first.mcpe(zone) for zone in ZONES] == [second.mcpe(zone) for zone in ZONES]
    assert first.shadow_prices == second.shadow_prices
    assert all(kw == offer.kw for offer, kw in first.takes if offer.block)


@SEEDED
@given(markets(), st.permutations(ZONES))
def test_prices_do_not_depend_on_the_order_in_which_the_solver_meets_the_zones(market, order):
    offers, needs, cscs = market
    names = dict(zip(ZONES, order, strict=True))
    renamed = clear(
        NO_MINIMUM,
        [o._replace(holder=o.holder._replace(zone=names[o.holder.zone])) for o in offers],
        {names[zone]: kw for zone, kw in needs.items()},
        [c._replace(factors={names[zone]: f for zone, f in c.factors.items()}) for c in cscs],
    )
    cleared = clear(NO_MINIMUM, *market)
    assert [cleared.mcpe(zone) for zone in ZONES] == [renamed.mcpe(names[zone]) for zone in ZONES]


curves = st.dictionaries(
    st.sampled_from(list(product(("QA", "QB"), ZONES, Direction))),
    st.tuples(st.sampled_from(["0.05", "0.5", "1", "9"]), st.lists(steps, min_size=1, max_size=3)),
    max_size=8,
)


def dispatched_hour(offered, needs, cscs):
    book = Book(DAY)
    for (qse, zone, direction), (ramp, own) in offered.items():
        total = 0
        for price, mw in sorted(own, reverse=direction is Direction.DOWN):
            total += mw
            place = {"day": DAY, "period": HOUR, "qse": qse, "zone": zone, "direction": direction}
            bid = EnergyBid(**place, price=Decimal(price), mw=Decimal(total), ramp=Decimal(ramp))
            book.add(stamp_fact(bid))
    for (number, (limit, own)), zone in product(enumerate(cscs), ZONES):
        row = {"csc": f"C{number}", "limit_mw": Decimal(limit), "shift_factor": own[zone]}
        book.add(stamp_fact(CscFactor(day=DAY, zone=zone, **row)))
    for interval, need in zip(HOUR.intervals, needs, strict=True):
        for zone, mw in need.items():
            book.add(stamp_fact(BalancingNeed(day=DAY, period=interval, zone=zone, mw=Decimal(mw))))
        cutoff = cutoffs.dispatch(DAY, interval)
        for decision in DISPATCH.perform(book, RULES, cutoff):
            book.add(stamp_decision(decision, Stage.DEPLOYMENT, cutoff))
    return book


@settings(SEEDED, max_examples=80)
@given(curves, st.lists(zone_needs, min_size=4, max_size=4), limits)
def test_the_need_is_met_and_every_limit_is_kept_or_else_it_is_reported(offered, needs, cscs):
    book, before = dispatched_hour(offered, needs, cscs), defaultdict(int)
    for interval, need in zip(HOUR.intervals, needs, strict=True):
        now = defaultdict(int, {(i.qse, i.zone): i.mw for i in book.during(Instruction, interval)})
        reach = defaultdict(int)
        for (qse, zone, direction), (ramp, own) in offered.items():
            sign = 1 if direction is Direction.UP else -1
            ramped = max(0, sign * before[qse, zone]) + 15 * Decimal(ramp)
            reach[qse, zone, sign] = min(ramped, sum(mw for _, mw in own))
        for (qse, zone), mw in now.items():
            assert 1 <= abs(mw) <= reach[qse, zone, 1 if mw > 0 else -1]

        position = book.get(StackPosition, interval)
        unmet = sum(need.values()) - sum(now.values())
        assert unmet == position.shortfall_mw + position.left_to_regulation_mw
        assert abs(position.left_to_regulation_mw) < max(1, len(offered))
        side = 1 if sum(need.values()) > 0 else -1
        available = sum(mw for (*_, sign), mw in reach.items() if sign == side and mw >= 1)
        assert abs(position.shortfall_mw) == max(0, abs(sum(need.values())) - available)

        for posted, (limit, own) in zip(book.during(CscFlow, interval), cscs, strict=True):
            flow = sum(own[zone] * mw for (_, zone), mw in now.items())
            flow -= sum(own[zone] * mw for zone, mw in need.items())
            assert abs(max(0, flow - limit) - posted.excess_mw) <= Decimal("0.0005")
        assert not now or None not in [each.mcpe for each in book.during(EnergyPrice, interval)]
        before = now
