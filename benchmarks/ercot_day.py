"""Makes a synthetic day of today's market, in the layouts and at the widths of ERCOT's files."""

from collections.abc import Iterator, Mapping
from datetime import date
from pathlib import Path
from typing import Any

import numpy
import pyarrow
import pyarrow.compute
import pyarrow.csv

DAY = date(2026, 7, 1)
QSE = "QSE007"
"""One of the size that is usual: with a full market, it has ten resources."""
RUNS, RESOURCES, POINTS, QSES = 300, 1500, 1000, 150
_SERVICES = ("ECRS", "NSPIN", "REGDN", "REGUP", "RRS")
_ZONES = ("LZ_HOUSTON", "LZ_NORTH", "LZ_SOUTH", "LZ_WEST", "HB_NORTH")
_Columns = dict[str, Any]


def stamp(day: date) -> str:
    """A day as ERCOT writes it."""
    return f"{day:%m/%d/%Y}"


def _clock(second: int) -> str:
    return f"{stamp(DAY)} {second // 3600:02}:{second // 60 % 60:02}:{second % 60:02}"


def _crossed(times: _Columns, subjects: _Columns) -> tuple[_Columns, int]:
    """A row for each subject at each time."""
    count, each = (len(next(iter(own.values()))) for own in (times, subjects))
    when, who = numpy.divmod(numpy.arange(count * each), each)
    columns = {name: pyarrow.array(own).take(when) for name, own in times.items()}
    columns |= {name: pyarrow.array(own).take(who) for name, own in subjects.items()}
    return columns, count * each


