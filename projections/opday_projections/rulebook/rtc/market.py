"""The caps, demand curves and durations with which the market clears."""

from decimal import Decimal

from opday_projections.engine.rules import Parameter, stated, unconfirmed


def _share(name: str, default: str, summary: str) -> Parameter:
    return Parameter(name, Decimal(default), "4.4.12", summary, highest=Decimal(1))


def _shape(name: str, default: str, summary: str) -> Parameter:
    """These set how many points the curve has, so they are bounded closely."""
    return Parameter(name, Decimal(default), "4.4.12", summary, False, Decimal(10_000))


VOLL = stated("value-of-lost-load", "5000", "4.4.11", "VOLL: the cap on MCPCs and system lambda")
DAY_AHEAD_CAP = stated("day-ahead-offer-cap", "5000", "4.4.11", "The most that an offer may ask")
REAL_TIME_CAP = stated("real-time-offer-cap", "2000", "4.4.11", "The same, of an offer to SCED")
OFFER_FLOOR = stated("energy-offer-floor", "250", "4.4.9.3.1", "How far below zero an offer may go")
OVERLOAD_PRICE = unconfirmed(
    "highest-shadow-price", "5251", "6.5.7.1.11", "The price at which a constraint is let overload"
)

CONTINGENCY_MW = stated("minimum-contingency-mw", "3000", "4.4.12", "Where the AORDC starts")
AORDC_MEAN = _shape("aordc-mean-mw", "675", "The mean of the AORDC's normal distribution")
AORDC_DEVIATION = _shape("aordc-deviation-mw", "1524", "Its standard deviation; at least 1")
AORDC_POINT = stated("aordc-point-mw", "1", "4.4.12", "The MW between its points; at least 1")
REGUP_SHARE = _share("contingency-regup-share", "0.9", "The part of Reg-Up's plan above the AORDC")
RRS_SHARE = _share("contingency-rrs-share", "0.9", "The same, of RRS")
ECRS_SHARE = _share("contingency-ecrs-share", "0.3", "The same, of ECRS")
LEAST_ECRS = stated("contingency-ecrs-mw", "40", "4.4.12", "The least ECRS above the AORDC")
LEAST_NSRS = stated("contingency-nsrs-mw", "10", "4.4.12", "The same, of Non-Spin")
REGUP_PREMIUM = stated("regup-premium", "4052", "4.4.12", "What those MW are worth above VOLL")
RRS_PREMIUM = stated("rrs-premium", "2051", "4.4.12", "The same, of RRS")
ECRS_PREMIUM = stated("ecrs-premium", "50", "4.4.12", "The same, of ECRS")
REGUP_LOWEST = stated("regup-lowest-value", "250", "4.4.12", "Reg-Up's last point of the AORDC")
RRS_LOWEST = stated("rrs-lowest-value", "100", "4.4.12", "The same, of RRS")
LOWEST_IN_PLAN = stated(
    "lowest-value-in-plan", "15", "4.4.12", "The least that a planned MW is worth"
)

REGULATION_HOURS = stated(
    "regulation-duration-hours", "0.5", "8.1.1.3", "How long storage must be able to regulate"
)
RRS_HOURS = stated("rrs-duration-hours", "0.5", "8.1.1.3", "The same, of RRS")
ECRS_HOURS = stated("ecrs-duration-hours", "1", "8.1.1.3", "The same, of ECRS")
NSRS_HOURS = stated("nsrs-duration-hours", "4", "8.1.1.3", "The same, of Non-Spin")
PROXY_SHARE = Parameter(
    "proxy-offer-plan-share",
    Decimal("0.95"),
    "6.5.7.3(5)",
    "The part of the plan at which the demand curve sets the least price of a proxy offer",
    highest=Decimal(1),
)
