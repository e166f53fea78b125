"""Ed25519 keys, and what a signature on a seal says."""

import os
import re
from datetime import date
from pathlib import Path

from cryptography.exceptions import InvalidSignature, UnsupportedAlgorithm
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey, Ed25519PublicKey
from msgspec.structs import replace

from opday_events.audit import Seal
from opday_events.cutoffs import Completed
from opday_services.errors import OpdayError

VARIABLE = "OPDAY_SIGNING_KEY"
_PUBLIC_KEY = re.compile("[0-9a-f]{64}")
_LONGEST_FILE = 16_384


class SigningKey:
    """A private key. Nothing but its own file ever shows it."""

    def __init__(self, private: Ed25519PrivateKey) -> None:
        self._private = private
        self.public = private.public_key().public_bytes_raw().hex()

    def sign(self, completion: Completed, seal: Seal) -> Completed:
        """A run's completion, with a signature on the run's seal."""
        signature = self._private.sign(_statement(seal.day, seal.run, seal.digest))
        return replace(completion, signer=self.public, signature=signature.hex())


def is_signed(completion: Completed, run: str, digest: str) -> bool:
    """Whether the signer that a completion names did sign this digest, of this day and run."""
    try:
        key = Ed25519PublicKey.from_public_bytes(bytes.fromhex(completion.signer))
        key.verify(bytes.fromhex(completion.signature), _statement(completion.day, run, digest))
    except (InvalidSignature, ValueError):
        return False
    return True


def _statement(day: date, run: str, digest: str) -> bytes:
    return f"opday seal {day} {run} {digest}".encode()


def create_key(path: Path) -> SigningKey:
    """Write a new key, which only its owner can read, where there is no file yet."""
    from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat

    private = Ed25519PrivateKey.generate()
    try:
        descriptor = os.open(path, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600)
    except FileExistsError:
        raise OpdayError(f"{path} exists, and a key is never written over a file") from None
    except OSError as error:
        raise OpdayError(f"cannot write {path}: {error.strerror}") from None
    try:
        with os.fdopen(descriptor, "wb") as file:
            file.write(private.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption()))
            file.flush()
            os.fsync(descriptor)
    except OSError as error:
        path.unlink()  # or half a key would stand in the way of the next attempt
        raise OpdayError(f"cannot write {path}: {error.strerror}") from None
    return SigningKey(private)


def configured_key() -> SigningKey | None:
    """The key that the environment names, if it names one."""
    name = os.environ.get(VARIABLE, "")
    try:
        return read_key(name) if name else None
    except OpdayError as error:
        raise OpdayError(f"{VARIABLE}: {error}") from None


def read_key(name: str) -> SigningKey:
    """The private key in a file."""
    # It is slow to import, and most commands have no key.
    from cryptography.hazmat.primitives.serialization import load_pem_private_key

    if _may_be_private(name):
        raise OpdayError("give the name of the key's file, not the key")
    try:
        private = load_pem_private_key(_content(name), None)
    except OSError as error:
        raise OpdayError(f"cannot read the signing key {name}: {error.strerror}") from None
    except TypeError:
        raise OpdayError(
            f"the key in {name} has a passphrase, which opday cannot ask for"
        ) from None
    except (ValueError, UnsupportedAlgorithm):
        private = None
    if not isinstance(private, Ed25519PrivateKey):
        raise OpdayError(f"{name} holds no Ed25519 private key; `opday key create FILE` makes one")
    return SigningKey(private)


def public_key(given: str) -> str:
    """A public key, given as itself or as a file. What is given is not quoted: it may be secret."""
    text = given.strip()
    if not _PUBLIC_KEY.fullmatch(text.lower()) and os.path.isfile(given):  # noqa: PTH113
        try:
            text = _content(given).decode("ascii", "replace").strip()
        except OSError as error:
            raise OpdayError(f"cannot read the public key {given}: {error.strerror}") from None
    if _may_be_private(text):
        raise OpdayError(
            "that is a private key; `opday key show FILE` prints the public key to trust"
        )
    if not _PUBLIC_KEY.fullmatch(text.lower()):
        raise OpdayError(
            "a public key to trust is the 64 hexadecimal digits that `opday key create` printed,"
            " or a file that holds them"
        )
    return text.lower()


def _may_be_private(text: str) -> bool:
    """Whether it has a PEM file's first line, or starts as the body of every Ed25519 key does."""
    return "PRIVATE KEY-" in text or "MC4CAQAwBQYDK2Vw" in text


def _content(name: str) -> bytes:
    with Path(name).open("rb") as file:
        return file.read(_LONGEST_FILE)
