"""The choice between merit order and co-optimisation, day-ahead."""

from opday_projections.engine.rules import Switch, unconfirmed

CO_OPTIMISATION = Switch(
    "co-optimisation",
    "4.5.1",
    "The day-ahead services clear together, and with the energy that their resources forgo",
    revision=False,
)
SHORTAGE_PRICE = unconfirmed(
    "capacity-shortage-price",
    "5000",
    "4.5.1",
    "Under `co-optimisation`, the MCPC of a service that falls short, and the most that is paid",
)
