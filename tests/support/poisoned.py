"""Days of one auction, with or without a bid on which a planted bug fails."""

from tests.faults.planted import POISON
from tests.support.commands import rows, write_scenario

FIRST, SECOND = "2003-07-15", "2003-07-16"


def auctions(folder, *days):
    """10 MW are bought from A at $5. On the first day B's poisoned bid, at $1, would beat it."""

    def table(header, *lines):
        return "\n".join([f"day,{header}", *(f"{day},{e}" for day in days for e in lines), ""])

    bids = table("hour,service,qse,bid,price,mw", "17,REGUP,A,sound,5,10")
    bids += f"{FIRST},17,REGUP,B,{POISON},1,10\n" if FIRST in days else ""
    return write_scenario(
        folder,
        plan=table("hour,service,mw", "17,REGUP,10"),
        load_shares=table("qse,share", "A,1", "B,1"),
        capacity_bids=bids,
    )


def awarded(day, log):
    return [row["qse"] for row in rows("report", "awards", "--day", day, "--log", log)]
