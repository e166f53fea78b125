from decimal import Decimal

import pytest

from tests.support.commands import opday, rows, write_scenario

DAY = "2003-07-15"


def scenario(folder, *days):
    """QA wins 10 MW at $5 and defaults on 4, which QB replaces at $20. QL is the load."""

    def table(header, *lines):
        return "\n".join(
            [f"day,{header}", *(f"{d},{line}" for d in days or [DAY] for line in lines)]
        )

    return write_scenario(
        folder,
        plan=table("hour,service,mw", "17,RRS,10"),
        load_shares=table("qse,share", "QL,1"),
        capacity_bids=table(
            "bid,hour,qse,service,price,mw", "a,17,QA,RRS,5,10", "b,17,QB,RRS,20,9"
        ),
        defaults=table("hour,qse,service,mw,market", "17,QA,RRS,4,AP1"),
    )


@pytest.fixture
def log(tmp_path):
    return tmp_path / "log.db"


@pytest.fixture
def folder(tmp_path):
    return scenario(tmp_path / "scenario")


def rules(log, day=DAY):
    return {row["name"]: row for row in rows("report", "rules", "--day", day, "--log", log)}


def what_if(log, *options, day=DAY):
    return [tuple(row.values()) for row in rows("what-if", day, "--log", log, *options)]


def test_the_2001_rules_have_every_switch_off(folder, log):
    opday("run", folder, "--rulebook", "zonal-2001", "--log", log)
    listed = rules(log)
    assert {row["value"] for row in listed.values() if row["kind"] == "switch"} == {"off"}
    assert (listed["pip123"]["section"], listed["minimum-bid-mw"]["value"]) == ("6.6.3.2", "1")


def test_a_users_rulebook_changes_on_its_effective_dates(tmp_path, log):
    folder = scenario(tmp_path / "days", DAY, "2003-07-16")
    (folder / "scenario.toml").write_text('rulebook = "ours.toml"')
    (folder / "ours.toml").write_text("""
        name = "ours"
        base = "zonal-2001"
        with = ["pip123"]
        parameters = { derived-price-share = 0.7 }

        [[change]]
        effective = 2003-07-16
        without = ["pip123"]
        parameters = { capacity-offer-cap = 19.99 }
    """)
    assert "16: 1 rejected (1 above-offer-cap)" in opday("run", folder, "--log", log).stderr
    names = ("rulebook", "pip123", "derived-price-share", "capacity-offer-cap")
    assert [rules(log)[name]["value"] for name in names] == ["ours", "on", "0.7", "9000"]
    assert [rules(log, "2003-07-16")[n]["value"] for n in names] == ["ours", "off", "0.7", "19.99"]
    assert {row["new_facts"] for row in rows("run", folder, "--log", log)} == {"0"}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('base = "zonal-1999"', "there is no rulebook 'zonal-1999'"),
        ('name = "zonal-2001"', "is a built-in rulebook"),
        ('whith = ["pip123"]', "unknown field `whith`"),
        ("[parameters]\ncap = 1", "no parameter 'cap'"),
        ("[parameters]\nminimum-bid-mw = -1", "-1 is negative"),
        ("[parameters]\nminimum-bid-mw = nan", "not an exact number"),
        ("[parameters]\nrrs-load-share = 50", "50 is more than 1"),
        ('[[change]]\neffective = 2099-01-01\nwith = ["pip1"]', "no switch 'pip1'"),
        ("with = [", "ours.toml"),
    ],
)
def test_an_unusable_rulebook_creates_nothing(folder, log, tmp_path, text, cause):
    (file := tmp_path / "ours.toml").write_text(text)
    assert cause in opday("run", folder, "--rulebook", file, "--log", log, exits=2).stderr
    assert not log.exists()


