"""Who signed a seal, and what `--trust` makes of it."""

import json
import stat
from datetime import date

import pytest
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import ec, ed25519

from opday_services import api
from tests.support.commands import opday, rows, write_scenario
from tests.support.old_logs import MANIFEST, old_log
from tests.support.scenarios import DAY


class Keyholder:
    def __init__(self, file, monkeypatch):
        self.file, self._monkeypatch = file, monkeypatch
        self.public = opday("key", "create", file).stdout.removesuffix("\n")

    def takes_over(self):
        self._monkeypatch.setenv("OPDAY_SIGNING_KEY", str(self.file))


@pytest.fixture
def ours(tmp_path, monkeypatch):
    return Keyholder(tmp_path / "ours.key", monkeypatch)


@pytest.fixture
def theirs(tmp_path, monkeypatch):
    return Keyholder(tmp_path / "theirs.key", monkeypatch)


@pytest.fixture
def log(tmp_path):
    return tmp_path / "log.db"


def metered(folder, mwh):
    meter = f"day,hour,interval,qse,zone,kind,mwh\n{DAY},17,1,QA,WEST,load,{mwh}"
    return write_scenario(folder / f"meter-{mwh}", meter=meter)


def settle(log, mwh=8):
    return rows("run", metered(log.parent, mwh), "--log", log)[0]["digest"]


def exported(log):
    opday("export", DAY, "--to", archive := log.with_suffix(".jsonl"), "--log", log)
    return [json.loads(line) for line in archive.read_text().splitlines()]


def trusted(log, *holders, day=DAY):
    return api.replay(log, date.fromisoformat(day), trust=[each.public for each in holders])[
        "trusted"
    ]


def test_a_key_is_its_owners_alone_and_is_never_written_over(ours):
    written = ours.file.read_bytes()
    assert stat.S_IMODE(ours.file.stat().st_mode) == 0o600
    private = serialization.load_pem_private_key(written, None)
    assert ours.public == private.public_key().public_bytes_raw().hex()
    assert opday("key", "show", ours.file).stdout == f"{ours.public}\n"
    assert "never written over" in opday("key", "create", ours.file, exits=2).stderr
    assert ours.file.read_bytes() == written


def test_a_signature_is_on_day_run_and_digest_and_changes_no_digest(ours, theirs, log, tmp_path):
    unsigned = settle(tmp_path / "unsigned.db")
    ours.takes_over()
    assert settle(log) == unsigned
    (completion,) = (event for event in exported(log) if "signature" in event)
    key = ed25519.Ed25519PublicKey.from_public_bytes(bytes.fromhex(ours.public))
    key.verify(
        bytes.fromhex(completion["signature"]), f"opday seal {DAY} initial {unsigned}".encode()
    )

    (tmp_path / "ours.pub").write_text(f"{ours.public}\n")
    said = opday("replay", DAY, "--log", log, "--trust", tmp_path / "ours.pub").stdout
    assert f"signed by {ours.public}" in said
    said = opday("replay", DAY, "--log", log, "--trust", theirs.public, exits=1).stdout
    assert "NOT trusted" in said
    opday("replay", DAY, "--log", tmp_path / "unsigned.db", "--trust", ours.public, exits=1)


def test_a_day_that_was_rewritten_whole_cannot_borrow_the_signature(ours, log, tmp_path):
    settle(forged := tmp_path / "forged.db", mwh=7)
    ours.takes_over()
    settle(log)
    signed = {event["id"]: event for event in exported(log) if "signature" in event}
    lines = (json.dumps(signed.get(event["id"], event)) + "\n" for event in exported(forged))
    (archive := tmp_path / "borrowed.jsonl").write_text("".join(lines))
    assert "NOT valid" in opday("replay", DAY, "--log", archive).stdout
    opday("replay", DAY, "--log", archive, "--trust", ours.public, exits=1)


