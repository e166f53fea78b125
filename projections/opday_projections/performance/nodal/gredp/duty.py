"""One pass over the QSEs of a nodal day."""

from collections.abc import Iterator

from opday_events import Decision
from opday_events.cutoffs import Cutoff, Kind
from opday_events.nodal.deployment_performance import LoadDeployment
from opday_events.nodal.real_time import BasePoints
from opday_events.telemetry import TelemetryCoverage
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Duty
from opday_projections.engine.rules import Rules
from opday_projections.performance.nodal.gredp.criteria import GREDP
from opday_projections.performance.nodal.gredp.day import NodalDay
from opday_projections.performance.nodal.gredp.posting import earlier_bands, postings
from opday_projections.performance.nodal.gredp.subjects import subjects
from opday_projections.performance.telemetry.orders import Orders, orders_by_qse
from opday_projections.performance.telemetry.portfolio import Portfolio
from opday_projections.performance.telemetry.system import system_series
from opday_projections.queries.gaps import TELEMETRY, worded


def _score(book: Book, rules: Rules, _: Cutoff) -> Iterator[Decision]:
    """A QSE that had base points and sent no scan at all has one gap, not one for each resource."""
    day, orders, system = NodalDay(book, rules), orders_by_qse(book), system_series(book, rules)
    earlier = earlier_bands(book)
    named = {each.qse for each in book.all(TelemetryCoverage)}
    named |= {run.qse for run in book.all(BasePoints)}
    named |= {row.qse for row in book.all(LoadDeployment)} | day.overnight.keys()
    for qse in filter(book.decides_for, sorted(named | earlier.keys())):
        portfolio = Portfolio(book, rules, qse, orders.get(qse, Orders()), system)
        if not portfolio.heard and day.own(BasePoints, qse):
            yield GREDP.over_periods(
                rules, qse, 0, 0, missing=worded(rules, "telemetry", [TELEMETRY])
            )
        judged = subjects(day, portfolio) if portfolio.heard else ()
        yield from postings(day, qse, judged, earlier.get(qse))


DEPLOYMENT_PERFORMANCE = Duty(_score, at=(Kind.SETTLEMENT,), turn=10)
