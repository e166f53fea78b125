"""Whether the day follows from its facts."""

from datetime import UTC, date, datetime

from opday_events.audit import Seal
from opday_services.audit.replay import Verdict
from opday_services.console.content import Asked, Content, Figure, Form, Panel
from opday_services.console.reader import DayReader
from opday_services.console.tables import DOWNLOAD, Badge, Table, table_of
from opday_services.gateway.reading.reader import Reader

_TITLE = "Audit"
_LEAD = "Every decision is derived again from the log, and compared with the record byte for byte."
_MOST_PENDING = 20


def audit(reader: DayReader, asked: Asked) -> Content:
    """The replay's verdict, the seals, and the facts that were rejected."""
    rejected = table_of(reader.rows("rejections"), "qse", "rule", "section", "reason").paged(asked)
    none = "No fact was rejected." if reader.is_auditor else "None that you may see."
    rejections = Panel("Rejected facts", table=rejected, empty=none)
    if not reader.is_auditor:
        why = "A replay reads every QSE's bids, so it is for auditors."
        return Content(_TITLE, _LEAD, panels=[Panel("Verdict", empty=why), rejections])
    replayed = reader.worked_out((_TITLE, asked.get("after")), _replay)
    if replayed is None:
        return Content(_TITLE, _LEAD, working=True)
    verdict, began = replayed
    panels = [*_difference(verdict), _seals(reader, verdict), *_pending(verdict, asked), rejections]
    again = Form([], kept={"after": began.isoformat()}, button="Replay again")
    return Content(_TITLE, _LEAD, form=again, figures=_figures(verdict, began), panels=panels)


def _replay(reader: Reader, day: date) -> tuple[Verdict, datetime]:
    """A record that is altered in place does not grow, so a kept verdict has to give its age."""
    began = datetime.now(UTC)
    return reader.audit(day), began


def _figures(verdict: Verdict, began: datetime) -> list[Figure]:
    found = (
        Badge("Matches its record", "good") if verdict.matches else Badge("Does not match", "bad")
    )
    if verdict.matches and not verdict.runs:
        found = Badge("Nothing is sealed yet")
    return [
        Figure("Verdict", found, f"as of {began:%Y-%m-%d %H:%M} UTC"),
        Figure("Decisions", f"{verdict.decisions:,}", "derived again"),
        Figure("Settlement runs", len(verdict.runs), ", ".join(verdict.runs)),
        Figure("Pending facts", verdict.pending_count, "that no seal covers yet"),
        Figure("Errata lacking", len(verdict.lacks), "rules mended since the day was run"),
    ]


def _difference(verdict: Verdict) -> list[Panel]:
    if (found := verdict.difference) is None:
        return []
    where = {"Cutoff": found.cutoff, "Topic": found.topic, "Key": found.key, "Event": found.event}
    fields = [("What differs", found.message), *(each for each in where.items() if each[1])]
    return [Panel("The first difference", fields=fields)]


def _seals(reader: DayReader, verdict: Verdict) -> Panel:
    seals = (seal for versions in reader.histories(Seal) for seal in versions)
    fields = [(f"Recorded, {seal.run} run", seal.digest) for seal in seals]
    if verdict.digest:
        fields.append((f"Derived again, {verdict.runs[-1]} run", verdict.digest))
    fields += [(f"Signature, {seal.run} run", seal.standing) for seal in verdict.seals]
    note = (
        "Anyone can make a seal, or a key. Compare the signer with the public key that you were"
        " given, or an unsigned seal with a copy that was kept elsewhere."
    )
    return Panel(
        "Seals", note, fields=fields, empty="The day has not been settled, so it has none."
    )


def _pending(verdict: Verdict, asked: Asked) -> list[Panel]:
    listed = verdict.pending[: None if DOWNLOAD in asked else _MOST_PENDING]
    rows = [(each.type, each.topic, each.key, each.event) for each in listed]
    note = f"{len(rows)} of {verdict.pending_count:,}. They are pending, not tampering."
    table = Table(("Type", "Topic", "Key", "ID"), rows)
    return [Panel("Facts after the last seal", note, table=table)] if rows else []
