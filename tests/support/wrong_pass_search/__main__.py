"""The long search. It exits with 1 if it finds a wrong pass."""

import argparse
import sys
from pathlib import Path

from twinrail.model import save

from .survey import QUICK, THOROUGH, Survey

parser = argparse.ArgumentParser(prog="python -m support.wrong_pass_search", description=__doc__)
parser.add_argument("--first", type=int, default=0, help="the first station's seed")
parser.add_argument("--stations", type=int, default=100, help="each is searched as adjusted, and as pushed")
parser.add_argument("--quick", action="store_true", help="with the effort of the test suite")
parser.add_argument("--save", type=Path, metavar="FOLDER", help="where to write plans with a wrong pass")
options = parser.parse_args()

survey = Survey()
for seed in range(options.first, options.first + options.stations):
    for settings, plan, wrong in survey.search(seed, QUICK if options.quick else THOROUGH):
        for case in wrong:
            print(f"WRONG PASS in --first {seed} --stations 1, as {settings}: {case}", flush=True)
        if wrong and options.save:
            options.save.mkdir(parents=True, exist_ok=True)
            save(plan, options.save / f"{seed}-{settings}.twinrail")
    print(f"After seed {seed}: {survey}", file=sys.stderr, flush=True)
print(survey)
sys.exit(max(survey.levels, default=0) > 1)
