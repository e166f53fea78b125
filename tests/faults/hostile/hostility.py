"""What a seed's hostile QSEs send: any type that a QSE may, odd, misdated, huge or in floods."""

from contextlib import suppress
from datetime import date, timedelta
from decimal import Decimal
from random import Random

from msgspec.structs import replace

from opday_events import cutoffs
from opday_events.capacity import BidWithdrawal, CapacityBid
from opday_events.instructions import Answer, InstructedService, InstructionResponse
from opday_events.market_time import instant
from opday_events.resources import Resource
from opday_events.rtc.grid import ResourceState
from opday_events.rtc.offers import (
    DayAheadBid,
    DayAheadOffer,
    EnergyOnlyOffer,
    RealTimeOffer,
    RealTimeServiceOffer,
)
from opday_events.rtc.sced import ScedStatus
from opday_events.rulebook import Design
from opday_events.schedules import Schedule
from opday_events.senders import qse_types
from opday_events.services import CapacityService
from opday_projections.engine.bounds import BY_UNIT
from opday_projections.rulebook.catalogue import EDITIONS
from opday_services.intake.rule_choice import RuleChoice
from tests.faults.hostile.honest import (
    CALL,
    DAY,
    DECLINE,
    FIRST_RUN,
    HOSTILE,
    HOUR,
    OOME,
    START,
    ZONES,
    Volley,
    honest_volleys,
)
from tests.faults.hostile.market import fields_of
from tests.faults.odd_facts.drawing import Drawer, is_well_formed

_MOMENTS = (
    START,
    cutoffs.opening(DAY).at,
    cutoffs.market(DAY, "DA").at,
    cutoffs.replacement(DAY, "DA").at,
    CALL,
    cutoffs.adjustment(DAY, HOUR).at,
    instant(DAY, DECLINE),
    cutoffs.closing(DAY).at,
)
"""Volleys come just before and after these, when they can do the most harm."""
_MARKETS = ("AP1", "AP2", "AP26", "AP999")
_DEFEATING = ((2108099, 6030286), (7683809, 902), (1987, 810), (1505, 5480818))
"""Each zone's resources and load in one of the draws, about 1 in 100, on which HiGHS gave up."""
_STATE_FIELDS = ("output_mw", "soc_mwh", "min_soc_mwh", "max_soc_mwh", "regup_mw", "nsrs_mw")
_STATUSES = (*ScedStatus, *[ScedStatus.ON] * len(ScedStatus))


def script(seed):
    """The rules, with each rulebook in turn, and the hostile volleys."""
    rounds, turn = divmod(seed, len(EDITIONS))
    rulebook = sorted(EDITIONS)[turn]
    design, _ = EDITIONS[rulebook]
    switches = ("co-optimisation",) if design is Design.NODAL and rounds % 2 else ()
    random = Random(seed)
    qses = [_Hostile(random, qse, rulebook) for qse in HOSTILE]
    acts = random.choices(list(_ACTS), list(_ACTS.values()), k=random.randint(3, 7))
    if design is Design.RTC:
        acts += [_Hostile.lopsided_offers] * 2
    return RuleChoice(rulebook, switches), [act(random.choice(qses)) for act in acts]


