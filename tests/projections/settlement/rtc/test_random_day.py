"""A random 25-hour day in ERCOT's layouts, against the formulas worked out here in fractions.

Runs come late, and there are extra ones. Prices pass the floor, a battery leaves, and a QSE only
trades. A file comes late, and then the QSEs add their own tables.
"""

import csv
import random
from collections import Counter
from datetime import UTC, datetime, timedelta
from fractions import Fraction
from itertools import product
from math import floor
from zoneinfo import ZoneInfo

import pytest

from tests.support.commands import opday, rows

MIDNIGHT, HOURS = datetime(2026, 11, 1, 5, tzinfo=UTC), 25
DAY, LEAVES_AT = MIDNIGHT.date(), 47_000
BATTERIES = {"ONE": ("QA", "EAST_RN"), "TWO": ("QA", "EAST_RN"), "LEAVER": ("QB", "WEST_RN")}
POINTS, QSES = ("EAST_RN", "WEST_RN", "HB_NORTH"), ("QA", "QB", "QT")
SERVICES = {"RU": ("REGUP", "RegUp", "RTRDPARUS"), "ECR": ("ECRS", "ECRSSD", "RTRDPAECRS")}
LEAST = Fraction(1, 1000)


def cents(amount):
    return Fraction(floor(abs(amount) * 100 + Fraction(1, 2)), 100) * (1 if amount > 0 else -1)


def mean(values, weights):
    return sum(values[run] * weight for run, weight in weights.items()) / sum(weights.values())


def clock(second):
    return (MIDNIGHT + timedelta(seconds=second)).astimezone(ZoneInfo("America/Chicago"))


def period(interval):
    """Its hour, whether that is the repeated one, and its place in the hour."""
    start = clock(900 * interval)
    return str(start.hour + 1), "NY"[start.fold], str(interval % 4 + 1)


def write(path, header, table):
    with path.open("w", newline="") as file:
        cells = ([float(c) if isinstance(c, Fraction) else c for c in row] for row in table)
        csv.writer(file).writerows([header.split(","), *cells])


