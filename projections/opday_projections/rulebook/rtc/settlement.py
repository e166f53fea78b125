"""The constants of real-time prices, self-arrangement and set point deviation."""

from opday_projections.engine.rules import stated

PRICE_FLOOR = stated(
    "real-time-price-floor", "251", "6.6.1.1", "How far below zero a price may go, in $/MWh"
)
LEAST_WEIGHT = stated(
    "least-weight-kw", "1", "6.6.3.1", "The weight of a run with no award or base point, in kW"
)
NEGATIVE_SELF_ARRANGEMENT = stated(
    "negative-self-arrangement-mw", "500", "4.4.7.1.1", "How far below zero self-arrangement may go"
)

EXCURSION = stated(
    "deviation-frequency-mhz", "50", "6.6.5.6", "The error in frequency beyond which it excuses"
)
OVER_SHARE = stated("over-generation-share", "0.05", "6.6.5.2", "K1: the part over AASP allowed")
OVER_MW = stated("over-generation-mw", "5", "6.6.5.2", "Q1: the MW over AASP allowed")
OVER_PRICE = stated(
    "over-generation-price", "20", "6.6.5.2", "PR1: the least that excess output costs, in $/MWh"
)
UNDER_SHARE = stated(
    "under-generation-share", "0.05", "6.6.5.2.1", "K2: the part under AASP allowed"
)
UNDER_MW = stated("under-generation-mw", "5", "6.6.5.2.1", "Q2: the MW under AASP allowed")
UNDER_PRICE = stated(
    "under-generation-price", "20", "6.6.5.2.1", "-PR2: the least that a shortfall costs, in $/MWh"
)
INTERMITTENT_SHARE = stated(
    "intermittent-generation-share", "0.05", "6.6.5.4", "KIRR: the part over AASP allowed to an IRR"
)
STORAGE_OVER_SHARE = stated(
    "storage-over-share", "0.03", "6.6.5.5", "K3: the part over AASP allowed to storage"
)
STORAGE_OVER_MW = stated(
    "storage-over-mw", "3", "6.6.5.5", "Q3: the MW over AASP allowed to storage"
)
STORAGE_OVER_PRICE = stated(
    "storage-over-price", "20", "6.6.5.5", "PR3: the least that its excess costs, in $/MWh"
)
STORAGE_UNDER_SHARE = stated(
    "storage-under-share", "0.03", "6.6.5.5.1", "K4: the part under AASP allowed to storage"
)
STORAGE_UNDER_MW = stated(
    "storage-under-mw", "3", "6.6.5.5.1", "Q4: the MW under AASP allowed to storage"
)
STORAGE_UNDER_PRICE = stated(
    "storage-under-price", "20", "6.6.5.5.1", "-PR4: the least that its shortfall costs, in $/MWh"
)
