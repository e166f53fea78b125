import pytest

from tests.support.commands import opday, write_scenario

DAY = "2003-07-15"
METER = "day,hour,interval,qse,zone,kind,mwh"


@pytest.fixture
def log(tmp_path):
    """QA is paid $500 for reserve, and is 2 MWh short at $40; a correction makes that 3 MWh.

    The other QSE has a name that a spreadsheet would run, and that XML must escape.
    """
    other = "=1+<b>&"
    first = write_scenario(
        tmp_path / "first",
        plan=f"day,hour,service,mw\n{DAY},17,RRS,100",
        load_shares=f"day,qse,share\n{DAY},QA,1\n{DAY},{other},3",
        capacity_bids=f"bid,day,hour,qse,service,price,mw\nunit-7,{DAY},17,QA,RRS,5,100",
        schedules=f"day,hour,interval,qse,zone,resource_mwh,load_mwh\n{DAY},17,1,QA,WEST,10,0\n"
        f"{DAY},17,1,{other},WEST,0,10",
        energy_prices=f"day,hour,interval,zone,price\n{DAY},17,1,WEST,40",
        meter=f"{METER}\n{DAY},17,1,QA,WEST,generation,8\n{DAY},17,1,{other},WEST,load,10",
    )
    fix = write_scenario(tmp_path / "fix", meter=f"{METER}\n{DAY},17,1,QA,WEST,generation,7")
    for folder in (first, fix):
        opday("run", folder, "--log", tmp_path / "log.db")
    return tmp_path / "log.db"
