"""`twinrail fix`: applies the fix of every finding that has one."""

import argparse
from typing import Any

from ...model import load, save
from ...model.core.messages import listed
from ...model.rules.records import CHECK_KEYS
from ..console import progress_lines
from ..output import counted
from .check import summary


def register(subparsers: Any) -> None:
    about = "fix the errors that can be fixed automatically"
    parser = subparsers.add_parser("fix", help=about, description=about)
    parser.add_argument("plan", metavar="PLAN")
    parser.add_argument("-o", "--output", metavar="PLAN", required=True, help="may be the plan that is read")
    parser.add_argument(
        "--rule",
        metavar="KEY",
        action="append",
        default=[],
        choices=CHECK_KEYS,
        help="only this check's errors and warnings; may be repeated",
    )
    parser.add_argument("--warnings", action="store_true", help="fix warnings too")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from ...solver.fixes import fix_all
    from ...solver.rating.judgement import judge

    applied, done = fix_all(load(args.plan), args.rule, args.warnings, progress_lines())
    judgement = judge(applied.plan, progress_lines())
    failing = [" ".join(r.name.splitlines()) for r in judgement.ratings if r.verdict in ("fail", "unrated")]
    save(applied.plan, args.output)
    lines = [f"[{finding.rule}] {label}" for finding, label in done]
    if applied.adjusted:
        lines.append(f"Adjusted {listed(applied.adjusted)}")
    if applied.unadjusted:
        lines.append(
            f"No working settings were found for {listed(applied.unadjusted)}: see `twinrail adjust`"
        )
    for line in lines:
        print(" ".join(line.splitlines()))
    print(f"Made {counted(len(done), 'change')} and wrote {args.output}. Left: {summary(judgement.findings)}")
    if failing:
        print(f"Failing or unrated: {listed(failing)}. `twinrail rate` says why; `twinrail adjust` may help.")
    print(judgement)
    return 0
