"""Emergency capacity payments (6.8.1.3, .5, .7, .9)."""

from opday_events.services import CapacityService
from opday_events.shortfalls import EmergencyAward
from opday_projections.settlement.capacity.payments import SERVICES
from opday_projections.settlement.capacity.prices import derived_price
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.terms import Term, given
from opday_projections.settlement.worksheet import Worksheet


def emergency_payment(price: Term, called: Term) -> Term:
    """PCIESRU and its like: the MW called on after insufficiency, at the derived price."""
    return -1 * (price * called)


_EMERGENCY_SECTIONS = {
    CapacityService.REGDN: "6.8.1.5",
    CapacityService.REGUP: "6.8.1.3",
    CapacityService.RRS: "6.8.1.7",
    CapacityService.ECRS: "6.8.1.1(2)",
    CapacityService.NSRS: "6.8.1.9",
}
EMERGENCY = {
    service: Charge(
        f"PCIES{letters}",
        _EMERGENCY_SECTIONS[service],
        f"Emergency Short Supply {payment.title}",
        payment.pool,
        emergency_payment,
    )
    for service, (letters, payment, _) in SERVICES.items()
}


def _pay_emergency(sheet: Worksheet) -> None:
    for award in sheet.book.all(EmergencyAward):
        charge, letters = EMERGENCY[award.service], SERVICES[award.service].letters
        with sheet.or_gap(charge, award.period, award.qse):
            price = derived_price(sheet, f"DP{letters}", award.period, award.service)
            called = given(f"CES{letters}", award.mw, "MW", award)
            sheet.post(charge, award.period, award.qse, emergency_payment(price, called))


EMERGENCY_PAYMENTS = Family(
    _pay_emergency, tuple(EMERGENCY.values()), Phase.PAYMENTS, estimated=True, turn=1
)
