"""An archive in gzip or Zstandard: sound, damaged, or made to unpack without end."""

import gzip

import pytest
import zstandard

from opday_services.log import archive_file
from tests.support.commands import opday, rows
from tests.support.scenarios import DAY

PACK = {"gz": gzip.compress, "zst": zstandard.ZstdCompressor(write_checksum=True).compress}
UNPACK = {"gz": gzip.decompress, "zst": lambda data: zstandard.decompress(data, 1 << 24)}
pytestmark = pytest.mark.parametrize("suffix", PACK)


@pytest.fixture
def text(recorded):
    return (recorded[0] / "day.jsonl").read_bytes()


def test_the_suffix_has_an_export_compressed(log, text, digest, tmp_path, suffix):
    for _ in "ab":  # the second replaces the first
        opday("export", DAY, "--to", path := tmp_path / f"day.jsonl.{suffix}", "--log", log)
    assert UNPACK[suffix](path.read_bytes()) == text
    opday("restore", path, "--log", tmp_path / "new.db")
    assert rows("replay", DAY, "--log", tmp_path / "new.db")[0]["digest"] == digest


def test_one_is_known_by_its_bytes_and_may_be_joined_from_parts(text, digest, tmp_path, suffix):
    (path := tmp_path / "day").write_bytes(PACK[suffix](text[:999]) + PACK[suffix](text[999:]))
    assert rows("replay", DAY, "--log", path)[0]["digest"] == digest


@pytest.mark.parametrize("kept", [6, 500, -1])
def test_one_that_is_cut_short_is_refused(text, tmp_path, suffix, kept):
    (path := tmp_path / "day").write_bytes(PACK[suffix](text)[:kept])
    assert "Truncated" in opday("restore", path, "--log", tmp_path / "new.db", exits=2).stderr
    assert not (tmp_path / "new.db").exists()


def test_one_that_unpacks_to_too_much_is_refused(text, tmp_path, monkeypatch, suffix):
    monkeypatch.setattr(archive_file, "SURELY_UNPACKED", 1 << 20)
    (path := tmp_path / "day").write_bytes(PACK[suffix](text + (b" " * 9999 + b"\n") * 2000))
    assert "it unpacks to more than" in opday("replay", DAY, "--log", path, exits=2).stderr
