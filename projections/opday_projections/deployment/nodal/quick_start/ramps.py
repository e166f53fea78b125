"""Ramp rates must let one SCED run start a unit (3.8.3(5)), and one stop it (3.8.3(9))."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from fractions import Fraction

from opday_events.nodal.quick_start import ShutdownCheck
from opday_events.nodal.resources import RampCurve, RampKind, ResourceParameters
from opday_projections.engine.book import Book
from opday_projections.engine.processor import Refusal
from opday_projections.engine.rules import Rules
from opday_projections.rulebook.nodal.commitment import RAMP_MINUTES


def starting_faults(book: Book, rules: Rules, unit: ResourceParameters) -> Iterator[Refusal]:
    """With no tested output there is nothing for its curves to reach."""
    if (tested := unit.ten_minute_mw) is None:
        return
    for kind in RampKind:
        if (curve := book.get(RampCurve, unit.resource, kind)) is None:
            yield Refusal(f"no-{kind}-ramp", "3.8.3(5)", f"it has no {kind} ramp rate curve")
        elif not _covers(rules, zip(curve.mw, curve.up, strict=True), tested):
            reason = f"its {kind} ramp does not reach {tested} MW in {rules[RAMP_MINUTES]} minutes"
            yield Refusal(f"slow-{kind}-ramp", "3.8.3(5)", reason)


def stopping_fault(book: Book, rules: Rules, check: ShutdownCheck, mw: Decimal) -> Refusal | None:
    """Only a rate that was telemetered or registered is judged."""
    rates = {RampKind.NORMAL: check.normal_ramp_down, RampKind.EMERGENCY: check.emergency_ramp_down}
    for kind, rate in rates.items():
        curve = book.get(RampCurve, check.resource, kind)
        registered = list(zip(curve.mw, curve.down, strict=True)) if curve else []
        segments = registered if rate is None else [(mw, rate)]
        if segments and not _covers(rules, segments, mw):
            reason = (
                f"the {kind} ramp of {check.resource} does not take it from {mw} MW to zero"
                f" in {rules[RAMP_MINUTES]} minutes"
            )
            return Refusal(f"slow-{kind}-ramp", "3.8.3(9)", reason)
    return None


def _covers(rules: Rules, segments: Iterable[tuple[Decimal, Decimal]], mw: Decimal) -> bool:
    """Whether some rates, each up to its own level, span zero to `mw` in the time allowed."""
    level, minutes = Decimal(0), Fraction(0)
    for top, rate in segments:
        if step := min(top, mw) - level:
            if not rate:
                return False
            level, minutes = level + step, minutes + Fraction(step) / Fraction(rate)
    return level == mw and minutes <= rules[RAMP_MINUTES]
