"""Writes the example files again: all of them, or those named on the command line."""

import sys
from collections.abc import Callable
from pathlib import Path

from ...model.core.plan import Plan
from ...model.storage.plan_file import SUFFIX, save
from . import nl_station, no_large_station, no_station, se_line

SOURCES: dict[str, Callable[[], Plan]] = {
    "nl-station": nl_station.clean,
    "nl-station-faults": nl_station.with_faults,
    "no-station": no_station.clean,
    "no-large-station": no_large_station.clean,
    "se-block-line": se_line.clean,
}

if __name__ == "__main__":
    for name in sys.argv[1:] or SOURCES:
        save(SOURCES[name](), Path(__file__).parents[1] / (name + SUFFIX))
