"""`twinrail settings`: reads settings, cabinets and cable lengths from a table, or writes them as one."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...model import load, save
from ...model.core.errors import FileError, TwinrailError
from ...model.io.atomic import write_atomically
from ..output import counted, print_json, table_lines
from ..paths import refuse_overwriting

if TYPE_CHECKING:
    from ...model.spreadsheet.proposal import SpreadsheetChanges

_MARKS: dict[str, Any] = {"comma": ",", "point": "."}


def register(subparsers: Any) -> None:
    about = "read settings, cabinets and cable lengths from XLSX or CSV, and show the changes"
    parser = subparsers.add_parser("settings", help=about, description=about)
    parser.add_argument("plan", metavar="PLAN")
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument("table", metavar="TABLE", nargs="?", help="the table to read")
    source.add_argument("--template", metavar="TABLE", help="write the present values (.xlsx or .csv)")
    parser.add_argument("-o", "--output", metavar="PLAN", help="write the plan with the changes")
    parser.add_argument("--decimal", choices=_MARKS, help="the decimal mark, which decides what 1.234 means")
    parser.add_argument("--encoding", metavar="NAME", help="of a CSV file, such as cp1252 or cp865")
    parser.add_argument("--json", action="store_true", help="print the changes as JSON")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    if args.table is None:
        return _write_template(args)
    plan = load(args.plan)
    from ...model.spreadsheet.proposal import propose

    if args.output:
        refuse_overwriting(args.table, args.output)
    proposal = propose(plan, args.table, _MARKS.get(args.decimal), args.encoding)
    if args.output:
        save(proposal.plan, args.output)
    if args.json:
        lists = {
            key: [i._asdict() for i in getattr(proposal, key)] for key in ("changes", "skipped", "notes")
        }
        print_json({"rows": proposal.rows, **lists, "written": args.output})
        return 0
    _print(proposal)
    print(
        f"Wrote {args.output}." if args.output else "Nothing was written: give -o PLAN to apply the changes."
    )
    return 0


def _write_template(args: argparse.Namespace) -> int:
    from ...export.schedules.settings_table import table_bytes

    if args.output:
        raise TwinrailError("--template writes a table and changes no plan; leave out -o")
    suffix = Path(args.template).suffix.lower()
    if suffix not in (".xlsx", ".csv"):
        raise FileError(args.template, "a table's name must end in .xlsx or .csv")
    refuse_overwriting(args.plan, args.template)
    write_atomically(args.template, table_bytes(load(args.plan), suffix))
    if args.json:
        print_json({"written": args.template})
    else:
        print(f"Wrote {args.template}.")
    return 0


def _print(proposal: "SpreadsheetChanges") -> None:
    from ...model.spreadsheet.proposal import shown

    rows = [("Object", "Field", "Old", "New")]
    for change in proposal.changes:
        rows.append((change.object, change.title, shown(change.old, "not set"), shown(change.new, "not set")))
    if proposal.changes:
        print(*table_lines(rows), sep="\n")
    for word, remarks in (("Skipped", proposal.skipped), ("Note", proposal.notes)):
        for remark in remarks:
            print(": ".join(filter(None, (word, *remark))))
    changes, read = counted(len(proposal.changes), "change"), counted(proposal.rows, "row")
    print(f"{changes} from {read}, {len(proposal.skipped)} skipped")
