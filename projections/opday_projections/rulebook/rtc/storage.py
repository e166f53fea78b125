"""The criterion for storage's deployment performance, ESREDP. The Protocols leave V and W blank."""

from opday_projections.engine.rules import stated, unconfirmed

STORAGE_PERCENT = unconfirmed("esredp-v-percent", "3", "8.1.1.4.1", "V, for storage")
STORAGE_MW = unconfirmed("esredp-w-mw", "3", "8.1.1.4.1", "W, for storage")
STORAGE_MARK = stated(
    "esredp-pass-percent", "85", "8.1.1.4.1", "The intervals that storage must pass"
)
