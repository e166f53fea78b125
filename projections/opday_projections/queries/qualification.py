"""Who may take part. Each function needs a book of the reference and carry-in topics."""

from opday_events.qualification import Ability
from opday_events.registration import OpenRegistration, Qse, QualifiedService
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Refusal
from opday_projections.queries.findings import has_findings, lapse, latest_finding

_EVALUATED = (Ability.CAPABILITY, Ability.INTERRUPTION, Ability.TELEMETRY)
_BLACK_START = (Ability.BASIC_STARTING, Ability.LINE_ENERGIZING, Ability.LOAD_CARRYING)


def unregistered(book: Book, qse: str) -> Refusal | None:
    """Refuse anyone but a QSE (6.3.1(3)). A day with no register takes all comers."""
    if _has_register(book) and book.get(Qse, qse) is None:
        return Refusal("not-registered", "6.3.1(3)", f"{qse} is not a registered QSE")
    return None


def unqualified(book: Book, qse: str, service: str) -> Refusal | None:
    """Refuse a QSE that is not registered, or not qualified for a service (6.10.1).

    Its latest test or revocation decides. With none on record, the register does.
    """
    if refusal := unregistered(book, qse):
        return refusal
    reason = f"{qse} is not qualified to provide {service}"
    if found := latest_finding(book, qse, Ability(service)):
        cause = lapse(found, book.day)
        return Refusal("qualification-lost", "6.10.3", f"{reason}: {cause}") if cause else None
    registered = book.get(Qse, qse) if _has_register(book) else None
    if registered and registered.services is not None and service not in registered.services:
        return Refusal("not-qualified", "6.10.1", reason)
    return None


def qualifications(book: Book, qse: str) -> frozenset[QualifiedService]:
    """The services that a QSE may provide on the book's day."""
    return frozenset(each for each in QualifiedService if not unqualified(book, qse, each))


def unfit(book: Book, qse: str, resource: str) -> Refusal | None:
    """Refuse a resource that failed an evaluation, or whose evaluation is overdue (6.10.2)."""
    for ability in _EVALUATED if has_findings(book) else ():
        found = latest_finding(book, qse, ability, resource)
        # An old capability only stops limiting the unit (`dependable_mw`), and does not bar it.
        showed_capability = found and found.passed and ability is Ability.CAPABILITY
        if found and not showed_capability and (cause := lapse(found, book.day)):
            reason = f"{resource} is not qualified ({ability}): {cause}"
            return Refusal("resource-not-qualified", "6.10.2", reason)
    return None


def cannot_black_start(book: Book, qse: str, resource: str) -> Refusal | None:
    """Refuse a resource with any Black Start test on record, unless all three hold (6.10.3.6)."""
    findings = {ability: latest_finding(book, qse, ability, resource) for ability in _BLACK_START}
    for ability, found in findings.items() if any(findings.values()) else ():
        if cause := lapse(found, book.day) if found else "it has passed no such test":
            reason = f"{resource} is not qualified for Black Start ({ability}): {cause}"
            return Refusal("resource-not-qualified", "6.10.3.6", reason)
    return None


def _has_register(book: Book) -> bool:
    return bool(book.all(Qse)) and book.get(OpenRegistration) is None
