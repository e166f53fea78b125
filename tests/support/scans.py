"""Gives a test's market some telemetry."""

from pathlib import Path
from tempfile import TemporaryDirectory
from textwrap import dedent

from opday_projections.performance.telemetry.orders import Orders, orders_by_qse
from opday_projections.performance.telemetry.system import system_series
from opday_projections.performance.zonal.expected_power.control_error import ScheduledPortfolio
from opday_services.intake.scans import ScanPublisher
from opday_services.intake.scenario import read_scenario


def give_telemetry(market, csv):
    """Publish `telemetry.csv`, which needs no `day` column, and count the scans that were new."""
    header, *rows = (line.strip() for line in dedent(csv).strip().splitlines())
    lines = [f"day,{header}", *(f"{market.day},{row}" for row in rows), ""]
    market.given(resources="resource,qse,zone,high_mw")  # opens the day under the chosen rules
    with TemporaryDirectory() as folder:
        Path(folder, "telemetry.csv").write_text("\n".join(lines), "utf-8")
        scans = read_scenario(Path(folder)).scans(market.day)
        return ScanPublisher(market._log, market.day).publish(scans)


def portfolio_of(book, rules, qse):
    """One QSE's series, from the performance processor's book."""
    orders = orders_by_qse(book).get(qse, Orders())
    return ScheduledPortfolio(book, rules, qse, orders, system_series(book, rules))
