"""Out-of-merit capacity: its payment (6.8.2.1), its verified costs, and its charge (6.9.7.1)."""

from collections import defaultdict

from opday_events import Period
from opday_events.histories import OomcCost
from opday_projections.engine.arithmetic import CENTS, apportion, rounded
from opday_projections.engine.errata import Erratum
from opday_projections.rulebook.zonal import replacement as rulebook
from opday_projections.settlement.allocation import allocate_to_load, allocation
from opday_projections.settlement.charge import Charge, Family, Phase
from opday_projections.settlement.inputs import MissingInputError
from opday_projections.settlement.terms import Term, given, larger, smaller, total
from opday_projections.settlement.worksheet import Worksheet
from opday_projections.settlement.zonal.oomc.prices import oomc_prices
from opday_projections.settlement.zonal.oomc.service import Provision, provisions
from opday_projections.settlement.zonal.oomc.uses import earlier_uses

OUT_OF_MERIT_CAPACITY = "out-of-merit-capacity"
COST_WITHOUT_A_PRICE = Erratum(
    "oomc-cost-without-a-price",
    "6.8.2.1(6)",
    "OOMC that no bid or MCPC can price is still paid its verified cost",
    resettles=True,
)
_Provided = dict[Period, list[Provision]]


def out_of_merit_payment(capacity: Term, percentage: Term, mcpc: Term, bid: Term | None) -> Term:
    """PCOOMRP: the resource's percentage of the zone's price, but no more than its own bid."""
    price = percentage * mcpc if bid is None else smaller(percentage * mcpc, bid)
    return -1 * capacity * price


def verified_cost_payment(cost: Term, paid: Term, capacity: Term, whole_day: Term) -> Term:
    """VCOOMRP: what the day's payments leave of a verified cost, spread over its hours by MW."""
    return -1 * larger(0, cost + paid) * capacity / whole_day


PCOOMRP = Charge(
    "PCOOMRP",
    "6.8.2.1",
    "Out-of-Merit Capacity Payment",
    OUT_OF_MERIT_CAPACITY,
    out_of_merit_payment,
)
VCOOMRP = Charge(
    "VCOOMRP",
    "6.8.2.1(6)",
    "Out-of-Merit Capacity Verifiable Costs",
    OUT_OF_MERIT_CAPACITY,
    verified_cost_payment,
)
LAOOMRP = Charge(
    "LAOOMRP", "6.9.7.1", "Out-of-Merit Capacity Charge", OUT_OF_MERIT_CAPACITY, allocation
)


def _pay(sheet: Worksheet) -> None:
    day = provisions(sheet.book)
    by_resource: dict[tuple[str, str, str], _Provided] = defaultdict(lambda: defaultdict(list))
    for each in day:
        by_resource[each.qse, each.zone, each.resource][each.period].append(each)
    for (qse, zone, resource), hours in by_resource.items():
        priced = set()
        for hour, own in hours.items():
            with sheet.or_gap(PCOOMRP, hour, qse):
                payments = [p for each in own if (p := _payment(sheet, each, day)) is not None]
                if len(payments) > 1:
                    payments = [p.named(f"PCOOMRP{n}", "$") for n, p in enumerate(payments, 1)]
                sheet.post(PCOOMRP, hour, qse, total(payments), zone=zone, resource=resource)
                priced.add(hour)
        if claim := sheet.book.get(OomcCost, resource):
            _reimburse(sheet, qse, zone, claim, hours, hours.keys() - priced)


def _payment(sheet: Worksheet, provided: Provision, day: list[Provision]) -> Term | None:
    """With no price at all there is none, and a verified cost is all that it is paid (6)."""
    try:
        bid, mcpc = oomc_prices(sheet.book, sheet.rules, provided, day)
    except MissingInputError as error:
        if not sheet.rules.has(COST_WITHOUT_A_PRICE):
            raise
        if sheet.book.get(OomcCost, provided.resource):
            return None
        raise MissingInputError(str(error), *error.fillers, OomcCost) from None
    percentage = _percentage(sheet, provided.resource)
    return out_of_merit_payment(_capacity("COOMRP", [provided]), percentage, mcpc, bid)


def _capacity(name: str, provided: list[Provision]) -> Term:
    sources = (source for each in provided for source in each.sources)
    return given(name, sum(each.mw for each in provided), "MW", *sources)


def _percentage(sheet: Worksheet, resource: str) -> Term:
    """The CRSP: 150% after up to five uses, 125% after up to ten, and then 100% (3)."""
    uses, rules = earlier_uses(sheet.book, resource), sheet.rules
    if uses <= rules[rulebook.OOMC_FEW_USES]:
        factor = sheet.parameter("CRSP", rulebook.OOMC_FACTOR_FEW)
    elif uses <= rules[rulebook.OOMC_SOME_USES]:
        factor = sheet.parameter("CRSP", rulebook.OOMC_FACTOR_SOME)
    else:
        factor = given("CRSP", 1, "")
    # The count is in no formula, but an explanation should show what chose the percentage.
    shown = (*factor.parts, *uses.parts)
    return Term(*factor.as_integer_ratio(), factor.formula, shown).named("PFOOMRP")


def _reimburse(
    sheet: Worksheet, qse: str, zone: str, claim: OomcCost, hours: _Provided, unpriced: set[Period]
) -> None:
    resource = claim.resource
    lines = sheet.pooled(OUT_OF_MERIT_CAPACITY, hours)
    paid = sheet.sum_of("PCOOMRP", [line for line in lines if line.subject.resource == resource])
    mw = {hour: _capacity("COOMRP", own) for hour, own in hours.items()}
    whole_day = _capacity("COOMRPDAY", [each for own in hours.values() for each in own])
    cost = given("VC", claim.cost, "$", claim)
    terms = {hour: verified_cost_payment(cost, paid, mw[hour], whole_day) for hour in hours}
    owed = sum(term.value for term in terms.values())
    amounts = apportion(owed, {hour: mw[hour].value for hour in hours}, CENTS)
    for hour, term in terms.items():
        with sheet.or_gap(VCOOMRP, hour, qse):
            if unpriced:
                raise MissingInputError(
                    f"PCOOMRP for {resource} in {min(unpriced)}",
                    *sheet.fillers(OUT_OF_MERIT_CAPACITY, unpriced),
                )
            if rounded(term.value, CENTS) != amounts[hour]:
                term += given("REMAINDER", (amounts[hour] - term).value, "$")
            sheet.post(VCOOMRP, hour, qse, term, zone=zone, resource=resource)


def _allocate(sheet: Worksheet) -> None:
    allocate_to_load(sheet, LAOOMRP, "PCOOMRP")


PAYMENTS = Family(_pay, (PCOOMRP, VCOOMRP), Phase.PAYMENTS)
ALLOCATION = Family(_allocate, (LAOOMRP,), Phase.ALLOCATIONS)
