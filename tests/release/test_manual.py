"""The manual's commands, typed as they are printed, print what it says."""

import shutil
import socket
from contextlib import closing

import pytest

from opday_projections.engine.errata import errata
from tests.support.programs import require
from tests.support.sessions import Terminal, blocks
from tests.support.shared import ROOT

PAGES = [
    ROOT / "README.md",
    *sorted((ROOT / "docs/guides").glob("*.md")),
    ROOT / "examples/charges/README.md",
]


@pytest.fixture
def terminal(tmp_path, monkeypatch):
    """In a checkout."""
    shutil.copytree(ROOT / "examples", tmp_path / "examples", ignore=lambda *_: ["node_modules"])
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("OPDAY_LOG", raising=False)
    with closing(Terminal(monkeypatch)) as opened:
        yield opened


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_a_pages_session(page, terminal):
    terminal.follow("".join(blocks(page, "console")))


def test_the_apis_session_in_a_shell_that_is_set_up_for_a_cluster(terminal, monkeypatch):
    require("curl", untested="The API's session was not tried")
    with socket.create_server(("127.0.0.1", 0)) as spare:
        port = spare.getsockname()[1]
    monkeypatch.setenv("OPDAY_LOG", f"kafka://127.0.0.1:{port}")
    monkeypatch.setenv("OPDAY_REDIS", f"redis://127.0.0.1:{port}/0")
    terminal.follow("".join(blocks(ROOT / "docs/api.md", "console")).replace("8001", str(port)))


@pytest.mark.usefixtures("terminal")
def test_the_readmes_python(tmp_path):
    for block in blocks(ROOT / "README.md", "python"):
        exec(block, {})
    assert (tmp_path / "opday.db").exists()


def test_the_changelog_names_every_erratum():
    changelog = (ROOT / "CHANGELOG.md").read_text("utf-8")
    assert [name for name in errata() if f"`{name}`" not in changelog] == []
