"""`python -m tests.faults.simulation FIRST LAST` runs a range of seeds, and counts the faults."""

import gc
import logging
import time
import traceback
from collections import Counter

import click

from opday_projections.rulebook.catalogue import DEFAULT_RULEBOOK
from tests.faults.simulation.chance import Fault
from tests.faults.simulation.trial import RULEBOOKS, trial, undisturbed


@click.command()
@click.argument("first", type=int)
@click.argument("last", type=int, required=False)
@click.option("--rulebook", type=click.Choice(RULEBOOKS), default=DEFAULT_RULEBOOK)
def main(first, last, rulebook):
    """Run the seeds from FIRST to LAST. Exits 1 if any of them changes the day. Ctrl-C sums up."""
    logging.disable(logging.WARNING)  # each damaged snapshot would be reported
    seeds = range(first, max(first, last or 0) + 1)
    times, struck, failed, digest = Counter(), Counter(), [], undisturbed(rulebook).digests[-1]
    gc.set_threshold(100_000, 50, 100)
    started = time.process_time()
    for seed in seeds:
        try:
            fired = +trial(seed, rulebook).chance.fired
        except KeyboardInterrupt:
            seeds = range(first, seed)
            break
        except Exception:
            failed.append(seed)
            click.echo(f"Seed {seed} fails:\n{traceback.format_exc(-3)}", err=True)
        else:
            times.update(fired)
            struck.update(fired.keys())
        if (done := seed - first + 1) % 100 == 0:
            click.echo(f"{done:,} of {len(seeds):,}", err=True)
    click.echo("| Fault | Times | Seeds |\n|---|---:|---:|")
    for fault in Fault:
        click.echo(f"| {fault.description.capitalize()} | {times[fault]:,} | {struck[fault]:,} |")
    click.echo(
        f"\n{len(seeds) - len(failed):,} of {len(seeds):,} seeds gave the digest {digest[:16]},"
        f" at {(time.process_time() - started) / max(1, len(seeds)):.2f} s of CPU each"
    )
    if failed:
        raise SystemExit(f"Failed: {' '.join(map(str, failed))}")


main()
