"""Cuts a failing script down to the few facts that make it fail."""

import traceback
from pathlib import Path

from tests.faults.odd_facts.trial import trial


def place_of(error):
    """What tells one kind of failure from another: the error's type, and where it was raised."""
    frames = traceback.extract_tb(error.__traceback__)
    ours = [each for each in frames if "opday_" in each.filename] or frames
    ours = list({each.filename: each for each in ours}.values())
    where = " < ".join(f"{Path(each.filename).name}:{each.lineno}" for each in ours[:-5:-1])
    return f"{type(error).__name__} at {where}"


def shrunk(acts, place):
    """Leave out days, and then ever smaller runs of facts, while it still fails."""

    def fails(candidate):
        try:
            trial(candidate)
        except Exception as error:
            return place_of(error) == place
        return False

    acts = next(([act] for act in acts if len(acts) > 1 and fails([act])), list(acts))
    for index, act in enumerate(acts):
        kept = sorted(act.sendings, key=lambda sending: sending.fact.type_name())
        size = len(kept)
        while size := size // 2:
            for start in reversed(range(0, len(kept), size)):
                fewer = act._replace(sendings=kept[:start] + kept[start + size :])
                if fails([*acts[:index], fewer, *acts[index + 1 :]]):
                    acts[index], kept = fewer, fewer.sendings
    return acts
