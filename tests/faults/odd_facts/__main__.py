"""`python -m tests.faults.odd_facts FIRST LAST` runs a range of seeds, and sorts their failures."""

import gc
import signal
import time
import traceback
import warnings
from collections import Counter

import click

from opday_events import encode
from opday_projections.rulebook.catalogue import rulebook
from opday_projections.settlement.charge import charges
from tests.faults.odd_facts.scripts import script
from tests.faults.odd_facts.shrinking import place_of, shrunk
from tests.faults.odd_facts.trial import trial

_MOST_SECONDS = 20


@click.command()
@click.argument("first", type=int)
@click.argument("last", type=int, required=False)
def main(first, last):
    """Run the seeds from FIRST to LAST, and exit 1 if any fails. Ctrl-C sums up.

    One seed alone, if it fails, is cut down to the facts that matter.
    """
    seeds = range(first, max(first, last or 0) + 1)
    lines, failed = Counter(), {}
    warnings.simplefilter("error", RuntimeWarning)  # numpy only warns of an overflow
    gc.set_threshold(100_000, 50, 100)
    started = time.process_time()
    signal.signal(signal.SIGPROF, _give_up)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    for seed in seeds:
        signal.setitimer(signal.ITIMER_PROF, 0)
        try:
            acts = script(seed)  # it may simulate a whole day first, which is not timed
            signal.setitimer(signal.ITIMER_PROF, _MOST_SECONDS)
            lines += trial(acts)
        except KeyboardInterrupt:
            seeds = range(first, seed)
            break
        except Exception as error:
            if (place := place_of(error)) not in failed:
                click.echo(f"Seed {seed} fails: {place}: {str(error)[:300]}", err=True)
            failed.setdefault(place, []).append(seed)
            if last is None and not isinstance(error, TimeoutError):
                signal.setitimer(signal.ITIMER_PROF, 0)
                click.echo("".join(traceback.format_tb(error.__traceback__, -6)), err=True)
                _show(shrunk(script(seed), place))
    signal.setitimer(signal.ITIMER_PROF, 0)
    passed = len(seeds) - sum(map(len, failed.values()))
    click.echo(
        f"{passed:,} of {len(seeds):,} seeds pass,"
        f" at {(time.process_time() - started) / max(1, len(seeds)):.2f} s of CPU each."
        f" Charges with no line: {' '.join(sorted(set(charges()) - set(lines))) or 'none'}"
    )
    if failed:
        raise SystemExit("\n".join(f"{place}: {each[:8]}" for place, each in failed.items()))


def _give_up(*_):
    raise TimeoutError(f"a day that takes {_MOST_SECONDS} s of CPU is as good as stopped")


def _show(acts):
    for rules, sendings in acts:
        usual = rulebook(rules.day, rules.name)
        flipped = sorted(set(rules.switches) ^ set(usual.switches))
        changed = sorted(rules.parameters.items() - usual.parameters.items())
        click.echo(f"{rules.day} under {rules.name}, but for {flipped} and {changed}")
        for when, fact in sendings:
            click.echo(f"  {when:.2f} {encode(fact).decode()}")


main()