class Day:
    def __init__(self, seed):
        self.random = draw = random.Random(seed)
        usual = {start + draw.randrange(10, 40) for start in range(0, HOURS * 3600, 300)}
        self.runs = runs = sorted(usual | set(draw.sample(range(60, HOURS * 3600), 9)))
        hours, stays = range(HOURS), dict.fromkeys(BATTERIES, runs)
        self.stays = stays = stays | {"LEAVER": [run for run in runs if run < LEAVES_AT]}
        self.lmp = {point: self.some(runs, -600, 400, 100) for point in POINTS}
        self.mcpc = {each: self.some(runs, 0, 40, 100) for each in SERVICES}
        self.adder = {each: self.some(runs, 0, 9, 100, 0.8) for each in ("", *SERVICES)}
        self.base = {name: self.some(stays[name], -50, 50, 10, 0.3) for name in BATTERIES}
        self.flow = {name: self.some(stays[name], -50, 50, 1000, 0.3) for name in BATTERIES}
        both = list(product(BATTERIES, SERVICES))
        self.award = {key: self.some(stays[key[0]], 0, 20, 10, 0.5) for key in both}
        self.held = {key: self.some(hours, 0, 20, 10, 0.5) for key in both}
        self.sold = {name: self.some(hours, -40, 40, 10, 0.3) for name in BATTERIES}
        self.daspp = {point: self.some(hours, -30, 90, 100) for point in POINTS}
        self.paid = {each: self.some(hours, 0, 20, 100) for each in SERVICES}
        self.bid, self.only = (self.some(hours, 0, 30, 10, 0.5) for _ in range(2))
        self.meter, self.own_award, self.traded, self.traded_regup = {}, {}, Counter(), Counter()

    def some(self, keys, low, high, parts, zeros=0.0):
        draw = self.random
        return Counter({
            key: Fraction(draw.randint(low * parts, high * parts) * (draw.random() > zeros), parts)
            for key in keys
        })  # fmt: skip

    def write_public_files(self, folder):
        run = {y: (f"{clock(y):%m/%d/%Y %H:%M:%S}", "NY"[clock(y).fold]) for y in self.runs}
        hour = {h: (f"{DAY:%m/%d/%Y}", *period(4 * h)[:2]) for h in range(HOURS)}
        by_run, by_hour = (
            "SCEDTimestamp,RepeatedHourFlag",
            "Delivery Date,Hour Ending,Repeated Hour Flag",
        )
        codes, columns, adders = zip(*SERVICES.values(), strict=True)
        write(
            folder / "lmps.csv",
            f"{by_run},SettlementPoint,LMP",
            ((*run[y], p, self.lmp[p][y]) for y in run for p in POINTS),
        )
        write(
            folder / "mcpcs.csv",
            f"{by_run},ASType,MCPC",
            ((*run[y], SERVICES[s][0], self.mcpc[s][y]) for y in run for s in SERVICES),
        )
        write(
            folder / "adders.csv",
            f"{by_run},SystemLambda,RTRDPA,{','.join(adders)},RTRDPARDS,RTRDPARRS,RTRDPANSS",
            ((*run[y], 30, *(own[y] for own in self.adder.values()), 0, 0, 0) for y in run),
        )
        write(
            folder / "sced.csv",
            f"{by_run},QSE,Resource Name,Resource Type,Base Point,Telemetered Net Output,"
            + ",".join(f"AS Awards {code}" for code in codes),
            (
                (
                    *run[y],
                    qse,
                    r,
                    "ESR",
                    self.base[r][y],
                    self.flow[r][y],
                    *(self.award[r, s][y] for s in SERVICES),
                )
                for r, (qse, _) in BATTERIES.items()
                for y in self.stays[r]
            ),
        )
        write(
            folder / "dam.csv",
            f"{by_hour},QSE,Resource Name,Resource Type,Awarded Quantity,Settlement Point Name,"
            "Energy Settlement Point Price,"
            + ",".join(f"{each} Awarded,{each.removesuffix('SD')} MCPC" for each in columns),
            (
                (
                    *hour[h],
                    qse,
                    r,
                    "ESR",
                    self.sold[r][h],
                    p,
                    self.daspp[p][h],
                    *(each[h] for s in SERVICES for each in (self.held[r, s], self.paid[s])),
                )
                for r, (qse, p) in BATTERIES.items()
                for h in hour
            ),
        )
        write(
            folder / "bids.csv",
            f"{by_hour},Settlement Point,QSE Name,Energy Only Bid Award in MW,"
            "Settlement Point Price,Bid ID",
            (
                (*hour[h], "HB_NORTH", "QT", -self.bid[h], self.daspp["HB_NORTH"][h], "B")
                for h in hour
            ),
        )
        write(
            folder / "only.csv",
            f"{by_hour},QSE Name,AS Type,Offer ID,Total Award,MCPC",
            ((*hour[h], "QT", "REGUP", "X", self.only[h], self.paid["RU"][h]) for h in hour),
        )

    def write_own_tables(self, folder):
        """QB's meter and its statement's awards; and what QT bought from QA."""
        early, when = range(24), "day,hour,repeated,interval"
        self.traded, self.own_award = self.some(early, 0, 30, 10), self.some(early, 0, 9, 1000)
        self.traded_regup = self.some(range(6), 0, 9, 10)
        self.meter = {sign: self.some(range(4 * HOURS), 0, 9, 1000, 0.3) for sign in (1, -1)}
        write(
            folder / "resource_meters.csv",
            f"{when},resource,generation_mwh,charging_mwh",
            (
                (DAY, *period(i), "LEAVER", mwh, self.meter[-1][i])
                for i, mwh in self.meter[1].items()
            ),
        )
        write(
            folder / "statement_awards.csv",
            f"{when},qse,resource,service,award_mw",
            ((DAY, *period(i), "QB", "LEAVER", "REGUP", self.own_award[i]) for i in early),
        )
        write(
            folder / "energy_trades.csv",
            f"{when},qse,counterparty,settlement_point,bought_mw",
            ((DAY, *period(i), "QT", "QA", "EAST_RN", self.traded[i]) for i in early),
        )
        write(
            folder / "ancillary_trades.csv",
            "day,hour,repeated,qse,counterparty,service,bought_mw",
            (
                (DAY, *period(4 * h)[:2], "QT", "QA", "REGUP", self.traded_regup[h])
                for h in range(6)
            ),
        )

    def parts(self):
        """The hour or interval, QSE, charge, point, resource and amount of each term of a line."""
        for h in range(HOURS):
            yield from (((*period(4 * h)[:2], ""), *each) for each in self.day_ahead(h))
        starts, ends = [0, *self.runs[1:]], [*self.runs[1:], HOURS * 3600]
        for i in range(4 * HOURS):
            spans = zip(self.runs, starts, ends, strict=True)
            tlmp = {y: s for y, a, b in spans if (s := min(b, 900 * i + 900) - max(a, 900 * i)) > 0}
            yield from (
                (period(i), *each) for each in (*self.energy(i, tlmp), *self.services(i, tlmp))
            )

    def day_ahead(self, h):
        for r, (qse, p) in BATTERIES.items():
            mw = self.sold[r][h]
            yield qse, "DAESAMT" if mw > 0 else "DAEPAMT", p, r, -self.daspp[p][h] * mw
            for s in SERVICES:
                yield qse, f"PC{s}AMT", "", r, -self.paid[s][h] * self.held[r, s][h]
        yield "QT", "DAEPAMT", "HB_NORTH", "", self.daspp["HB_NORTH"][h] * self.bid[h]
        yield "QT", "DAPCRUOAMT", "", "", -self.paid["RU"][h] * self.only[h]

    def energy(self, i, tlmp):
        adder = mean(self.adder[""], tlmp)
        spp = {p: cents(max(-251, mean(self.lmp[p], tlmp) + adder)) for p in POINTS}
        for r, (qse, p) in BATTERIES.items():
            yield qse, "RTEIAMT", p, r, spp[p] * self.sold[r][i // 4] / 4
            for sign in (1, -1):
                mwh = sum(
                    Fraction(max(0, sign * self.flow[r][y]) * s, 3600) for y, s in tlmp.items()
                )
                mwh = self.meter[sign][i] if self.meter and r == "LEAVER" else mwh
                weights = {y: max(LEAST, sign * self.base[r][y]) * s for y, s in tlmp.items()}
                price = max(-251, mean(self.lmp[p], weights) + adder)
                yield qse, "RTEIAMT", p, r, -price * sign * mwh
        yield "QT", "RTEIAMT", "HB_NORTH", "", -spp["HB_NORTH"] * self.bid[i // 4] / 4
        for qse, sign in ("QA", 1), ("QT", -1):
            yield qse, "RTEIAMT", "EAST_RN", "", sign * spp["EAST_RN"] * self.traded[i] / 4

    def services(self, i, tlmp):
        for s in SERVICES:
            prices = {y: self.mcpc[s][y] + self.adder[s][y] for y in tlmp}
            quarter = cents(mean(prices, tlmp)) / 4
            for r, (qse, _) in BATTERIES.items():
                awards = {y: Fraction(self.award[r, s][y]) for y in tlmp}
                mw = mean(awards, tlmp)
                mw = self.own_award.get(i, mw) if (r, s) == ("LEAVER", "RU") else mw
                own = mean(prices, {y: max(LEAST, awards[y]) * tlmp[y] for y in tlmp})
                yield qse, f"RT{s}IMBAMT", "", r, self.held[r, s][i // 4] * quarter - mw * own / 4
            if s == "RU":
                yield "QT", "RTRUOAMT", "", "", self.only[i // 4] * quarter
                for qse, sign in ("QA", 1), ("QT", -1):
                    yield qse, "RTRUIMBAMT", "", "", sign * self.traded_regup[i // 4] * quarter


def assert_settled(day, log, estimated):
    lines, earned = Counter(), Counter()
    for when, qse, charge, point, resource, amount in day.parts():
        lines[*when, qse, charge, point] += amount
        earned[qse, resource] -= amount
    statement = [
        row for row in rows("report", "statement", "--day", DAY, *log) if row["qse"] in QSES
    ]
    keys = "hour", "repeated", "interval", "qse", "charge", "zone"
    found = {tuple(row[key] for key in keys): Fraction(row["amount"]) for row in statement}
    assert found == {key: cents(amount) for key, amount in lines.items() if cents(amount)}
    assert {row["qse"] for row in statement if row["estimated"] == "Y"} == estimated
    assert rows("report", "gaps", "--day", DAY, *log) == []
    assert not opday("report", "revenue", "--day", DAY, *log).stderr
    revenue = rows("report", "revenue", "--day", DAY, *log)
    totals = {(row["qse"], row["resource"]): Fraction(row["total"]) for row in revenue}
    for key, amount in earned.items():  # each of its 400 or so parts is rounded
        assert abs(totals.get(key, 0) - amount) < Fraction(1, 2), key


@pytest.mark.parametrize("seed", [1, *(pytest.param(n, marks=pytest.mark.long) for n in (2, 3))])
def test_every_line_from_public_files_and_then_with_the_qses_own_tables(seed, tmp_path):
    day, files, folder = Day(seed), tmp_path / "files", tmp_path / "scenario"
    log = "--log", str(tmp_path / "log.db")
    files.mkdir()
    day.write_public_files(files)
    adders = (files / "adders.csv").rename(tmp_path / "adders.csv")
    opday("import", files, "--to", folder)
    opday("run", folder, *log)
    assert "waiting for missing input" in opday("report", "revenue", "--day", DAY, *log).stderr
    opday("import", adders, "--to", folder)
    opday("run", folder, *log)
    assert_settled(day, log, estimated={"QA", "QB"})
    day.write_own_tables(folder)
    opday("run", folder, *log)
    assert_settled(day, log, estimated={"QA"})
