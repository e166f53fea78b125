"""What the operator and three honest QSEs send, and when. It is the same for every seed.

A new rulebook is played as soon as it is in the catalogue. If its design has facts of its own, add
them to `small_day`.
"""

from collections import defaultdict
from datetime import date, datetime, timedelta
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from msgspec.structs import replace

from opday_events import Period, cutoffs
from opday_events.calls import ResourceCall
from opday_events.capacity import CapacityBid, Plan
from opday_events.instructions import Answer, InstructedService, InstructionResponse
from opday_events.interventions import OomeCall
from opday_events.market_time import clock_time, first_second, instant
from opday_events.network import CscFactor
from opday_events.nodal.resources import ResourceParameters
from opday_events.registration import Qse, Zone
from opday_events.resources import Resource
from opday_events.rtc.grid import ScedLoad
from opday_events.rulebook import Design
from opday_events.senders import qse_types
from opday_events.services import CapacityService
from opday_projections.rulebook.catalogue import EDITIONS
from tests.faults.odd_facts.sound_days import binding_limits, small_day

DAY, HOUR = date(2011, 7, 15), Period(2)
HOSTILE = ("HA", "HB")
ZONES = ("NORTH", "SOUTH", "WEST", "EAST")
START = cutoffs.opening(DAY).at - timedelta(minutes=30)
CALL = clock_time(DAY - timedelta(1), 20)
"""When the operator calls the first Adjustment Period market."""
DECLINE = first_second(DAY, HOUR) + 400
FIRST_RUN = first_second(DAY, HOUR)
OOME = DECLINE - 30
IN_TRANSIT = timedelta(seconds=2)
"""What the operator says of a second arrives after it."""
END = max(cutoffs.settlement(DAY, 0, each.run_days).at for each in Design) + timedelta(minutes=1)
_FAINT_FACTORS = {
    300: ("0.021652", "0.000938", "-0.000074", "-0.387704"),
    900: ("0.004703", "-0.008347", "-0.000717", "0.009571"),
    1500: ("0.516705", "0.000566", "-0.000012", "-0.000073"),
}
"""By a CSC's limit. Factors so far apart, with huge schedules, now and then defeat HiGHS."""


class Volley(NamedTuple):
    """Some facts that one sender sends at once: to the gateway, or `straight` to the log."""

    at: datetime
    who: str
    facts: list
    straight: bool = False


@cache
def honest_volleys(rulebook):
    design, _ = EDITIONS[rulebook]
    facts = [
        *small_day(DAY, design, [HOUR]),
        *binding_limits(DAY, design, [HOUR]),
        *_register(design),
    ]
    by_sender, loads = defaultdict(list), []
    for fact in facts:
        sender = fact.qse if type(fact) in qse_types() else "operator"
        (loads if isinstance(fact, ScedLoad) else by_sender[sender]).append(fact)
    lot = {"day": DAY, "period": HOUR, "service": CapacityService.REGUP, "market": "AP1"}
    answer = CapacityBid(**lot, qse="QA", bid="answer", price=Decimal(5), mw=Decimal(10))
    return [
        *(Volley(START, who, own) for who, own in by_sender.items()),
        Volley(CALL, "operator", [Plan(**lot, mw=Decimal(5))]),
        Volley(CALL + timedelta(seconds=25), "QA", [answer]),
        Volley(instant(DAY, FIRST_RUN) + IN_TRANSIT, "operator", loads),
        *(_declined_call() if design is Design.ZONAL else ()),
    ]


def _register(design):
    """The hostile QSEs are registered like any other."""
    yield from (Zone(day=DAY, zone=zone) for zone in ZONES[2:])
    for qse in HOSTILE:
        yield Qse(day=DAY, qse=qse)
        unit = Resource(day=DAY, resource=f"{qse}1", qse=qse, zone="NORTH", high_mw=Decimal(200))
        yield from (unit, replace(unit, resource=f"{qse}2", zone="WEST"))
        if design is Design.RTC:
            where = ResourceParameters(day=DAY, resource=f"{qse}1", settlement_point="NORTH")
            battery = {"settlement_point": "SOUTH", "storage_mwh": Decimal(400)}
            yield from (where, replace(where, resource=f"{qse}2", **battery))
    for limit_mw, factors in _FAINT_FACTORS.items():
        limit = {"csc": f"FAR{limit_mw}", "limit_mw": Decimal(limit_mw)}
        for zone, factor in zip(ZONES, factors, strict=True):
            yield CscFactor(day=DAY, zone=zone, shift_factor=Decimal(factor), **limit)


def _declined_call():
    about = {"day": DAY, "service": InstructedService.OOMC, "resource": "C2"}
    call = ResourceCall(**about, second=DECLINE - 100, until_second=DECLINE + 900, mw=Decimal(50))
    yield Volley(instant(DAY, call.second), "operator", [call])
    moved = OomeCall(day=DAY, second=OOME, resource="A1", mw=Decimal(10))
    yield Volley(instant(DAY, OOME) + IN_TRANSIT, "operator", [moved])
    decline = InstructionResponse(**about, second=DECLINE, qse="QC", answer=Answer.DECLINED)
    yield Volley(instant(DAY, DECLINE), "QC", [decline])
