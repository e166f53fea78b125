"""What tests, scorecards and the operator have found, and how long it holds (6.10.2, 6.10.3).

Each function needs a book of the reference and carry-in topics.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from datetime import date, timedelta
from decimal import Decimal

from opday_events import Topic
from opday_events.cutoffs import Kind
from opday_events.qualification import (
    Ability,
    Certificate,
    EarlierRecords,
    Finding,
    FindingsInForce,
    QualificationRecord,
    Revocation,
)
from opday_projections.engine.book import Book
from opday_projections.engine.carrier import Carrier
from opday_projections.engine.rules import Rules
from opday_projections.queries.latest_run import last_settled_days, of_last_settled_day
from opday_projections.rulebook.earlier_days import READ_AFRESH

_SEASON = 3
_YEARS = {ability: 5 for ability in Ability if ability.is_service} | {
    Ability.BUL: 1,
    Ability.TELEMETRY: 1,
    Ability.BASIC_STARTING: 1,
    Ability.LINE_ENERGIZING: 3,
    Ability.LOAD_CARRYING: 6,
}
_SEASONS = {Ability.CAPABILITY: 1, Ability.INTERRUPTION: 2}
"""A capability is for its own season. A load's test must be made again within the next."""


def season_start(day: date) -> date:
    """Seasons begin in December, March, June and September."""
    return _months_on(day.replace(day=1), -(day.month % _SEASON))


def expiry(finding: Finding) -> date | None:
    """The first day on which a pass no longer holds. The reactive tests have no such day."""
    if years := _YEARS.get(finding.ability):
        return _months_on(finding.day, 12 * years)
    seasons = _SEASONS.get(finding.ability)
    return _months_on(season_start(finding.day), _SEASON * seasons) if seasons else None


def prevailing(old: Finding | None, new: Finding) -> Finding:
    """The later of two findings; of one day's, the failure. A waiting period outlasts a pass."""
    if old is None:
        return new
    first, last = sorted((old, new), key=lambda finding: (finding.day, not finding.passed))
    return first if first.retest_from and last.day < first.retest_from else last


def latest_finding(book: Book, qse: str, ability: Ability, resource: str = "") -> Finding | None:
    """What holds on the book's day: from this log's earlier days, or by the operator's word."""
    carried = book.get(FindingsInForce)
    earlier = carried.findings.get(resource or qse, ()) if carried else ()
    return _latest(book, earlier, qse, ability, resource)


def has_findings(book: Book) -> bool:
    """Whether `latest_finding` could find anything."""
    carried = book.all(FindingsInForce)
    return bool((carried and carried[0].findings) or book.all(Certificate) or book.all(Revocation))


def settled_finding(
    book: Book, rules: Rules, qse: str, ability: Ability, resource: str = ""
) -> Finding | None:
    """The same for a settlement run, from earlier days as they now are."""
    if not rules.has(READ_AFRESH):
        return latest_finding(book, qse, ability, resource)
    records = (record for carried in book.all(EarlierRecords) for record in carried.records)
    earlier = (f for each in records if resource or each.qse == qse for f in each.findings)
    return _latest(book, earlier, qse, ability, resource)


def _latest(
    book: Book, earlier: Iterable[Finding], qse: str, ability: Ability, resource: str
) -> Finding | None:
    found = None
    for finding in earlier:
        if (finding.ability, finding.resource) == (ability, resource):
            found = prevailing(found, finding)
    certificate = book.get(Certificate, qse, ability, resource)
    if certificate and certificate.since <= book.day:
        found = prevailing(
            found, Finding(ability, resource, certificate.since, True, certificate.mw)
        )
    revoked = book.get(Revocation, qse, ability, resource)
    if revoked and revoked.since <= book.day:
        reason = "the operator revoked it" + (f" ({revoked.reason})" if revoked.reason else "")
        found = prevailing(found, Finding(ability, resource, revoked.since, False, reason=reason))
    return found


def lapse(finding: Finding, day: date) -> str:
    """Why a finding does not qualify anyone on a day. It is empty if it does."""
    if not finding.passed:
        wait = f"; it may be tested again from {finding.retest_from}" if finding.retest_from else ""
        return f"on {finding.day} {finding.reason}{wait}"
    expired = expiry(finding)
    return f"its test of {finding.day} expired on {expired}" if expired and expired <= day else ""


def dependable_mw(book: Book, qse: str, resource: str, high_mw: Decimal) -> Decimal:
    """A resource's high limit, or this season's Net Dependable Capability if that is lower."""
    found = latest_finding(book, qse, Ability.CAPABILITY, resource)
    if found is None or found.mw is None or lapse(found, book.day):
        return high_mw
    return min(high_mw, found.mw)


def _months_on(day: date, months: int) -> date:
    """A day that the month lacks runs over into the next."""
    year, month = divmod(12 * day.year + day.month - 1 + months, 12)
    return date(year, month + 1, 1) + timedelta(days=day.day - 1)


def _gather(day: date, sources: Mapping[date, Book]) -> FindingsInForce:
    """A resource's findings go by its own name, so they follow it to another QSE (6.10.2)."""
    found: dict[str, tuple[Finding, ...]] = defaultdict(tuple)
    for record in of_last_settled_day(sources, QualificationRecord):
        for finding in record.findings:
            found[finding.resource or record.qse] += (finding,)
    return FindingsInForce(day=day, findings=dict(found))


FINDINGS_IN_FORCE = Carrier(
    kind=FindingsInForce,
    before=Kind.OPEN,
    sources=last_settled_days,
    topics=(Topic.PERFORMANCE_AUDIT,),
    gather=_gather,
)
