import pytest

from tests.support.commands import opday, rows

DAY = "2003-07-15"
SITUATIONS = ("short-capacity", "short-zone", "load-pocket", "oomc", "black-start-procurement")
CHARGES = {
    "PCRP",
    "LPCRP",
    "USRP",
    "CSCRP",
    "UCRP",
    "PCOOMRP",
    "VCOOMRP",
    "LAOOMRP",
    "PCBS",
    "LABS",
}


@pytest.mark.slow
@pytest.mark.parametrize("rulebook", ["zonal-2001", "zonal-revised"])
def test_the_simulator_brings_about_every_cause_and_every_charge(tmp_path, rulebook):
    log = ("--log", tmp_path / "log.db")
    small = ("--qses", 3, "--resources", 9, "--scan-seconds", 300)
    staged = (word for name in SITUATIONS for word in ("--stage", name))
    opday("simulate", "--start", DAY, "--rulebook", rulebook, *small, *staged, *log)

    def column(report, name):
        return {row[name] for row in rows("report", report, "--day", DAY, *log)}

    assert column("replacement-awards", "cause") == {"insufficiency", "zonal", "local", "operator"}
    assert column("ledger", "charge") >= CHARGES
    assert column("black-start-awards", "year") == {"2004"}
    opday("replay", DAY, *log)
