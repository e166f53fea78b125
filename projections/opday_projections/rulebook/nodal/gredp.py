"""The parameters of nodal regulation, GREDP and CLREDP (8.1.1.4.1)."""

from decimal import Decimal

from opday_projections.engine.rules import Parameter
from opday_projections.rulebook.regulation import RateLimit


def _stated(name: str, default: str, paragraph: str, summary: str) -> Parameter:
    return Parameter(name, Decimal(default), f"8.1.1.4.1{paragraph}", summary)


def _unconfirmed(name: str, default: str, paragraph: str, summary: str) -> Parameter:
    section = f"8.1.1.4.1{paragraph}"
    return Parameter(name, Decimal(default), section, summary, confirmed=False)


LFC_RATE = _stated(
    "lfc-rate-percent", "125", "(1)", "How much of all regulation the signal may cover in a period"
)
LFC_PERIOD = _stated("lfc-ramp-seconds", "300", "(1)", "The period of the limit on regulation")
LFC_LIMIT = RateLimit(LFC_RATE, LFC_PERIOD)

COVERAGE = _unconfirmed(
    "gredp-coverage-percent", "90", "(2)", "How much of five minutes an average must cover"
)
OUTAGE_DEVIATION = _stated(
    "gredp-outage-hz", "0.05", "(6)(a)", "The deviation beyond which an outage excuses everyone"
)
OUTAGE_WINDOW = _unconfirmed(
    "gredp-outage-window-seconds", "60", "(6)(a)", "How soon after an outage that must be seen"
)
OUTAGE_TIME = _stated("gredp-outage-seconds", "1200", "(6)(a)", "How long it excuses them")

GENERATOR_PERCENT = _unconfirmed("gredp-x-percent", "8", "(7)", "X, for a generator")
GENERATOR_MW = _unconfirmed("gredp-y-mw", "8", "(7)", "Y, for a generator")
GENERATOR_MARK = _stated("gredp-pass-percent", "85", "(7)", "The intervals that must pass")
ALERT_FAILURES = _stated("gredp-eea-failures", "3", "(7)", "The failures allowed in one EEA")

INTERMITTENT_PERCENT = _unconfirmed("gredp-z-percent", "10", "(8)", "Z, for an IRR")
INTERMITTENT_MARK = _stated(
    "gredp-irr-pass-percent", "95", "(8)", "The curtailed intervals that an IRR must pass"
)
CURTAILMENT = _stated(
    "gredp-curtailment-mw", "2", "(8)", "How far under its HSL a base point curtails an IRR"
)

LOAD_PERCENT = _unconfirmed("clredp-x-percent", "8", "(9)", "X, for a controllable load")
LOAD_MW = _unconfirmed("clredp-y-mw", "8", "(9)", "Y, for a controllable load")
LOAD_MARK = _stated("clredp-pass-percent", "85", "(9)", "The intervals that a load must pass")
RESPONSIVE_GRACE = _stated(
    "clredp-rrs-seconds", "600", "(9)", "How long a deployment or recall of RRS excuses a load"
)
NON_SPIN_GRACE = _stated("clredp-non-spin-seconds", "1800", "(9)", "The same, for Non-Spin")
