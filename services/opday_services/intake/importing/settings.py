"""Adds the rules that imported facts need to `scenario.toml`, and keeps what it already says."""

import json
import re
import tomllib
from collections.abc import Collection, Iterable, Mapping
from datetime import date

from opday_events import Fact
from opday_events.nodal.co_optimisation import ComparisonAward, DayAheadResource
from opday_events.rulebook import Design
from opday_events.services import CapacityService
from opday_events.validation import LAST_DAY
from opday_projections.rulebook.nodal.co_optimisation import CO_OPTIMISATION
from opday_projections.rulebook.procurement import ECRS
from opday_projections.rulebook.rtc.design import FIRST_DAY, RTC_2025
from opday_services.errors import OpdayError
from opday_services.intake.folder import SETTINGS_FILE, Folder
from opday_services.intake.importing.extract import Notify
from opday_services.intake.importing.report import Report
from opday_services.intake.rule_choice import RuleChoice, in_force
from opday_services.intake.rulebook_file import names_a_file

_WITH = re.compile(r"""^\s*["']?with["']?\s*=\s*\[""", re.MULTILINE)
_FOLLOWS_DATES = "follows_dates = true\n"
_Used = Mapping[Report, Collection[date]]
_NO_SETTINGS = "# These tables need no particular rulebook, and no switch.\n"


def settings_text(
    folder: Folder, used: _Used, facts: Iterable[Fact], held: Collection[date], notify: Notify
) -> str:
    """The new text of the settings of a folder, which has awards for the days that are `held`."""
    text = folder.settings.replace(_NO_SETTINGS, "")
    switches = {name for report in used for name in report.rules.on}
    if any(getattr(fact, "service", None) is CapacityService.ECRS for fact in facts):
        switches.add(ECRS.name)
    if any(isinstance(fact, ComparisonAward | DayAheadResource) for fact in facts):
        switches.add(CO_OPTIMISATION.name)
    for name in sorted(switches.intersection(folder.rules.off)):
        notify(f"{SETTINGS_FILE} turns {name} off, so the rows that need it will be rejected.")
    if missing := sorted(switches - {*folder.rules.on, *folder.rules.off}):
        names = ", ".join(map(json.dumps, missing))
        text, added = _WITH.subn(lambda match: f"{match[0]}{names}, ", text, count=1)
        text = text if added else f"with = [{names}]\n{text}"
    return _rulebook(folder, used, held, notify) + text or _NO_SETTINGS


def is_under_rtc(folder: Folder, text: str) -> bool:
    """Whether these settings of a folder put the days since 2025-12-05 under today's rules."""
    values = tomllib.loads(text)
    name = str(values.get("rulebook", ""))
    name = name if names_a_file(name) else name.lower()
    name = in_force(name, FIRST_DAY) if values.get("follows_dates") else name
    return _design(folder, name) is Design.RTC


def _rulebook(folder: Folder, used: _Used, held: Collection[date], notify: Notify) -> str:
    """The lines to add. A folder keeps the rulebook that it names."""
    needs = {
        in_force(each.rules.rulebook, day): each.code
        for each, days in used.items()
        for day in sorted(days)
        if each.rules.rulebook
    }
    own = folder.rules.rulebook
    if not own and not needs:
        needs = {in_force(RTC_2025.name, e.since): e.code for e in used if e.since >= FIRST_DAY}
    named = ({own: str(folder.path)} if own else {}) | needs
    if len({_design(folder, name) is Design.ZONAL for name in named}) > 1:
        who = " and ".join(f"{what} runs under {name}" for name, what in named.items())
        raise OpdayError(f"{who}; a folder has one rulebook, so import into separate folders")
    name = own or max(needs, default="")
    # A rulebook that the folder's own days do not call for is one that somebody chose.
    is_chosen = in_force(name, FIRST_DAY) != RTC_2025.name or any(
        in_force(own, day) != own for day in held
    )
    starts = RTC_2025.name in named and needs and not is_chosen and folder.follows_dates is None
    if own and set(needs) - {own} and not (starts or folder.follows_dates):
        notify(f"{SETTINGS_FILE} keeps its rulebook, {own}, in place of {', '.join(needs)}.")
    line = f"rulebook = {json.dumps(name)}\n" if name and not own else ""
    return line + _FOLLOWS_DATES * bool(starts)


def _design(folder: Folder, name: str) -> Design:
    return RuleChoice(name).within(folder.path).applied(LAST_DAY, None).design
