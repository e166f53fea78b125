"""The nodal terms, but obligations follow the latest such weekday that was settled (4.2.1.2)."""

from dataclasses import replace

from opday_projections.rulebook.nodal import procurement as nodal

AUCTION_TERMS = replace(nodal.AUCTION_TERMS, earlier_weeks=2)
