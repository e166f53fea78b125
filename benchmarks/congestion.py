"""Clears a congested interval of 4,000 bid steps in 4 zones, beside a bare HiGHS solve of it.

The bids and shift factors are synthetic. The clearing does all that the bare solve does not: it
tries one stack first, shares ties, rounds to the kW and picks canonical prices.
"""

import sys
from collections.abc import Callable
from datetime import date
from decimal import Decimal
from random import Random
from statistics import median
from time import process_time

import highspy
import numpy as np

from opday_events.instructions import InstructedService
from opday_projections.deployment.zonal.balancing.clearing import clear
from opday_projections.deployment.zonal.balancing.offers import DOWN, UP, Csc, Holder, Offer
from opday_projections.engine.rules import Rules
from opday_projections.rulebook.catalogue import rulebook

LARGEST_RATIO = 8
ROUNDS = 41
NEEDS = {"HOUSTON": 900_000, "NORTH": 1_500_000, "SOUTH": -200_000, "WEST": -100_000}
_COSTS = {"HOUSTON": 4500, "NORTH": 5000, "SOUTH": 3000, "WEST": 2500}


def _csc(name: str, limit_mw: int, *factors: str) -> Csc:
    by_zone = dict(zip(NEEDS, map(Decimal, factors), strict=True))
    return Csc(name, Decimal(limit_mw), by_zone, Decimal(0))


CSCS = [
    _csc("SOUTH_NORTH", 840, "0.2", "0", "0.42", "0.03"),
    _csc("SOUTH_HOUSTON", 700, "-0.19", "0", "0.21", "0.02"),
    _csc("WEST_NORTH", 600, "0.01", "0", "0.02", "0.58"),
]


def synthetic_offers() -> list[Offer]:
    """Ten steps each way from 50 QSEs in each zone."""
    random, offers = Random(1), []
    for zone, cost in _COSTS.items():
        for number in range(50):
            holder = Holder(InstructedService.BES, f"Q{number:02}", zone)
            for sign in (UP, DOWN):
                cents = cost
                for _ in range(10):
                    cents += sign * random.randint(20, 600)
                    kw = random.randint(1_000, 30_000)
                    offers.append(Offer(cents, sign, holder, "", kw, str(len(offers))))
    return offers


def bare_solver(offers: list[Offer]) -> Callable[[], float]:
    """Hands HiGHS the same LP as ready arrays, and returns its cost."""
    signs = np.array([offer.sign for offer in offers], np.float64)
    cost = signs * [offer.cents / 100 for offer in offers]
    upper = np.array([offer.kw / 1000 for offer in offers])
    factors = [[float(csc.factors[offer.holder.zone]) for offer in offers] for csc in CSCS]
    matrix = np.vstack([signs, signs * np.array(factors)])
    need_mw, unmet = sum(NEEDS.values()) / 1000, {zone: -kw for zone, kw in NEEDS.items()}
    row_lower = np.array([need_mw, *[-np.inf] * len(CSCS)])
    row_upper = np.array([need_mw, *(float(csc.limit_mw - csc.flow(unmet)) for csc in CSCS)])
    rows, columns = np.nonzero(matrix)
    entries = np.searchsorted(rows, range(len(matrix))), columns, matrix[rows, columns]
    lower, none = np.zeros(cost.size), np.empty(0, np.int32)

    def solve() -> float:
        highs = highspy.Highs()
        highs.setOptionValue("output_flag", False)
        highs.setOptionValue("presolve", "off")  # the faster setting for this LP
        highs.addCols(cost.size, cost, lower, upper, 0, none, none, np.empty(0))
        highs.addRows(len(matrix), row_lower, row_upper, rows.size, *entries)
        highs.run()
        return highs.getObjectiveValue()

    return solve


def _seconds(work: Callable[[], object]) -> float:
    began = process_time()
    work()
    return process_time() - began


def main() -> int:
    """Print both times and their ratio. Fail if the answers differ or the ratio is too high."""
    rules, offers = Rules(rulebook(date(2003, 7, 15))), synthetic_offers()
    bare, cleared = bare_solver(offers), clear(rules, offers, NEEDS, CSCS)
    cost = sum(offer.sign * offer.cents * kw for offer, kw in cleared.takes) / 10**5
    binding = sum(bool(price) for _, price in cleared.shadow_prices)
    pairs = [
        (_seconds(bare), _seconds(lambda: clear(rules, offers, NEEDS, CSCS))) for _ in range(ROUNDS)
    ]
    theirs, ours = (median(times) for times in zip(*pairs, strict=True))
    print(f"{len(offers):,} steps, {len(NEEDS)} zones, {binding} of {len(CSCS)} CSCs binding")
    print(f"bare HiGHS  {theirs * 1000:6.2f} ms  cost ${bare():,.2f}")
    print(f"opday       {ours * 1000:6.2f} ms  cost ${cost:,.2f}")
    print(f"ratio       {ours / theirs:6.2f}     at most {LARGEST_RATIO}")
    return 0 if binding and abs(cost - bare()) < 1 and ours <= LARGEST_RATIO * theirs else 1


if __name__ == "__main__":
    sys.exit(main())
