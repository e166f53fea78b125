"""Says who has signed each of a day's seals."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from datetime import date

import msgspec

from opday_events import Topic, UnreadableEventError, decode
from opday_events.cutoffs import Completed, Kind
from opday_events.records import Lane
from opday_services.log.protocol import Log
from opday_services.signing import is_signed


class SignedSeal(msgspec.Struct, frozen=True):
    """A run's digest as derived again, and the public keys whose signatures hold for it.

    `invalid` has the keys that are named beside a signature which does not.
    """

    run: str
    digest: str
    signers: list[str]
    invalid: list[str]

    @property
    def standing(self) -> str:
        """Who has signed it, in words."""
        signed = f"signed by {' and '.join(self.signers)}" if self.signers else "not signed"
        claims = (f"; a signature in the name of {key!a:.66} is NOT valid" for key in self.invalid)
        return signed + "".join(claims)


def signed_seals(log: Log, day: date, digests: Mapping[str, str]) -> list[SignedSeal]:
    """Check every signature that the log has for some runs against those runs' digests."""
    signed = [each for each in completions(log, day) if each.signer or each.signature]
    seals = []
    for run, digest in digests.items():
        own = [each for each in signed if each.cutoff == f"{Kind.SETTLEMENT}/{run}"]
        signers = {each.signer.lower() for each in own if is_signed(each, run, digest)}
        invalid = {each.signer.lower() for each in own} - signers
        seals.append(SignedSeal(run, digest, sorted(signers), sorted(invalid)))
    return seals


def is_trusted(seals: list[SignedSeal], keys: Collection[str]) -> bool:
    """Whether one of some keys has signed each seal. Nobody vouches for a day that has none."""
    return bool(seals) and all(any(key in keys for key in seal.signers) for seal in seals)


def completions(log: Log, day: date) -> Iterator[Completed]:
    """Those of a day's settlement runs, with the repeats that carry further signatures."""
    named = f'"{Kind.SETTLEMENT}/'.encode()
    for batch in log.read(day, [Lane(Topic.SETTLEMENT_AUDIT, 0)]):
        for value in (each for each in batch.values if b'"completed"' in each and named in each):
            with suppress(UnreadableEventError):
                if isinstance(event := decode(value), Completed) and event.day == day:
                    yield event
