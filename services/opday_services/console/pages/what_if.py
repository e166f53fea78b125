"""The day under other rules."""

from collections import defaultdict
from collections.abc import Sequence
from decimal import Decimal
from functools import partial

from opday_events.rulebook import Rulebook
from opday_projections.engine.errata import Erratum, errata
from opday_projections.engine.rules import Switch
from opday_projections.rulebook.catalogue import switches
from opday_services.console.content import Asked, Content, Figure, Form, Panel, Toggle
from opday_services.console.pages.statement import total
from opday_services.console.reader import DayReader
from opday_services.console.tables import Table, bars, dollars
from opday_services.gateway.reading.reader import Reader
from opday_services.intake.rule_choice import RuleChoice
from opday_services.what_if import Change, Comparison

_TITLE = "What if"
_LEAD = "Decide the day again from the same facts, under other revisions. Nothing is written."
_ASKED, _ERRATA_ASKED = "compare", "errata"


def what_if(reader: DayReader, asked: Asked) -> Content:
    """The rulebook's switches, and once some have been changed, who would gain and who pay."""
    recorded = reader.get(Rulebook)
    if not reader.is_auditor:
        why = "A what-if draws on every QSE's bids, so it is for auditors."
        return Content(_TITLE, _LEAD, panels=[Panel("Rules", empty=why)])
    if recorded is None or not reader.runs:
        why = "The day has not been settled, so there is nothing to compare with."
        return Content(_TITLE, _LEAD, panels=[Panel("Rules", empty=why)])
    toggles = _toggles(recorded, reader.errata, asked)
    form = Form([], toggles, {_ASKED: "1", _ERRATA_ASKED: "1"}, "Settle again")
    rules = Panel(
        "Rules", f"The day ran under {recorded.name}. Change any switch or erratum.", form=form
    )
    on = tuple(each.name for each in toggles if each.on and not each.recorded)
    off = tuple(each.name for each in toggles if each.recorded and not each.on)
    if not on and not off:
        return Content(_TITLE, _LEAD, panels=[rules])
    lead = ", ".join([*(f"with {name}" for name in on), *(f"without {name}" for name in off)])
    lead = f"The day {lead}. A QSE is worse off where the difference is positive."
    job = partial(Reader.what_if, choice=RuleChoice("", on, off))
    comparison = reader.worked_out((_TITLE, on, off), job)
    if comparison is None:
        return Content(_TITLE, lead, working=True)
    panels = [*_differences(comparison, asked), rules]
    return Content(_TITLE, lead, figures=_figures(comparison), panels=panels)


def _toggles(recorded: Rulebook, adopted: frozenset[str], asked: Asked) -> list[Toggle]:
    """An address that was kept from before errata could be changed leaves them as they are."""
    had = adopted.union(recorded.switches)
    wanted = set(asked if _ASKED in asked else had).union(() if _ERRATA_ASKED in asked else adopted)
    rules: list[tuple[Switch | Erratum, str]] = [
        *((each, each.summary) for _, each in sorted(switches(recorded.design).items())),
        *((each, f"Erratum: {each.summary}") for each in errata(recorded.design).values()),
    ]
    return [
        Toggle(each.name, summary, each.section, each.name in wanted, each.name in had)
        for each, summary in rules
    ]


def _by_account(changes: Sequence[Change]) -> dict[str, Decimal]:
    sums: dict[str, Decimal] = defaultdict(Decimal)
    for change in changes:
        sums[change.account] += change.difference
    return sums


def _figures(comparison: Comparison) -> list[Figure]:
    nets = _by_account(comparison.qses).values()
    gains, losses = [net for net in nets if net < 0], [net for net in nets if net > 0]
    return [
        Figure("QSEs better off", len(gains), f"by {dollars(-total(gains))} in all"),
        Figure("QSEs worse off", len(losses), f"by {dollars(total(losses))} in all"),
        Figure("Compared with", comparison.run, "the day's latest run"),
    ]


def _differences(comparison: Comparison, asked: Asked) -> list[Panel]:
    changes = [each for each in (*comparison.qses, *comparison.funds) if each.difference]
    nets, note = _by_account(changes), "$"
    if comparison.waiting:
        note += f". Lines that wait for input are left out of {', '.join(comparison.waiting)}."
    if not changes:
        return [Panel("Differences", note, empty="These rules would change no charge's total.")]
    accounts = [(*each, bar) for each, bar in zip(nets.items(), bars(nets.values()), strict=True)]
    by_charge = Table(("Account", "Charge", "Recorded", "Alternative", "Difference"), changes)
    return [
        Panel("By account", "$", table=Table(("Account", "Difference", ""), accounts), half=True),
        Panel("By charge", note, table=by_charge.paged(asked), half=True),
    ]
