"""How a design grows with the plan, when one circuit in each station's eleven is beyond its type.

python benchmarks/design_scaling.py [CIRCUITS]...

Plans hold whole stations, so each growth is scaled to exactly ten times the circuits.
"""

import math
import sys
from itertools import pairwise

from design import measure, warm_up
from plans import line_of_stations, unbonded
from twinrail.examples import example
from twinrail.model import Plan
from twinrail.model.editing.draft import Draft
from twinrail.model.records import Circuit, OnTrack, Track

_LONGER_M = 6000


def line_to_design(circuits: int) -> Plan:
    """The tracks, boundaries and types of a line of stations, in each of which 625 T is over 5 km long."""
    draft = Draft(station := example("nl-station"))
    circuit = station.named(Circuit, "625 T")
    track = station.get(Track, circuit.track)
    assert track.km_end is not None
    draft.change(track, length_m=track.length_m + _LONGER_M, km_end=track.km_end + _LONGER_M / 1000)
    # Only that circuit grows. Setting the track's length would stretch the one before it too.
    for record in draft.each(OnTrack):
        if record.track == track.id and record.at_m > circuit.at_m:
            draft.change(record, at_m=record.at_m + _LONGER_M)
    return unbonded(line_of_stations(circuits, draft.done()))


def main(sizes: list[int]) -> None:
    warm_up()
    runs = []
    for size in sizes:
        runs.append(run := measure(line_to_design(size)))
        print(f"{run}; ratio {run.design_s / run.rate_s:.1f}", flush=True)
    growths = []
    for small, large in pairwise(runs):
        tenfolds = math.log10(large.verdicts.total() / small.verdicts.total())
        growths.append((large.design_s / small.design_s) ** (1 / tenfolds))
        print(f"ten times the circuits, for rate: {(large.rate_s / small.rate_s) ** (1 / tenfolds):.1f}")
    if growths:
        print(f"ten times the circuits, for design: {max(growths):.1f}")


if __name__ == "__main__":
    main(sorted(map(int, sys.argv[1:])) or [11, 110])
