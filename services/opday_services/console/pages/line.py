"""One statement line, opened down to its formula and events."""

from opday_services.console.addresses import address
from opday_services.console.content import Asked, Content, Figure, Panel
from opday_services.console.reader import DayReader
from opday_services.console.tables import Link, Table, dollars
from opday_services.statements.wording import ESTIMATE


def line(reader: DayReader, asked: Asked) -> Content:
    """The explanation of a line, from only the events that the reader may see."""
    it = reader.explain(asked.get("id", ""))
    account = it.qse or f"fund:{it.fund}"
    direction = f"{'paid' if it.amount < 0 else 'charged'} to {account}"
    postings = [(each.run, each.posted, each.amount) for each in it.postings]
    return Content(
        f"{it.charge}: {it.title}",
        f"Line {it.line}. {ESTIMATE}" if it.estimated else f"Line {it.line}",
        trail=[
            Link(f"Statement of {account}", address(it.day, "statement", account=account)),
            Link(it.charge, address(it.day, "statement", account=account, charge=it.charge)),
        ],
        figures=[
            Figure("Amount", dollars(it.amount), direction if it.formula else "reversed"),
            Figure("Period", str(it.period), " ".join(filter(None, (it.zone, it.resource)))),
            Figure("Section", it.section, "of the Protocols"),
        ],
        explanation=it,
        panels=[Panel("Postings", "$", table=Table(("Run", "Posted", "Line after it"), postings))],
    )
