"""Holds the designer to its promises over the wide random layouts, and groups what it breaks by kind.

PYTHONPATH=tests python -m support.design_sweep 0:200           # the bonding alone
PYTHONPATH=tests python -m support.design_sweep 7 12 --full -v  # whole designs, with every message
PYTHONPATH=tests python -m support.design_sweep 0:50 --thinned  # bonded plans with some bonding taken away
PYTHONPATH=tests python -m support.design_sweep 7 --shrink      # the fewest steps that still show each fault
"""

import argparse
import traceback
from collections import Counter, defaultdict

from twinrail.model.core.progress import silent
from twinrail.solver.designer import complete_bonding, design, design_and_report
from twinrail.solver.designer.bonding import bond

from support.oracles import design_promises as promises
from support.oracles.forced import judged_errors, kind
from support.plans.wide_layouts import STEPS, thinned, wide_layout


def broken_promises(given, full=False, forced=None):
    """As (kind, text). The errors that the input forced, and the guard's acts, go into `forced`."""
    report = design_and_report(given) if full else None
    bonded = None if report else bond(given, silent, None)
    designed, broken = (report or bonded).plan, []
    if bonded and forced is not None:
        forced.update(f"guard: averted {each}" for each in {kind(finding) for finding in bonded.averted})
        forced.update(["guard: plans in which it acted"] * bool(bonded.averted))
        forced.update(["guard: circuits left out"] * len(bonded.left_out))
    for finding, reason in judged_errors(given, designed):
        if not reason:
            broken.append((kind(finding), f"{finding.message} {finding.objects}"))
        elif forced is not None:
            forced[f"forced {finding.rule}: {reason}"] += 1
    broken += promises.changed_records(given, designed)
    broken += promises.shared_names(given, designed)
    broken += promises.second_run_changes(designed, design(designed) if full else complete_bonding(designed))
    return [*broken, *(promises.unexplained(given, report) if report else ())]


def _caught(given, full, forced=None):
    try:
        return broken_promises(given, full, forced)
    except Exception as error:
        frames = [
            frame for frame in traceback.extract_tb(error.__traceback__) if "designer" in frame.filename
        ]
        return [(f"crash in {frames[-1].name if frames else 'the sweep'}", repr(error))]


def _shrunk(seed, fault, full):
    without = []
    for name in (step.__name__ for step in reversed(STEPS)):
        same = wide_layout(seed, without=[*without, name]) == wide_layout(seed, without=without)
        if same or fault in dict(_caught(wide_layout(seed, without=[*without, name]), full)):
            without.append(name)
    return [step.__name__ for step in STEPS if step.__name__ not in without]


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("seeds", nargs="+", help="numbers, or ranges such as 0:200")
    parser.add_argument("--full", action="store_true")
    parser.add_argument("--thinned", action="store_true")
    parser.add_argument("--shrink", action="store_true")
    parser.add_argument("-v", "--verbose", action="store_true")
    options = parser.parse_args()
    ranges = ([int(number) for number in text.split(":")] for text in options.seeds)
    seeds = [seed for ends in ranges for seed in (range(*ends) if ends[1:] else ends)]
    faults, forced = defaultdict(dict), Counter()
    for seed in seeds:
        given = wide_layout(seed)
        if options.thinned:
            given = thinned(complete_bonding(given), given, seed)
        for fault, text in _caught(given, options.full, forced):
            if options.verbose:
                print(seed, fault, "|", text, flush=True)
            if options.shrink and seed not in faults[fault]:
                print(seed, fault, "| needs", _shrunk(seed, fault, options.full), flush=True)
            faults[fault].setdefault(seed, text)
    for reason, count in sorted(forced.items()):
        print(f"{count:5} {reason}")
    for fault, texts in sorted(faults.items()):
        print(
            f"FAULT {fault}: {len(texts)} seeds {list(texts)[:14]}\n      {next(iter(texts.values()))[:300]}"
        )
    failed = {seed for texts in faults.values() for seed in texts}
    print(f"{len(failed)} of {len(seeds)} seeds show a fault")
    return bool(failed)


if __name__ == "__main__":
    raise SystemExit(main())
