"""The simulated operator and QSEs, who send their facts through the gateway as the user does."""

import logging
from collections.abc import Iterator
from datetime import date

import msgspec

from opday_events import Event, Fact, encode
from opday_events.cutoffs import Cutoff
from opday_events.senders import qse_types
from opday_events.stamping import derive_id
from opday_events.telemetry import Scan
from opday_services.gateway.access.principals import Principal, Role
from opday_services.gateway.access.senders import senders
from opday_services.gateway.gateway import Gateway
from opday_services.gateway.intake.desk import Sent
from opday_services.gateway.intake.submissions import Submission, read_fact
from opday_services.gateway.problems import Problem

_CALLER = "simulator"
_OPERATOR = Principal(Role.OPERATOR)
_logger = logging.getLogger(__name__)


class Players:
    """One day's. They leave to a user whatever the user has sent something for."""

    def __init__(self, gateway: Gateway, day: date) -> None:
        self._gateway, self._day = gateway, day
        self._latest: dict[tuple[object, ...], Fact] = {}
        self._own_ids: set[str] = set()
        self._taken_over: set[tuple[object, ...]] = set()

    def hear(self, event: Event) -> None:
        """Note a fact that a user has sent."""
        if isinstance(event, Fact) and event.received and event.id not in self._own_ids:
            self._taken_over.add(_matter(event))

    def recall(self, cutoff: Cutoff, facts: list[Fact]) -> None:
        """Note the facts that were sent before a cutoff which the log has already."""
        list(self._keyed(cutoff, facts))

    def send(self, cutoff: Cutoff, facts: list[Fact]) -> None:
        """The operator's go first, since the others are screened against its register."""
        gateway, received = self._gateway, self._gateway.clock.now()
        sent = [
            Sent(sender, read_fact(sender, Submission(msgspec.Raw(encode(fact)), key), received))
            for sender, key, fact in self._keyed(cutoff, facts)
            if type(fact) in senders() and _matter(fact) not in self._taken_over
        ]
        for role in (Role.OPERATOR, Role.QSE):
            if own := [each for each in sent if each.sender.role is role]:
                answers = gateway.queue.submit(_CALLER, own).result()
                for (_, fact), answer in zip(own, answers, strict=True):
                    if isinstance(answer, Problem):
                        self._take_refusal(fact, answer)

    def _keyed(self, cutoff: Cutoff, facts: list[Fact]) -> Iterator[tuple[Principal, str, Fact]]:
        """Those that are new or changed, with their senders and their idempotency keys."""
        for place, fact in enumerate(facts):
            is_a_qses = type(fact) in qse_types()
            sender = Principal(Role.QSE, fact.key) if is_a_qses else _OPERATOR
            key = f"{_CALLER}/{cutoff.name}/{place}"
            if not isinstance(fact, Scan):
                if self._latest.get(subject := (type(fact), *fact.identity)) == fact:
                    continue
                self._latest[subject] = fact
                self._own_ids.add(derive_id(self._day, sender.sender, key))
            yield sender, key, fact

    def _take_refusal(self, fact: Fact, problem: Problem) -> None:
        """Scans are in no book, so a user's come to light when one has taken a second first."""
        if isinstance(fact, Scan) and problem.code == "key-reused":
            self._taken_over.add(_matter(fact))
        else:
            _logger.warning("a simulated %s was refused: %s", fact.type_name(), problem.message)


def _matter(fact: Fact) -> tuple[object, ...]:
    """A fact's subject. All of a QSE's bids for one lot are one matter, and so are its scans."""
    if isinstance(fact, Scan):
        return Scan, fact.qse
    fields = (name for name in fact.identified_by if name not in ("bid", "price"))
    return type(fact), *(getattr(fact, name) for name in fields)
