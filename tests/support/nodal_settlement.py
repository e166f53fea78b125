"""A nodal day with one generator, G1 of the QSE GEN, and two QSEs that serve load."""

LOADS = {"CITY": 30, "COOP": 10}
"""MWh in each interval, so 120 MW and 40 MW."""


def table(header, rows):
    return "\n".join([header, *rows])


def quarters(hours):
    return [f"{hour},{interval}" for hour in hours for interval in (1, 2, 3, 4)]


def open_day(
    market, *, on=(), off=(), costs=None, category="small-simple-cycle", gas=True, **parameters
):
    """Gas is $4. Unless `costs` names others, G1 costs $2,000 to start and $30/MWh at LSL."""
    market.under("nodal-2012", on=on, off=off)
    costs = {"G1": 2000} if costs is None else costs
    names, columns, values = costs or ["G1"], ",".join(parameters), ",".join(parameters.values())
    market.given(
        resources=table("resource,qse,zone,low_mw,high_mw", (f"{n},GEN,Z,40,100" for n in names)),
        resource_parameters=table(
            f"resource,settlement_point,category,{columns}",
            (f"{name},NODE,{category},{values}" for name in names),
        ),
        verifiable_costs=table(
            "resource,hot_start,intermediate_start,cold_start,minimum_energy",
            (f"{name},{start},{start},{start},30" for name, start in costs.items()),
        ),
    )
    if gas:
        market.given(fuel_prices="price\n4")


def plan(market, hours, status, before="DRUC", resource="G1", high=100):
    rows = (f"{hour},GEN,{resource},{status},40,{high},{before}" for hour in hours)
    market.given(operating_plans=table("hour,qse,resource,status,low_mw,high_mw,before", rows))


def commit(market, hours, before="DRUC", resource="G1"):
    plan(market, hours, "OFF", resource=resource)
    rows = (f"{hour},{resource},{before}" for hour in hours)
    market.given(commitment_calls=table("hour,resource,before", rows))


def decommit(market, hour, resource="G1"):
    """The LSL of a resource at NODE alone overloads a line, while the price is $20."""
    plan(market, [hour], "ON", resource=resource)
    market.given(
        load_forecast=f"hour,zone,mw\n{hour},Z,80",
        point_shift_factors="constraint,settlement_point,shift_factor\nLINE,NODE,1",
        transmission_limits=f"hour,constraint,limit_mw\n{hour},LINE,0",
        resources="resource,qse,zone,high_mw\nOWN,CITY,Z,200",
        resource_parameters="resource,settlement_point,category\nOWN,FAR,coal",
        operating_plans=f"hour,qse,resource,status,low_mw,high_mw\n{hour},CITY,OWN,ON,0,120",
    )
    price(market, [hour], 20)
    consume(market, [hour])


def statuses(market, *changes, resource="G1"):
    rows = (f"GEN,{resource},{change}" for change in changes)
    market.given(resource_statuses=table("qse,resource,time,status", rows))


def price(market, hours, dollars):
    rows = (f"{when},NODE,{dollars}" for when in quarters(hours))
    market.given(settlement_point_prices=table("hour,interval,settlement_point,price", rows))


def generate(market, hours, mwh, resource="G1"):
    rows = (f"{when},GEN,Z,generation,{mwh},{resource}" for when in quarters(hours))
    market.given(meter=table("hour,interval,qse,zone,kind,mwh,resource", rows))


def consume(market, hours, loads=LOADS):
    rows = (f"{when},{qse},Z,load,{mwh}" for when in quarters(hours) for qse, mwh in loads.items())
    market.given(meter=table("hour,interval,qse,zone,kind,mwh", rows))


def run(market, hours, mwh, dollars):
    generate(market, hours, mwh)
    price(market, hours, dollars)
    consume(market, hours)


def dispatch(market, *runs):
    """Each run is a time, base points five minutes apart, and perhaps a kind and SCED's HSLs."""
    rows = (f"GEN,G1,{each}" + "," * (3 - each.count(",")) for each in runs)
    market.given(base_points=table("qse,resource,time,mw,kind,high_mw", rows))


def settled(market, charge):
    """GEN's total for the day."""
    market.settle()
    assert not missing(market, charge)
    return market.amounts(charge).get("GEN", "0")


def missing(market, charge):
    market.settle()
    return {text for (text,) in market.report("gaps", "missing", charge=charge)}
