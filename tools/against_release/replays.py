"""Compares a replay with a record."""

from collections.abc import Iterator

from tools.installation import Installation
from tools.recorded_days import RecordedDay, exact_replay


def replay_faults(
    opday: Installation, log: object, day: str, recorded: RecordedDay
) -> Iterator[str]:
    """Each way in which a day's replay falls short of deriving all that was recorded."""
    verdict = opday.ask("replay", day, "--log", log)
    for field, expected in exact_replay(recorded).items():
        if verdict[field] != expected:
            yield f"the replay's {field} is {verdict[field]}, not {expected}"
