"""Simulated QSEs ramp balancing energy as 6.5.2(17) and (19) expect, unless staged to be late."""

from datetime import date
from decimal import Decimal

import numpy as np
import pytest

from opday_events import Period
from opday_events.instructions import InstructedService, Instruction
from opday_events.simulation import Simulation
from opday_projections.engine.book import Book
from opday_projections.rulebook.catalogue import rulebook
from opday_services.simulator.scene import Scene
from opday_services.simulator.zonal.ramping import Ramping

DAY = date(2003, 7, 15)
SECOND_INTERVAL = {"period": Period(1, interval=2), "second": 900}


@pytest.mark.parametrize(
    ("rate", "on_time", "late"),
    [
        # 60 MW from 900 to 1800 s. At 30 MW a minute, each ramp takes 120 s.
        (Decimal(30), [30, 60, 60, 30, 0], [0, 0, 30, 60, 60]),
        # With no rate, each takes 600 s: 6 MW a minute.
        (None, [6, 30, 36, 54, 36], [0, 0, 6, 60, 60]),
    ],
)
def test_one_qse_can_be_five_minutes_late(rate, on_time, late):
    book = Book(DAY)
    book.add(rulebook(DAY))
    scene = Scene(
        Simulation(day=DAY, seed=0, qses=6, resources=12, scan_seconds=60, staged=("late-ramps",)),
        book,
    )
    asked = {"service": InstructedService.BES, "mw": Decimal(60), "ramp": rate, "reason": ""}
    told = [Instruction(day=DAY, qse=qse.name, **SECOND_INTERVAL, **asked) for qse in scene.qses]
    ramping = Ramping(scene, [])
    first = ramping.levels(np.array([660.0]), 900, told)
    second = ramping.levels(np.array([900.0, 960, 1560, 1740]), 1800, [])
    levels = sorted(np.append(first[curve], second[curve]).round(6).tolist() for curve in first)
    assert levels == [late, *[on_time] * 5]
