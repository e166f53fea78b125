"""How long a SCED run is taken to hold. The Protocols assume that none is ever missing."""

from opday_projections.engine.rules import unconfirmed

USUAL_HOLD = unconfirmed(
    "sced-usual-hold-seconds", "900", "6.6.1", "A run that holds for longer gets a note"
)
LONGEST_HOLD = unconfirmed(
    "sced-longest-hold-seconds",
    "7200",
    "6.6.1",
    "A run that would hold for longer is taken to be followed by a missing file",
)
FIRST_RUN_SECONDS = unconfirmed(
    "sced-first-run-seconds",
    "300",
    "6.6.1",
    "Without the day before, a first run so soon after midnight is taken back to it",
)
