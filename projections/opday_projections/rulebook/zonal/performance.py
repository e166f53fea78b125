"""The switches and parameters of performance monitoring and qualification (6.10)."""

from decimal import Decimal

from opday_projections.engine.rules import Parameter, Rules, Switch, stated, unconfirmed

ON_LINE_FOR_PAYMENT = Switch(
    "on-line-for-payment",
    "6.10.8",
    "Replacement reserve and OOMC earn nothing while the resource is off line; OOMC must bid too",
)
PRR436 = Switch("prr436", "6.10.8", "A load's replacement reserve is measured against a baseline")


LEAST_KNOWN = unconfirmed(
    "least-known-percent", "50", "6.10.5", "The part of a period's minutes needed to judge it"
)
BALANCING_ERROR = stated(
    "balancing-error-percent", "5", "6.10.5.2", "The error, of the MW deployed, that fails"
)
BALANCING_MARK = stated(
    "balancing-pass-percent", "90", "6.10.5.2", "The part of the intervals that must pass"
)
UP_LOAD_LEAST = stated(
    "up-load-least-percent", "90", "6.10.5.2", "The reduction under which BUL is disqualified"
)
UP_LOAD_FAILURES = stated(
    "up-load-failures", "3", "6.10.5.2", "The failures in a year that bring a waiting period"
)
UP_LOAD_WAIT = stated("up-load-wait-days", "90", "6.10.5.2", "The wait before BUL is retested")

EPSILON_1 = unconfirmed(
    "epsilon-1-hz", "0.030", "6.10.5.3", "The target RMS of one-minute frequency error"
)
EPSILON_10 = stated("epsilon-10-hz", "0.0073", "6.10.5.3", "E10, in the ten-minute limit L10")
L10_FACTOR = stated("l10-factor", "1.65", "6.10.5.3", "The multiple of E10 x bias that is L10")
L10_K = stated("l10-k", "0.81", "6.10.5.3", "K, which scales the ten-minute limit")
ONE_MINUTE_MARK = stated(
    "one-minute-pass-percent", "100", "6.10.5.3", "The one-minute score that passes"
)
TEN_MINUTE_MARK = stated(
    "ten-minute-pass-percent", "90", "6.10.5.3", "The part of the ten-minute periods that must pass"
)

RESPONSIVE_TIME = stated(
    "responsive-seconds", "600", "6.10.5.4", "The time to deliver responsive reserve, or to return"
)
RESERVE_LEAST = stated(
    "reserve-least-percent", "95", "6.10.5.4(1)", "The least of a deployed reserve to deliver"
)
RESERVE_MOST = stated(
    "reserve-most-percent", "120", "6.10.5.4(1)", "The most of a deployed reserve to deliver"
)
RECALL_BAND = stated(
    "recall-band-percent", "10", "6.10.5.4(2)", "How near its schedule a QSE must be after a recall"
)
FREQUENCY_EVENT = stated(
    "frequency-event-hz", "0.375", "6.10.5.4", "The deviation beyond which response is measured"
)
FREQUENCY_RESPONSE = unconfirmed(
    "frequency-response-percent", "100", "6.10.5.4", "The part of the expected response required"
)
FREQUENCY_MARK = stated(
    "frequency-pass-percent", "75", "6.10.5.4", "The part of a quarter's events that must pass"
)
OCCASIONS_MARK = unconfirmed(
    "occasions-pass-percent",
    "90",
    "6.10.12",
    "The part of a month's deployments and instructions that must be satisfactory",
)

OUTAGE_DEVIATION = stated(
    "outage-deviation-hz", "0.02", "6.10.6(1)", "The deviation beyond which an outage is excused"
)
OUTAGE_TIME = stated("outage-seconds", "1200", "6.10.6(1)", "How long an outage is excused")
UNIT_TOLERANCE = stated(
    "unit-tolerance-mw", "2", "6.10.7", "How far a resource may stray beyond its instructed limits"
)
UNIT_TIME = unconfirmed(
    "unit-response-seconds", "600", "6.10.7", "The time that a resource has to reach new limits"
)
ACKNOWLEDGEMENT_TIME = stated(
    "reactive-response-seconds", "120", "6.10.9", "The time within which a QSE must answer"
)
REGULATOR_MARK = stated(
    "regulator-pass-percent", "98", "6.10.9", "The part of the time that a regulator must be on"
)
MONTHS_TO_DISQUALIFY = Parameter(
    "months-to-lose-qualification",
    Decimal(3),
    "6.10.12",
    "The failed months in a row that cost a QSE its qualification; 0 leaves it to the operator",
    confirmed=False,
)

TEST_TOLERANCE = stated(
    "test-tolerance-percent", "5", "6.10.3.2(4)", "How near the request a test's minutes must be"
)
RESPONSIVE_TEST_MARK = stated(
    "responsive-test-pass-percent", "90", "6.10.3.2(4)", "The part of its minutes that must pass"
)
TEST_DEVIATIONS = stated(
    "regulation-test-deviations", "2", "6.10.3.1(4)", "How significant the correlation must be"
)
SEASON_HOURS = stated(
    "season-test-hours", "168", "6.10.2", "The hours on line within which a unit is to be tested"
)
SEASON_LEAST_MW = stated(
    "season-test-least-mw", "10", "6.10.2", "The size under which a unit needs no seasonal test"
)


def must_be_on_line(rules: Rules) -> bool:
    """Whether the revised 6.10.8 is in force. `prr436` restates it, and so includes it."""
    return rules.on(ON_LINE_FOR_PAYMENT) or rules.on(PRR436)
