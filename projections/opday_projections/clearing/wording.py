"""The reason for a price, as a sentence."""

from decimal import Decimal

from opday_events.clearing import PriceCause, PriceReason

_WITHOUT_AN_OFFER = {
    PriceCause.DEMAND_CURVE: "the demand curve, since no further MW was offered for less",
    PriceCause.SHORTAGE: "the penalty on load that cannot be met",
    PriceCause.SURPLUS: "the penalty on energy that cannot be turned down",
}
_ADDED = {
    PriceCause.ENERGY_FORGONE: "what it gives up on energy to make room",
    PriceCause.SERVICE_FORGONE: "what it would have earned from another service",
}
_LONGEST = 900


def in_words(reason: PriceReason, posted: Decimal | None = None) -> str:
    """Such as "$36.00 is the marginal offer, UNIT_1's at $20.00, plus $16.00 for ...".

    `posted` is the price after any cap or floor.
    """
    bound = "" if posted in (None, reason.price) else f" It is posted at its limit, ${posted}."
    return _sentence(reason)[:_LONGEST] + bound


def _sentence(reason: PriceReason) -> str:
    offer = f"the marginal offer, {reason.resource}'s at ${reason.offered}"
    sentence = f"${reason.price} is {_WITHOUT_AN_OFFER.get(reason.cause, offer)}"
    if not reason.limits:
        return f"{sentence}."
    added, limits = reason.price - reason.offered, ", ".join(each.limit for each in reason.limits)
    what = _ADDED.get(reason.cause, "a limit that binds")
    return f"{sentence}, {'less' if added < 0 else 'plus'} ${abs(added)} for {what} ({limits})."
