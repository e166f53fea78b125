"""The switches and parameters of 6.8.3."""

from decimal import Decimal

from opday_projections.engine.rules import Parameter, Switch

PIP128 = Switch("pip128", "6.8.3.2", "Synchronous condensers are paid, and load is charged")

ENERGY_REBATE = Parameter(
    "rmr-rebate", Decimal("0.1"), "6.8.3.7", "The part of the MCPE returned on excess RMR energy"
)
TURBINE_LIFE = Parameter(
    "proxy-life-years", Decimal(15), "6.8.3.1(5)", "The life of the proxy turbine"
)
DEBT_SHARE = Parameter(
    "proxy-debt-share", Decimal("0.7"), "6.8.3.1(5)", "The part financed at the prime rate"
)
EQUITY_RETURN = Parameter(
    "proxy-equity-return", Decimal("0.1"), "6.8.3.1(5)", "The rate of return on the rest"
)
ESCALATION = Parameter(
    "proxy-escalation",
    Decimal("0.03"),
    "6.8.3.1(3)",
    "The yearly growth of a multi-year agreement's payments",
    confirmed=False,
)
RMR_STANDBY_SHARE = Parameter(
    "rmr-standby-share", Decimal("0.7"), "6.8.3.1(8)", "The part of the proxy's cost paid for RMR"
)
CONDENSER_STANDBY_SHARE = Parameter(
    "condenser-standby-share", Decimal("0.2"), "6.8.3.2(2)", "The same, for a condenser"
)
LEAST_DELIVERY = Parameter(
    "rmr-least-delivery-percent",
    Decimal(98),
    "6.8.3.1(1)",
    "The part of an hour's delivery plan under which an RMR unit's availability falls",
    confirmed=False,
    highest=Decimal(100),
)
