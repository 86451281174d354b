"""The checks. Each is a function from the derived plan to findings."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from ..derived import Derived, derive
from ..findings import Finding
from ..plan import Plan
from ..records import Waiver
from . import broken_rail, dead_section, equipment, polarity, return_path, short, stagger

CHECKS: dict[str, Callable[[Derived], Iterable[Finding]]] = {
    "short": short.check,
    "dead-section": dead_section.check,
    "stagger": stagger.check,
    "polarity": polarity.check,
    "broken-rail": broken_rail.check,
    "return-path": return_path.check,
    "equipment": equipment.check,
}

_SEVERITY_ORDER = {"error": 0, "warning": 1, "info": 2}


def check(plan: Plan) -> list[Finding]:
    """Every finding, the gravest first. Those that the plan waives are marked, not left out."""
    derived = derive(plan)
    reasons = {(waiver.rule, frozenset(waiver.objects)): waiver.reason for waiver in plan.all(Waiver)}
    findings = [
        replace(finding, waiver_reason=reasons.get((finding.rule, frozenset(finding.objects))))
        for run in CHECKS.values()
        for finding in run(derived)
    ]
    return sorted(findings, key=lambda finding: _SEVERITY_ORDER[finding.severity])
