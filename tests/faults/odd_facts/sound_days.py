"""The sound facts that odd ones are mixed with: a few hours of a small or a simulated market."""

from contextlib import closing
from functools import cache

import msgspec

from opday_events import Fact, Topic, decode, event_types
from opday_events.carry_ins import CarryIn
from opday_events.market_time import WHOLE_DAY, first_second, interval_at, intervals
from opday_events.records import lanes
from opday_events.rulebook import Design, Rulebook
from opday_events.simulation import Simulation
from opday_events.topics import FACT_TOPICS
from opday_projections.rulebook.catalogue import rulebook
from opday_services.deciding.embedded import EmbeddedWorkers
from opday_services.log.sqlite import SqliteLog
from opday_services.simulator.running import simulate
from opday_services.simulator.scene import situations

_QSES = {"QA": "NORTH", "QB": "SOUTH", "QC": "NORTH"}
_UNITS = (
    ("A1", "QA", "generator", True),
    ("A2", "QA", "generator", False),
    ("B1", "QB", "generator", True),
    ("B2", "QB", "renewable", True),
    ("C1", "QC", "load", True),
    ("C2", "QC", "generator", False),
)
"""Each resource's name, QSE and kind, and whether it is on line."""
_BATTERY = "B1"
_CLASSES = {kind.__name__: kind for kind in event_types().values()}


def small_day(day, design, window):
    """Three QSEs with two resources each, which plan, bid, run and are metered."""
    rows = [*_register(), *(() if design is Design.ZONAL else _nodal_register(design))]
    for hour in window:
        rows += _either_hour(day, hour)
        rows += _HOURS[design](day, hour)
    if design is Design.RTC:
        rows += _rtc_readings(day, window)
    if design is Design.NODAL:
        for name, qse, _, on in _UNITS:
            status = {"status": "ON", "mw": 60} if on else {"status": "OFF"}
            rows.append(_row("StatusChange", second=0, qse=qse, resource=name, **status))
    return _facts(day, rows)


def binding_limits(day, design, window):
    """Facts to add to a small day, so that capacity is short, lines bind and the solvers run."""
    rows = _zonal_limits(window) if design is Design.ZONAL else _nodal_limits(window)
    return _facts(day, rows)


def special_services(day, window):
    """Zonal services that drawn facts seldom come together to use."""
    first = first_second(day, window[0])
    spell = {"second": first + 60, "until_second": first + 3000}
    costs = {"heat_rate": 10, "variable_cost": 2, "start_price": 900, "capacity_mw": 100}
    rmr = {"resource": "A2", "qse": "QA", "zone": "NORTH", "since": day.replace(year=1989, day=1)}
    turbine = {"nameplate": 100, "capital_cost": 10**7, "fixed_om": 10**5, "prime_percent": 5}
    rows = [
        _row("RmrContract", **rmr, **costs),
        _row("ProxyTurbine", resource="A2", term_years=3, **turbine),
        _row("ResourceCall", service="RMR", resource="A2", mw=20, **spell),
        _row("ResourceCall", service="VSS", resource="A1", mvar=90, **spell),
        _row("ResourceCall", service="OOMC", resource="C2", mw=50, **spell),
        _row("ReserveCall", service="RRS", mw=10, **spell),
        _row("OomeCall", second=first, resource="B1", mw=-10, intervals=2),
        _row("BlockBid", period=window[0], qse="QC", zone="NORTH", bid="L", price=1, mw=10),
    ]
    for interval in window[0].intervals:
        rows += [
            _row("ReactiveReading", period=interval, qse="QA", resource="A1", mvar=90),
            _row("BalancingNeed", period=interval, zone="NORTH", mw=60),
        ]
    for interval in intervals(day):
        mwh = 7 if interval.whole_hour == window[0] else 10
        rows.append(_row("UpLoadReading", period=interval, qse="QC", mwh=mwh))
    return _facts(day, rows)


def simulated_day(day, edition, window):
    """The facts about some hours of a simulated day on which every situation arises."""

    def is_wanted(fact):
        period = getattr(fact, "period", WHOLE_DAY)
        if hasattr(fact, "second") and fact.second:
            period = interval_at(day, fact.second)
        return period == WHOLE_DAY or period.whole_hour in window

    return [fact for fact in _simulated(day, edition) if is_wanted(fact)]


