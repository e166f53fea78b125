"""A scenario that comes as one file, and what systems leave beside a user's files."""

import pytest

from opday_services.errors import UnusableInputError
from opday_services.intake.scenario import read_scenario
from tests.services.intake.files import disclosure, put, sheet, table, workbook, zipped
from tests.support.commands import opday, rows

TABLES = {
    "Plan.CSV": "day,hour,service,mw\n2024-07-15,1,RRS,5",
    "load_shares.csv": "day,qse,share\n2024-07-15,QA,1",
}
LITTER = dict.fromkeys((".DS_Store", "Thumbs.db", "~$plan.xlsx", "Icon\r"), b"\xd0\xcf\x11\xe0\0")


def within(folder, files):
    return {f"{folder}{name}": content for name, content in files.items()}


def folder_of(path, files):
    for name, content in files.items():
        put(path, name, content)
    return path


BUNDLES = {
    "flat": zipped(TABLES),
    "from a Mac": zipped(within("day/", TABLES | LITTER) | {"__MACOSX/day/._Plan.CSV": b"\0\5"}),
    "from Windows": zipped(within("day\\", TABLES | LITTER)),
    "workbook": workbook(
        **{
            name[:-4]: sheet(*(line.split(",") for line in text.splitlines()))
            for name, text in TABLES.items()
        }
    ),
}


@pytest.mark.parametrize("form", BUNDLES)
def test_a_zip_or_a_workbook_is_read_as_the_folder_is(tmp_path, form):
    plain = read_scenario(folder_of(tmp_path / "day", TABLES | LITTER))
    bundled = read_scenario(put(tmp_path, "bundle", BUNDLES[form]))
    assert bundled.facts == plain.facts
    assert bundled.notices == plain.notices == []


def test_a_zip_has_its_settings_and_a_folder_within_it_is_not_read(tmp_path):
    files = TABLES | {"scenario.toml": 'with = ["ECRS"]', "old/plan.csv": "not a table"}
    scenario = read_scenario(put(tmp_path, "day.zip", zipped(within("day/", files))))
    assert scenario.rules.on == ("ecrs",)
    (said,) = scenario.notices
    assert said.endswith("old/plan.csv is not a scenario table, and was not read")


@pytest.mark.parametrize(
    ("files", "message"),
    [
        (within("a/", TABLES) | within("b/", TABLES), "several scenarios, a and b"),
        (TABLES | {"plan.tsv": ""}, "Plan.CSV is the same table"),
        ({"notes.txt": "a"}, "it is not a folder"),
    ],
)
def test_a_zip_that_is_not_one_scenario_is_refused(tmp_path, files, message):
    with pytest.raises(UnusableInputError, match=message):
        read_scenario(put(tmp_path, "day.zip", zipped(files)))


def test_an_unknown_rulebook_is_blamed_on_the_settings(tmp_path):
    with pytest.raises(UnusableInputError, match=r"scenario\.toml: there is no rulebook 'zonal'"):
        read_scenario(folder_of(tmp_path, TABLES | {"scenario.toml": 'rulebook = "zonal"'}))


def test_run_takes_a_code_page_for_a_zip(tmp_path):
    files = {name: text.replace("QA", "Свет").encode("cp1251") for name, text in TABLES.items()}
    log = "--log", tmp_path / "log.db"
    opday("run", put(tmp_path, "day.zip", zipped(files)), "--encoding", "cp1251", *log)
    (obligation,) = rows("report", "obligations", "--day", "2024-07-15", *log)
    assert (obligation["qse"], obligation["mw"]) == ("Свет", "5.000")


def test_import_passes_over_litter_and_names_a_folder_that_it_leaves_out(tmp_path):
    downloads = folder_of(tmp_path / "downloads", disclosure() | LITTER)
    (downloads / "more").mkdir()
    said = opday("import", downloads, "--to", tmp_path / "day").stderr
    assert "more is a folder within a folder" in said
    assert table(tmp_path / "day", "plan", "mw") == [("60",)]  # 50 cleared and 10 self-arranged
