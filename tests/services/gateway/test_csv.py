"""A report over HTTP as CSV."""

import csv
import io

from opday_services.log.address import open_log
from tests.support.commands import opday
from tests.support.gateway import gateway_of, in_process

DAY = "2003-07-15"
NAMES = ("Zoë, Inc.", "=1+1")


def test_it_is_whole_as_the_command_prints_it_and_only_what_may_be_seen(tmp_path):
    tables = {
        "plan": f"day,hour,service,mw\n{DAY},17,REGUP,20",
        "load_shares": f"day,qse,share\n{DAY},QL,1",
        "capacity_bids": "day,hour,service,qse,bid,price,mw\n"
        + "\n".join(f'{DAY},17,REGUP,"{name}",b,5,10' for name in NAMES),
    }
    for name, text in tables.items():
        (tmp_path / f"{name}.csv").write_text(text, "utf-8")
    address, path = str(tmp_path / "log.db"), f"/api/days/{DAY}/reports/statement"
    opday("run", tmp_path, "--log", address)
    printed = opday("report", "statement", "--day", DAY, "--log", address, "--format", "csv")
    with open_log(address) as log, in_process(gateway_of(log, tmp_path)) as api:
        whole = api.get("auditor", path, format="csv", limit=1)
        own = {name: api.get(name, path, format="csv").text for name in NAMES}
        assert api.get("public", path, format="csv").status_code == 401
        assert api.get("auditor", path, format="xml").status_code == 400
    assert whole.text == printed.stdout
    assert whole.headers["content-type"] == "text/csv; charset=utf-8"
    for name, written in zip(NAMES, ("Zoë, Inc.", "'=1+1"), strict=True):
        lines = [(row["qse"], row["amount"]) for row in csv.DictReader(io.StringIO(own[name]))]
        assert lines == [(written, "-50.00")]  # 10 MW at $5
