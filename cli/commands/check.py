"""`twinrail check`: lists a plan's findings."""

import argparse
from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from ...model import load
from ...model.core.plan import Plan
from ..output import counted, print_json

if TYPE_CHECKING:
    from ...model.checks.finding import Finding

NO_CIRCUITS = "Not judged: the plan has no track circuits. `twinrail design` adds them to its tracks."


def register(subparsers: Any) -> None:
    about = "check a plan's joints, bonding and equipment"
    parser = subparsers.add_parser("check", help=about, description=about)
    parser.add_argument("plan", metavar="PLAN")
    parser.add_argument("--json", action="store_true", help="print the findings and the circuits as JSON")
    parser.add_argument("--fixes", action="store_true", help="work out each finding's fix, and name it")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from ...model import check
    from ...model.topology.derived import derive

    plan = load(args.plan)
    findings = check(plan)
    fixes = [_fix_label(plan, finding) if args.fixes else None for finding in findings]
    if args.json:
        print_json(_document(plan, findings, fixes if args.fixes else None))
    else:
        for finding, fix in zip(findings, fixes, strict=True):
            print(finding_line(finding) + " ".join((f" Fix: {fix}." if fix else "").splitlines()))
        if changed := {**plan.header.limits, **plan.header.severities}:
            print(f"Changed for this plan: {', '.join(f'{name} = {to}' for name, to in changed.items())}")
        circuits = derive(plan).circuits.all
        if not circuits:
            print(NO_CIRCUITS)
        print(f"{counted(len(circuits), 'circuit')}: {summary(findings)}")
    return int(any(finding.severity == "error" and not finding.waived for finding in findings))


def finding_line(finding: "Finding") -> str:
    """A finding on one line, with its source and its waiver."""
    line = f"{finding.severity} [{finding.rule}] {finding.message} Source: {finding.source}."
    line += " (remark)" * finding.is_open_remark
    if waiver := finding.waiver:
        terms = (("accepted", finding.accepted_text), ("by", waiver.by), ("on", waiver.date))
        given = " ".join(f"{word} {text}" for word, text in terms if text)
        line += " (waived: " if finding.waived else f" LAPSED WAIVER: {finding.lapse} (its reason: "
        line += f"{waiver.reason})" + f" ({given})" * bool(given)
    return " ".join(line.splitlines())


def finding_json(finding: "Finding") -> dict[str, Any]:
    waiver = finding.waiver
    return {
        "rule": finding.rule,
        "severity": finding.severity,
        "message": finding.message,
        "objects": finding.objects,
        "waived": finding.waived,
        "remark": finding.is_open_remark,
        "source": finding.source,
        "figures": {figure.name: figure.value for figure in finding.figures},
        "waiver": waiver
        and {
            "reason": waiver.reason,
            "accepted": dict(waiver.accepted),
            "by": waiver.by,
            "date": waiver.date,
            "lapsed": finding.lapse or None,
        },
    }


def _fix_label(plan: Plan, finding: "Finding") -> str | None:
    from ...solver.fixes import find_fix

    applied = None if finding.waived else find_fix(plan, finding, adjusting=False)
    return applied.label if applied else None


def summary(findings: "Sequence[Finding]") -> str:
    """As in "2 errors, 1 warning"."""
    counts = Counter("waived" if finding.waived else finding.severity for finding in findings)
    parts = [counted(counts["error"], "error"), counted(counts["warning"], "warning")]
    parts += [counted(counts["info"], "note")] if counts["info"] else []
    parts += [f"{counts['waived']} waived"] if counts["waived"] else []
    lapsed = sum(bool(finding.lapse) for finding in findings)
    return ", ".join(parts + [counted(lapsed, "lapsed waiver")] * bool(lapsed))


def _document(plan: Plan, findings: "list[Finding]", fixes: list[str | None] | None) -> dict[str, Any]:
    from ...model.topology.derived import derive

    return {
        "findings": [
            finding_json(finding) | ({"fix": fixes[index]} if fixes else {})
            for index, finding in enumerate(findings)
        ],
        "rules": {
            "name": plan.header.rules,
            "limits": dict(plan.header.limits),
            "severities": dict(plan.header.severities),
        },
        "circuits": [
            {
                "name": circuit.name,
                "type": circuit.record.type,
                "length_m": round(circuit.section.length_m, 3),
                "source_joints": sorted({joint.source_id for joint in circuit.section.joints} - {""}),
            }
            for circuit in derive(plan).circuits.all
        ],
    }
