"""Linear programs whose answers a stated rule picks, not the solver.

Where several solutions cost the same, further objectives narrow them in turn, and what is still
tied is shared pro rata. Where several sets of shadow prices fit, the price is that of the last MW.
Neither depends on the order of the columns, or on the path that HiGHS took.
"""

from opday_projections.engine.linear.optimum import Optimum, solve
from opday_projections.engine.linear.prices import shadow_prices
from opday_projections.engine.linear.program import InfeasibleError, Program, UnsolvedError, Vector

__all__ = [
    "InfeasibleError",
    "Optimum",
    "Program",
    "UnsolvedError",
    "Vector",
    "shadow_prices",
    "solve",
]
