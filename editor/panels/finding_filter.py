"""The controls that narrow and sort the list of findings."""

from collections.abc import Iterable

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QComboBox, QGridLayout, QLineEdit, QWidget

from ...model.checks.finding import Finding
from ..i18n.text import tr, tr_message


class FindingFilter(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.severity = self._choice(
            (tr("Any severity"), None),
            (tr("Errors"), "error"),
            (tr("Warnings"), "warning"),
            (tr("Notes"), "info"),
        )
        self.rule = self._choice((tr("Any rule"), None))
        self.waived = self._choice(
            (tr("Waived too"), None), (tr("Not waived"), False), (tr("Waived only"), True)
        )
        self.text = QLineEdit(placeholderText=tr("Filter"), clearButtonEnabled=True)
        self.text.textChanged.connect(self.changed)
        # By the column that is sorted on.
        self.order = self._choice(
            (tr("As found"), -1), (tr("By rule"), 0), (tr("By text"), 1), (tr("Fixes first"), 2)
        )
        grid = QGridLayout(self)
        grid.setContentsMargins(6, 0, 6, 3)
        grid.setSpacing(3)
        grid.addWidget(self.text, 0, 0, 1, 2)
        for index, choice in enumerate((self.severity, self.rule, self.waived, self.order)):
            grid.addWidget(choice, 1 + index // 2, index % 2)

    def passes(self, finding: Finding) -> bool:
        reason = finding.waiver.reason if finding.waiver else ""
        searched = f"{finding.rule} {tr_message(finding.message)} {reason}".casefold()
        return (
            self.severity.currentData() in (None, finding.severity)
            and self.rule.currentData() in (None, finding.rule)
            and self.waived.currentData() in (None, finding.waived)
            and all(term in searched for term in self.text.text().casefold().split())
        )

    def offer_rules(self, rules: Iterable[str]) -> None:
        """The chosen rule stays on offer when its last finding is fixed."""
        chosen = self.rule.currentData()
        with QSignalBlocker(self.rule):
            while self.rule.count() > 1:
                self.rule.removeItem(1)
            for rule in sorted({*rules, *([chosen] if chosen else ())}):
                self.rule.addItem(rule, rule)
            self.rule.setCurrentIndex(self.rule.findData(chosen) if chosen else 0)

    def clear(self) -> None:
        self.text.clear()
        for choice in (self.severity, self.rule, self.waived):
            choice.setCurrentIndex(0)

    def _choice(self, *items: tuple[str, object]) -> QComboBox:
        choice = QComboBox()
        choice.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        choice.setMinimumWidth(60)
        for title, value in items:
            choice.addItem(title, value)
        choice.currentIndexChanged.connect(self.changed)
        return choice
