"""The switch and parameters of the Uninstructed Resource Charge (6.8.1.15)."""

from decimal import Decimal

from opday_projections.engine.rules import Parameter, Switch

PRICE_CHASING_NOTICE = Switch(
    "price-chasing-notice",
    "6.8.1.15.1(1)",
    "The operator has given notice of the narrower dead band for uninstructed deviations",
    revision=False,
)

BAND_PERCENT = Parameter(
    "deviation-band-percent", Decimal("1.5"), "6.8.1.15.1(1)", "A QSE's dead band, if the wider"
)
BAND_MWH = Parameter(
    "deviation-band-mwh", Decimal(5), "6.8.1.15.1(1)", "A QSE's dead band, at the least"
)
NARROW_BAND_PERCENT = Parameter(
    "deviation-narrow-band-percent", Decimal(1), "6.8.1.15.1(1)", "The percentage after notice"
)
NARROW_BAND_MWH = Parameter(
    "deviation-narrow-band-mwh", Decimal(3), "6.8.1.15.1(1)", "The least dead band after notice"
)
RENEWABLE_BAND_PERCENT = Parameter(
    "deviation-renewable-percent",
    Decimal(50),
    "6.8.1.15.1(3)",
    "How far uncontrollable renewables may leave their schedule uncharged",
)
REGULATION_TOLERANCE = Parameter(
    "deviation-regulation-tolerance-mwh",
    Decimal(25),
    "6.8.1.15.2(1)",
    "The net regulation in an interval up to which nobody is charged",
)
REGULATION_UPPER_LIMIT = Parameter(
    "deviation-regulation-limit-mwh",
    Decimal(125),
    "6.8.1.15.2(3)",
    "The net regulation in an interval at which the Uninstructed Factor reaches 1",
    confirmed=False,
)
BENCHMARK_HEAT_RATE = Parameter(
    "deviation-benchmark-heat-rate",
    Decimal(7),
    "6.8.1.15.3",
    "The MMBtu/MWh that, times the fuel index, is the price above which over-generation is charged",
    confirmed=False,
)