@cache
def _simulated(day, edition):
    staged = tuple(sorted(situations()))
    settings = Simulation(day=day, seed=1, qses=3, resources=12, scan_seconds=60, staged=staged)
    with closing(SqliteLog()) as log:
        simulate(log, EmbeddedWorkers(log), settings, rulebook(day, edition))
        batches = log.read(day, lanes(set(FACT_TOPICS) - {Topic.CONTROL}, 1))
        events = [decode(value) for batch in sorted(batches) for value in batch.values]
    return [e for e in events if isinstance(e, Fact) and not isinstance(e, CarryIn | Rulebook)]


def _row(class_name, /, **fields):
    return _CLASSES[class_name], msgspec.to_builtins(fields)


def _facts(day, rows):
    return [msgspec.convert(fields | {"day": day}, kind) for kind, fields in rows]


def _register():
    yield from (_row("Zone", zone=zone) for zone in ("NORTH", "SOUTH"))
    yield _row("FuelPrice", price=4)
    for qse in _QSES:
        yield _row("Qse", qse=qse)
        yield _row("LoadShare", qse=qse, share=1)
    for name, qse, kind, _ in _UNITS:
        where = {"resource": name, "qse": qse, "zone": _QSES[qse]}
        yield _row("Resource", kind=kind, low_mw=20, high_mw=200, **where)


def _nodal_register(design):
    starts = {"hot_start": 100, "intermediate_start": 200, "cold_start": 300, "minimum_energy": 30}
    for name, qse, kind, _ in _UNITS:
        category = "wind" if kind == "renewable" else "small-simple-cycle"
        quick = {"quick_start": True, "ten_minute_mw": 100} if name == "C2" else {}
        unit = {"resource": name, "settlement_point": _QSES[qse], "category": category}
        if design is Design.RTC:
            unit |= {"storage_mwh": 100} if name == _BATTERY else {"ramp_up": 4, "ramp_down": 4}
        yield _row("ResourceParameters", **unit, **quick)
        yield _row("VerifiableCosts", resource=name, **starts)


def _either_hour(day, hour):
    for service in ("REGDN", "REGUP", "RRS", "NSRS"):
        yield _row("Plan", period=hour, service=service, mw=15)
        for price, qse in enumerate(("QA", "QB"), 5):
            bid = {"qse": qse, "bid": service, "price": price, "mw": 10}
            yield _row("CapacityBid", period=hour, service=service, **bid)
    for zone in ("NORTH", "SOUTH"):
        yield _row("LoadForecast", period=hour, zone=zone, mw=110)
    for interval in hour.intervals:
        start = first_second(day, interval)
        frequency = {"millihertz": (59_980, 60_000, 60_030) * 5, "cycle_seconds": 60}
        yield _row("SystemScan", second=start, bias=-600, **frequency)
        for qse, zone in _QSES.items():
            reading = {"period": interval, "qse": qse, "zone": zone}
            yield _row("MeterReading", kind="load", mwh=16, **reading)
            units = [unit for unit in _UNITS if unit[1] == qse]
            for name, _, kind, on in units:
                if kind != "load":
                    mwh = 15 if on else 5
                    yield _row("MeterReading", kind="generation", mwh=mwh, resource=name, **reading)
            values = {
                "kw": [60_000 * on for *_, on in units],
                "breaker": [on for *_, on in units],
                "status": ["ON" if on else "OFF" for *_, on in units],
                "high_kw": [200_000] * 2,
                "low_kw": [20_000] * 2,
                "bias_kw": -1000,
            }
            for second in range(start, start + 900, 60):
                yield _row("Scan", qse=qse, second=second, **values)


def _zonal_hour(_, hour):
    for name, qse, _, on in _UNITS:
        plan = {"status": "on" if on else "off", "mw": 60 * on, "low_mw": 20, "high_mw": 200}
        yield _row("ResourcePlan", period=hour, qse=qse, resource=name, **plan)
    for place, (qse, zone) in enumerate(_QSES.items()):
        where = {"qse": qse, "zone": zone}
        for direction, price in (("up", 30 + place), ("down", 20 - place)):
            step = {"direction": direction, "price": price, "mw": 50, "ramp": 10}
            yield _row("EnergyBid", period=hour, **step, **where)
        for interval in hour.intervals:
            yield _row("Schedule", period=interval, resource_mwh=15, load_mwh=15, **where)


