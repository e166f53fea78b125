"""What Reliability Unit Commitment instructs and posts (5.5.2)."""

from enum import StrEnum

from opday_events.base import Decision, Fact
from opday_events.nodal.resources import StartType
from opday_events.nodal.snapshots import Process
from opday_events.services import CapacityService
from opday_events.topics import Topic
from opday_events.units import Hour, Megawatts, Name, Text


class Purpose(StrEnum):
    """Why a resource was committed.

    `quick-start` is a commitment by base point (3.8.3(7)). `minimum-run` is what remains of the
    minimum up time of a unit that RUC started the day before.
    """

    CAPACITY = "capacity"
    TRANSMISSION = "transmission"
    SERVICE = "service"
    OPERATOR = "operator"
    QUICK_START = "quick-start"
    MINIMUM_RUN = "minimum-run"


class RucCommitment(Decision, tag="ruc-commitment", frozen=True, kw_only=True):
    """A RUC-Committed Hour, with the limits that the resource's plan then had.

    A commitment by base point belongs to its hour's own HRUC.
    """

    topic = Topic.INSTRUCTIONS
    identified_by = ("period", "qse", "resource")

    period: Hour
    qse: Name
    resource: Name
    process: Process
    purpose: Purpose
    low_mw: Megawatts
    high_mw: Megawatts
    start: StartType | None = None
    """The start that the instruction asks for in this hour, if it asks for one."""
    services_mw: dict[CapacityService, Megawatts] | None = None
    """What it was committed to provide, which its QSE's responsibility rises by (5.5.2(10))."""
    sources: tuple[str, ...] = ()


class RucDecommitment(Decision, tag="ruc-decommitment", frozen=True, kw_only=True):
    """An hour for which a self-committed resource is ordered off line. `at` is its notice."""

    topic = Topic.INSTRUCTIONS
    identified_by = ("period", "qse", "resource")

    period: Hour
    qse: Name
    resource: Name
    process: Process
    low_mw: Megawatts
    hasl_mw: Megawatts
    """Its HASL just before the instruction (5.7.4.1.1(2))."""
    sources: tuple[str, ...] = ()


class DecommitmentAnswer(Decision, tag="decommitment-answer", frozen=True, kw_only=True):
    """Whether the system can do without a resource that its QSE asked to take off line."""

    topic = Topic.INSTRUCTIONS
    identified_by = ("period", "qse", "resource")

    period: Hour
    qse: Name
    resource: Name
    process: Process
    approved: bool


class UndeliverableService(Decision, tag="undeliverable-service", frozen=True, kw_only=True):
    """Capacity held for services that a transmission constraint needs instead (5.5.2(7))."""

    topic = Topic.INSTRUCTIONS
    identified_by = ("period", "qse", "resource", "process")

    period: Hour
    qse: Name
    resource: Name
    process: Process
    mw: Megawatts


class MisstatedService(Decision, tag="misstated-service", frozen=True, kw_only=True):
    """A committed resource's last plan shows other than it was committed to provide (5.5.2(10))."""

    topic = Topic.INSTRUCTIONS
    identified_by = ("period", "qse", "resource", "service")

    period: Hour
    qse: Name
    resource: Name
    service: CapacityService
    process: Process
    committed_mw: Megawatts
    planned_mw: Megawatts


class BuyBack(Decision, tag="buy-back", frozen=True, kw_only=True):
    """A RUC Buy-Back Hour: the QSE took the commitment as its own, by ONOPTOUT (5.5.2(11)(a))."""

    topic = Topic.ENERGY_POSTINGS
    identified_by = ("period", "resource")

    period: Hour
    qse: Name
    resource: Name


class BuyBackDispute(Fact, tag="buy-back-dispute", frozen=True, kw_only=True):
    """A QSE buys back a commitment because another of its resources failed (5.5.2(11)(b))."""

    topic = Topic.CONTRACTS
    table = "buy_back_disputes"
    revisable = True
    identified_by = ("period", "qse", "resource")

    period: Hour
    qse: Name
    resource: Name
    failed_resource: Name
    approved: bool = True


class DeselectedCapacity(Decision, tag="deselected-capacity", frozen=True, kw_only=True):
    """The HSL that a process recommended for an hour, and the operator left for later (NPRR207)."""

    topic = Topic.ENERGY_POSTINGS
    identified_by = ("period", "process")

    period: Hour
    process: Process
    mw: Megawatts


class CommitmentChange(Decision, tag="commitment-change", frozen=True, kw_only=True):
    """A change that the operator made to a process's recommendation, and why (5.5.2(3))."""

    topic = Topic.ENERGY_POSTINGS
    identified_by = ("process", "resource", "added")

    process: Process
    resource: Name
    added: bool
    hours: tuple[Hour, ...]
    reason: Text
