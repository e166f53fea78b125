"""Small markets that clear here under real-time co-optimisation."""

from tests.support.rtc import DAY

LAST = {"hour": 24, "interval": 4}
"""A load from 23:45 calls for just the three runs of this interval."""


def registered(market, parameters="", **resources):
    """A resource is `qse,high_mw` and then its cells of `parameters`. It is at NAME_RN."""
    market.day = DAY
    market.under("rtc-2025")
    rows = [(name, *cells.split(",")) for name, cells in resources.items()]
    market.given(
        resources="\n".join(
            ["resource,qse,high_mw,zone", *(f"{','.join(row[:3])},NORTH" for row in rows)]
        ),
        resource_parameters="\n".join(
            [
                f"resource,settlement_point,{parameters}".rstrip(","),
                *(",".join((name, f"{name}_RN", *own)) for name, _, _, *own in rows),
            ]
        ),
    )


def two_units(market):
    """ERCOT's example. A is full, with 80 MW of energy at $30 and 20 of RRS at $10.

    B asks $50 and $20, and holds the other 30 MW of RRS. One more MW of load moves a MW of RRS from
    A to B, at 30 - 10 + 20, so system lambda is $40 and the MCPC $20.
    """
    registered(market, A="QA,100", B="QB,100")
    market.given(
        sced_load="time,zone,mw\n23:45,NORTH,80",
        demand_curves="service,mw,prices\nRRS,50,900",
        resource_states="time,qse,resource,high_mw\n00:00,QA,A,100\n00:00,QB,B,100",
        real_time_offers="qse,resource,mw,prices\nQA,A,100,30\nQB,B,100,50",
        real_time_service_offers="qse,resource,bid,mw,rrs\nQA,A,r,100,10\nQB,B,r,100,20",
    )


def prices(market, time="23:45:00"):
    return dict(market.report("sced-prices", "product", "price", time=time))


def awards(market, time="23:45:00"):
    rows = market.report("sced-awards", "resource", "product", "mw", time=time)
    return {(resource, product): float(mw) for resource, product, mw in rows}
