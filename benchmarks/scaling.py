"""How loading, checking, rating and DXF export grow with the plan. Each size runs in a process of its own.

python benchmarks/scaling.py [CIRCUITS]...

The largest runs once. Beside it the others run several times, and count by their mean. Plans hold whole
stations, so each growth is scaled to exactly ten times the circuits.
"""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise
from pathlib import Path
from statistics import mean
from time import process_time
from typing import Any, TypeVar

from plans import line_of_stations
from twinrail.export.dxf.writer import dxf_bytes
from twinrail.model import check, load, save
from twinrail.solver.rating.rate import RECENT, rate

T = TypeVar("T")

STEPS = ("load", "check", "rate", "DXF")


def peak_mb() -> float:
    """Of this process alone: `getrusage` would count that of its parent too."""
    status = Path("/proc/self/status").read_text()
    return int(status.partition("VmHWM:")[2].split()[0]) / 1024


def measure(warm_up: Path, path: Path) -> dict[str, float]:
    """One station is run first, so that what is loaded on first use does not flatter the smallest size."""
    figures: dict[str, float] = {}

    def timed(step: str, work: Callable[[Any], T], given: object) -> T:
        start = process_time()
        result = work(given)
        figures[step] = process_time() - start
        return result

    for file in (warm_up, path):
        figures["base"] = peak_mb()
        plan = timed("load", load, file)
        timed("check", check, plan)
        with RECENT.suspended():
            ratings = timed("rate", rate, plan)
        if unrated := [rating for rating in ratings if rating.verdict == "unrated"]:
            raise SystemExit(f"{unrated[0].name}: {unrated[0].reasons[0]}")
        figures |= {"circuits": len(ratings), "file": len(timed("DXF", dxf_bytes, plan)) / 2**20}
    return figures | {"total": sum(figures[step] for step in STEPS), "peak": peak_mb()}


def in_own_process(circuits: int) -> dict[str, float]:
    with tempfile.TemporaryDirectory() as folder:
        paths = Path(folder, "warm-up.twinrail"), Path(folder, "plan.twinrail")
        for path, count in zip(paths, (1, circuits), strict=True):
            save(line_of_stations(count), path)
        command = [sys.executable, __file__, "--measure", *map(str, paths)]
        one_thread = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
        run = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True, env=one_thread).stdout)
    print(f"one run of {run['circuits']} circuits: {run['total']:.1f} s", file=sys.stderr, flush=True)
    return run


def main(sizes: list[int]) -> None:
    measured: dict[int, list[dict[str, float]]] = {size: [] for size in sizes}
    with ThreadPoolExecutor(1) as pool:
        largest = pool.submit(in_own_process, sizes[-1])
        for size in sizes[:-1] * 2:
            measured[size] += (in_own_process(size) for _ in range(3 if size < 100 else 1))
        measured[sizes[-1]].append(largest.result())
    runs = [
        {key: mean(run[key] for run in size_runs) for key in size_runs[0]} for size_runs in measured.values()
    ]
    for run in runs:
        times = ", ".join(f"{step} {run[step]:.2f} s" for step in (*STEPS, "total"))
        memory = f"peak {run['peak']:.0f} MB ({run['base']:.0f} MB after one station)"
        print(f"{run['circuits']} circuits: {times}; {memory}; DXF {run['file']:.0f} MB")
    growths = []
    for small, large in pairwise(runs):
        tenfold = 10 * small["circuits"] / large["circuits"]
        growths.append({key: tenfold * large[key] / small[key] for key in (*STEPS, "total", "peak")})
        each = ", ".join(f"{key} {growth:.1f}" for key, growth in growths[-1].items())
        print(f"{small['circuits']} to {large['circuits']}, for ten times the circuits: {each}")
    if growths:
        time, memory = (max(growth[key] for growth in growths) for key in ("total", "peak"))
        print(f"ten times the circuits cost at most: memory {memory:.1f}, time {time:.1f}")


if __name__ == "__main__":
    if sys.argv[1:2] == ["--measure"]:
        print(json.dumps(measure(*map(Path, sys.argv[2:]))))
    else:
        main(sorted(map(int, sys.argv[1:])) or [50, 500, 5000])
