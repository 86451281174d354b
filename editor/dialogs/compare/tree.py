"""The list of what differs. Each row knows its place on the sheet."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QSize, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QStyledItemDelegate, QStyleOptionViewItem, QTreeWidget, QTreeWidgetItem

from ....model.revisions import RevisionEntry
from ....solver.rating.compare import FindingChange, RatingChange
from ...i18n.text import tooltip, tr

Subject = RevisionEntry | FindingChange | RatingChange
_INDEX = Qt.ItemDataRole.UserRole


class _Wrapping(QStyledItemDelegate):
    """Makes a row as high as its wrapped text."""

    def __init__(self, tree: QTreeWidget) -> None:
        super().__init__(tree)
        self._tree = tree

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex) -> QSize:
        depth = 1 + index.parent().isValid() + index.parent().parent().isValid()
        width = max(self._tree.viewport().width() - depth * self._tree.indentation() - 14, 40)
        box = self._tree.fontMetrics().boundingRect(0, 0, width, 0, Qt.TextFlag.TextWordWrap, index.data())
        return QSize(width, box.height() + 4)


class ChangeTree(QTreeWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setHeaderHidden(True)
        self.setWordWrap(True)
        self.setItemDelegate(_Wrapping(self))
        self.setVerticalScrollMode(QTreeWidget.ScrollMode.ScrollPerPixel)
        self.setIndentation(12)
        self.setAccessibleName(tr("Changes"))
        self._subjects: list[Subject] = []

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self.scheduleDelayedItemsLayout()

    def subject(self, item: QTreeWidgetItem | None) -> Subject | None:
        index = item.data(0, _INDEX) if item else None
        return None if index is None else self._subjects[index]

    def show_entries(self, entries: Sequence[RevisionEntry]) -> None:
        self.clear()
        self._subjects = []
        for action, title in (("added", tr("Added")), ("removed", tr("Removed")), ("changed", tr("Changed"))):
            self._group(title, [e for e in entries if e.action == action and not e.drawing_only])
        self._group(tr("Drawing only"), [e for e in entries if e.drawing_only], opened=False)

    def show_consequences(self, findings: Sequence[FindingChange], ratings: Sequence[RatingChange]) -> None:
        self._group(tr("Findings"), findings)
        self._group(tr("Ratings"), ratings)

    def _group(self, title: str, subjects: Sequence[Subject], opened: bool = True) -> None:
        if not subjects:
            return
        group = QTreeWidgetItem([f"{title} ({len(subjects)})"])
        font = group.font(0)
        font.setBold(True)
        group.setFont(0, font)
        for subject in subjects:
            self._subjects.append(subject)
            action = (
                f"{subject.action} " if isinstance(subject, RevisionEntry) and subject.drawing_only else ""
            )
            row = self._row(group, f"{action}{subject}")
            for detail in _details(subject):
                self._row(row, str(detail))
        self.addTopLevelItem(group)
        if opened:
            self.expandRecursively(self.indexFromItem(group))

    def _row(self, parent: QTreeWidgetItem, text: str) -> QTreeWidgetItem:
        row = QTreeWidgetItem(parent, [text])
        row.setToolTip(0, tooltip(text))
        row.setData(0, _INDEX, len(self._subjects) - 1)
        return row


def _details(subject: Subject) -> Iterable[object]:
    if isinstance(subject, RatingChange):
        return (*subject.differences, *(subject.after.reasons[:1] if subject.after else ()))
    return subject.differences if isinstance(subject, RevisionEntry) else ()
