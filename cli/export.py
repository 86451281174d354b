"""`twinrail export`: writes a plan's drawing, schedules and netlist."""

import argparse
from typing import Any, get_args

from ..export.formats import FORMATS
from ..model import TwinrailError, load
from ..model.records import Paper
from .paths import refuse_overwriting


def register(subparsers: Any) -> None:
    about = "write a plan's drawing, schedules or netlist"
    parser = subparsers.add_parser("export", help=about, description=about)
    parser.add_argument("plan", metavar="PLAN")
    for key, found in FORMATS.items():
        parser.add_argument(f"--{key}", metavar="FILE", help=f"{found.title}: {' or '.join(found.suffixes)}")
    parser.add_argument(
        "--paper", choices=get_args(Paper), help="the paper of the OR sheets, in place of the plan's own"
    )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from ..export import export
    from ..model.edits import set_paper

    paths = {key: path for key in FORMATS if (path := getattr(args, key)) is not None}
    if not paths:
        raise TwinrailError(f"Name a file to write, with {' or '.join(f'--{key}' for key in FORMATS)}")
    plan = load(args.plan)
    if args.paper:
        plan = set_paper(plan, args.paper)
    refuse_overwriting(args.plan, *paths.values())
    export(plan, **paths)
    for path in paths.values():
        print(f"Wrote {path}")
    return 0
