"""The prices of each SCED run, and the services' prices in each interval."""

from collections.abc import Iterable, Iterator

from opday_events.rtc.prices import RealTimeMcpcs
from opday_events.rtc.sced import ScedAdders, ScedLmps, ScedMcpcs
from opday_events.units import Price
from opday_projections.rulebook.rtc.design import FIRST_DAY
from opday_services.intake.columns.figures import rounded, units
from opday_services.intake.ercot.energy_prices import POINT_TYPE, point_name
from opday_services.intake.ercot.products import whole_service
from opday_services.intake.importing.extract import Extract, Found
from opday_services.intake.importing.grouping import series
from opday_services.intake.importing.headings import ISSUED, POINT, SERVICE, Heading, unused
from opday_services.intake.importing.report import Rank, Remarks, Report
from opday_services.intake.importing.shape import Shape, Step

_LAMBDA = Heading("system lambda", "(?:capped)?systemlambda")
_ADDERS = {
    "energy_cents": Heading("RTRDPA"),
    "regdn_cents": Heading("RTRDPARDS"),
    "regup_cents": Heading("RTRDPARUS"),
    "rrs_cents": Heading("RTRDPARRS"),
    "ecrs_cents": Heading("RTRDPAECRS"),
    "nsrs_cents": Heading("RTRDPANSS"),
}
DEPLOYMENTS = "rtr(?:ruc|rmr) rtd(?:nclr|ers|ll) rt(?:dctie|blt)(?:im|ex)port rtol[lh]sl"
"""The MW from which the adders are worked out."""


def _shape(title: str, step: Step, subject: Heading, price: str, *others: Heading) -> Shape:
    """Later files have a capped and an uncapped price, and the capped one settles."""
    settled = Heading(price, "(?:capped)?" + price.replace(" ", ""))
    name = price.removesuffix(" corrected")
    beside = unused(f"uncapped{name}")
    if is_correction := name != price:
        beside = unused(f"uncapped{name}corrected (?:(?:un)?capped)?{name}original")
    return Shape(title, step, (subject, settled), (ISSUED,), (*beside, *others), is_correction)


def _prices(extracts: Iterable[Extract], _: Remarks) -> Iterator[Found]:
    for extract in extracts:
        subject, price = map(extract.column, extract.shape.needs)
        rows = extract.filled(price)
        cents = units(rows, price, Price)
        if POINT in extract.shape.needs:
            points = {"settlement_point": rows.values(subject, point_name)}
            yield from series(rows, ScedLmps, price, points, {"lmp_cents": cents})
        else:
            kind = ScedMcpcs if extract.shape.step is Step.RUN else RealTimeMcpcs
            services = {"service": rows.values(subject, whole_service)}
            yield from series(rows, kind, price, services, {"mcpc_cents": cents})


def _adders(extracts: Iterable[Extract], _: Remarks) -> Iterator[Found]:
    for rows in extracts:
        columns = {array: rows.column(heading) for array, heading in _ADDERS.items()}
        arrays = {array: units(rows, each, Price) for array, each in columns.items() if each}
        if column := rows.column(_LAMBDA):
            arrays["system_lambda_microdollars"] = rounded(rows, column, 6)
        yield from series(rows, ScedAdders, columns["energy_cents"], {}, arrays)


def _report(code: str, title: str, step: Step, *columns: Heading, price: str) -> Report:
    subject, *others = columns
    shape = _shape(title, step, subject, price, *others)
    return Report(code, title, (shape,), _prices, since=FIRST_DAY)


INTERVAL_MCPCS = _report("NP6-331-CD", "15-minute MCPCs", Step.INTERVAL, SERVICE, price="mcpc")
RUN_MCPCS = _report("NP6-332-CD", "MCPCs by SCED run", Step.RUN, SERVICE, price="mcpc")
LMPS = _report("NP6-788-CD", "LMPs by SCED run", Step.RUN, POINT, POINT_TYPE, price="lmp")
ADDERS = Report(
    "NP6-323-CD",
    "price adders by SCED run",
    (
        Shape(
            "price adders by SCED run",
            Step.RUN,
            needs=(_ADDERS["energy_cents"],),
            uses=(_LAMBDA, ISSUED, *_ADDERS.values()),
            ignores=unused(f"uncappedsystemlambda {DEPLOYMENTS}"),
        ),
    ),
    _adders,
    since=FIRST_DAY,
)
CORRECTIONS = Report(
    "NP4-197-M",
    "real-time corrections",
    (
        _shape("corrected LMPs by SCED run", Step.RUN, POINT, "lmp corrected", POINT_TYPE),
        _shape("corrected MCPCs by SCED run", Step.RUN, SERVICE, "mcpc corrected"),
        _shape("corrected 15-minute MCPCs", Step.INTERVAL, SERVICE, "mcpc corrected"),
    ),
    _prices,
    Rank.CORRECTION,
    since=FIRST_DAY,
)
