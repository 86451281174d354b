"""The checks. Each is a function from the derived plan to findings."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from importlib import import_module

from ..derived import Derived, derive
from ..findings import SEVERITIES, Finding
from ..plan import Plan
from ..records import Waiver
from ..rules import CHECK_KEYS, RuleSet

CHECKS: dict[str, Callable[[Derived], Iterable[Finding]]] = {
    key: import_module(f".{key.replace('-', '_')}", __name__).check for key in CHECK_KEYS
}

# The source of a finding that no railway needs to rule on, such as a short.
_SELF_EVIDENT = "first principles"


def check(plan: Plan) -> list[Finding]:
    """Every finding, the gravest first. Those that the plan waives are marked, not left out."""
    derived = derive(plan)
    return gravest_first(graded(derived, (finding for run in CHECKS.values() for finding in run(derived))))


def graded(derived: Derived, findings: Iterable[Finding]) -> list[Finding]:
    """As the plan's rules and waivers have them."""
    waivers = {(waiver.rule, frozenset(waiver.objects)): waiver for waiver in derived.plan.all(Waiver)}
    return [
        replace(
            _ruled(finding, derived.rules), waiver=waivers.get((finding.rule, frozenset(finding.objects)))
        )
        for finding in findings
    ]


def gravest_first(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: SEVERITIES.index(finding.severity))


def _ruled(finding: Finding, rules: RuleSet) -> Finding:
    """With its source, and with the severity that the rule set or the plan gives its check."""
    source = finding.source or rules.sources.get(finding.rule) or _SELF_EVIDENT
    severity = rules.severities.get(finding.rule, finding.severity)
    if severity != finding.severity:
        source += f"; severity changed from {finding.severity}"
    return replace(finding, severity=severity, source=source)
