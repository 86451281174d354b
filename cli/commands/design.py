"""`twinrail design`: completes a plan's bonding, equipment and settings, and says what that takes."""

import argparse
from collections import Counter
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ...model import Plan, load, save
from ...model.core.errors import Cancelled
from ...model.core.plan import natural_key
from ...model.core.text_format import single_spaced
from ..console import INTERRUPTED, cancelled_by_interrupt, progress_lines
from ..output import counted, print_json, table_lines
from . import check, rate

if TYPE_CHECKING:
    from ...model.checks.finding import Finding
    from ...model.revisions.record_diff import Changes
    from ...solver.designer import Designed
    from ...solver.designer.offers import DesignInput

_CUT_SHORT = (
    "CUT SHORT: this is the best result so far. Circuits may lack settings, or fail with no conflict."
)


def register(subparsers: Any) -> None:
    about = "complete the joints, bonding, polarity and settings"
    parser = subparsers.add_parser("design", help=about, description=about)
    parser.add_argument("plan", metavar="PLAN")
    parser.add_argument(
        "-o", "--output", metavar="PLAN", help="write the result; may be the plan that is read"
    )
    only = "only at this circuit, track or turnout, by name or id; may be repeated"
    parser.add_argument("--only", metavar="NAME", action="append", help=only)
    fix = "make the fixes that the conflicts offer, and design again"
    parser.add_argument("--fix", action="store_true", help=fix)
    parser.add_argument("--json", action="store_true", help="print the report as JSON")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from ...model import checks
    from ...model.revisions.record_diff import compare
    from ..lookup import find_selection

    plan = load(args.plan)
    within = {i for name in args.only for i in find_selection(plan, args.plan, name)} if args.only else None
    fixed, designed = _design(plan, within, args.fix)
    if args.output:
        save(designed.plan, args.output)
    changes, findings = compare(plan, designed.plan), checks.check(designed.plan)
    if args.json:
        print_json(_document(plan, fixed, designed, changes, findings, args.output))
    else:
        _print_changes(plan, fixed, designed, changes, bool(args.output))
        _print_remaining(designed, findings, args.output)
    return INTERRUPTED if designed.cut_short else 0


def _design(plan: Plan, within: set[str] | None, fix: bool) -> "tuple[DesignInput, Designed]":
    """Ctrl+C keeps the best result so far. Before there is one, it ends the command."""
    from ...solver.designer import design_and_report
    from ...solver.designer.offers import DesignInput, offered, with_fixes

    def design(start: DesignInput) -> "Designed":
        with cancelled_by_interrupt(progress_lines()) as progress:
            return design_and_report(start.plan, progress, start.within, keep_best=True)

    given = DesignInput(plan, within)
    try:
        first = design(given)
    except Cancelled:
        raise KeyboardInterrupt from None
    if not fix or first.cut_short:
        return given, first
    fixed = with_fixes(given, offered(first.conflicts))
    try:
        return fixed, design(fixed) if fixed.made else first
    except (Cancelled, KeyboardInterrupt):
        return given, replace(first, cut_short=True)


def _print_changes(
    plan: Plan, fixed: "DesignInput", designed: "Designed", changes: "Changes", writes: bool
) -> None:
    from ...solver.designer.alterations import alterations
    from ...solver.designer.materials import bill
    from ...solver.designer.offers import offered
    from ...solver.designer.stranded import proposed_substations

    for label in fixed.made:
        print("Fix made:" if writes else "With the fix:", single_spaced(label))
    for cause in fixed.refused:
        print(single_spaced(cause))
    # Joints are left to the bill, which counts them by the rail.
    ends = [counted(changes.added_by_kind.get(kind, 0), kind) for kind in ("circuit", "feed", "relay")]
    print("Added" if writes else "Would add", ", ".join(ends) if changes.added else "nothing")
    if items := bill(plan, designed):
        # A table drops leading spaces.
        rows = [("- " * i.is_part + i.title, f"{i.added:.0f}", _total(i.total)) for i in items]
        print("", *table_lines([("Bill of materials", "New", "In all"), *rows], right={1, 2}), "", sep="\n")
    if altered := alterations(plan, designed.plan):
        print("Done to what was there:" if writes else "Would be done to what is there:")
    for alteration in altered:
        print(" ", single_spaced(alteration.message))
    for proposal in proposed_substations(designed.plan):
        print("Proposed:", single_spaced(proposal))
    for conflict in designed.conflicts:
        print("Conflict:", " ".join(conflict.message.splitlines()))
        if conflict.fix:
            print("  Fix:", single_spaced(conflict.fix.label))
    if (fixes := offered(designed.conflicts)) and not fixed.made:
        print(f"Give --fix to design with {'this fix' if len(fixes) == 1 else 'these fixes'}.")


def _total(amount: float | None) -> str:
    return "" if amount is None else f"{amount:.0f}"


def _print_remaining(designed: "Designed", findings: "list[Finding]", written: str | None) -> None:
    remains = check.summary(findings)
    if designed.cut_short:
        print(_CUT_SHORT)
    if written:
        print(f"Wrote {written}. `twinrail check` lists what remains: {remains}")
    else:
        print(f"Would remain: {remains}. Nothing was written: give -o PLAN to keep the design.")
    if not designed.ratings:
        print("That count leaves out the ratings, so a circuit may still fail: `twinrail rate` gives them.")
        return
    print(f"Ratings of {rate.summary(list(designed.ratings))}.")
    if names := _not_passing(designed):
        print("Failing or unrated:", single_spaced(", ".join(names)))


def _not_passing(designed: "Designed") -> list[str]:
    return sorted(
        (r.name for r in designed.ratings or () if r.verdict in ("fail", "unrated")), key=natural_key
    )


def _document(
    plan: Plan,
    fixed: "DesignInput",
    designed: "Designed",
    changes: "Changes",
    findings: "list[Finding]",
    written: str | None,
) -> dict[str, Any]:
    from ...solver.designer.materials import difference, materials
    from ...solver.designer.stranded import proposed_substations

    remaining = Counter(finding.severity for finding in findings if not finding.waived)
    verdicts = Counter(rating.verdict for rating in designed.ratings or ())
    ratings = {verdict: verdicts[verdict] for verdict in ("pass", "marginal", "fail", "unrated")}
    total = materials(designed.plan)
    return {
        "added": changes.added_by_kind,
        "changed": {change.after.id: change.fields for change in changes.changed},
        "reversed_feeds": [feed.id for feed in changes.reversed_feeds],
        "joints": {"added": designed.joints_added, "bound": designed.joints_bound, "proven": designed.proven},
        "materials": {"added": difference(total, materials(plan))._asdict(), "total": total._asdict()},
        "conflicts": [
            {"message": c.message, "objects": list(c.objects), "fix": c.fix and c.fix.label}
            for c in designed.conflicts
        ],
        "proposed": list(proposed_substations(designed.plan)),
        "fixes": {"made": fixed.made, "refused": fixed.refused},
        "remaining": {"errors": remaining["error"], "warnings": remaining["warning"]},
        "ratings": None if designed.ratings is None else ratings,
        "cut_short": designed.cut_short,
        "written": written,
    }
