"""Sorts a QSE's resources into what is scored, five minutes at a time (8.1.1.4.1(2) to (4))."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from opday_events.nodal.deployment_performance import DSR_PORTFOLIO, Outcome, Scored
from opday_projections.performance.nodal.gredp.day import NodalDay
from opday_projections.performance.nodal.gredp.exclusions import dsr_outages
from opday_projections.performance.nodal.gredp.reserves import deployed_kw, graces
from opday_projections.performance.nodal.gredp.statuses import CONTROLLABLE, DISPATCHED, DYNAMIC
from opday_projections.performance.nodal.gredp.subject import Subject
from opday_projections.performance.nodal.gredp.unit import Unit
from opday_projections.performance.telemetry.portfolio import Portfolio
from opday_projections.performance.telemetry.series import Mask
from opday_projections.rulebook.nodal.commitment import NPRR425

_GROUP, _LONGEST_NAME = " group", 128


def subjects(day: NodalDay, portfolio: Portfolio) -> Iterator[Subject]:
    """Its generators, wind groups, DSR portfolio and controllable loads."""
    units = [Unit(day, portfolio, name) for name in portfolio.resources]
    generators = [unit for unit in units if unit.is_generator]
    groups: dict[str, list[Unit]] = defaultdict(list)
    for unit in generators:
        if day.rules.on(NPRR425) and unit.parameters.is_wind and unit.parameters.wind_group:
            groups[unit.parameters.wind_group].append(unit)
        elif not unit.statuses.ever(DYNAMIC).any() or unit.statuses.ever(DISPATCHED).any():
            yield _alone(day, unit, day.clock.always())
    for name, members in groups.items():
        apart = name[: _LONGEST_NAME - len(_GROUP)] + _GROUP
        yield from _wind(day, apart if name in portfolio.resources else name, members)
    if dynamic := [unit for unit in generators if unit.statuses.ever(DYNAMIC).any()]:
        yield _dsr_portfolio(day, portfolio, dynamic)
    yield from (_load(day, unit) for unit in units if unit.is_controllable_load)


def _alone(day: NodalDay, unit: Unit, when: Mask) -> Subject:
    kind = Scored.INTERMITTENT if unit.is_intermittent else Scored.GENERATOR
    return _dispatched(Subject(day, unit.name, kind), [unit], when)


def _wind(day: NodalDay, name: str, members: Sequence[Unit]) -> Iterator[Subject]:
    """While any member is dynamically scheduled there is no group, and the rest stand alone."""
    apart = np.logical_or.reduce([unit.statuses.ever(DYNAMIC) for unit in members])
    yield _dispatched(Subject(day, name, Scored.WIND_GROUP), members, ~apart)
    for unit in members:
        if (apart & unit.statuses.throughout(DISPATCHED)).any():
            yield _alone(day, unit, apart)


def _dispatched(subject: Subject, units: Sequence[Unit], when: Mask) -> Subject:
    for unit in units:
        released = when & unit.statuses.throughout(DISPATCHED)
        subject.include(unit, released)
        subject.add(subject.averages.base, unit.base_point, released, "base point")
        if unit.is_intermittent:
            curtailed, unknown = unit.curtailment
            subject.curtailed |= curtailed & released
            subject.lacking["HSL"] |= unknown & released
    return subject


def _dsr_portfolio(day: NodalDay, portfolio: Portfolio, units: Sequence[Unit]) -> Subject:
    subject = Subject(day, DSR_PORTFOLIO, Scored.DSR_PORTFOLIO)
    offset, changing = subject.averages.offset, day.clock.never()
    for unit in units:
        member = unit.statuses.throughout(DYNAMIC)
        changing |= unit.statuses.ever(DYNAMIC) & ~member
        subject.include(unit, member)
        subject.add(offset, unit.base_point, member, "base point")
        subject.add(offset, unit.output_schedule, member, "Output Schedule", sign=-1)
    # A unit that served the load for part of an interval can be neither counted nor left out.
    subject.released &= ~changing
    load = day.clock.means(portfolio.readings.of_portfolio("dynamic_kw"))
    subject.add(subject.averages.base, load, subject.released, "DSR Load")
    offset += deployed_kw(day.clock, day.deployments(portfolio.qse), dsr_load=True)
    offset -= day.intra_qse_kw[portfolio.qse]
    subject.excuse(portfolio.qse, Outcome.DSR_OUTAGE, dsr_outages(day, units))
    return subject


def _load(day: NodalDay, unit: Unit) -> Subject:
    subject = Subject(day, unit.name, Scored.CONTROLLABLE_LOAD)
    released = unit.statuses.throughout(CONTROLLABLE)
    rows = [row for row in day.deployments(unit.qse) if row.resource == unit.name]
    subject.include(unit, released)
    subject.add(subject.averages.base, unit.mean("scheduled_kw"), released, "scheduled consumption")
    subject.averages.offset[:] = deployed_kw(day.clock, rows, dsr_load=False)
    subject.excuse(unit.qse, Outcome.RESERVE_DEPLOYMENT, graces(day.rules, rows))
    return subject
