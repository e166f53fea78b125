"""The errata of what one day reads of another. Several carriers ask for each."""

from opday_projections.engine.errata import Erratum

INHERITED_CONTRACTS = Erratum(
    "inherited-contracts",
    "6.8.3",
    "A contract that is corrected or loaded late reaches the later days that inherit it",
    resettles=True,
)
READ_AFRESH = Erratum(
    "earlier-days-read-afresh",
    "6.8",
    "Each settlement run reads again the Black Start awards, findings, ramps and breaker statuses"
    " of earlier days, so the order of loading does not matter",
    resettles=True,
)
ACROSS_DESIGNS = Erratum(
    "histories-across-designs",
    "6.8",
    "Availability, uses out of merit, findings and the congestion fund outlast a day of another"
    " market design",
    resettles=True,
)
COUNT_ACROSS_DESIGNS = Erratum(
    "rmr-count-across-designs",
    "6.5.9",
    "The count of an RMR unit's hours, energy and starts outlasts days of another market design",
    resettles=False,
)
