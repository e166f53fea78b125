"""Signs seals that were made before there was a key, or under another."""

from datetime import date

from opday_events.audit import Seal
from opday_events.records import route
from opday_services.audit.replay import Verdict, replay
from opday_services.audit.signatures import completions
from opday_services.errors import OpdayError
from opday_services.log.protocol import Log
from opday_services.progress import Progress, silent
from opday_services.signing import SigningKey


def countersign(log: Log, day: date, key: SigningKey, progress: Progress = silent) -> Verdict:
    """Replay a day and, if it matches, sign each seal that the key has not. Return that verdict.

    A signature is added by writing the run's completion again, which readers drop as a repeat.
    """
    verdict = replay(log, day, progress)
    if not verdict.matches:
        return verdict
    if not verdict.seals:
        raise OpdayError(f"{day} has not been settled, so it has no seal to sign")
    completed = {each.cutoff.partition("/")[2]: each for each in completions(log, day)}
    if any(each.run not in completed for each in verdict.seals):
        raise OpdayError(f"a settlement run of {day} is not finished, so it cannot be signed yet")
    signed = (
        key.sign(completed[each.run], Seal(day=day, run=each.run, digest=each.digest))
        for each in verdict.seals
        if key.public not in each.signers
    )
    log.append([record for each in signed for record in route(each, log.partitions)])
    return verdict
