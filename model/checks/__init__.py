"""The checks. Each is a function from the derived plan to findings."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import replace
from importlib import import_module

from ..core.messages import Message, msg
from ..core.plan import Plan
from ..core.records import Waiver
from ..core.text_format import source_text
from ..rules import CHECK_KEYS, RuleSet
from ..rules.records import DRAWING_CHECKS
from ..topology.derived import Derived, derive
from .finding import SEVERITIES, Finding
from .wording import SEVERITY_NAMES

CHECKS: dict[str, Callable[[Derived], Iterable[Finding]]] = {
    key: import_module(f".{key.replace('-', '_')}", __name__).check for key in CHECK_KEYS
}

# The source of a finding that no railway needs to rule on, such as a short.
_SELF_EVIDENT = msg("first principles")


def check(plan: Plan, drawing: bool = True) -> list[Finding]:
    """Every finding, the most severe first. Those that the plan waives are marked, not left out.

    Without `drawing`, the checks of the drawing itself are left out, and nothing reads it.
    """
    derived = derive(plan)
    runs = (run for key, run in CHECKS.items() if drawing or key not in DRAWING_CHECKS)
    return most_severe_first(graded(derived, (finding for run in runs for finding in run(derived))))


def graded(derived: Derived, findings: Iterable[Finding]) -> list[Finding]:
    """The findings of checks, each with its source, the severity that the rules give it, and its waiver."""
    waivers: dict[tuple[str, frozenset[str]], list[Waiver]] = defaultdict(list)
    for waiver in derived.plan.all(Waiver):
        waivers[waiver.rule, frozenset(waiver.objects)].append(waiver)
    ruled = (_with_rules(finding, derived.rules) for finding in findings)
    return [_with_waiver(each, waivers.get((each.rule, frozenset(each.objects)), ())) for each in ruled]


def most_severe_first(findings: Iterable[Finding]) -> list[Finding]:
    """Errors, then warnings, then notes. Within each, the order stays as it is."""
    return sorted(findings, key=lambda finding: SEVERITIES.index(finding.severity))


def _with_waiver(finding: Finding, waivers: Iterable[Waiver]) -> Finding:
    """With the waiver that is still valid, or else with one that has lapsed."""
    candidates = [replace(finding, waiver=waiver) for waiver in waivers if finding.is_subject_of(waiver)]
    return max(reversed(candidates), key=lambda each: each.waived, default=finding)


def _with_rules(finding: Finding, rules: RuleSet) -> Finding:
    """With its source, and with the severity that the rule set or the plan gives its check."""
    source = finding.source or rules.sources.get(finding.rule) or _SELF_EVIDENT
    if not isinstance(source, Message):
        source = source_text(source)
    severity = rules.severities.get(finding.rule, finding.severity)
    if finding.rule == "override" and severity == "info":
        severity = finding.severity  # Or one override could silence them all.
    if finding.rule == "fouling" and finding.severity == "info":
        severity = "info"  # The adjustable severity is that of a joint which is not declared.
    if severity != finding.severity:
        source = msg(
            "{source}; severity changed from {severity}",
            source=source,
            severity=SEVERITY_NAMES[finding.severity],
        )
    return replace(finding, severity=severity, source=source)
