"""`twinrail design`: completes a plan's bonding, equipment and settings."""

import argparse
from collections import Counter
from typing import Any

from ..model import check, load, save
from ..model.records import Record, kind_of
from .check import summary
from .console import counted, progress_lines


def register(subparsers: Any) -> None:
    about = "complete the joints, bonding, polarity and settings"
    parser = subparsers.add_parser("design", help=about, description=about)
    parser.add_argument("plan", metavar="PLAN")
    parser.add_argument("-o", "--output", metavar="PLAN", required=True, help="may be the plan that is read")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from ..solver.design import design

    plan = load(args.plan)
    designed = design(plan, progress=progress_lines())
    save(designed, args.output)
    added = Counter(kind_of(record).replace("_", " ") for record in designed.added_since(plan, Record))
    print("Added", ", ".join(counted(count, kind) for kind, count in added.most_common()) or "nothing")
    print(f"Wrote {args.output}. `twinrail check` lists what remains: {summary(check(designed))}")
    return 0
