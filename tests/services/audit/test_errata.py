"""A release pays double for capacity, and a later one mends that behind an erratum."""

import json
from dataclasses import replace

import pytest

from opday_projections.engine import carrier, errata
from opday_projections.engine.errata import Erratum
from opday_projections.procurement import previous_prices
from opday_projections.settlement.capacity import payments
from opday_services.deciding import embedded
from tests.support.commands import opday, rows, write_scenario
from tests.support.scenarios import DAY

PAID_ONCE = Erratum("paid-once", "6.8.1.1", "Capacity is paid once", resettles=True)
NEXT_DAY = "2003-07-16"
right = payments.market_payment


def forget():
    for cached in (errata.errata, carrier.carriers, carrier._declared):
        cached.cache_clear()


@pytest.fixture
def release(monkeypatch):
    """Changes the code, as installing another release would."""

    def install(module, **names):
        for name, value in names.items():
            monkeypatch.setattr(module, name, value, raising=False)
        forget()

    yield install
    monkeypatch.undo()
    forget()


def run(tmp_path, day=DAY):
    folder = write_scenario(
        tmp_path / str(day),
        plan=f"day,hour,service,mw\n{day},17,RRS,10",
        load_shares=f"day,qse,share\n{day},QB,1",
        capacity_bids=f"bid,day,hour,qse,service,price,mw\na,{day},17,QA,RRS,5,10",
    )
    return rows("run", folder, "--log", tmp_path / "log.db")[0]


def replay(log, day=DAY, exits=0):
    return json.loads(opday("replay", day, "--log", log, "--format", "json", exits=exits).stdout)


def paid(log, day):
    return rows("report", "statement", "--day", day, "--qse", "QA", "--log", log)[0]["amount"]


def mended(sheet, *more):
    return right(sheet, *more) * (1 if sheet.rules.has(PAID_ONCE) else 2)


def test_an_old_day_keeps_its_rule_and_a_new_day_has_the_mended_one(tmp_path, release):
    log = tmp_path / "log.db"
    release(payments, market_payment=lambda *terms: right(*terms) * 2)
    sealed = run(tmp_path)["digest"]
    release(payments, market_payment=mended, PAID_ONCE=PAID_ONCE)
    assert run(tmp_path)["digest"] == sealed
    run(tmp_path, NEXT_DAY)
    assert (paid(log, DAY), paid(log, NEXT_DAY)) == ("-100.00", "-50.00")  # 10 MW at $5

    old, new = replay(log), replay(log, NEXT_DAY)
    assert (old["digest"], old["lacks"], old["revised"]) == (sealed, ["paid-once"], [])
    assert new["lacks"] == []
    assert "paid-once" in opday("replay", DAY, "--log", log).stdout
    for day, value in ((DAY, "lacking"), (NEXT_DAY, "adopted")):
        listed = {row["name"]: row for row in rows("report", "rules", "--day", day, "--log", log)}
        assert (listed["paid-once"]["kind"], listed["paid-once"]["value"]) == ("erratum", value)


def test_no_release_is_cover_for_a_doctored_formula(tmp_path, release):
    release(embedded, RELEASE="0.0.9")
    release(payments, market_payment=lambda *terms: right(*terms) * 20_000)
    run(tmp_path)
    release(payments, market_payment=mended, PAID_ONCE=PAID_ONCE)
    verdict = replay(tmp_path / "log.db", exits=1)
    assert (verdict["difference"]["topic"], verdict["revised"]) == ("ledger", [])


def test_a_day_with_a_later_releases_erratum_is_not_passed(tmp_path, release):
    release(payments, PAID_ONCE=PAID_ONCE)
    run(tmp_path)
    release(payments, PAID_ONCE=None)
    assert "later release" in replay(tmp_path / "log.db", exits=1)["difference"]["message"]


def test_a_carry_in_is_checked_by_the_recipe_that_gathered_it(tmp_path, release):
    whole = previous_prices.PREVIOUS_PRICES
    forgetful = replace(whole, gather=lambda day, _: whole.gather(day, {}))
    release(previous_prices, PREVIOUS_PRICES=forgetful)
    run(tmp_path)
    run(tmp_path, NEXT_DAY)
    release(previous_prices, PAID_ONCE=PAID_ONCE, MENDED=replace(whole, under=(PAID_ONCE,)))
    run(tmp_path, "2003-07-17")
    for day in (NEXT_DAY, "2003-07-17"):
        assert replay(tmp_path / "log.db", day)["matches"]
    release(previous_prices, MENDED=replace(forgetful, under=(PAID_ONCE,)))
    found = replay(tmp_path / "log.db", "2003-07-17", exits=1)["difference"]
    assert "previous-prices does not follow" in found["message"]
