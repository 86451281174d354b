"""A report's findings, each with a picture of its place."""

from collections.abc import Iterator, Sequence

from ...model.checks.finding import Finding
from ...model.core.records import Waiver
from ...model.topology.derived import Derived
from .crops import DrawingCrops
from .document import Part, Pictures, ReportHeading, ReportText, Together, Tone

_TONES: dict[str, Tone] = {"error": "bad", "warning": "doubt", "info": "plain"}


def chapter(derived: Derived, findings: Sequence[Finding], crops: DrawingCrops) -> Iterator[Part]:
    yield ReportHeading("Findings", 1 if findings else 2, "findings")
    number = 0
    for title, waived in (("Open", False), ("Waived", True)):
        chosen = [finding for finding in findings if finding.waived == waived]
        count = f"{title} findings: {len(chosen) or 'none'}"
        yield ReportHeading(count, 2) if findings else ReportText(count)
        for finding in chosen:
            number += 1
            kind = f"{'WAIVED ' * waived}{finding.severity.upper()}"
            parts: list[Part] = [
                ReportText(f"{number}. {kind} ({finding.rule}): {finding.message}", _TONES[finding.severity]),
                *_waiver(finding),
                ReportText(f"Source: {finding.source}", "muted"),
            ]
            if picture := crops.of_finding(finding):
                parts.append(Pictures([picture]))
            yield Together(parts)
    used = {finding.waiver.id for finding in findings if finding.waiver}
    if idle := [w for w in derived.plan.all(Waiver) if w.id not in used]:
        yield ReportHeading(f"Waivers that match no finding: {len(idle)}", 2)
        yield from (ReportText(f"{waiver.rule}: {waiver.reason}") for waiver in idle)


def _waiver(finding: Finding) -> Iterator[ReportText]:
    if (waiver := finding.waiver) is None:
        return
    if finding.lapse:
        yield ReportText(f"LAPSED WAIVER. {finding.lapse}", "bad")
    yield ReportText(f"Reason for the waiver: {waiver.reason}")
    accepted = f"Accepted: {finding.accepted_text}. " * bool(finding.accepted_text)
    yield ReportText(f"{accepted}By: {waiver.by or 'not entered'}. Date: {waiver.date or 'not entered'}.")
