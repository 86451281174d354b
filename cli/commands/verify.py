"""`twinrail verify`: one judgement of the whole plan, from its checks and ratings together."""

import argparse
from typing import Any

from ...model import load
from ...model.core.plan import natural_key
from ..console import progress_lines
from ..output import print_json
from . import check, rate


def register(subparsers: Any) -> None:
    about = "check and rate a plan, and exit with 1 unless all is well"
    parser = subparsers.add_parser("verify", help=about, description=about)
    parser.add_argument("plan", metavar="PLAN")
    parser.add_argument("--json", action="store_true", help="print the judgement and all it rests on as JSON")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    plan = load(args.plan)
    from ...solver.rating.judgement import judge

    judgement = judge(plan, progress_lines())
    if args.json:
        document = {
            "verdict": judgement.verdict,
            "passed": judgement.passed,
            "reasons": judgement.reasons,
            "counts": judgement.counts._asdict(),
            "findings": [check.finding_json(finding) for finding in judgement.findings],
            "circuits": [rate.rating_json(rating) for rating in judgement.ratings],
        }
        print_json(document)
    else:
        for finding in judgement.findings:
            print(check.finding_line(finding))
        if judgement.ratings:
            print(end="\n" if judgement.findings else "")
            rate.print_ratings(sorted(judgement.ratings, key=lambda rating: natural_key(rating.name)))
        print(rate.DESIGN_AID)
        print(judgement)
    return int(not judgement.passed)
