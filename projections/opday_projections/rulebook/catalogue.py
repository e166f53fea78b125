"""The rulebooks that come with opday, and the making of one for a day."""

from collections.abc import Iterable, Mapping
from datetime import date
from decimal import Decimal
from functools import cache
from itertools import chain

from msgspec.structs import replace

from opday_events.rulebook import Design, Rulebook
from opday_events.units import Quantity
from opday_events.validation import exact
from opday_projections.engine.designs import serving
from opday_projections.engine.errata import errata
from opday_projections.engine.rules import Edition, Parameter, ParameterTable, Switch

_PACKAGE = "opday_projections.rulebook"
DEFAULT_RULEBOOK = "zonal-revised"
EDITIONS = {
    edition.name: (design, edition)
    for design in Design
    for edition in serving(design, _PACKAGE, Edition)
}
"""The built-in rulebooks by name, each with its design."""


class UnknownRuleError(ValueError):
    """A rulebook, switch or parameter was named that does not exist, or was set as it cannot be."""


@cache
def switches(design: Design) -> dict[str, Switch]:
    """A design's switches, by name."""
    return {switch.name: switch for switch in serving(design, _PACKAGE, Switch)}


@cache
def parameters(design: Design) -> dict[str, Parameter]:
    """A design's parameters, by name."""
    tables = (table.rows for table in serving(design, _PACKAGE, ParameterTable))
    return {each.name: each for each in chain(serving(design, _PACKAGE, Parameter), *tables)}


def rulebook(
    day: date, name: str = DEFAULT_RULEBOOK, on: Iterable[str] = (), off: Iterable[str] = ()
) -> Rulebook:
    """A built-in rulebook, with some switches turned on and others off."""
    if name not in EDITIONS:
        raise UnknownRuleError(f"there is no rulebook {name!r}; there are {', '.join(EDITIONS)}")
    design, edition = EDITIONS[name]
    revisions = (each for each in switches(design).values() if edition.revised and each.revision)
    built_in = Rulebook(
        day=day,
        name=name,
        design=design,
        switches=tuple(each.name for each in (*revisions, *edition.options)),
        parameters={each.name: each.default for each in parameters(design).values()},
    )
    return amended(built_in, on, off)


def amended(
    base: Rulebook,
    on: Iterable[str] = (),
    off: Iterable[str] = (),
    values: Mapping[str, Decimal] | None = None,
) -> Rulebook:
    """A rulebook with some switches turned on, others off, and some parameters changed."""
    on, off, known = set(on), set(off), switches(base.design)
    if unknown := sorted((on | off) - set(known)):
        if unknown[0] in errata():
            raise UnknownRuleError(
                f"{unknown[0]!r} is an erratum, not a switch: a new day always has it. For an older"
                " one, see `opday resettle`; `opday what-if` shows what it is worth"
            )
        listed = ", ".join(sorted(known))
        raise UnknownRuleError(f"{base.name} has no switch {unknown[0]!r}; it has {listed}")
    if both := sorted(on & off):
        raise UnknownRuleError(f"the switch {both[0]!r} is turned both on and off")
    changed = {name: _checked(base, name, value) for name, value in (values or {}).items()}
    return replace(
        base,
        switches=tuple(sorted((set(base.switches) | on) - off)),
        parameters=base.parameters | changed,
    )


def require_within_bounds(chosen: Rulebook) -> None:
    """Refuse the rules for a new day. A recorded day keeps whatever it was opened with."""
    for name, parameter in parameters(chosen.design).items():
        if abs(value := chosen.parameters.get(name, parameter.default)) > parameter.bound:
            raise UnknownRuleError(f"{name}: {value:f} is beyond the limit of {parameter.bound:,f}")


def _checked(base: Rulebook, name: str, value: Decimal) -> Decimal:
    known = parameters(base.design)
    if name not in known:
        listed = ", ".join(sorted(known))
        raise UnknownRuleError(f"{base.name} has no parameter {name!r}; it has {listed}")
    parameter = known[name]
    try:
        value = exact(value, Quantity("", 6, signed=parameter.default < 0, padded=False))
    except ValueError as error:
        raise UnknownRuleError(f"{name}: {error}") from None
    if parameter.highest is not None and value > parameter.highest:
        raise UnknownRuleError(f"{name}: {value} is more than {parameter.highest}")
    return value
