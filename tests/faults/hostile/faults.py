"""Puts back each fault of release 0.1.0, to show that the seeds would catch it."""

import re
from contextlib import ExitStack, contextmanager
from unittest.mock import patch

from opday_events import cutoffs
from opday_projections.engine.fold import outputs
from opday_projections.engine.quotas import Account
from opday_projections.procurement.zonal.replacement import clearing
from opday_services.driving import calls, carrying, timetable
from opday_services.gateway import problems
from opday_services.log.calendar import Calendar

FAULTS = {
    "solver-gives-up": [(clearing, "UnsolvedError", ZeroDivisionError)],
    "flood-of-bids": [(Account, "admit", lambda *_: None)],
    "qse-calls-a-market": [(calls.Calls, "_is_its_own_word", lambda *_: False)],
    "cutoff-for-each-decline": [
        (calls, "OWN_REQUESTS", 10**6),
        (timetable, "request_of", lambda _: None),
    ],
    "decline-takes-a-second": [(cutoffs, "declines", cutoffs.request)],
    "stray-day-breaks-history": [(carrying, "Calendar", lambda log: log.days())],
    "stray-day-is-listed": [(Calendar, "days", lambda calendar: calendar._log.days())],
    "ids-in-sources": [(outputs, "discreetly", lambda _, __, decision: [decision])],
    "value-quoted-whole": [(problems, "_LONG_WORD", re.compile("(\0)"))],
}
"""By name, what to replace: an object, its attribute, and the old behaviour."""


@contextmanager
def put_back(name):
    with ExitStack() as patches:
        for target, attribute, old in FAULTS[name] if name else ():
            patches.enter_context(patch.object(target, attribute, old))
        yield
