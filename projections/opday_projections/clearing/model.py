"""A market as a programme: least cost of energy, of reserves, and of needs left unmet."""

from typing import NamedTuple

from opday_events.clearing import Product
from opday_projections.clearing.columns import Column, Columns, Seat, seated
from opday_projections.clearing.market import Market
from opday_projections.clearing.resource_limits import RESOURCE_LIMITS
from opday_projections.clearing.solver.program import Row, SparseProgram
from opday_projections.clearing.system_limits import SYSTEM_LIMITS


class Model(NamedTuple):
    """A programme, and what its columns and rows stand for. The system's rows come last."""

    seats: list[Seat]
    columns: list[Column]
    rows: list[Row]
    program: SparseProgram

    @property
    def needs(self) -> dict[str, int]:
        """The row of energy, and of each service that is bought."""
        return {self.rows[row].name: row for row in self.program.equal.nonzero()[0].tolist()}


def model_of(market: Market) -> Model:
    """Resources are taken in order of name, so one market always gives one programme."""
    resources = sorted(market.resources, key=lambda resource: resource.name)
    if len({resource.name for resource in resources}) < len(resources):
        raise ValueError("two resources have one name")
    wanted = {service for service, steps in market.demand.items() if any(s.mw > 0 for s in steps)}
    bought = [product for product in Product if product.service in wanted]
    columns = Columns()
    seats = [seated(resource, market, bought, columns) for resource in resources]
    own = [[row for limit in RESOURCE_LIMITS for row in limit(seat, market)] for seat in seats]
    shared = [row for limit in SYSTEM_LIMITS for row in limit(seats, market, columns)]
    costs, widths = [each.cost for each in columns], [each.width for each in columns]
    program = SparseProgram.of(costs, widths, own, shared)
    return Model(seats, columns, [row for rows in (*own, shared) for row in rows], program)
