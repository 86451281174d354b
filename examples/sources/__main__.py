"""Writes the example files anew: all of them, or those named on the command line."""

import sys
from collections.abc import Callable
from pathlib import Path

from ...model.plan import Plan
from ...model.planfile import SUFFIX, save
from . import nl_station

SOURCES: dict[str, Callable[[], Plan]] = {
    "nl-station": nl_station.clean,
    "nl-station-faults": nl_station.with_faults,
}

if __name__ == "__main__":
    for name in sys.argv[1:] or SOURCES:
        save(SOURCES[name](), Path(__file__).parents[1] / (name + SUFFIX))
