"""A QSE offers some of its load as Balancing Up Load, and meters it."""

from collections.abc import Iterator

from opday_events import Fact, Period
from opday_events.balancing import BlockBid
from opday_events.cutoffs import Cutoff, Kind
from opday_events.instructions import InstructedService, Instruction
from opday_events.market_time import intervals
from opday_events.up_load import UpLoadReading
from opday_projections.queries.instructed import instructed_mwh
from opday_projections.rulebook.zonal.balancing import PIP112
from opday_services.simulator.scene import Actor, Scene, Situation, exactly

UP_LOAD = Situation("balancing-up-load", "A block of load is bid cheaply, and interrupted", 0.3)
SHORT_UP_LOAD = Situation("short-up-load", "Interrupted load falls by less than it signals", 0.45)

_HOUR = Period(17)
_LOAD_MW, _BLOCK_MW, _PRICE = 60, 25, 10


def _act(scene: Scene, cutoff: Cutoff) -> Iterator[Fact]:
    bidding = (cutoff.kind, cutoff.period) == (Kind.ADJUSTMENT, _HOUR)
    if (bidding or cutoff.kind is Kind.CLOSE) and scene.rules.on(PIP112) and scene.happens(UP_LOAD):
        qse = scene.qses[0].name
        zone = min(scene.qses[0].loads)
        if bidding:
            price, mw = exactly(_PRICE, 2), exactly(_BLOCK_MW)
            yield BlockBid(
                day=scene.day, period=_HOUR, qse=qse, zone=zone, bid="BUL1", price=price, mw=mw
            )
        else:
            yield from (_reading(scene, qse, zone, each) for each in intervals(scene.day))


def _reading(scene: Scene, qse: str, zone: str, interval: Period) -> Fact:
    called = scene.book.get(Instruction, interval, InstructedService.BUL, qse, zone, "")
    interrupted = float(instructed_mwh(scene.book, called)) if called else 0.0
    interrupted *= 0.8 if scene.happens(SHORT_UP_LOAD) else 1.15  # a margin for the noise
    usual = _LOAD_MW / 4 * scene.random("up-load", interval).uniform(0.97, 1.03)
    return UpLoadReading(
        day=scene.day, period=interval, qse=qse, mwh=exactly(usual - interrupted, 3)
    )


BALANCING_UP_LOAD = Actor(_act)
