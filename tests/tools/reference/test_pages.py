"""The generated files."""

import shutil

from click.testing import CliRunner

from opday_services.intake.layout import layouts
from opday_services.intake.telemetry.rows import COLUMNS
from tests.support.shared import ROOT
from tools.reference import pages, table_designs, tables
from tools.reference.__main__ import main
from tools.reference.files import BASELINE, SCHEMAS, stale


def test_the_generated_files_are_fresh():
    assert not list(stale(ROOT)), "run `python -m tools.reference`, and commit"


def test_generating_mends_and_removes_files_but_leaves_the_baseline(tmp_path, monkeypatch):
    shutil.copytree(ROOT / SCHEMAS, tmp_path / SCHEMAS)
    (tmp_path / "events/opday_events").mkdir()
    for path in (BASELINE, SCHEMAS / "award.json", SCHEMAS / "gone.json"):
        (tmp_path / path).write_text("{}")
    assert {SCHEMAS / "award.json", SCHEMAS / "gone.json"} <= stale(tmp_path).keys()
    monkeypatch.chdir(tmp_path)
    assert CliRunner().invoke(main).exit_code == 0
    assert not stale(tmp_path)
    assert not (SCHEMAS / "gone.json").exists()
    assert BASELINE.read_text() == "{}"


def table_sections():
    """Each table's entry, by its page and its name."""
    return {
        (path.stem, part.split(".csv")[0]): part
        for path, page in tables.pages().items()
        if path != tables.INDEX
        for part in page.split("\n## ")[1:]
    }


def test_each_design_has_its_own_tables_and_links_to_those_that_it_shares():
    placed = {("zonal", "schedules"), ("nodal", "base_points"), ("rtc", "sced_lmps")}
    assert placed | {("shared", "meter")} <= table_sections().keys()
    assert table_designs.SHARED.keys() <= {*layouts(), "telemetry"}
    rtc = tables.pages()[tables.FOLDER / "rtc.md"]
    assert "[meter](shared.md#metercsv)" in rtc
    assert "[capacity_bids]" not in rtc


def test_the_table_reference_has_every_table_once_and_every_column():
    sections = {name: part for (_, name), part in table_sections().items()}
    assert len(sections) == len(table_sections())
    columns = {name: layout.names for name, layout in layouts().items()} | {"telemetry": COLUMNS}
    assert sections.keys() == columns.keys()
    assert "| `mw` |  | MW; up to 3 decimals, not negative | required |" in sections["plan"]
    for name, names in columns.items():
        assert all(f"| `{column}` |" in sections[name] for column in names)


def test_the_switches_page_shows_each_rulebooks_setting():
    zonal, nodal = pages.rules().split("## Nodal switches")
    row = next(line for line in zonal.splitlines() if line.startswith("| `pip112`"))
    assert row.endswith("| off | on |")  # zonal-2001 has no revisions, and zonal-revised has all
    assert "`nprr416`" in nodal
    assert "`nprr416`" not in zonal
