"""The release simulates days into SQLite, and the checkout replays them."""

from collections.abc import Iterator
from datetime import date, timedelta
from pathlib import Path

from tools.against_release.outcome import Outcome
from tools.against_release.replays import replay_faults
from tools.installation import Installation
from tools.recorded_days import recorded_days
from tools.situations import stage_everything

# The second day of each is one on which the clocks change.
_STARTS = {
    "zonal-2001": date(2002, 4, 6),
    "zonal-revised": date(2003, 10, 25),
    "nodal-2012": date(2012, 11, 3),
}
_SIZE = ("--qses", 8, "--resources", 40, "--scan-seconds", 10, "--seed", 1)


def check(old: Installation, new: Installation, folder: Path) -> Iterator[Outcome]:
    """Under each rulebook, a day with every situation and then one left to chance."""
    staged = stage_everything(old)
    for rulebook, start in _STARTS.items():
        log = folder / f"{rulebook}.sqlite"
        simulate = ("simulate", "--rulebook", rulebook, *_SIZE, "--log", log)
        old.ask(*simulate, "--start", start, *staged)
        old.ask(*simulate, "--start", start + timedelta(days=1))
        for day, recorded in recorded_days(log).items():
            faults = list(replay_faults(new, log, day, recorded))
            yield Outcome(f"{rulebook} {day}", recorded, faults)
