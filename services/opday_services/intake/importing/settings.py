"""Adds the rules that imported facts need to `scenario.toml`, and keeps what it already says."""

import json
import re
from collections.abc import Iterable

from opday_events import Fact
from opday_events.services import CapacityService
from opday_events.validation import LAST_DAY
from opday_projections.rulebook.procurement import ECRS
from opday_services.errors import OpdayError
from opday_services.intake.folder import SETTINGS_FILE, Folder
from opday_services.intake.importing.extract import Notify
from opday_services.intake.importing.report import Report
from opday_services.intake.rule_choice import RuleChoice

_WITH = re.compile(r"""^\s*["']?with["']?\s*=\s*\[""", re.MULTILINE)
_NO_SETTINGS = "# These tables need no particular rulebook, and no switch.\n"


def settings_text(folder: Folder, used: list[Report], facts: Iterable[Fact], notify: Notify) -> str:
    """The new text of the folder's settings."""
    text = folder.settings.replace(_NO_SETTINGS, "")
    switches = {name for report in used for name in report.rules.on}
    if any(getattr(fact, "service", None) is CapacityService.ECRS for fact in facts):
        switches.add(ECRS.name)
    for name in sorted(switches.intersection(folder.rules.off)):
        notify(f"{SETTINGS_FILE} turns {name} off, so the rows that need it will be rejected.")
    if missing := sorted(switches - {*folder.rules.on, *folder.rules.off}):
        names = ", ".join(map(json.dumps, missing))
        text, added = _WITH.subn(lambda match: f"{match[0]}{names}, ", text, count=1)
        text = text if added else f"with = [{names}]\n{text}"
    if rulebook := _rulebook(folder, used, notify):
        text = f"rulebook = {json.dumps(rulebook)}\n{text}"
    return text or _NO_SETTINGS


def _rulebook(folder: Folder, used: list[Report], notify: Notify) -> str:
    """The rulebook to add, if the folder names none."""
    needs = {each.rules.rulebook: each.code for each in used if each.rules.rulebook}
    own = folder.rules.rulebook
    named = ({own: str(folder.path)} if own else {}) | needs
    choices = (RuleChoice(name).within(folder.path) for name in named)
    if len({choice.applied(LAST_DAY, None).design for choice in choices}) > 1:
        who = " and ".join(f"{what} runs under {name}" for name, what in named.items())
        raise OpdayError(f"{who}; a folder has one rulebook, so import into separate folders")
    if own and set(needs) - {own}:
        notify(f"{SETTINGS_FILE} keeps its rulebook, {own}, in place of {', '.join(needs)}.")
    return "" if own else next(iter(needs), "")
