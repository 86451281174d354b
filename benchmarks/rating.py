"""What rating `no-large-station` costs, beside an earlier version. Takes the folder of that checkout."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

_RUNS = 3
# Each version rates its own copy of the example, in a process of its own.
_TIMED = """
from time import process_time
from twinrail.examples import example
from twinrail.solver import rate

rate(example("no-station"))
plan = example("no-large-station")
start = process_time()
rate(plan)
print(process_time() - start)
"""


def seconds(checkout: Path) -> float:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "twinrail").symlink_to(checkout.resolve())
        settings = os.environ | {"PYTHONPATH": folder, "OPENBLAS_NUM_THREADS": "1"}
        return float(subprocess.check_output([sys.executable, "-P", "-c", _TIMED], env=settings))


def main(earlier: Path) -> None:
    pairs = [(seconds(earlier), seconds(Path(__file__).parents[1])) for _ in range(_RUNS)]
    before_s, now_s = map(min, zip(*pairs, strict=True))
    print(f"earlier {before_s:.2f} s, now {now_s:.2f} s")
    print(f"now / earlier {now_s / before_s:.2f}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
