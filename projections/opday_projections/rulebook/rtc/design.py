"""Real-time co-optimisation: its rulebook, and what it keeps and drops of the earlier rules."""

from datetime import date

from opday_projections.engine.designs import Exceptions
from opday_projections.engine.rules import Edition
from opday_projections.rulebook.nodal import design as nodal
from opday_projections.rulebook.procurement import ECRS

FIRST_DAY = date(2025, 12, 5)
RTC_2025 = Edition("rtc-2025", revised=True, options=(ECRS,))
EXCEPTIONS = Exceptions(
    borrows=(
        *nodal.EXCEPTIONS.borrows,
        "settlement.nodal.day_ahead_energy",
        "settlement.nodal.glossary.DAY_AHEAD",
        "settlement.nodal.glossary.REAL_TIME",
        "settlement.nodal.statement",
        # ESREDP is counted and excused as GREDP was.
        *(f"rulebook.nodal.gredp.OUTAGE_{each}" for each in ("DEVIATION", "WINDOW", "TIME")),
        *(f"rulebook.nodal.gredp.{each}" for each in ("COVERAGE", "ALERT_FAILURES")),
        # The pieces that shared code asks for.
        "settlement.nodal.capacity.TARIFF",
        *(f"rulebook.nodal.gredp.LFC_{each}" for each in ("LIMIT", "RATE", "PERIOD")),
    ),
    drops=(
        # The merit-order auction, with its screening, its insufficiency and its parameters.
        "procurement.markets",
        "procurement.screening.entries.ENTRIES",
        "procurement.insufficiency",
        "settlement.capacity.emergency",
        "rulebook.procurement.CAPACITY_OFFER_CAP",
        "rulebook.procurement.DERIVED_PRICE_SHARE",
        "rulebook.procurement.LOAD_SHARE_OF_RRS",
        "rulebook.procurement.QUESTIONABLE_MULTIPLE",
        # Obligations follow the same weekday of the latest week settled (4.2.1.2).
        "rulebook.procurement.HISTORY_OF_14_DAYS",
        "rulebook.procurement.HISTORY_OF_21_DAYS",
    ),
)
