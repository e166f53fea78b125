"""The zonal design: its rulebooks. It borrows nothing, and drops nothing."""

from opday_projections.engine.designs import Exceptions
from opday_projections.engine.rules import Edition

ORIGINAL = Edition("zonal-2001", revised=False)
REVISED = Edition("zonal-revised", revised=True)
EXCEPTIONS = Exceptions()
