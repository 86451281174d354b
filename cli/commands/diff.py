"""`twinrail diff`: lists what differs between two plans, and what that does to findings and ratings."""

import argparse
from typing import TYPE_CHECKING, Any

from ...model import load
from ...model.core.records import kind_of
from ..console import progress_lines
from ..output import counted, print_json

if TYPE_CHECKING:
    from ...model.revisions import RevisionEntry
    from ...solver.rating.compare import FindingChange, RatingChange


def register(subparsers: Any) -> None:
    about = "list what was added, removed and changed, with the findings and ratings that changed"
    parser = subparsers.add_parser("diff", help=about, description=about)
    parser.add_argument("old", metavar="OLD")
    parser.add_argument("new", metavar="NEW")
    parser.add_argument("--json", action="store_true", help="print the changes as JSON")
    parser.add_argument("--drawing", action="store_true", help="list each change to the drawing alone, too")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    old, new = load(args.old), load(args.new)
    from ...model.revisions import Matching, list_changes
    from ...solver.rating.compare import finding_changes, rating_changes

    matching = Matching(old, new)
    entries = list_changes(matching)
    findings, ratings = (
        ([], []) if old == new else (finding_changes(matching), rating_changes(matching, progress_lines()))
    )
    if args.json:
        print_json(_document(entries, findings, ratings))
        return 0
    railway, drawing = ([e for e in entries if e.drawing_only == side] for side in (False, True))
    for action in ("added", "removed", "changed"):
        _print(action.capitalize(), [(str(e), e.differences) for e in railway if e.action == action])
    _print("Drawing only", [(f"{e.action} {e}", e.differences) for e in drawing if args.drawing])
    _print("Findings", [(str(change), ()) for change in findings])
    _print("Ratings", [(str(change), (*change.differences, *_reasons(change))) for change in ratings])
    hint = " (--drawing lists them)" if drawing and not args.drawing else ""
    print(
        f"{counted(len(railway), 'change')} to the railway, {len(drawing)} to the drawing only{hint}; "
        f"{counted(len(findings), 'finding')} and {counted(len(ratings), 'rating')} changed"
    )
    return 0


def _reasons(change: "RatingChange") -> tuple[str, ...]:
    return change.after.reasons[:1] if change.after else ()


def _print(heading: str, rows: list[tuple[str, tuple[object, ...]]]) -> None:
    if rows:
        print(heading)
    for text, details in rows:
        print(" ", *text.splitlines())
        for detail in details:
            print("     ", *str(detail).splitlines())


def _document(
    entries: "list[RevisionEntry]", findings: "list[FindingChange]", ratings: "list[RatingChange]"
) -> dict[str, Any]:
    document: dict[str, Any] = {"added": [], "removed": [], "changed": [], "drawing_only": []}
    for entry in entries:
        record = entry.after or entry.before
        document["drawing_only" if entry.drawing_only else entry.action].append(
            {
                "action": entry.action,
                "kind": kind_of(record) if record else "plan",
                "name": getattr(record, "name", ""),
                "title": entry.title,
                "old_id": entry.before and entry.before.id,
                "new_id": entry.after and entry.after.id,
                "place": entry.place,
                "fields": entry.differences,
            }
        )
    document["findings"] = [
        {
            "action": c.action,
            **{k: getattr(c.finding, k) for k in ("rule", "severity", "message", "objects", "waived")},
        }
        for c in findings
    ]
    document["ratings"] = [
        {
            "name": change.name,
            "before": change.before and change.before.verdict,
            "after": change.after and change.after.verdict,
            "reasons": change.after.reasons if change.after else (),
            "fields": change.differences,
        }
        for change in ratings
    ]
    return document
