"""The prices at which capacity is paid (6.8.1.1), as corrected (6.3.1(11))."""

from collections.abc import Iterator
from functools import partial

from opday_events import Decision, Period
from opday_events.capacity import CapacityPrice, Plan
from opday_events.capacity_postings import PriceCorrection
from opday_events.cutoffs import Cutoff, Kind, market_number
from opday_events.nodal.published import PublishedCapacityPrice
from opday_events.overnight import PricesBroughtForward
from opday_events.services import CapacityService
from opday_events.shortfalls import Insufficiency
from opday_events.topics import Stage
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty, Refusal, screen
from opday_projections.engine.rules import Rules
from opday_projections.rulebook.procurement import AuctionTerms
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.terms import Term, given
from opday_projections.settlement.worksheet import Worksheet


def paid_mcpc(
    sheet: Worksheet, name: str, hour: Period, service: CapacityService, market: str
) -> Term:
    """What an award in one market earns: the highest MCPC of the markets that count for it."""
    posted = [each for each in sheet.book.during(CapacityPrice, hour) if each.service is service]
    if sheet.rules.on(sheet.rules.piece(AuctionTerms).per_market_pricing):
        posted = [
            each
            for each in posted
            if each.market == market
            or (market_number(each.market) > market_number(market) and not each.is_for_default)
        ]
    in_force = [sheet.book.get(PriceCorrection, *each.identity) or each for each in posted]
    prices = [each.mcpc for each in in_force if each.mcpc is not None]
    if prices:
        return given(name, max(prices), "$/MW", *in_force)
    if carried := sheet.book.get(PricesBroughtForward):  # 6.6.3.1(8)
        for each in carried.prices:
            if (each.period, each.service) == (hour, service):
                return given(name, each.mcpc, "$/MW", carried)
    filler = PriceCorrection if posted else PublishedCapacityPrice
    raise MissingInputError(f"MCPC for {service} in {hour}", filler)


def derived_price(sheet: Worksheet, name: str, hour: Period, service: CapacityService) -> Term:
    """What emergency capacity earns. With no accepted stack to derive it from, the hour's MCPC."""
    declared = sheet.book.get(Insufficiency, hour, service)
    if declared is None:
        raise MissingInputError(f"declared insufficiency of {service} in {hour}", Plan)
    if declared.derived_price is None:
        return paid_mcpc(sheet, name, hour, service, declared.market)
    return given(name, declared.derived_price, "$/MW", declared)


def _screen(book: Book, _: Rules, __: Cutoff) -> Iterator[Decision]:
    yield from screen(Stage.SETTLEMENT, partial(book.all, PriceCorrection), partial(_check, book))


def _check(book: Book, correction: PriceCorrection) -> Refusal | None:
    if book.get(CapacityPrice, *correction.identity) is None:
        hour, service, market = correction.identity
        reason = f"there was no auction of {service} for {hour} in {market}"
        return Refusal("no-such-price", "6.3.1(11)", reason)
    return None


CORRECTIONS = Duty(_screen, at=(Kind.SETTLEMENT,), turn=-10)
