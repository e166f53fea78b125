import pytest

from tests.support.commands import opday, rows

DAY = "2003-07-15"
SMALL = ("--qses", 3, "--resources", 9, "--scan-seconds", 300)
SITUATIONS = (
    *("additional-capacity", "default", "short-supply", "refused-bids", "withdrawal", "provision"),
    *("excess-self-arrangement", "load-reserve", "price-substitution", "price-correction"),
)


@pytest.fixture(scope="module")
def log(tmp_path_factory):
    log = tmp_path_factory.mktemp("simulated") / "log.db"
    staged = [word for name in SITUATIONS for word in ("--stage", name)]
    opday("simulate", "--start", DAY, *SMALL, *staged, "--with", "price-substitution", "--log", log)
    return log


def column(log, report, name, day=DAY):
    return {row[name] for row in rows("report", report, "--day", day, "--log", log)}


def test_every_situation_happens(log):
    assert column(log, "prices", "market") == {"DA", "AP1", "AP2", "AP3"}
    assert column(log, "prices", "flag") >= {"questionable", "substituted", "corrected"}
    assert column(log, "statement", "charge") >= {"DEFRR", "PCIESNS"}
    assert column(log, "rejections", "rule") == {
        *("not-registered", "below-minimum", "above-offer-cap", "beyond-capability"),
        "plan-decreased",
    }
    assert column(log, "obligations", "for_others_mw") == {"-20.000", "0.000", "20.000"}
    assert len(column(log, "obligations", "excess_mw")) == 2
    assert any("_U" in bid for bid in column(log, "awards", "bid"))  # a load's


def test_the_situations_replay(log):
    assert '"matches": true' in opday("replay", DAY, "--log", log, "--format", "json").stdout


def test_a_later_day_takes_its_obligations_from_history(log):
    opday("simulate", "--start", "2003-07-29", *SMALL, "--log", log)
    assert column(log, "obligations", "qse", "2003-07-29") == {"Q01", "Q02", "Q03"}
    # Load shares would have stood in for the history that the log lacks, of 21 days before.
    refusal = opday("what-if", "2003-07-29", "--without", "prr568", "--log", log, exits=2)
    assert "2003-07-08" in refusal.stderr
