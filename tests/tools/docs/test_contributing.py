"""The contributors' page: its examples work, and the tests that it names exist."""

import os
import re
import shutil
import subprocess
import sys

from tests.support.pages import is_a_test, names
from tests.support.shared import ROOT

PAGE = (ROOT / "docs/contributing.md").read_text("utf-8")
PACKAGES = ("events/opday_events", "projections/opday_projections", "services/opday_services")


def test_the_examples_pass_their_test_in_a_copy_of_the_project(tmp_path):
    for package in PACKAGES:
        shutil.copytree(ROOT / package, tmp_path / package)
    examples = dict(re.findall(r"```python\n# (\S+)\n(.*?)```", PAGE, re.DOTALL))
    for path, text in examples.items():
        (tmp_path / path).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / path).write_text(text, "utf-8")
    search = os.pathsep.join(str((tmp_path / package).parent) for package in PACKAGES)
    result = subprocess.run(
        [sys.executable, "-m", "pytest", "-q", "-p", "opday_services.testing.plugin", "tests"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": search, "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"},
        capture_output=True,
        text=True,
    )
    assert "1 passed" in result.stdout, result.stdout + result.stderr


def test_each_known_fault_names_tests_that_exist():
    tests = [name for name in names(PAGE.partition("## Known faults")[2]) if "tests/" in name]
    assert tests
    assert [name for name in tests if not is_a_test(name)] == []
