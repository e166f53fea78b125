"""A synchronous condenser's day, and an RMR unit's misconduct."""

from collections.abc import Iterator
from decimal import Decimal

from msgspec.structs import replace

from opday_events import Fact, Period
from opday_events.contracts import (
    CondenserContract,
    CondenserOperation,
    Misconduct,
    ProxyTurbine,
)
from opday_events.cutoffs import Cutoff, Kind
from opday_services.simulator.scene import Actor, Scene, Situation
from opday_services.simulator.zonal.incidents import Incidents

CONDENSER = Situation("condenser", "A synchronous condenser supports the evening's voltage", 0.3)
MISCONDUCT = Situation("misconduct", "An RMR unit, if there is one, is fined for misconduct", 0.5)


def _act(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    if cutoff.kind is Kind.SETTLEMENT and scene.happens(CONDENSER):
        yield from _condenser(scene)
    if cutoff.kind is Kind.SETTLEMENT and scene.happens(MISCONDUCT):
        for agreement in scene.shared(Incidents).agreements:
            yield replace(agreement, misconduct_fee=Decimal(10_000))
            yield Misconduct(day=scene.day, period=Period(15), resource=agreement.resource)


def _condenser(scene: Scene) -> Iterator[Fact]:
    day, qse = scene.day, scene.qses[0].name
    resource = f"{qse}_SC"
    yield CondenserContract(
        day=day,
        since=day,
        until=day,
        resource=resource,
        qse=qse,
        mva=Decimal(150),
        running_price=Decimal(45),
        start_price=Decimal(600),
    )
    yield ProxyTurbine(
        day=day,
        until=day,
        resource=resource,
        nameplate=Decimal(170),
        capital_cost=Decimal(60_000_000),
        fixed_om=Decimal(900_000),
        prime_percent=Decimal("4.25"),
    )
    for hour in range(16, 22):
        yield CondenserOperation(
            day=day, period=Period(hour), resource=resource, started=hour == 16
        )


AGREEMENTS = Actor(_act)
