"""The judgement of the whole plan, as the status bar shows it."""

from PySide6.QtWidgets import QHBoxLayout, QWidget

from ...solver.rating.judgement import Judgement
from ..i18n.text import label, tooltip, tr, tr_message, tr_noop
from ..state.workspace import Workspace

# Each verdict's title, its icon, and the circuit verdict whose colour it takes.
_LOOKS = {
    "pass": (tr_noop("Plan passes"), "pass", "pass"),
    "review": (tr_noop("Plan needs review"), "warning", "marginal"),
    "fail": (tr_noop("Plan does not pass"), "error", "fail"),
    "not judged": (tr_noop("Plan not judged"), "unrated", "unrated"),
}
_COUNTS = {
    "errors": tr_noop("Open errors"),
    "failing": tr_noop("Failing circuits"),
    "unrated": tr_noop("Unrated circuits"),
    "warnings": tr_noop("Open warnings"),
    "marginal": tr_noop("Marginal circuits"),
    "unknown_induction": tr_noop("Circuits whose induction is not judged"),
    "waived": tr_noop("Waived"),
    "cautions": tr_noop("Cautions"),
    "unjudged": tr_noop("Tests that could not be judged"),
    "remarks": tr_noop("Remarks"),
}


class JudgementBadge(QWidget):
    """After an edit it says "not judged" until both the findings and the ratings are new."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace, self._icon, self.text = workspace, label(), label()
        row = QHBoxLayout(self)
        row.setContentsMargins(6, 0, 0, 0)
        row.setSpacing(4)
        row.addWidget(self._icon)
        row.addWidget(self.text)
        for signal in (workspace.findings.changed, workspace.ratings.changed, workspace.theme_changed):
            signal.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        judgement, theme = self._workspace.judgement, self._workspace.theme
        title, icon, colour = _LOOKS[judgement.verdict if judgement else "not judged"]
        remarks = judgement is not None and judgement.passed and judgement.has_remarks
        self.text.setText(tr("Plan passes, with remarks") if remarks else tr(title))
        self._icon.setPixmap(theme.icon(icon, theme.status(colour)).pixmap(14))
        self.setToolTip(tooltip(_reasons(judgement) if judgement else tr("Out of date")))


def _reasons(judgement: Judgement) -> str:
    lines = [f"{tr(_COUNTS[key])}: {count}" for key, count in judgement.counts._asdict().items() if count]
    if not judgement.ratings:
        lines.append(
            tr_message(judgement.rating_error) or tr("Nothing is judged: the plan has no track circuits.")
        )
    return "\n".join(lines)