def test_a_day_cut_short_of_its_seal_is_not_trusted(ours, log, tmp_path):
    ours.takes_over()
    settle(log)
    events = exported(log)
    before = events[: [event.get("kind") for event in events].index("settlement")]
    (archive := tmp_path / "cut.jsonl").write_text("".join(json.dumps(e) + "\n" for e in before))
    opday("replay", DAY, "--log", archive)
    opday("replay", DAY, "--log", archive, "--trust", ours.public, exits=1)


def test_every_seal_needs_a_trusted_key_and_all_signatures_are_restored(
    ours, theirs, log, tmp_path
):
    theirs.takes_over()
    settle(log)
    ours.takes_over()
    digest = settle(log, mwh=9)
    assert (trusted(log, ours), trusted(log, theirs), trusted(log, ours, theirs)) == (
        False,
        False,
        True,
    )

    for _ in range(2):
        assert rows("key", "sign", DAY, "--log", log)[-1]["digest"] == digest
    assert sum("signature" in event for event in exported(log)) == 3
    for target in (tmp_path / "restored.db", log):
        opday("restore", log.with_suffix(".jsonl"), "--log", target)
        seals = api.replay(target, date.fromisoformat(DAY))["seals"]
        both = sorted([ours.public, theirs.public])
        assert [seal["signers"] for seal in seals] == [both, [ours.public]]
    settle(log, mwh=10)
    assert trusted(log, ours)


def test_a_day_of_the_first_release_can_be_signed(ours, tmp_path):
    ((day, recorded),) = MANIFEST["failure-to-provide"].items()
    log = old_log("failure-to-provide", tmp_path)
    assert "set OPDAY_SIGNING_KEY" in opday("key", "sign", day, "--log", log, exits=2).stderr
    ours.takes_over()
    assert rows("key", "sign", day, "--log", log)[0]["digest"] == recorded["digests"]["initial"]
    assert trusted(log, ours, day=day)


def test_a_day_that_does_not_match_is_not_signed(ours, log, tmp_path):
    settle(log)
    events = [event | {"mwh": "7"} if "mwh" in event else event for event in exported(log)]
    (archive := tmp_path / "altered.jsonl").write_text(
        "".join(json.dumps(e) + "\n" for e in events)
    )
    opday("restore", archive, "--log", altered := tmp_path / "altered.db")
    ours.takes_over()
    assert "not signed" in opday("key", "sign", DAY, "--log", altered, exits=1).stderr
    assert not any("signature" in event for event in exported(altered))


def pem(key, encryption):
    form = serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8
    return key.private_bytes(*form, encryption)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (None, "cannot read the signing key"),
        (b"", "no Ed25519 private key"),
        (b"ab" * 32, "no Ed25519 private key"),
        (pem(ec.generate_private_key(ec.SECP256R1()), serialization.NoEncryption()), "no Ed25519"),
        (
            pem(ed25519.Ed25519PrivateKey.generate(), serialization.BestAvailableEncryption(b"x")),
            "passphrase",
        ),
    ],
    ids=["missing", "empty", "public", "other-curve", "encrypted"],
)
def test_an_unusable_key_is_refused_before_anything_is_written(
    tmp_path, log, monkeypatch, content, message
):
    if content is not None:
        (tmp_path / "key").write_bytes(content)
    monkeypatch.setenv("OPDAY_SIGNING_KEY", str(tmp_path / "key"))
    assert message in opday("run", metered(tmp_path, 8), "--log", log, exits=2).stderr
    assert not log.exists()


def test_a_private_key_in_the_wrong_place_is_not_echoed(ours, log, monkeypatch):
    settle(log)
    text = ours.file.read_text()
    secret = text.splitlines()[1]
    for given in (ours.file, text, secret):
        said = opday("replay", DAY, "--log", log, f"--trust={given}", exits=2).output
        assert "a private key" in said
        assert secret not in said
    monkeypatch.setenv("OPDAY_SIGNING_KEY", text)
    assert secret not in opday("run", metered(log.parent, 9), "--log", log, exits=2).output