@pytest.mark.parametrize(
    "options",
    [
        ("--rulebook", "zonal-1999"),
        ("--rulebook", "absent.toml"),
        ("--with", "pip1"),
        ("--without", "pip1"),
        ("--with", "pip123", "--without", "pip123"),
    ],
)
def test_an_unknown_name_creates_nothing(folder, log, options):
    assert options[1] in opday("run", folder, *options, "--log", log, exits=2).stderr
    assert not log.exists()


def test_a_day_keeps_its_parameters_as_well_as_its_switches(folder, log, tmp_path):
    (file := tmp_path / "ours.toml").write_text("")
    opday("run", folder, "--rulebook", file, "--log", log)
    opday("run", folder, "--with", "pip123", "--log", log)  # it is on already
    file.write_text("parameters = { minimum-bid-mw = 2 }")
    assert "what-if" in opday("run", folder, "--rulebook", file, "--log", log, exits=2).stderr


def test_what_if_shows_who_gains_and_writes_nothing(folder, log, tmp_path):
    opday("run", folder, "--log", log)
    opday("export", DAY, "--to", archive := tmp_path / "day.jsonl", "--log", log)
    before = log.read_bytes()
    # In 2001 all 14 MW earn $20, and load pays for them.
    expected = [
        ("QA", "DEFRR", "80.00", "0.00", "-80.00"),
        ("QA", "PCRR", "-50.00", "-200.00", "-150.00"),
        ("QB", "PCRR", "-80.00", "-80.00", "0.00"),
        ("QL", "LARR", "50.00", "280.00", "230.00"),
    ]
    assert what_if(log, "--rulebook", "zonal-2001") == expected
    assert what_if(archive, "--rulebook", "zonal-2001") == expected
    assert log.read_bytes() == before


def test_what_if_starts_from_the_days_own_rules(folder, log):
    opday("run", folder, "--rulebook", "zonal-2001", "--log", log)
    assert what_if(log, "--changed") == []
    assert what_if(log, "--with", "pip123", "--changed") == [
        ("QA", "DEFRR", "0.00", "80.00", "80.00"),
        ("QL", "LARR", "280.00", "200.00", "-80.00"),
    ]


def test_what_if_covers_the_latest_run_and_leaves_late_facts_late(folder, log, tmp_path):
    opday("run", folder, "--log", log)
    later = write_scenario(
        tmp_path / "later",
        price_corrections=f"day,hour,service,market,mcpc\n{DAY},17,RRS,AP1,30",
        capacity_bids=f"day,bid,hour,qse,service,price,mw\n{DAY},c,17,QC,RRS,1,99",
    )
    opday("run", later, "--log", log)
    # 10 x 5, and then 4 x 30 as well.
    assert what_if(log, "--without", "pip123", "--qse", "QL") == [
        ("QL", "LARR", "50.00", "170.00", "120.00")
    ]


def test_what_if_uses_the_history_that_the_other_rules_ask_for(tmp_path, log):
    folder = write_scenario(
        tmp_path / "days",
        meter="""
            day,hour,interval,qse,zone,kind,mwh
            2003-07-01,17,1,QA,NORTH,load,1
            2003-07-08,17,1,QB,NORTH,load,1
        """,
        plan=f"day,hour,service,mw\n{DAY},17,RRS,10",
        capacity_bids=f"day,bid,hour,qse,service,price,mw\n{DAY},c,17,QC,RRS,3,10",
    )
    opday("run", folder, "--log", log)
    changes = what_if(log, "--rulebook", "zonal-2001", "--changed")
    assert [(qse, Decimal(change)) for qse, *_, change in changes] == [("QA", -30), ("QB", 30)]
    refusal = opday("what-if", DAY, "--without", "prr568", "--log", log, exits=2)
    assert "load of 2003-06-24" in refusal.stderr


def test_what_if_says_why_it_cannot_cross_designs(folder, log):
    opday("run", folder, "--log", log)
    refusal = opday("what-if", DAY, "--rulebook", "nodal-2012", "--log", log, exits=2)
    assert "settle from different facts" in refusal.stderr
