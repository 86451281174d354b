"""`twinrail tidy`: redraws a plan as a schematic."""

import argparse
from typing import Any

from ...model import load, save


def register(subparsers: Any) -> None:
    about = "redraw a plan with level tracks and one slope; no length and no finding changes"
    parser = subparsers.add_parser("tidy", help=about, description=about)
    parser.add_argument("plan", metavar="PLAN")
    parser.add_argument("-o", "--output", metavar="PLAN", required=True, help="may be the plan that is read")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from ...model import edits

    save(edits.tidy(load(args.plan)), args.output)
    print(f"Wrote {args.output}")
    return 0
