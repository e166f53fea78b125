"""Small zonal days that each read the one before: a contract, the congestion fund and OOMC."""

from collections import defaultdict
from datetime import date, timedelta
from decimal import Decimal

from opday_services import api
from tests.support.commands import write_scenario

DAYS = [date(2004, 5, 11) + timedelta(days=number) for number in range(4)]
FIRST, SECOND, THIRD, FOURTH = DAYS


def _each_interval(day, *rows):
    return "".join(f"{day},19,{number},{row}\n" for number in (1, 2, 3, 4) for row in rows)


def metered(day, elm=42, oak=18):
    rows = (
        f"{qse},{zone},{kind},{mwh}"
        for qse, zone, mwh in (("ELM", "N", elm), ("OAK", "S", oak))
        for kind in ("generation", "load")
    )
    return {"meter": "day,hour,interval,qse,zone,kind,mwh\n" + _each_interval(day, *rows)}


def plain(day):
    """HE19, in which ELM has 70% of the load and OAK the rest."""
    return metered(day) | {
        "resources": "resource,qse,zone,kind,low_mw,high_mw\nKILN,FORGE,N,generator,0,85",
        "schedules": "day,hour,interval,qse,zone,resource_mwh,load_mwh\n"
        + _each_interval(day, "ELM,N,42,42", "OAK,S,18,18"),
        "energy_prices": "day,hour,interval,zone,price\n" + _each_interval(day, "N,30", "S,30"),
    }


def called(day):
    """KILN gives 36 MW out of merit at an MCPC of $14, which is $504 before its percentage."""
    return {
        "oomc_calls": f"day,hour,resource,mw\n{day},19,KILN,36",
        "replacement_prices": f"day,hour,zone,mcpc\n{day},19,N,14",
        "resource_plans": "day,hour,qse,resource,status,mw,low_mw,high_mw\n"
        f"{day},19,FORGE,KILN,off,0,0,85",
    }


def used_before(day, uses):
    return {"past_oomc": f"day,resource,used_on,uses\n{day},KILN,2004-04-20,{uses}"}


def contract(price, until=""):
    return {
        "black_start_contracts": f"resource,qse,since,price,until\nB1,QC,2002-01-01,{price},{until}"
    }


def congested(day, price, **loads):
    """The fund pays ASH's 1,000,000 MWh x 0.5 x the shadow price, up to $20 million in all."""
    ash = f"{day},19,1,ASH"
    return {
        "cscs": "csc,limit_mw,zone,shift_factor\nSN,100,S,0.6\nSN,100,N,0.1",
        "schedules": plain(day)["schedules"] + f"{ash},S,1000000,0\n{ash},N,0,1000000",
        "meter": metered(day, **loads)["meter"]
        + f"{ash},S,generation,1000000\n{ash},N,load,1000000",
        "shadow_prices": f"day,hour,interval,csc,price\n{day},19,1,SN,{price}",
    }


def folder_of(parent, tables):
    parent.mkdir(exist_ok=True)
    return write_scenario(parent / f"scenario-{len(list(parent.iterdir()))}", **tables)


def load(log, tables, **rules):
    return api.run(log, folder_of(log.parent, tables), **rules)


def owed(log, day, charge=""):
    """By QSE and charge or, for one charge, by QSE."""
    totals = defaultdict(Decimal)
    for row in api.report(log, "statement", day):
        if charge in ("", row["charge"]):
            totals[row["qse"] if charge else (row["qse"], row["charge"])] += row["amount"]
    return {key: str(amount) for key, amount in totals.items() if amount}
