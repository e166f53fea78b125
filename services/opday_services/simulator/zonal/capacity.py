"""The QSEs bid for capacity from their portfolios."""

from opday_services.simulator.capacity import bid_portfolios
from opday_services.simulator.scene import Actor

BIDDING = Actor(bid_portfolios)
