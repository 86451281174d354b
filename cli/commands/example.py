"""`twinrail example`: lists the example plans, or writes one out."""

import argparse
from typing import Any

from ... import examples
from ...model.core.errors import TwinrailError
from ...model.storage.plan_file import save
from ..output import table_lines


def register(subparsers: Any) -> None:
    about = "list the example plans, or write one out"
    parser = subparsers.add_parser("example", help=about, description=about)
    parser.add_argument("name", metavar="NAME", nargs="?", help="the example to write")
    parser.add_argument("-o", "--output", metavar="PLAN", help="the plan to write")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    if args.name is None and args.output is None:
        rows = ((name, examples.example(name).header.title) for name in examples.names())
        print(*table_lines(rows), sep="\n")
        return 0
    plan = examples.example(examples.DEFAULT if args.name is None else args.name)
    if args.output is None:
        raise TwinrailError(f"Name the file to write: twinrail example {args.name} -o PLAN")
    save(plan, args.output)
    print(f"Wrote {args.output}")
    return 0
