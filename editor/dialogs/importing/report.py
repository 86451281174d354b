"""Shows the whole import report, beside the plan, so that its objects can be looked up."""

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHeaderView,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ....model.importers import Report
from ...i18n.text import label, tr, tr_message


class ReportDialog(QDialog):
    def __init__(self, parent: QWidget, report: Report) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Import report"))
        self.report, self.tree = report, QTreeWidget()
        self.tree.setHeaderHidden(True)
        self.tree.header().setStretchLastSection(False)
        self.tree.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        left_out: dict[str, list[str]] = dict(report.left_out.items())
        if report.unused:
            kinds = [f"{tr_message(kind)} {count}" for kind, count in report.unused.most_common()]
            left_out[tr("kinds of object that are no part of a track circuit plan")] = kinds
        groups = {tr("Assumed"): report.assumed, tr("Repaired"): report.repaired, tr("Left out"): left_out}
        for title, remarks in groups.items():
            group = QTreeWidgetItem(self.tree, [title if remarks else f"{title}: {tr('nothing')}"])
            font = group.font(0)
            font.setBold(True)
            group.setFont(0, font)
            for remark, objects in remarks.items():
                text = tr_message(remark)
                item = QTreeWidgetItem(group, [f"{text} ({len(objects)})" if objects else text])
                item.addChildren([QTreeWidgetItem([tr_message(name)]) for name in objects])
            group.setExpanded(True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        copy = buttons.addButton(tr("Copy the report"), QDialogButtonBox.ButtonRole.ActionRole)
        copy.clicked.connect(lambda: QGuiApplication.clipboard().setText(tr_message(report.message(None))))
        buttons.rejected.connect(self.reject)
        self.finished.connect(self.deleteLater)
        counts = ", ".join(f"{tr_message(noun)} {count}" for noun, count in report.read.items())
        advice = tr(
            "Go through the assumptions before you rely on a rating. Next, Design in the Plan menu adds the "
            "bonding, feeds and relays."
        )
        column = QVBoxLayout(self)
        column.addWidget(
            label(
                ", ".join(map(tr_message, filter(None, (report.source, report.situation, report.area)))),
                wrap=True,
            )
        )
        column.addWidget(label(tr("Imported: {counts}.").format(counts=counts), wrap=True))
        column.addWidget(self.tree, 1)
        column.addWidget(label(advice, wrap=True))
        column.addWidget(buttons)
        self.resize(820, 600)
