"""The plugin as a project meets it that has only installed opday."""

import re
import subprocess
import sys

import pytest

from opday_services.log.kafka.settings import parse_address
from opday_services.log.kafka.topics import administering
from tests.support.shared import ROOT

MANUAL = (ROOT / "docs/testing.md").read_text("utf-8")
EXAMPLE = re.search(r"```python\n(.*?)```", MANUAL, re.DOTALL)[1]
SAYING_WHERE = """
import pytest

@pytest.fixture(autouse=True)
def say_where(market):
    print("ran on", type(market._log).__name__)
"""


def run(pytester, *options):
    return pytester.runpytest_subprocess("-p", "no:asyncio", *options, timeout=600)


@pytest.mark.slow
@pytest.mark.parametrize(
    "place",
    [
        "embedded",
        pytest.param("kafka", marks=pytest.mark.cluster),
        pytest.param("ours", marks=[pytest.mark.cluster, pytest.mark.long]),
    ],
)
def test_the_manuals_test_passes_in_process_and_on_kafka(pytester, request, place):
    if place != "embedded":
        request.getfixturevalue("broker")  # it skips where Kafka cannot run
    log = request.getfixturevalue("kafka_address") if place == "ours" else place
    pytester.makeconftest(SAYING_WHERE)
    pytester.makepyfile(EXAMPLE)
    result = run(pytester, "-s", f"--opday-log={log}")
    result.assert_outcomes(passed=1, warnings=0)
    result.stdout.fnmatch_lines([f"*ran on {'Sqlite' if place == 'embedded' else 'Kafka'}Log"])
    if place == "ours":
        settings = parse_address(log)
        with administering(settings) as admin:
            assert not [name for name in admin.list_topics() if name.startswith(settings.prefix)]


def test_a_failure_points_at_the_test_and_reads_as_the_manual_says(pytester):
    pytester.makepyfile(EXAMPLE.replace("mw=40", "mw=50"))
    result = run(pytester)
    result.assert_outcomes(failed=1)
    for line in re.search(r"```\n(E .*?)```", MANUAL, re.DOTALL)[1].splitlines():
        assert line in result.outlines
    assert "testing/market.py" not in result.stdout.str()


def test_a_run_that_does_not_use_it_loads_nothing_more(pytester):
    pytester.makepyfile("""
        import sys, pytest

        @pytest.fixture
        def market():
            return "fish"

        def test_theirs(market):
            assert market == "fish"
            assert {name for name in sys.modules if name.startswith(("opday", "msgspec"))} == {
                "opday_services", "opday_services.testing", "opday_services.testing.plugin"
            }
    """)
    run(pytester).assert_outcomes(passed=1)


def test_an_unknown_log_is_a_usage_error(pytester):
    run(pytester, "--opday-log=my.db").stderr.fnmatch_lines(["*embedded, kafka or kafka://*"])


def test_opday_runs_without_pytest():
    program = """
import sys
sys.modules["pytest"] = None
import opday_services.client, opday_services.testing.market
from opday_services.cli import main
main(["--help"])
"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
