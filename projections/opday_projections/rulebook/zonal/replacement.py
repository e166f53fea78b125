"""The switches and parameters of replacement reserve, out-of-merit capacity and standby."""

from decimal import Decimal

from opday_projections.engine.rules import Parameter, Switch

PIP132 = Switch("pip132", "6.9.2.1.1", "Mismatched schedules count as under-scheduled capacity")
BID_OPERATING_RANGE = Switch(
    "bid-operating-range",
    "6.4.2(5)",
    "A unit started for RPRS or OOMC must bid its whole range as balancing energy, Up or Down",
)

MINIMUM_REPLACEMENT_BID = Parameter(
    "minimum-replacement-bid-mw", Decimal(1), "6.5.6(3)", "The smallest replacement reserve bid"
)
MARKET_SOLUTION_BIDDERS = Parameter(
    "replacement-market-solution-bidders",
    Decimal(1),
    "6.6.3.2.1(8)",
    "The fewest QSEs whose bids make a Market Solution to a local constraint",
    confirmed=False,
)

OOMC_FEW_USES = Parameter(
    "oomc-few-uses", Decimal(5), "6.8.2.1(3)", "The most uses in 90 days that count as few"
)
OOMC_SOME_USES = Parameter(
    "oomc-some-uses", Decimal(10), "6.8.2.1(3)", "The most uses in 90 days that earn a premium"
)
OOMC_FACTOR_FEW = Parameter(
    "oomc-factor-few-uses", Decimal("1.5"), "6.8.2.1(3)", "The CRSP after few uses"
)
OOMC_FACTOR_SOME = Parameter(
    "oomc-factor-some-uses", Decimal("1.25"), "6.8.2.1(3)", "The CRSP after more than a few uses"
)

FULL_AVAILABILITY = Parameter(
    "full-standby-availability",
    Decimal("0.85"),
    "6.8.5(2)",
    "The rolling availability from which standby is paid in full",
)
LEAST_AVAILABILITY = Parameter(
    "least-standby-availability",
    Decimal("0.35"),
    "6.8.5(2)",
    "The rolling availability at and below which no standby is paid",
)
