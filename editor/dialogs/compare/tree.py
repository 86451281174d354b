"""The list of what differs. Each row knows its place on the sheet."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QTreeWidget, QTreeWidgetItem

from ....model.core.messages import Message, Spot, Target, joined
from ....model.revisions import Matching, RevisionEntry
from ....model.topology.track_layout import Heading
from ....solver.rating.compare import FindingChange, RatingChange
from ...i18n.text import tooltip, tr, tr_noop
from ...widgets.links import LINKED_TEXT, LinkDelegate, LinkedText

Subject = RevisionEntry | FindingChange | RatingChange
_INDEX = Qt.ItemDataRole.UserRole


_INDENT_PX = 12
_ACTIONS = {"added": tr_noop("Added"), "removed": tr_noop("Removed"), "changed": tr_noop("Changed")}


class ChangeTree(QTreeWidget):
    """Its links all lead into the open plan. What that no longer has is plain text."""

    def __init__(self) -> None:
        super().__init__()
        self.setHeaderHidden(True)
        self.links = LinkDelegate(self, _INDENT_PX)
        self.setVerticalScrollMode(QTreeWidget.ScrollMode.ScrollPerPixel)
        self.setIndentation(_INDENT_PX)
        self.setAccessibleName(tr("Changes"))
        self._subjects: list[Subject] = []

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self.scheduleDelayedItemsLayout()

    def subject(self, item: QTreeWidgetItem | None) -> Subject | None:
        index = item.data(0, _INDEX) if item else None
        return None if index is None else self._subjects[index]

    def show_entries(self, matching: Matching, entries: Sequence[RevisionEntry]) -> None:
        self.clear()
        self._subjects = []
        for action, title in _ACTIONS.items():
            self._group(
                matching, tr(title), [e for e in entries if e.action == action and not e.drawing_only]
            )
        self._group(matching, tr("Drawing only"), [e for e in entries if e.drawing_only], opened=False)

    def show_consequences(
        self, matching: Matching, findings: Sequence[FindingChange], ratings: Sequence[RatingChange]
    ) -> None:
        self._group(matching, tr("Findings"), findings)
        self._group(matching, tr("Ratings"), ratings)

    def _group(
        self, matching: Matching, title: str, subjects: Sequence[Subject], opened: bool = True
    ) -> None:
        if not subjects:
            return
        group = QTreeWidgetItem([f"{title} ({len(subjects)})"])
        font = group.font(0)
        font.setBold(True)
        group.setFont(0, font)
        for subject in subjects:
            self._subjects.append(subject)
            row = self._row(group, _heading(matching, subject))
            for detail in _details(matching, subject):
                self._row(row, detail)
        self.addTopLevelItem(group)
        if opened:
            self.expandRecursively(self.indexFromItem(group))

    def _row(self, parent: QTreeWidgetItem, message: str) -> QTreeWidgetItem:
        content = LinkedText(message)
        row = QTreeWidgetItem(parent, [content.plain])
        row.setToolTip(0, tooltip(content.plain))
        row.setData(0, LINKED_TEXT, content)
        row.setData(0, _INDEX, len(self._subjects) - 1)
        return row


def _heading(matching: Matching, subject: Subject) -> str:
    if isinstance(subject, RevisionEntry):
        entry = (
            replace(subject, title=joined([subject.title]).linked(subject.after.id))
            if subject.after
            else subject
        )
        text = joined((tr(_ACTIONS[entry.action]) if entry.drawing_only else "", entry.message), ": ")
    else:
        text = subject.summary
    return text if subject.after else _relinked(matching, text)


def _details(matching: Matching, subject: Subject) -> list[str]:
    if isinstance(subject, FindingChange):
        return []
    reasons = subject.after.reasons[:1] if isinstance(subject, RatingChange) and subject.after else ()
    differences = (replace(each, before=_relinked(matching, each.before)) for each in subject.differences)
    return [*(each.message for each in differences), *reasons]


def _relinked(matching: Matching, text: str) -> str:
    """A message about the old plan, with its links moved to the new plan, whose ids may differ."""
    if not isinstance(text, Message):
        return text
    arguments = {
        name: _relinked(matching, value) if isinstance(value, str) else value
        for name, value in text.arguments.items()
    }
    return Message(text.template, arguments, text.plural, text.target and _in_new_plan(matching, text.target))


def _in_new_plan(matching: Matching, target: Target) -> Target | None:
    if not isinstance(target, Spot):
        return min(matching.new_ids(target), default=None)
    place = matching.ground.carry(Heading(target.track, target.at_m, True))
    return place and Spot(place.track, place.at_m)
