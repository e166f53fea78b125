"""NP3-990-EX, the 60-day disclosure of the Supplemental Ancillary Services Markets (SASMs)."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress

import numpy

from opday_events.market_time import CENTRAL
from opday_events.nodal.supplemental import SupplementalAward, SupplementalPrice
from opday_events.units import Megawatts
from opday_services.intake import stamps
from opday_services.intake.columns.figures import decimals
from opday_services.intake.ercot.sixty_day_disclosure import shapes
from opday_services.intake.ercot.sixty_day_disclosure.awards import by_service, service_prices
from opday_services.intake.ercot.sixty_day_disclosure.offers import note_owners
from opday_services.intake.importing.extract import Extract, Found, Subject, read_name
from opday_services.intake.importing.headings import QSE, RESOURCE, Heading
from opday_services.intake.importing.report import Rank, Remarks, Report
from opday_services.intake.importing.shape import Shape, Step
from opday_services.intake.rule_choice import RuleChoice

_MARKET = Heading("SASM ID", "sasm(?:id)?", is_key=True)
_AWARDS = Shape(
    "supplemental awards",
    Step.HOUR,
    needs=(_MARKET, RESOURCE, shapes.AWARDED),
    uses=(QSE, shapes.PRICED),
    ignores=shapes.OF_A_RESOURCE,
    may_be_empty=True,
)
_OFFERS = Shape(
    "supplemental offers",
    Step.HOUR,
    needs=(_MARKET, RESOURCE, shapes.BLOCK_PRICE),
    uses=(QSE,),
    ignores=(shapes.BLOCK_MW, *shapes.OF_AN_OFFER),
    may_be_empty=True,
    repeats_keys=True,
)


def _market_name(text: str) -> str:
    """A market's id is the time at which it ran, which each form writes in its own way."""
    with suppress(ValueError):
        written = re.sub(r"^(\d{8})(\d{6})$", r"\1T\2", text)
        if ":" in text or written != text:
            return f"{stamps.first_moment(written).astimezone(CENTRAL):SASM-%Y%m%d-%H%M%S}"
    return str(read_name(text))


def _awards(extract: Extract) -> Iterator[Found]:
    for service, mw in by_service(extract, shapes.AWARDED, Megawatts).items():
        rows = extract.where(~numpy.isnan(mw))
        subject: Subject = {
            "service": rows.same(service),
            "market": rows.values(rows.column(_MARKET), _market_name),
            "resource": rows.names(RESOURCE),
        }
        qses = rows.optional(rows.column(QSE), read_name, "")
        own = decimals(mw[~numpy.isnan(mw)], Megawatts)
        yield from rows.facts(SupplementalAward, rows.column(RESOURCE), qse=qses, mw=own, **subject)
    whole = extract.unselected or extract
    markets = whole.values(whole.column(_MARKET), _market_name)
    yield from service_prices(whole, SupplementalPrice, {"market": markets})


def _read(extracts: Iterable[Extract], remarks: Remarks) -> Iterator[Found]:
    for extract in extracts:
        if extract.shape is _AWARDS:
            yield from _awards(extract)
        else:
            remarks.notify("Supplemental offers only say whose each resource's awards are.")
            note_owners(extract, remarks)


SUPPLEMENTAL_MARKETS = Report(
    "NP3-990-EX",
    "the 60-day SASM disclosure",
    (_AWARDS, _OFFERS),
    _read,
    Rank.PUBLICATION,
    is_disclosure=True,
    rules=RuleChoice("nodal-2012"),
)
