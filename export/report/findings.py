"""A report's findings, each with a picture of its place."""

from collections.abc import Iterator, Sequence

from ...model.checks.finding import Finding
from ...model.core.messages import joined, msg
from ...model.core.records import Waiver
from ...model.topology.derived import Derived
from .crops import DrawingCrops
from .document import Part, Pictures, ReportHeading, ReportText, Together

_SEVERITIES: dict[str, ReportText] = {
    "error": ReportText(msg("ERROR"), "bad"),
    "warning": ReportText(msg("WARNING"), "doubt"),
    "info": ReportText(msg("INFO")),
}


def chapter(derived: Derived, findings: Sequence[Finding], crops: DrawingCrops) -> Iterator[Part]:
    """The open findings, then the waived ones, and then the waivers that match none."""
    yield ReportHeading(msg("Findings"), 1 if findings else 2, "findings")
    open_, waived = ([each for each in findings if each.waived == state] for state in (False, True))
    groups = (
        (msg("Open findings: {count}", count=len(open_) or msg("none")), open_, 1),
        (msg("Waived findings: {count}", count=len(waived) or msg("none")), waived, len(open_) + 1),
    )
    for title, group, first in groups:
        yield ReportHeading(title, 2) if findings else ReportText(title)
        for number, finding in enumerate(group, first):
            yield Together(list(_finding(number, finding, crops)))
    used = {finding.waiver.id for finding in findings if finding.waiver}
    if unused := [waiver for waiver in derived.plan.all(Waiver) if waiver.id not in used]:
        yield ReportHeading(msg("Waivers that match no finding: {count}", count=len(unused)), 2)
        yield from (ReportText(f"{waiver.rule}: {waiver.reason}") for waiver in unused)


def _finding(number: int, finding: Finding, crops: DrawingCrops) -> Iterator[Part]:
    severity, tone, _ = _SEVERITIES[finding.severity]
    if finding.waived:
        severity = msg("WAIVED {severity}", severity=severity)
    yield ReportText(joined((f"{number}.", severity, f"({finding.rule}):", finding.message)), tone)
    if waiver := finding.waiver:
        if finding.lapse:
            yield ReportText(joined((msg("LAPSED WAIVER."), finding.lapse)), "bad")
        yield ReportText(msg("Reason for the waiver: {reason}", reason=waiver.reason))
        accepted = finding.accepted_text and msg("Accepted: {figures}.", figures=finding.accepted_text)
        blank = msg("not entered")
        signed = msg("By: {name}. Date: {date}.", name=waiver.by or blank, date=waiver.date or blank)
        yield ReportText(joined((accepted, signed)))
    yield ReportText(msg("Source: {source}", source=finding.source), "muted")
    if picture := crops.of_finding(finding):
        yield Pictures([picture])
