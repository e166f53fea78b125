"""`python -m tests.faults.hostile FIRST LAST` runs a range of seeds, and sorts their failures."""

import gc
import logging
import signal
import time
import traceback
import warnings
from collections import Counter, defaultdict

import click

from tests.faults.hostile.faults import FAULTS, put_back
from tests.faults.hostile.trial import FELL_BACK, trial


@click.command()
@click.argument("first", type=int)
@click.argument("last", type=int, required=False)
@click.option("--fault", type=click.Choice(FAULTS), help="Put it back, and stop once it is caught.")
def main(first, last, fault):
    """Run the seeds from FIRST to LAST, and exit 1 if any fails. Ctrl-C sums up."""
    tally, failed, played = Counter(), defaultdict(list), 0
    warnings.simplefilter("error", RuntimeWarning)  # numpy only warns of an overflow
    logging.getLogger("httpx").setLevel(logging.WARNING)
    gc.set_threshold(100_000, 50, 100)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    started = time.process_time()
    for seed in range(first, max(first, last or 0) + 1):
        played += 1
        try:
            with put_back(fault):
                tally += trial(seed)
        except KeyboardInterrupt:
            played -= 1
            break
        except Exception as error:
            said = traceback.format_exc(-4) if last is None else f"{error!r:.400}"
            click.echo(f"Seed {seed} fails: {said}", err=True)
            failed[f"{type(error).__name__}: {str(error).partition(':')[0]:.60}"].append(seed)
            if fault:
                break
        if played % 10 == 0:
            click.echo(f"{played:,} played, {sum(map(len, failed.values()))} failed", err=True)
    click.echo(
        f"{played - sum(map(len, failed.values())):,} of {played:,} seeds pass,"
        f" at {(time.process_time() - started) / max(1, played):.2f} s of CPU each."
        f" Dispatches that took their fallback: {tally.pop(FELL_BACK, 0):,}."
        f" Their {tally.total():,} hostile facts: {dict(tally.most_common())}"
    )
    if failed:
        raise SystemExit("\n".join(f"{kind}: {seeds[:8]}" for kind, seeds in failed.items()))


main()
