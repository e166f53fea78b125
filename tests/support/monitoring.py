"""Gives a market a scan a minute, and reads the scores."""

from opday_events.regulation import SystemScan
from opday_events.telemetry import Scan
from opday_services.intake import cells
from opday_services.intake.scans import ScanPublisher
from tests.support.replacement import table

_IN_THOUSANDTHS = {
    "mw": "kw",
    "mvar": "kvar",
    "bias_mw": "bias_kw",
    "up_load_mw": "up_load_kw",
    "feedback_mw": "feedback_kw",
}


def scans(market, qse, time, resource="", **minutes):
    """From a time on, each field's value in each minute. `None` is a value that was not sent."""
    first, sent = cells.second(time, market.day), []
    for minute, values in enumerate(zip(*minutes.values(), strict=True)):
        fields = {}
        for name, value in zip(minutes, values, strict=True):
            if value is not None:
                reading = round(value * 1000) if name in _IN_THOUSANDTHS else value
                fields[_IN_THOUSANDTHS.get(name, name)] = reading if "_" in name else (reading,)
        if fields:
            named = {"qse": qse, "resources": (resource or f"{qse}1",)}
            sent.append(Scan(day=market.day, second=first + 60 * minute, **named, **fields))
    ScanPublisher(market.log, market.day).publish(sent)


def schedule(market, hours, **megawatts):
    """A flat schedule for each QSE."""
    rows = (
        f"{hour},{interval},{qse},NORTH,{mw / 4},0"
        for hour in hours
        for interval in (1, 2, 3, 4)
        for qse, mw in megawatts.items()
    )
    market.given(schedules=table("hour,interval,qse,zone,resource_mwh,load_mwh", *rows))


def frequency(market, time, errors):
    """From a time on, each minute's frequency error in mHz. The bias is 600 MW per 0.1 Hz."""
    first = cells.second(time, market.day)
    market.given(
        *(
            SystemScan(
                day=market.day, second=first + 60 * n, millihertz=(60_000 + error,) * 30, bias=-600
            )
            for n, error in enumerate(errors)
        )
    )


def scored(market, measure, by="qse"):
    """A measure's value and verdict, by QSE or by another column."""
    rows = market.report("performance", by, "value", "passed", measure=measure)
    assert len({row[0] for row in rows}) == len(rows), rows
    return {row[0]: row[1:] for row in rows}


def gaps(market, measure):
    """What a measure lacks, by QSE."""
    return dict(market.report("gaps", "qse", "missing", charge=measure))
