"""What a design costs, beside one rating of its result: on the real samples and on random layouts.

python benchmarks/design.py [FILE]... [--samples] [--seeds FIRST:END]

With no arguments it runs all the samples that are present, and 18 seeds of each kind of random layout.
"""

import argparse
import os
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from time import process_time
from typing import NamedTuple

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

from twinrail.model import Plan, load
from twinrail.model.core.errors import FileError
from twinrail.model.importers import import_file
from twinrail.solver.designer import design_and_report
from twinrail.solver.rating.rate import RECENT, rate

ROOT = Path(__file__).resolve().parents[1]
SAMPLES = ROOT.parent / "shared" / "samples"
sys.path.append(str(ROOT / "tests"))

from support.plans.random_layouts import random_station, random_tracks  # noqa: E402
from support.plans.wide_layouts import wide_layout  # noqa: E402


class Measured(NamedTuple):
    design_s: float
    rate_s: float
    verdicts: Counter[str]

    def __str__(self) -> str:
        counts = ", ".join(f"{count} {verdict}" for verdict, count in self.verdicts.most_common())
        times = f"design {self.design_s:.1f} s, rate {self.rate_s:.2f} s"
        return f"{self.verdicts.total()} circuits ({counts}); {times}"


def measure(plan: Plan) -> Measured:
    with RECENT.suspended():
        start = process_time()
        designed = design_and_report(plan).plan
        design_s = process_time() - start
        # A copy, so that rating finds nothing that designing has worked out.
        result, start = Plan(designed.objects.values(), designed.header), process_time()
        ratings = rate(result)
        return Measured(design_s, process_time() - start, Counter(rating.verdict for rating in ratings))


def warm_up() -> None:
    """So that the first plan does not pay for what is loaded on first use."""
    measure(random_station(2))


def samples() -> list[Path]:
    return [path for folder in ("imx", "railml2", "railml3") for path in sorted(SAMPLES.glob(f"{folder}/*"))]


def plans(files: list[Path], seeds: range) -> Iterator[tuple[str, Plan]]:
    for path in files:
        try:
            plan = load(path) if path.suffix == ".twinrail" else import_file(path).plan
        except FileError as error:
            print(f"{path.name}: left out. {error}", flush=True)
            continue
        yield path.name, plan
    for seed in seeds:
        yield f"bare tracks {seed}", random_tracks(seed, rules=("nl", "no", "se")[seed % 3]).plan
        yield f"wide layout {seed}", wide_layout(seed)


def main() -> None:
    parser = argparse.ArgumentParser(description="Times designs, each beside one rating of its result.")
    parser.add_argument("files", nargs="*", type=Path, help="plans, or files to import")
    parser.add_argument("--samples", action="store_true", help="all the real samples that are present")
    parser.add_argument("--seeds", metavar="FIRST:END", help="the random layouts of these seeds")
    given = parser.parse_args()
    if not (given.files or given.samples or given.seeds):
        given.samples, given.seeds = True, "0:18"
    files = [*given.files, *(samples() if given.samples else ())]
    warm_up()
    ratios: dict[str, float] = {}
    for name, plan in plans(files, range(*map(int, (given.seeds or "0").split(":")))):
        measured = measure(plan)
        if measured.verdicts.total() == measured.verdicts["unrated"]:
            print(f"{name}: {measured}; there is nothing to rate", flush=True)
            continue
        ratios[name] = measured.design_s / measured.rate_s
        print(f"{name}: {measured}; ratio {ratios[name]:.1f}", flush=True)
    if ratios:
        worst = max(ratios, key=ratios.__getitem__)
        print(f"design / rate, at worst ({worst}): {ratios[worst]:.1f}")


if __name__ == "__main__":
    main()
