"""Security-Constrained Economic Dispatch: energy and all services, every five minutes (6.5.7.3)."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from itertools import groupby

from msgspec.structs import replace

from opday_events import Decision
from opday_events.clearing import ENERGY, Product
from opday_events.cutoffs import Cutoff, Kind
from opday_events.market_time import HOUR_SECONDS, interval_at
from opday_events.nodal.resources import ResourceParameters
from opday_events.nodal.snapshots import ADJUSTED
from opday_events.resources import Resource
from opday_events.rtc.grid import RUN_SECONDS
from opday_events.rtc.results import (
    Dispatched,
    ScedDispatch,
    ScedPrices,
    ScedReasons,
    ScedSolution,
)
from opday_projections.clearing import Balance, Market, Outcome, clear
from opday_projections.clearing.rtc.demand import balance_penalty, demand
from opday_projections.clearing.rtc.network import lines
from opday_projections.clearing.rtc.prices import capped, lmps_at
from opday_projections.clearing.wording import in_words
from opday_projections.deployment.rtc.latest import Latest
from opday_projections.deployment.rtc.offers import Offers
from opday_projections.deployment.rtc.screening import screened
from opday_projections.deployment.rtc.seen import Earlier, Seen
from opday_projections.engine.arithmetic import CENTS, KILOWATTS, ZERO, rounded
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.queries.rtc.own_runs import dispatched_to
from opday_projections.queries.rtc.sced import award_array
from opday_projections.rulebook.rtc import market as constants
from opday_projections.rulebook.rtc.settlement import PRICE_FLOOR

_IN_ONE_EVENT = 2_000
_DURATIONS = {
    Product.REGDN: constants.REGULATION_HOURS,
    Product.REGUP: constants.REGULATION_HOURS,
    Product.RRS: constants.RRS_HOURS,
    Product.ECRS: constants.ECRS_HOURS,
    Product.NSRS: constants.NSRS_HOURS,
}


def _run(book: Book, rules: Rules, cutoff: Cutoff) -> Iterator[Decision]:
    """A request at any other second is no run, and nor is one that a later run has overtaken."""
    second, latest = int(cutoff.label), Latest.of(book)
    if cutoff.is_for_declines or second % RUN_SECONDS:
        return
    if latest.run is not None and latest.run > second:
        return
    if not (load := latest.load(book, second)):
        return
    yield from screened(book, rules, interval_at(book.day, second).whole_hour)
    fleet = list(_fleet(book, latest, second))
    recorded = book.solutions.get(cutoff.name)
    proof = recorded.proof if isinstance(recorded, ScedSolution) else None
    outcome = clear(_market(book, rules, second, fleet, load), proof)
    yield ScedSolution(second=second, proof=outcome.proof)
    yield from _dispatches(second, fleet, outcome)
    yield from _prices(book, rules, second, outcome, load)


def _fleet(book: Book, latest: Latest, second: int) -> Iterator[Seen]:
    """Each registered resource whose own QSE has sent a state."""
    for qse, states in groupby(latest.states(book, second), key=lambda state: state.qse):
        run = latest.run
        before = {} if run is None else dispatched_to(book, run, qse)
        for state in states:
            name = state.resource
            registered, parameters = book.get(Resource, name), book.get(ResourceParameters, name)
            if registered and parameters and registered.qse == qse:
                earlier = Earlier(before[name], run) if run is not None and name in before else None
                yield Seen(state, registered, parameters, earlier, second)


def _market(
    book: Book, rules: Rules, second: int, fleet: list[Seen], load: dict[str, Decimal]
) -> Market:
    hour = interval_at(book.day, second).whole_hour
    curves = demand(book, rules, hour)
    offers, penalty = Offers(book, rules, hour, curves), balance_penalty(rules, curves)
    return Market(
        [offers.resource(seen) for seen in fleet],
        curves,
        Balance(load, penalty, -penalty, lines(book, rules, hour, ADJUSTED)),
        hours=RUN_SECONDS / HOUR_SECONDS,
        durations={product: rules[hours] for product, hours in _DURATIONS.items()},
    )


def _dispatches(second: int, fleet: list[Seen], outcome: Outcome) -> Iterator[ScedDispatch]:
    awards: dict[str, dict[str, int]] = defaultdict(lambda: defaultdict(int))
    for award in outcome.awards:
        awards[award.resource][award_array(award.product.service)] += _kw(award.mw)
    for qse, own in groupby(fleet, key=lambda seen: seen.state.qse):
        resources = [_dispatched(seen, outcome, awards[seen.state.resource]) for seen in own]
        for part, first in enumerate(range(0, len(resources), _IN_ONE_EVENT)):
            some = tuple(resources[first : first + _IN_ONE_EVENT])
            yield ScedDispatch(second=second, qse=qse, part=part, resources=some)


def _dispatched(seen: Seen, outcome: Outcome, awards: dict[str, int]) -> Dispatched:
    base_point = outcome.base_points.get(seen.state.resource)
    is_known = seen.output_mw is not None and (base_point is not None or seen.is_fresh)
    return Dispatched(
        resource=seen.state.resource,
        technology=seen.technology,
        settlement_point=seen.parameters.settlement_point,
        status=seen.state.status,
        state=seen.state.id,
        base_point_kw=_kw(base_point),
        output_kw=_kw(seen.output_mw if is_known else base_point),
        high_kw=_kw(seen.high_mw),
        low_kw=_kw(seen.low_mw),
        high_dispatch_kw=_kw(seen.dispatch_limits[1]),
        soc_kwh=None if seen.soc_mwh is None else _kw(seen.soc_mwh),
        **awards,
    )


def _prices(
    book: Book, rules: Rules, second: int, outcome: Outcome, load: dict[str, Decimal]
) -> Iterator[Decision]:
    prices = {product: capped(rules, price) for product, price in outcome.prices.items()}
    prices[ENERGY] = max(prices[ENERGY], rounded(-rules[PRICE_FLOOR], CENTS))
    found = outcome.reasons.values()
    yield ScedReasons(
        second=second,
        why={each.product: in_words(each, prices[each.product]) for each in found},
        reasons=tuple(replace(each, block=each.block.replace("\t", " ")) for each in found),
    )
    system_lambda = prices.pop(ENERGY)
    reasons = book.get(ScedReasons, second)
    assert reasons is not None
    yield ScedPrices(
        second=second,
        system_lambda=system_lambda,
        lmps=lmps_at(outcome, system_lambda),
        shadow_prices=outcome.shadow_prices,
        mcpcs=prices,
        causes={product: reason.cause for product, reason in outcome.reasons.items()},
        load_mw=load,
        sources=(reasons.id,),
    )


def _kw(mw: Decimal | None) -> int:
    return int((mw or ZERO).scaleb(KILOWATTS))


SCED = Duty(_run, at=(Kind.REQUEST,))
