"""How the DXF export scales: time and peak memory for copies of a station, side by side.

python benchmarks/dxf.py [CIRCUITS]...
"""

import math
import resource
import sys
import time
from typing import Any

import msgspec
from twinrail import examples
from twinrail.export.drawing import bounds, draw
from twinrail.export.dxf import dxf_bytes
from twinrail.model import Plan
from twinrail.model.records import AnyRecord, Circuit


def repeated(station: Plan, count: int) -> Plan:
    left, _, right, _ = bounds(draw(station)) or (0, 0, 0, 0)

    def copy(value: Any, key: str, number: int) -> Any:
        shift = number * (right - left + 50)
        if isinstance(value, dict):
            return {name: copy(item, name, number) for name, item in value.items()}
        if key in ("via", "points"):
            return [(x + shift, y) for x, y in value]
        if key in ("start", "end"):
            return f"{value[0]}.{number}", value[1]
        if key in ("id", "track", "object", "cabinet", "name") and value:
            return f"{value}.{number}"
        return value + shift if key == "x" else value

    records = msgspec.to_builtins(list(station.objects.values()))
    copies = [copy(record, "", number) for number in range(count) for record in records]
    return Plan(msgspec.convert(copies, list[AnyRecord]), station.header)


def main() -> None:
    station = examples.example("nl-station")
    for wanted in map(int, sys.argv[1:] or (500, 5000)):
        plan = repeated(station, math.ceil(wanted / len(station.all(Circuit))))
        start = time.process_time()
        drawing = draw(plan)
        drawn = time.process_time()
        size = len(dxf_bytes(plan, drawing))
        rest, peak = time.process_time() - drawn, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
        print(
            f"{len(plan.all(Circuit))} circuits: drawing {drawn - start:.1f} s,"
            f" checks, sheets and DXF {rest:.1f} s, file {size / 2**20:.0f} MB, peak {peak:.0f} MB",
            flush=True,
        )


if __name__ == "__main__":
    main()
