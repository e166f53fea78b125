"""Offers 10 MW in the next capacity market to close, and prints what comes of it.

    opday sandbox --format json > seat.json &
    python examples/bidder.py seat.json

The file has the gateway's `url`, and the `qse` and `token` to bid with.
"""

import json
import sys
from decimal import Decimal
from pathlib import Path

from opday_events.capacity import Award, CapacityBid, CapacityPrice
from opday_events.cutoffs import Completed
from opday_events.topics import Stage
from opday_services.client import QseClient, RefusedError


def offer(client: QseClient, qse: str) -> CapacityBid:
    """Bid for a market's first lot. If it closes before the bid arrives, try the next."""
    while True:
        market = client.markets()[0]
        bid = CapacityBid(
            day=market.day,
            market=market.market,
            period=market.lots[0].period,
            service=market.lots[0].service,
            qse=qse,
            bid="mine",
            price=Decimal("0.01"),
            mw=Decimal(10),
        )
        try:
            client.submit(bid)
        except RefusedError as refusal:
            if refusal.code != "late":
                raise
        else:
            return bid


def follow(client: QseClient, bid: CapacityBid) -> None:
    """Read the day's events until procurement has completed the bid's market."""
    won, price, lot = Decimal(0), None, (bid.market, bid.period, bid.service)
    for event, _position in client.events(bid.day):
        match event:
            case Award() if event.bid == bid.bid:
                won = event.mw
            case CapacityPrice() if (event.market, event.period, event.service) == lot:
                price = event.mcpc
            case Completed(stage=Stage.PROCUREMENT) if event.cutoff == f"market/{bid.market}":
                print(f"Won {won} MW at ${price}")
                return


def main(seat_file: str) -> None:
    """Bid once."""
    seat = json.loads(Path(seat_file).read_text("utf-8"))
    with QseClient(seat["url"], seat["token"]) as client:
        bid = offer(client, seat["qse"])
        print(f"Offered {bid.mw} MW of {bid.service} for {bid.period} on {bid.day}", flush=True)
        follow(client, bid)


if __name__ == "__main__":
    main(*sys.argv[1:])
