"""The parameters of deviation charges and emergency payments under the nodal rules."""

from opday_projections.engine.rules import Switch, stated, unconfirmed

LATER_EXEMPTIONS = Switch(
    "later-deviation-exemptions",
    "6.6.5",
    "The 2020 edition's further exemptions from deviation charges apply",
    revision=False,
)


OVER_SHARE = stated("over-generation-share", "0.05", "6.6.5.1.1", "K1: the part over AABP allowed")
OVER_MW = stated("over-generation-mw", "5", "6.6.5.1.1", "Q1: the MW over AABP allowed")
UNDER_SHARE = stated(
    "under-generation-share", "0.05", "6.6.5.1.2", "K2: the part under AABP allowed"
)
UNDER_MW = stated("under-generation-mw", "5", "6.6.5.1.2", "Q2: the MW under AABP allowed")
OVER_PRICE = unconfirmed(
    "over-generation-price", "20", "6.6.5.1.1", "PR1: the least that excess output costs, in $/MWh"
)
UNDER_PRICE = unconfirmed(
    "under-generation-price", "20", "6.6.5.1.2", "-PR2: the least that a shortfall costs, in $/MWh"
)
UNDER_FACTOR = unconfirmed(
    "under-generation-factor", "1", "6.6.5.1.2", "KP: the part of a shortfall that is charged"
)
INTERMITTENT_SHARE = unconfirmed(
    "intermittent-generation-share", "0.1", "6.6.5.2", "KIRR: the part over AABP allowed to an IRR"
)
SHORTEST_SCED = stated(
    "shortest-sced-seconds", "240", "6.6.5", "Before NPRR377, a shorter SCED interval excuses"
)
HELPFUL_FREQUENCY = unconfirmed(
    "deviation-frequency-mhz", "50", "6.6.5", "The error in frequency beyond which help is excused"
)
LEAST_TELEMETRY = unconfirmed(
    "deviation-telemetry-seconds", "60", "6.6.5", "How much of each five minutes must be known"
)
QUICK_START_INTERVALS = stated(
    "quick-start-paid-intervals",
    "2",
    "3.8.3(7)",
    "q: the intervals of a quick start that are paid as emergency energy",
)