class Market:
    """A market with a `share` of the full number of resources and points."""

    def __init__(self, share: float = 1) -> None:
        self._random = numpy.random.default_rng(0)
        count = round(RESOURCES * share)
        self._nodes = [f"SITE{n:04}_RN" for n in range(round(POINTS * share) - len(_ZONES))]
        self._qses = [f"QSE{n:03}" for n in range(max(round(QSES * share), 8))]
        numbers = numpy.arange(count)
        self._fleets = dict(
            zip(
                ("ESR", "UNIT", "LD"),
                numpy.split(numbers, [count // 5, count * 9 // 10]),
                strict=True,
            )
        )
        usual = numpy.arange(288) * 300 + self._random.integers(12, 28, 288)
        extra = self._random.choice(288, RUNS - 288, replace=False) * 300 + 150
        self._runs = [_clock(each) for each in sorted([*usual, *extra])]
        self._hourly_price = self._figures(24 * len(self._nodes), 15, 90).reshape(24, -1)
        self._hourly_mcpc = {each: self._figures(24, 0, 9) for each in _SERVICES}

    def write(self, folder: Path) -> None:
        """The disclosures' files whole, and the prices in a file for each run or interval."""
        for name, columns, parts in self._tables():
            table = pyarrow.table(columns)
            rows = len(table) // parts
            options = pyarrow.csv.WriteOptions(include_header=False, quoting_style="none")
            for part in range(parts):
                with (folder / f"{name}_{part:03}.csv").open("wb") as file:
                    file.write(f"{','.join(columns)}\n".encode())
                    pyarrow.csv.write_csv(table.slice(part * rows, rows), file, options)

    def _tables(self) -> Iterator[tuple[str, _Columns, int]]:
        for fleet in self._fleets:
            yield f"60d_SCED_{fleet}", self._in_sced(fleet), 1
            yield f"60d_DAM_{fleet}", self._day_ahead(fleet), 1
        yield "60d_SCED_SMNE", self._meters(), 1
        yield "60d_DAM_AS_Only_Awards", self._as_only(), 1
        yield "60d_DAM_EnergyBidAwards", self._energy_only("Bid", -1), 1
        yield "60d_DAM_EnergyOnlyOfferAwards", self._energy_only("Offer", 1), 1
        yield "60d_DAM_QSE_Self_Arranged_AS", self._self_arranged(), 1
        runs = {"SCEDTimestamp": self._runs, "RepeatedHourFlag": ["N"] * RUNS}
        quarters = {
            "DeliveryDate": [stamp(DAY)] * 96,
            "DeliveryHour": numpy.arange(96) // 4 + 1,
            "DeliveryInterval": numpy.arange(96) % 4 + 1,
            "DSTFlag": ["N"] * 96,
        }
        points, services = [*self._nodes, *_ZONES], {"ASType": _SERVICES}
        typed = {
            "SettlementPointName": [*points, *_ZONES[:4]],
            "SettlementPointType": ["RN"] * len(self._nodes) + ["LZ"] * 4 + ["HU"] + ["LZEW"] * 4,
        }
        yield "NP6-788-CD", self._priced(runs, {"SettlementPoint": points}, "LMP"), RUNS
        yield "NP6-332-CD", self._priced(runs, services, "MCPC"), RUNS
        yield "NP6-905-CD", self._priced(quarters, typed, "SettlementPointPrice"), 96
        yield "NP6-331-CD", self._priced(quarters, services, "MCPC"), 96
        adders = ("RTRDPA", *(f"RTRDPA{each}" for each in ("RUS", "RDS", "RRS", "ECRS", "NSS")))
        figures = {each: self._figures(RUNS, 0, 2) for each in ("SystemLambda", *adders)}
        yield "NP6-323-CD", runs | figures, RUNS

    def _figures(self, rows: int, low: float, high: float, places: int = 2) -> Any:
        return self._random.uniform(low, high, rows).round(places)

    def _noisy(self, rows: int, low: float, high: float, filled: float = 1) -> pyarrow.Array:
        """MW as a single-precision float leaves them. Text is made once for each figure."""
        figures = self._figures(2000, low, high, 1).astype(numpy.float32)
        texts = pyarrow.array([f"{each:.15g}" for each in figures.tolist()])
        is_empty = self._random.random(rows) >= filled
        return texts.take(pyarrow.array(self._random.integers(0, 2000, rows), mask=is_empty))

    def _priced(self, times: _Columns, subjects: Mapping[str, Any], price: str) -> _Columns:
        columns, rows = _crossed(times, dict(subjects))
        return columns | {price: self._figures(rows, 0, 80)}

    def _resources(self, fleet: str) -> _Columns:
        numbers = self._fleets[fleet].tolist()
        kinds = {"ESR": ["ESR"], "UNIT": ["WIND", "PVGR", "SCGT90", "CCGT90"]}.get(fleet)
        return {
            "QSE": [self._qses[n % len(self._qses)] for n in numbers],
            "DME": [f"YDME{n % 400:03}" for n in numbers],
            "Resource Name": [f"SITE{n:04}_{fleet}1" for n in numbers],
        } | ({"Resource Type": [kinds[n % len(kinds)] for n in numbers]} if kinds else {})

    def _curve(self, name: str, rows: int, points: int, filled: int) -> _Columns:
        """Only the first few of a curve's points are filled."""
        cells = self._noisy(rows, 0, 200), pyarrow.nulls(rows)
        names = ((f"{name}-{kind}{n + 1}", n) for n in range(points) for kind in ("MW", "Price"))
        return {each: cells[n >= filled] for each, n in names}

    def _in_sced(self, fleet: str) -> _Columns:
        runs = {"SCED Time Stamp": self._runs, "Repeated Hour Flag": ["N"] * RUNS}
        columns, rows = _crossed(runs, self._resources(fleet))
        low, limit = -100 * (fleet == "ESR"), self._noisy(rows, 100, 200)
        if fleet == "LD":
            columns |= self._curve("SCED Bid to Buy Curve", rows, 35, 1)
            columns |= dict.fromkeys(("Max Power Consumption", "Real Power Consumption"), limit)
        else:
            columns |= self._curve("SCED1 Curve", rows, 35, 5)
            columns |= self._curve("SCED2 Curve", rows, 35, 5)
            columns |= self._curve("Submitted TPO", rows, 10, 2)
            columns |= dict.fromkeys(("Output Schedule", "HSL", "HDL"), limit)
            columns |= dict.fromkeys(("LSL", "LDL"), numpy.full(rows, low))
            columns["Base Point"] = self._noisy(rows, low, 100)
            columns["Telemetered Net Output"] = self._figures(rows, low, 100, 5)
        if fleet == "ESR":
            columns["State of Charge"] = self._figures(rows, 0, 200, 4)
        columns["Telemetered Resource Status"] = pyarrow.repeat(
            "ONL" if fleet == "LD" else "ON", rows
        )
        products = "NSPIN", "RRSFFR", "RRSPFR", "ECRS", "REGUP", "REGDN"
        rates = ("Ramp Rate Up", "Ramp Rate Down", *(f"AS Capability {e}" for e in products))
        columns |= dict.fromkeys(rates, self._figures(rows, 0, 40))
        won = 0.05 if fleet == "UNIT" else 0.4
        return columns | {f"AS Awards {each}": self._noisy(rows, 0, 20, won) for each in products}

    def _hourly(self, subjects: _Columns) -> tuple[_Columns, int]:
        hours = {"Delivery Date": [stamp(DAY)] * 24, "Hour Ending": numpy.arange(1, 25)}
        return _crossed(hours, subjects)

    def _day_ahead(self, fleet: str) -> _Columns:
        resources = self._resources(fleet)
        if fleet == "LD":
            columns, rows = self._hourly({"Load Resource Name": resources["Resource Name"]})
        else:
            nodes = self._fleets[fleet] % len(self._nodes)
            points = {"Settlement Point Name": [self._nodes[each] for each in nodes]}
            columns, rows = self._hourly(resources | points)
            columns |= self._curve("QSE submitted Curve", rows, 10, 3)
            columns["Awarded Quantity"] = self._noisy(rows, -80 * (fleet == "ESR"), 80, 0.5)
            columns["Energy Settlement Point Price"] = self._hourly_price[:, nodes].ravel()
        takes_part = self._random.random(rows) < (0.15 if fleet == "UNIT" else 0.7)
        products = "ECRSSD", "NonSpin", "RegDown", "RegUp", "RRSPFR"
        for service, product in zip(_SERVICES, products, strict=True):
            mw = numpy.maximum(self._figures(rows, -20, 20, 1), 0)
            mcpc = numpy.repeat(self._hourly_mcpc[service], rows // 24)
            columns[f"{product} Awarded"] = pyarrow.array(mw, mask=~takes_part)
            columns[f"{service} MCPC"] = pyarrow.array(mcpc, mask=~takes_part)
        return columns

    def _meters(self) -> _Columns:
        times = {
            "Interval Time": [_clock(900 * n + 899) for n in range(96)],
            "Interval Number": numpy.arange(1, 97),
        }
        names = [
            name for each in ("ESR", "UNIT") for name in self._resources(each)["Resource Name"]
        ]
        columns, rows = _crossed(times, {"Resource Code": names})
        return columns | {"Interval Value": self._figures(rows, 0, 25, 4)}

    def _as_only(self) -> _Columns:
        qses = self._qses[::7]
        services = [_SERVICES[n % 5] for n in range(len(qses))]
        columns, rows = self._hourly({"QSE Name": qses, "AS Type": services, "Offer ID": services})
        mcpcs = numpy.stack([self._hourly_mcpc[each] for each in services], axis=1).ravel()
        return columns | {"Total Award": self._figures(rows, 0, 20, 1), "MCPC": mcpcs}

    def _energy_only(self, kind: str, sign: int) -> _Columns:
        nodes = numpy.arange(len(self._nodes))
        columns, rows = self._hourly(
            {
                "Settlement Point": self._nodes,
                "QSE Name": [self._qses[(3 * n + sign) % len(self._qses)] for n in nodes],
                f"{kind} ID": [f"{kind}{n}" for n in nodes],
            }
        )
        columns[f"Energy Only {kind} Award in MW"] = sign * self._figures(rows, 0.1, 30, 1)
        return columns | {"Settlement Point Price": self._hourly_price.ravel()}

    def _self_arranged(self) -> _Columns:
        columns, rows = self._hourly({"QSE": self._qses[::7]})
        products = "RegUp", "NonSpin", "RRSPFR"
        return columns | {
            f"Total Self-Arranged AS {each}": self._figures(rows, 0, 15, 1) for each in products
        }


def write_day(folder: Path, share: float) -> None:
    """The files of `DAY`."""
    Market(share).write(folder)
