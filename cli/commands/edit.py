"""`twinrail [PLAN ...]`: opens the editor."""

import argparse
from typing import Any

from ... import examples
from ...model import TwinrailError, load
from .. import display_check


def register(subparsers: Any) -> None:
    about = "open the editor (the word edit may be left out)"
    parser = subparsers.add_parser("edit", help=about, description=about)
    what = parser.add_mutually_exclusive_group()
    what.add_argument("plans", metavar="PLAN", nargs="*", default=[], help="the plans to open")
    what.add_argument("--example", metavar="NAME", nargs="?", const=examples.DEFAULT, help="open an example")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    plan = None if args.example is None else examples.example(args.example)
    platform = display_check.platform()
    for path in args.plans if platform in (None, *display_check.UNSEEN) else ():
        load(path)  # Nobody would see the editor's dialog about a bad file.
    if platform is None:
        raise TwinrailError(
            f"{display_check.no_display()}. The other commands need none: see `twinrail --help`"
        )
    if advice := display_check.missing_libraries(platform):
        raise TwinrailError(advice)

    from ...editor.shell.app import run as run_editor

    return run_editor(path=next(iter(args.plans), None), plan=plan, others=args.plans[1:])
