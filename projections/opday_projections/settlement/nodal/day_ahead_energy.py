"""Day-ahead energy (4.6.2.1, 4.6.2.2), and the congestion rent that it leaves (7.9.3.1)."""

from collections.abc import Iterator

from opday_events import Period, Topic
from opday_events.market_time import first_second
from opday_events.nodal.day_ahead_energy import DayAheadPrices
from opday_events.rtc.results import DayAheadLmps
from opday_projections.engine.book import Book
from opday_projections.engine.errata import Erratum
from opday_projections.engine.rules import Rules
from opday_projections.queries.gaps import from_report
from opday_projections.queries.nodal.day_ahead_energy import (
    day_ahead_energy,
    megawatts,
    published_hours,
)
from opday_projections.queries.series import Track, tracks
from opday_projections.settlement.allocation import SUSPENSE
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.notes import Note, Notes, awaiting
from opday_projections.settlement.terms import Term, given
from opday_projections.settlement.worksheet import Worksheet

DAY_AHEAD_ENERGY = Erratum(
    "day-ahead-energy", "4.6.2", "Energy sold and bought day-ahead is settled", resettles=True
)
RENT_FUND = "congestion-rent"
"""It stands for the holders of congestion revenue rights, who are not settled."""
_POOL = "day-ahead-energy"


def energy_payment(price: Term, sold: Term) -> Term:
    """DAESAMT: the MW that a QSE sold at a settlement point, at the point's price."""
    return -1 * price * sold


def energy_charge(price: Term, bought: Term) -> Term:
    """DAEPAMT: the MW that a QSE bought at a settlement point, at the point's price."""
    return price * bought


def congestion_rent(energy: Term) -> Term:
    """DACONGRENT: the fund gets what buyers paid in an hour, less what sellers were paid."""
    return -1 * energy


DAESAMT = Charge("DAESAMT", "4.6.2.1", "Day-Ahead Energy Payment", _POOL, energy_payment)
DAEPAMT = Charge("DAEPAMT", "4.6.2.2", "Day-Ahead Energy Charge", _POOL, energy_charge)
DACONGRENT = Charge("DACONGRENT", "7.9.3.1", "Day-Ahead Congestion Rent", _POOL, congestion_rent)


class EnergyPrices:
    """A day's DASPPs. One that was cleared here serves only awards that were, and comes second."""

    def __init__(self, book: Book) -> None:
        self._day = book.day
        self._tracks: dict[tuple[str], Track[DayAheadPrices]] = tracks(book, DayAheadPrices)
        self._own = {each.period: each for each in book.all(DayAheadLmps)}
        for hour in published_hours(book) if self._own else ():
            self._own.pop(hour, None)

    def at(self, settlement_point: str, hour: Period, name: str = "DASPP") -> Term:
        """One price, or `MissingInputError`."""
        track = self._tracks.get((settlement_point,))
        price = track.figure("price_cents", first_second(self._day, hour)) if track else None
        if price is None and (own := self._own.get(hour)):
            why = f"set by {own.cause.in_words}{own.congestion(settlement_point)}"
            return given(name, own.lmp(settlement_point), "$/MWh", own).marked(note=why)
        if price is None:
            what = f"day-ahead price for {settlement_point} in {hour}"
            raise MissingInputError(what, from_report(DayAheadPrices, "NP4-190-CD"))
        return given(name, price.value, "$/MWh", price.source)


def _settle(sheet: Worksheet) -> None:
    if not sheet.rules.has(DAY_AHEAD_ENERGY):
        return
    prices, (sold, bought) = EnergyPrices(sheet.book), day_ahead_energy(sheet.book)
    sides = (DAESAMT, energy_payment, "DAES", sold), (DAEPAMT, energy_charge, "DAEP", bought)
    for charge, formula, name, places in sides:
        for (hour, qse, point), awards in places.items():
            with sheet.or_gap(charge, hour, qse):
                mw = given(name, megawatts(awards), "MW", *(each.source for each in awards))
                sheet.post(charge, hour, qse, formula(prices.at(point, hour), mw), zone=point)


def _hold_rent(sheet: Worksheet) -> None:
    for hour in sheet.periods(_POOL):
        energy, fund = sheet.sum_of("DAEAMTTOT", sheet.pooled(_POOL, [hour])), SUSPENSE
        with sheet.or_gap(DACONGRENT, hour, ""):
            sheet.require_whole(_POOL, [hour], hour)
            fund = RENT_FUND
        sheet.post(DACONGRENT, hour, "", congestion_rent(energy), fund=fund)


def _notes(book: Book, rules: Rules) -> Iterator[Note]:
    sold, bought = day_ahead_energy(book)
    for charge, side, awards in ((DAESAMT, "sales", sold), (DAEPAMT, "purchases", bought)):
        if not rules.has(DAY_AHEAD_ENERGY):
            yield awaiting(charge.code, DAY_AHEAD_ENERGY)
        elif not awards:
            yield Note(charge.code, f"none, as the day has no day-ahead {side} of energy")


ENERGY = Family(_settle, (DAESAMT, DAEPAMT), Phase.PAYMENTS)
RENT = Family(_hold_rent, (DACONGRENT,), Phase.ALLOCATIONS)
NOTES = Notes(_notes, (Topic.CONTRACTS, Topic.AWARDS))
