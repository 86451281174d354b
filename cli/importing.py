"""`twinrail import`: makes a plan of another program's file."""

import argparse
from typing import Any

from ..model.planfile import save
from .paths import refuse_overwriting


def register(subparsers: Any) -> None:
    about = "make a plan of an IMX file"
    parser = subparsers.add_parser("import", help=about, description=about)
    parser.add_argument("file", metavar="FILE", help="the IMX file")
    parser.add_argument("-o", "--output", metavar="PLAN", required=True, help="the plan to write")
    parser.add_argument("--situation", metavar="NAME", help="such as initial or new (default: the first)")
    parser.add_argument("-v", "--verbose", action="store_true", help="name every object in the report")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from ..model.importers import import_file

    refuse_overwriting(args.file, args.output)
    plan, report = import_file(args.file, args.situation)
    save(plan, args.output)
    print(report.text(None) if args.verbose else report.text())
    print(f"Wrote {args.output}. It has no feeds, relays or bonding yet: `twinrail design` adds them.")
    return 0