def _zonal_limits(window):
    for zone, factor in (("NORTH", "0.3"), ("SOUTH", "-0.2")):
        yield _row("CscFactor", csc="NS", limit_mw=1, zone=zone, shift_factor=factor)
    yield _row("CscFactor", csc="SN", limit_mw=30, zone="SOUTH", shift_factor="0.5")
    for name, factor in (("A1", "0.5"), ("A2", "-0.3"), ("C1", "-0.2"), ("C2", "-0.4")):
        yield _row("LocalFactor", constraint="LINE", resource=name, shift_factor=factor)
    for hour in window:
        yield _row("LoadForecast", period=hour, zone="SOUTH", mw=200)
        yield _row("LocalConstraint", period=hour, constraint="LINE", flow_mw=110, limit_mw=100)
        for name, qse, _, on in _UNITS:
            unit = {"period": hour, "qse": qse, "resource": name}
            if on:
                yield from (_row("Premium", direction=d, price=9, **unit) for d in ("up", "down"))
            else:
                yield _row("ReplacementBid", bid=name, mw=100, hourly_price=7, **unit)


def _nodal_limits(window):
    for point, factor in (("NORTH", "0.3"), ("SOUTH", "-0.2")):
        yield _row("PointFactor", constraint="LINE", settlement_point=point, shift_factor=factor)
    yield _row("TransmissionLimit", constraint="LINE", limit_mw=1)
    for hour in window:
        yield _row("LoadForecast", period=hour, zone="SOUTH", mw=600)
        yield _row("ServiceRequest", period=hour, qse="QB", service="RRS", mw=10)


def _nodal_hour(day, hour):
    for name, qse, _, on in _UNITS:
        unit = {"qse": qse, "resource": name}
        status = "ON" if on else "OFFQS" if name == "C2" else "OFF"
        yield _row("OperatingPlan", period=hour, status=status, low_mw=20, high_mw=200, **unit)
        yield _row("BasePoints", second=first_second(day, hour), mw=[60 * on] * 12, **unit)
    yield _row("CommitmentCall", period=hour, resource="A2")
    for interval in hour.intervals:
        for point in ("NORTH", "SOUTH"):
            yield _row("SettlementPointPrice", period=interval, settlement_point=point, price=35)


def _rtc_hour(day, hour):
    start = first_second(day, hour)
    for service in ("REGDN", "REGUP", "RRS", "ECRS", "NSRS"):
        yield _row("DemandCurve", period=hour, service=service, mw=[10, 30], prices=[900, 15])
    for qse, zone in _QSES.items():
        block = {"period": hour, "qse": qse, "bid": "E", "settlement_point": zone}
        yield _row("DayAheadBid", price=60, mw=40, **block)
    for zone in ("NORTH", "SOUTH"):
        yield _row("ScedLoad", second=start, zone=zone, mw=96)
    for price, (name, qse, kind, on) in enumerate(_UNITS, 20):
        unit = {"qse": qse, "resource": name}
        state = {"status": "ON" if on else "OFF", "high_mw": 200, "output_mw": 60 * on}
        charge = {"soc_mwh": 50, "low_mw": -50} if name == _BATTERY else {}
        yield _row("ResourceState", second=start, rrs_mw=20, **unit, **state, **charge)
        prices = {"regdn": 3, "regup": price, "ecrs": 2, "nsrs": 1}
        yield _row("RealTimeServiceOffer", period=hour, bid="S", mw=10, **prices, **unit)
        if kind != "load":
            curve = {"period": hour, "mw": [50, 200], "prices": [price, 2 * price]}
            yield _row("DayAheadOffer", **curve, **unit)
            yield _row("RealTimeOffer", from_mw=charge.get("low_mw", 0), **curve, **unit)


def _rtc_readings(day, window):
    seconds = [first_second(day, interval) for hour in window for interval in hour.intervals]
    runs = [second + into for second in seconds for into in (0, 300, 600)]
    for name, qse, kind, on in _UNITS:
        if kind != "load":
            unit, kw = {"qse": qse, "resource": name}, [60_000 * on] * len(runs)
            generated = [15_000_000 * on] * len(seconds)
            yield _row("ResourceMeter", seconds=seconds, generation_wh=generated, **unit)
            yield _row("SetPoints", seconds=runs, set_point_kw=kw, output_kw=kw, **unit)


_HOURS = {Design.ZONAL: _zonal_hour, Design.NODAL: _nodal_hour, Design.RTC: _rtc_hour}
