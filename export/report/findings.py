"""A report's findings, each with a picture of its place."""

from collections.abc import Iterator, Sequence

from ...model.checks.finding import Finding
from ...model.core.records import Waiver
from ...model.topology.derived import Derived
from .crops import Cuttings
from .document import Part, Pictures, ReportHeading, Together, Tone, Words

_TONES: dict[str, Tone] = {"error": "bad", "warning": "doubt", "info": "plain"}


def chapter(derived: Derived, findings: Sequence[Finding], cuttings: Cuttings) -> Iterator[Part]:
    yield ReportHeading("Findings", 1 if findings else 2, "findings")
    number = 0
    for title, waived in (("Open", False), ("Waived", True)):
        chosen = [finding for finding in findings if finding.waived == waived]
        count = f"{title} findings: {len(chosen) or 'none'}"
        yield ReportHeading(count, 2) if findings else Words(count)
        for finding in chosen:
            number += 1
            kind = f"{'WAIVED ' * waived}{finding.severity.upper()}"
            parts: list[Part] = [
                Words(f"{number}. {kind} ({finding.rule}): {finding.message}", _TONES[finding.severity]),
                *_waiver(finding),
                Words(f"Source: {finding.source}", "muted"),
            ]
            if picture := cuttings.of_finding(finding):
                parts.append(Pictures([picture]))
            yield Together(parts)
    used = {finding.waiver.id for finding in findings if finding.waiver}
    if idle := [w for w in derived.plan.all(Waiver) if w.id not in used]:
        yield ReportHeading(f"Waivers that match no finding: {len(idle)}", 2)
        yield from (Words(f"{waiver.rule}: {waiver.reason}") for waiver in idle)


def _waiver(finding: Finding) -> Iterator[Words]:
    if (waiver := finding.waiver) is None:
        return
    if finding.lapse:
        yield Words(f"LAPSED WAIVER. {finding.lapse}", "bad")
    yield Words(f"Reason for the waiver: {waiver.reason}")
    accepted = f"Accepted: {finding.accepted_text}. " * bool(finding.accepted_text)
    yield Words(f"{accepted}By: {waiver.by or 'not entered'}. Date: {waiver.date or 'not entered'}.")
