"""The sandbox's memory, day after day, with a clock that no machine can keep up with.

python -m benchmarks.sandbox [DAYS]
"""

import resource
import sys
import time
from datetime import date

from msgspec.structs import replace

from opday_services.gateway.days import KEPT_DAYS
from opday_services.gateway.reading.markets import open_markets
from opday_services.intake.rule_choice import RuleChoice
from opday_services.sandbox.market import SETTINGS, Opening, Sandbox
from opday_services.sandbox.premises import open_premises

_SMALL = replace(SETTINGS, qses=2, resources=4, scan_seconds=300)
_WARM = KEPT_DAYS + 2
"""By then the gateway keeps as many days as it ever will."""


def main(days: int) -> None:
    """Print the peak of resident memory as each day opens, over that of the first warm day."""
    peaks: list[int] = []
    with open_premises(None, RuleChoice(), print) as (gateway, workers):

        def opened(opening: Opening) -> None:
            markets = len(open_markets(gateway))
            peaks.append(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
            figures = f"peak {peaks[-1]:,}, {time.process_time():.0f} s of CPU, {markets} open"
            print(f"{opening.day}: {figures}", flush=True)
            if len(peaks) == days:
                gateway.stopping.set()

        sandbox = Sandbox(gateway, workers, 1_000_000, date(2003, 7, 1), _SMALL)
        sandbox.warm_up()
        sandbox.run(opened)
    warm = min(_WARM, days)
    print(f"The peak after {days} days is {peaks[-1] / peaks[warm - 1]:.2f} of that after {warm}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 20)
