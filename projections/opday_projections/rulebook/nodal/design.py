"""The nodal design of 2012: its rulebook, and what it keeps of the zonal rules."""

from opday_projections.engine.designs import Exceptions
from opday_projections.engine.rules import Edition
from opday_projections.rulebook.procurement import ECRS

NODAL_2012 = Edition("nodal-2012", revised=True, options=(ECRS,))
EXCEPTIONS = Exceptions(
    borrows=(
        # Findings and the fund's totals are handed on, so that a nodal day breaks neither chain.
        "performance.zonal.qualifying.records",
        "rulebook.zonal.performance.MONTHS_TO_DISQUALIFY",
        "settlement.zonal.congestion.fund",
    )
)
