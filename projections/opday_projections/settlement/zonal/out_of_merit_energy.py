"""Payments for out-of-merit energy (6.8.2.2), and their allocation to load (6.9.7.2)."""

from opday_events.balancing import Premium
from opday_events.instructions import InstructedService, Instruction
from opday_events.interventions import OomeCall, OomeCost
from opday_events.metering import MeterKind
from opday_events.resources import Resource, ResourceKind
from opday_events.schedules import ResourcePlan
from opday_events.services import Direction
from opday_projections.queries.instructed import spans
from opday_projections.rulebook.zonal.balancing import OOME_HEAT_RATE, PIP125
from opday_projections.settlement.allocation import allocate_to_load, allocation
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.inputs import Meter, MissingInputError
from opday_projections.settlement.terms import Term, given, larger, smaller
from opday_projections.settlement.worksheet import Worksheet

_POOL = "out-of-merit-energy"


def energy_provided(moved: Term, instructed: Term) -> Term:
    """EOOMUP and EOOMDN: how far the meter moved the right way, up to the instruction."""
    return larger(0, smaller(moved, instructed))


def up_payment(energy: Term, price: Term, mcpe: Term) -> Term:
    """PEOOMUP: what lifts the MCPE, which Resource Imbalance pays, to FI x HR or a lower bid."""
    return -1 * energy * (larger(price, mcpe) - mcpe)


def down_payment(energy: Term, mcpe: Term) -> Term:
    """PEOOMDN: the MCPE, if it is positive, on the energy given up."""
    return -1 * energy * larger(0, mcpe)


def cost_payment(cost: Term, energy: Term, price: Term, mcpe: Term) -> Term:
    """VCOOMUP: the verified cost beyond all that the energy earned, its imbalance included."""
    return -1 * larger(0, cost - energy * larger(price, mcpe))


PEOOMUP = Charge("PEOOMUP", "6.8.2.2(2)", "OOME Up Payment", _POOL, up_payment)
VCOOMUP = Charge("VCOOMUP", "6.8.2.2(3)", "OOME Up Verifiable Costs", _POOL, cost_payment)
PEOOMDN = Charge("PEOOMDN", "6.8.2.2(4)", "OOME Down Payment", _POOL, down_payment)
ELAOOM = Charge("ELAOOM", "6.9.7.2", "OOM Energy Charge", _POOL, allocation)


class _Deployment:
    """One resource's OOME in one interval and direction: the versions that were in force."""

    def __init__(self, sheet: Worksheet, versions: list[Instruction]) -> None:
        self._sheet, self._versions = sheet, versions
        self._interval, _, self._qse, self._zone, self._resource = versions[0].identity
        registered = sheet.book.get(Resource, self._resource)
        self._is_load = registered is not None and registered.kind is ResourceKind.LOAD

    def pay_up(self) -> None:
        """The energy payment, and any verified costs beyond it."""
        sheet, interval = self._sheet, self._interval
        with sheet.or_gap(PEOOMUP, interval, self._qse):
            if sheet.needs_price(energy := self._up_energy()):
                self._post(PEOOMUP, up_payment(energy, *self._up_prices()))
        if claim := sheet.book.get(OomeCost, interval, self._resource):
            with sheet.or_gap(VCOOMUP, interval, self._qse):
                cost = given("COST", claim.cost, "$", claim)
                if sheet.needs_price(energy := self._up_energy()):
                    self._post(VCOOMUP, cost_payment(cost, energy, *self._up_prices()))
                else:
                    self._post(VCOOMUP, -1 * cost)

    def pay_down(self) -> None:
        """Down is measured from the Resource Plan."""
        sheet, hour = self._sheet, self._interval.whole_hour
        with sheet.or_gap(PEOOMDN, self._interval, self._qse):
            plan = sheet.book.get(ResourcePlan, hour, self._qse, self._resource)
            if plan is None:
                raise MissingInputError(
                    f"Resource Plan for {self._resource} in {hour}", ResourcePlan
                )
            energy = self._energy("OOMDN", given("OL", plan.mw / 4, "MWh", plan), not self._is_load)
            if sheet.needs_price(energy):
                mcpe = sheet.inputs.energy_price(self._interval, self._zone)
                self._post(PEOOMDN, down_payment(energy, mcpe))

    def _up_energy(self) -> Term:
        """Up is measured from the level at the time of the first request."""
        first = self._versions[0]
        if first.level_mw is None:
            raise MissingInputError(
                f"output level of {self._resource} in {self._interval}", OomeCall
            )
        level_mw = first.level_mw + first.mw if self._is_load else first.level_mw - first.mw
        return self._energy("OOMUP", given("OL", level_mw / 4, "MWh", first), self._is_load)

    def _up_prices(self) -> tuple[Term, Term]:
        """What it may earn, and the MCPE."""
        sheet = self._sheet
        mcpe = sheet.inputs.energy_price(self._interval, self._zone)
        price = sheet.inputs.fuel_price() * sheet.parameter("HR", OOME_HEAT_RATE, "MMBtu/MWh")
        hour = self._interval.whole_hour
        bid = sheet.book.get(Premium, hour, self._qse, self._resource, Direction.UP)
        if bid and sheet.rules.on(PIP125):
            premium = given("PREMIUM", bid.price, "$/MWh", bid)
            price = smaller(price, larger(mcpe + premium, premium).named("BP", "$/MWh"))
        return price, mcpe

    def _energy(self, letters: str, level: Term, falls: bool) -> Term:
        kind = MeterKind.LOAD if self._is_load else MeterKind.GENERATION
        meter = Meter(self._qse, self._zone, kind)
        metered = self._sheet.inputs.resource_metered("MR", self._interval, meter, self._resource)
        most_mw = max(abs(version.mw) for version in self._versions)
        instructed = given(f"I{letters}", most_mw / 4, "MWh", *self._versions)
        moved = level - metered if falls else metered - level
        return energy_provided(moved, instructed).named(f"E{letters}", "MWh")

    def _post(self, charge: Charge, term: Term) -> None:
        place = {"zone": self._zone, "resource": self._resource}
        self._sheet.post(charge, self._interval, self._qse, term, **place)


def _pay(sheet: Worksheet) -> None:
    for instruction in sheet.book.all(Instruction):
        if instruction.service is InstructedService.OOME:
            versions = [span.instruction for span in spans(sheet.book, instruction)]
            if up := [version for version in versions if version.mw > 0]:
                _Deployment(sheet, up).pay_up()
            if down := [version for version in versions if version.mw < 0]:
                _Deployment(sheet, down).pay_down()


def _allocate(sheet: Worksheet) -> None:
    allocate_to_load(sheet, ELAOOM, "PEOOM")


PAYMENTS = Family(_pay, (PEOOMUP, VCOOMUP, PEOOMDN), Phase.PAYMENTS)
ALLOCATION = Family(_allocate, (ELAOOM,), Phase.ALLOCATIONS)
