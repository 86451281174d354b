"""`twinrail design`: completes a plan's bonding, equipment and settings, and says what that takes."""

import argparse
from collections import Counter
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from ...model import load, save
from ...model.core.records import kind_of
from ...model.core.text_format import single_spaced
from ..console import progress_lines
from ..output import counted, print_json
from .check import summary

if TYPE_CHECKING:
    from ...model.checks.finding import Finding
    from ...model.revisions.record_diff import Changes
    from ...solver.designer import Designed


def register(subparsers: Any) -> None:
    about = "complete the joints, bonding, polarity and settings"
    parser = subparsers.add_parser("design", help=about, description=about)
    parser.add_argument("plan", metavar="PLAN")
    parser.add_argument(
        "-o", "--output", metavar="PLAN", help="write the result; may be the plan that is read"
    )
    only = "only at this circuit, track or turnout, by name or id; may be repeated"
    parser.add_argument("--only", metavar="NAME", action="append", help=only)
    parser.add_argument("--json", action="store_true", help="print the report as JSON")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from ...model import check
    from ...model.revisions.record_diff import compare
    from ...model.topology.derived import derive
    from ..lookup import find_selection

    plan = load(args.plan)
    within = {i for name in args.only for i in find_selection(plan, args.plan, name)} if args.only else None
    from ...solver.designer import design_and_report

    designed = design_and_report(plan, progress_lines(), within=within)
    if args.output:
        save(designed.plan, args.output)
    changes, findings = compare(plan, designed.plan), check(designed.plan)
    if args.json:
        print_json(_document(designed, changes, findings, args.output))
        return 0
    print("Added" if args.output else "Would add", _counts(changes.added_by_kind.items()) or "nothing")
    if changed := _counts(Counter(kind_of(change.after) for change in changes.changed).most_common()):
        print("Changed" if args.output else "Would change", changed)
    if changes.reversed_feeds:
        feeds = map(derive(designed.plan).names.of, changes.reversed_feeds)
        print("Reversed feeds:", single_spaced(", ".join(feeds)))
    print(designed.summary)
    for conflict in designed.conflicts:
        print("Conflict:", " ".join(conflict.message.splitlines()))
    if args.output:
        print(f"Wrote {args.output}. `twinrail check` lists what remains: {summary(findings)}")
    else:
        print(f"Would remain: {summary(findings)}. Nothing was written: give -o PLAN to keep the design.")
    print("That count leaves out the ratings, so a circuit may still fail: `twinrail rate` gives them.")
    return 0


def _counts(counts: Iterable[tuple[str, int]]) -> str:
    return ", ".join(counted(count, kind.replace("_", " ")) for kind, count in counts)


def _document(
    designed: "Designed", changes: "Changes", findings: "list[Finding]", written: str | None
) -> dict[str, Any]:
    remaining = Counter(finding.severity for finding in findings if not finding.waived)
    return {
        "added": changes.added_by_kind,
        "changed": {change.after.id: change.fields for change in changes.changed},
        "reversed_feeds": [feed.id for feed in changes.reversed_feeds],
        "joints": {"added": designed.joints_added, "bound": designed.joints_bound, "proven": designed.proven},
        "conflicts": [{"message": c.message, "objects": list(c.objects)} for c in designed.conflicts],
        "remaining": {"errors": remaining["error"], "warnings": remaining["warning"]},
        "written": written,
    }