class _Hostile:
    def __init__(self, random, qse, rulebook):
        self._random, self._qse = random, qse
        facts = [fact for volley in honest_volleys(rulebook) for fact in volley.facts]
        own = [each for each in facts if not isinstance(each, Resource) or each.qse == qse]
        self._drawer = Drawer(random, DAY, [HOUR], own, oddness=random.choice((0.05, 0.3, 0.7)))
        self._kinds = sorted(qse_types(), key=lambda kind: kind.type_name())
        self._lot = {"day": DAY, "period": HOUR, "qse": qse}

    def odd(self):
        return self._volley(self._drawn(40))

    def huge(self):
        """At the bounds, where they are taken, or far beyond."""
        facts = (_changed(fact, **self._drawer.extremes(type(fact))) for fact in self._drawn(30))
        return self._volley(list(filter(None, facts)), self._moment(_MOMENTS[:4]))

    def endless_number(self):
        fact = fields_of(self._bid("long", 5))
        digits = self._random.choice(("9" * 500_000, "0." + "1" * 500_000))
        return Volley(self._moment(), self._qse, [fact | {"mw": digits}])

    def misdated(self):
        days = (DAY + timedelta(count) for count in (-400, -31, -3, -1, 2, 20))
        day = self._random.choice((*days, date(2062, 7, 15), date(1990, 1, 2)))
        facts = (_changed(fact, day=day) for fact in self._drawn(5))
        return self._volley(list(filter(None, facts)))

    def uncalled_market(self):
        """It names a market that the operator has not called, shortly before one is."""
        market = self._random.choice(_MARKETS)
        bid = replace(self._bid("early", self._random.choice((900, 99_999))), market=market)
        gone = BidWithdrawal(**self._lot, service=bid.service, market=market, bid="none")
        facts = self._random.choice(([bid], [gone], [bid, gone]))
        return self._volley(facts, CALL - timedelta(seconds=self._random.choice((5, 26, 3600))))

    def flood_of_bids(self):
        count = CapacityBid.quota.in_a_period + 50
        bids = [self._bid(f"b{number}", Decimal(number) / 100) for number in range(count)]
        return self._volley(bids, self._moment(_MOMENTS[:2]))

    def flood_of_declines(self):
        now = DECLINE - self._random.choice((0, 1, 30, 900))
        count, apart = self._random.choice((100, 300)), self._random.choice((1, 1, 7))
        first = now - self._random.choice((count * apart, count * apart, 0))
        about = {"day": DAY, "qse": self._qse, "service": InstructedService.BES}
        declines = [
            InstructionResponse(**about, second=first + number * apart, answer=Answer.DECLINED)
            for number in range(count)
        ]
        return self._volley(declines, instant(DAY, now))

    def squatting(self):
        """It declines at the very seconds for which the operator's word is on its way."""
        about = {"day": DAY, "qse": self._qse, "service": InstructedService.BES}
        declines = [
            InstructionResponse(**about, second=second, answer=Answer.DECLINED)
            for second in (FIRST_RUN, OOME)
        ]
        return self._volley(declines, self._moment(_MOMENTS[:6]))

    def lopsided_offers(self):
        """Valid under real-time co-optimisation, and as far apart as may be."""
        choice, most = self._random.choice, BY_UNIT["MW"]
        sizes = [Decimal(each) for each in ("0.001", "0.1", 7, 200, most)]
        prices = [Decimal(each) for each in (-250, "-0.01", 0, 21, "21.01", 2000)]
        name = f"{self._qse}{choice((1, 2))}"
        unit = {"day": DAY, "qse": self._qse, "resource": name}
        low = -choice(sizes) * name.endswith("2") + 0
        curve = {
            "from_mw": low,
            "mw": tuple(sorted(self._random.sample(sizes, 3))),
            "prices": tuple(sorted(self._random.choices(prices, k=3))),
        }
        facts = [DayAheadOffer(**unit, period=HOUR, **curve), RealTimeOffer(**unit, **curve)]
        for place in range(4):
            mw = {field: choice(sizes) for field in _STATE_FIELDS if choice((True, False))}
            limits = sorted((choice((low, *sizes)), choice(sizes)))
            state = {"low_mw": limits[0], "high_mw": limits[1], "status": choice(_STATUSES)}
            block = {"bid": f"b{place}", "mw": choice(sizes)}
            asked = {each.lower(): choice((None, *prices[2:])) for each in CapacityService}
            trade = {"settlement_point": choice(ZONES[:2]), "price": choice(prices)}
            facts += [
                ResourceState(**unit, second=FIRST_RUN + 900 * place, **state, **mw),
                RealTimeServiceOffer(**unit, **block, **asked),
                choice((DayAheadBid, EnergyOnlyOffer))(**self._lot, **block, **trade),
            ]
        return self._volley(facts, self._moment(_MOMENTS[:3]))

    def lopsided_schedules(self):
        """Within the bounds, but so far apart that a solver may give up."""

        def mwh():
            most = self._random.choice((2000, BY_UNIT["MWh"]))
            return Decimal(self._random.randrange(most * 10**4)) / 10**4

        about = {"day": DAY, "qse": self._qse}
        pairs = self._random.choice((_DEFEATING, *[[(mwh(), mwh()) for _ in ZONES]] * 3))
        zones = [
            {"zone": zone, "resource_mwh": Decimal(given), "load_mwh": Decimal(taken)}
            for zone, (given, taken) in zip(ZONES, pairs, strict=True)
        ]
        rows = [Schedule(**about, period=each, **zone) for each in HOUR.intervals for zone in zones]
        return self._volley(rows, self._moment(_MOMENTS[:3]))

    def _bid(self, name, price):
        offer = {"bid": name, "price": Decimal(price), "mw": Decimal(10)}
        return CapacityBid(**self._lot, service=CapacityService.REGUP, **offer)

    def _drawn(self, count):
        facts = map(self._drawer.fact, self._random.choices(self._kinds, k=count))
        return [replace(fact, qse=self._qse, received=None) for fact in facts if fact]

    def _moment(self, among=_MOMENTS):
        seconds = self._random.choice((-600, -26, -1, 0, 1, 600))
        return self._random.choice(among) + timedelta(seconds=seconds)

    def _volley(self, facts, at=None):
        return Volley(at or self._moment(), self._qse, facts, self._random.random() < 0.3)


def _changed(fact, **fields):
    with suppress(ValueError):
        return changed if is_well_formed(changed := replace(fact, **fields)) else None
    return None


_ACTS = {
    _Hostile.odd: 30,
    _Hostile.huge: 20,
    _Hostile.endless_number: 3,
    _Hostile.misdated: 15,
    _Hostile.uncalled_market: 12,
    _Hostile.flood_of_bids: 2,
    _Hostile.flood_of_declines: 6,
    _Hostile.squatting: 8,
    _Hostile.lopsided_schedules: 12,
}
"""With their weights. Floods are rare because they are slow."""
