"""A two-zone system with four off-line units, for the tests of replacement reserve."""

RESOURCES = """
    resource,qse,zone,kind,low_mw,high_mw
    N0,QA,NORTH,generator,100,600
    S0,QB,SOUTH,generator,100,400
    N1,QA,NORTH,generator,20,100
    N2,QC,NORTH,generator,10,60
    S1,QB,SOUTH,generator,30,100
    SL,QC,SOUTH,load,0,40
"""
_UNITS = [line.split(",") for line in RESOURCES.split()[1:]]
# A MW moved from the south to the north adds 0.3 + 0.2 = 0.5 MW. The south can import 100 MW.
CSC = """
    csc,limit_mw,zone,shift_factor
    N_S,50,NORTH,0.3
    N_S,50,SOUTH,-0.2
"""
BIDS = "hour,qse,resource,bid,mw,capacity_price,hourly_price,market"


def table(header, *rows):
    width = header.count(",")
    return "\n".join([header, *(row + "," * (width - row.count(",")) for row in rows)])


def system(loads, **statuses):
    """N0 and S0 are on-line, with 1,000 MW. `loads` has each hour's (north, south) forecast."""
    statuses = {"N0": "on", "S0": "on"} | statuses
    plans = (
        f"{hour},{qse},{name},{status},{low if status == 'on' else 0},{low},{high}"
        for hour in loads
        for name, qse, _, _, low, high in _UNITS
        if (status := statuses.get(name, "off"))
    )
    forecasts = (
        f"{hour},{zone},{mw}"
        for hour, both in loads.items()
        for zone, mw in zip(("NORTH", "SOUTH"), both, strict=True)
    )
    return {
        "resources": RESOURCES,
        "resource_plans": table("hour,qse,resource,status,mw,low_mw,high_mw", *plans),
        "load_forecast": table("hour,zone,mw", *forecasts),
    }


def bids(*rows):
    return table(BIDS, *rows)


def line(flow_mw, hour=17, **factors):
    """A local constraint with a limit of 100 MW."""
    return {
        "local_constraints": table("hour,constraint,flow_mw,limit_mw", f"{hour},L1,{flow_mw},100"),
        "shift_factors": table(
            "constraint,resource,shift_factor", *(f"L1,{r},{f}" for r, f in factors.items())
        ),
    }


def loads(*hours):
    """QA has three quarters of the metered load, and QB a quarter."""
    shares = ("QA,NORTH,load,75", "QB,SOUTH,load,25")
    return table("hour,interval,qse,zone,kind,mwh", *(f"{h},1,{s}" for h in hours for s in shares))


def energy_bids(*hours):
    """Every QSE bids all that any award could oblige it to, so that nothing is withheld."""
    places = ("QA,NORTH", "QB,SOUTH", "QC,NORTH", "QC,SOUTH")
    rows = (f"{hour},{place},up,30,100,10" for hour in hours for place in places)
    return table("hour,qse,zone,direction,price,mw,ramp", *rows)
