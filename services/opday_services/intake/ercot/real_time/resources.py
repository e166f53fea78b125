"""NP3-965-ER, the 60-day SCED disclosure: each resource in each run, and its metered output."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date
from functools import partial

import numpy

from opday_events.rtc.metering import ResourceMeter
from opday_events.rtc.sced import ScedResource, ScedStatus, Technology
from opday_projections.queries.rtc.sced import award_array
from opday_projections.rulebook.rtc.design import FIRST_DAY, RTC_2025
from opday_services.intake.columns.figures import Floats, rounded
from opday_services.intake.columns.frame import Coded
from opday_services.intake.columns.grouping import Entries
from opday_services.intake.ercot.products import service_in
from opday_services.intake.importing.extract import DAY, SECOND, Extract, Found, Subject
from opday_services.intake.importing.grouping import series
from opday_services.intake.importing.headings import QSE, RESOURCE, Heading, unused
from opday_services.intake.importing.placeholders import OTHER_RESOURCES, SUPPLY
from opday_services.intake.importing.report import Rank, Remarks, Report
from opday_services.intake.importing.shape import Shape, Step
from opday_services.intake.rule_choice import RuleChoice

_TYPE = Heading("resource type")
_STATUS = Heading("telemetered resource status", "(?:telemeteredresource|telres)status")
_AWARDS = Heading("AS awards", "asawards(.+)")
_OUTPUT, _CONSUMPTION = Heading("telemetered net output"), Heading("real power consumption")
_CHARGE = Heading("state of charge", "stateofcharge|soc")
_METERED = Heading("interval value")
_FIGURES = {
    "base_point_kw": Heading("base point"),
    "output_kw": _OUTPUT,
    "high_kw": Heading("HSL"),
    "low_kw": Heading("LSL"),
    "high_dispatch_kw": Heading("HDL"),
    "soc_kwh": _CHARGE,
}
_TECHNOLOGIES = {
    **dict.fromkeys(("ESR", "PWRSTR"), Technology.STORAGE),
    **dict.fromkeys(("WIND", "PVGR"), Technology.INTERMITTENT),
}
OFFER_CURVES = (
    "sced(?:#|tpo)(?:curve(?:mw|price)#|offercurve) submittedtpo(?:mw|price)# bidtype"
    " proxyextension mingencost startup(?:cold|hot|inter)offer"
)
_BESIDE = (
    "dme(?:name)? [hl]asl ldl outputschedule ramprate(?:up|down) ascapability.+"
    " asresp(?:onsibility)?for.+ (?:as|ancillaryservice)(?:regup|regdn|rrs|rrsffr|nsrs|ecrs)"
)

_SUPPLY = Shape(
    "generators or batteries in the 60-day SCED disclosure",
    Step.RUN,
    needs=(QSE, RESOURCE, _OUTPUT),
    uses=(_TYPE, _STATUS, _AWARDS, *_FIGURES.values()),
    ignores=unused(f"{_BESIDE} {OFFER_CURVES} m(?:in|ax)(?:imum)?soc"),
)
_LOADS = Shape(
    "load resources in the 60-day SCED disclosure",
    Step.RUN,
    needs=(QSE, RESOURCE, _CONSUMPTION),
    uses=(_STATUS, _AWARDS),
    ignores=unused(
        f"{_BESIDE} resourcetype basepoint hdl (?:max|low)powerconsumption selfprovided.+"
        " scedbid(?:tobuy)?curve(?:mw#|price#)?"
    ),
)
_METERS = Shape(
    "metered generation in the 60-day SCED disclosure", Step.METERED, (RESOURCE, _METERED)
)


def _runs(extracts: Iterable[Extract], _: Remarks) -> Iterator[Found]:
    disclosed: dict[int, set[int]] = defaultdict(set)
    kept: dict[int, set[int]] = defaultdict(set)
    for rows in extracts:
        subject: Subject = {
            "qse": rows.names(QSE),
            "resource": rows.names(RESOURCE),
            "technology": _technologies(rows),
        }
        yield from series(rows, ScedResource, rows.column(RESOURCE), subject, _entries(rows))
        if rows.unselected:
            _add_stamps(disclosed, rows.unselected)
            _add_stamps(kept, rows)
    for day, stamps in kept.items():
        if others := disclosed[day] - stamps:
            yield Found(_other_resources(date.fromordinal(day), others), "", 0, "")


def _technologies(rows: Extract) -> Coded[Technology | None]:
    if rows.shape is _LOADS:
        return rows.same(Technology.LOAD)
    usual = Technology.STORAGE if rows.column(_CHARGE) else None
    return rows.optional(
        rows.column(_TYPE),
        lambda text: _TECHNOLOGIES.get(text.upper(), Technology.GENERATOR),
        usual,
    )


def _entries(rows: Extract) -> dict[str, Entries]:
    """A load's energy is settled from its QSE's meters, so only its awards are kept."""
    columns = {array: rows.column(heading) for array, heading in _FIGURES.items()}
    figures = {array: rounded(rows, column, 3) for array, column in columns.items() if column}
    status = rows.optional(rows.column(_STATUS), partial(_status, rows), None)
    return {"status": status, **figures, **_awards(rows)}


def _awards(rows: Extract) -> dict[str, Floats]:
    """An empty award is none. It is kept as 0 MW, so that a reissued file takes one back."""
    awards: dict[str, Floats] = {}
    for column, match in rows.family(_AWARDS).items():
        array = award_array(service_in(rows, column, match[1]))
        kw = numpy.nan_to_num(rounded(rows, column, 3, signed=False))
        awards[array] = awards.get(array, 0) + kw
    if not awards:
        table = rows.tables[0]
        rows.notify(f"{table.name} has no column of AS awards, so its resources have none.")
    return awards


def _status(rows: Extract, text: str) -> ScedStatus | None:
    if text.upper() in ScedStatus.__members__:
        return ScedStatus[text.upper()]
    rows.notify(f"The resource status {text[:40]!r} is not known, and was left empty.")
    return None


def _add_stamps(stamps: dict[int, set[int]], rows: Extract) -> None:
    days, seconds = rows.integers(DAY), rows.integers(SECOND)
    for day in numpy.unique(days).tolist():
        stamps[day].update(numpy.unique(seconds[days == day]).tolist())


def _other_resources(day: date, stamps: set[int]) -> ScedResource:
    """Shows that runs without a chosen QSE's resource were disclosed, and so that it had left."""
    return ScedResource(
        day=day,
        qse=SUPPLY,
        resource=OTHER_RESOURCES,
        technology=Technology.LOAD,
        seconds=tuple(sorted(stamps)),
        regup_kw=(0,) * len(stamps),
    )


def _meters(extracts: Iterable[Extract], _: Remarks) -> Iterator[Found]:
    for extract in extracts:
        column = extract.column(_METERED)
        rows = extract.filled(column)
        energy = {"generation_wh": rounded(rows, column, 6)}
        yield from series(rows, ResourceMeter, column, {"resource": rows.names(RESOURCE)}, energy)


_disclosure = partial(
    Report, "NP3-965-ER", is_disclosure=True, rules=RuleChoice(RTC_2025.name), since=FIRST_DAY
)
RUNS = _disclosure("the 60-day SCED disclosure", (_SUPPLY, _LOADS), _runs, Rank.DISCLOSURE)
METERS = _disclosure("its metered generation", (_METERS,), _meters, Rank.PUBLICATION)
"""It names no QSE, so it is read after both disclosures have said whose each resource is."""
