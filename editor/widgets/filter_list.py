"""A list that narrows as the user types. Find and the command palette are made of it."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QFrame,
    QHeaderView,
    QLineEdit,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ..i18n.text import label, tr

_MAX_LISTED = 100
_STEPS: dict[int, int] = {
    Qt.Key.Key_Up: -1,
    Qt.Key.Key_Down: 1,
    Qt.Key.Key_PageUp: -10,
    Qt.Key.Key_PageDown: 10,
}


class Choice(NamedTuple):
    """One entry of a `Chooser`. `run` is called when the user picks it."""

    title: str
    detail: str  # In a second column, and searched too.
    run: Callable[[], object]
    enabled: bool = True
    keywords: tuple[str, ...] = ()  # Searched, but not shown.


def is_exact(choice: Choice, typed: str) -> bool:
    """Whether what was typed is its whole title, or one whole keyword."""
    return _squeezed(typed) in map(_squeezed, (choice.title, *choice.keywords))


def matching(choices: Sequence[Choice], typed: str) -> list[Choice]:
    """Those that hold every word typed, the closest first. Case and the spaces in a name do not count."""
    words, whole = typed.casefold().split(), _squeezed(typed)
    ranked: list[tuple[tuple[bool, ...], int]] = []
    for index, choice in enumerate(choices):
        title, detail = _squeezed(choice.title), choice.detail.casefold()
        searched = " ".join((title, detail, _squeezed(detail), *choice.keywords)).casefold()
        if all(term in searched for term in words):
            closeness = title == whole, is_exact(choice, typed), title.startswith(whole), whole in title
            ranked.append((tuple(not each for each in (choice.enabled, *closeness, whole in detail)), index))
    return [choices[index] for _, index in sorted(ranked)]


def _squeezed(text: str) -> str:
    return "".join(text.casefold().split())


class Chooser(QFrame):
    """A pop-up at the top of the widget `over`. It deletes itself when it closes."""

    def __init__(
        self,
        over: QWidget,
        prompt: str,
        choices: Sequence[Choice],
        search: Callable[[str], list[Choice]] | None = None,
    ) -> None:
        """`search` gives the list for what is typed, where that is more than the `matching` choices."""
        super().__init__(over.window(), Qt.WindowType.Popup)
        self._search = search or partial(matching, choices)
        self.listed: list[Choice] = []
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setAttribute(Qt.WidgetAttribute.WA_NoMouseReplay)
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.line = QLineEdit(placeholderText=prompt)
        self._list = QTreeWidget(columnCount=2)
        self._list.setHeaderHidden(True)
        self._list.setRootIsDecorated(False)
        self._list.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._list.header().setStretchLastSection(False)
        self._list.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self._list.header().setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        self._list.header().setMaximumSectionSize(340)
        self._count = label(role="muted")
        column = QVBoxLayout(self)
        column.setContentsMargins(6, 6, 6, 6)
        for widget in (self.line, self._list, self._count):
            column.addWidget(widget)
        self.line.textChanged.connect(self._filter)
        self._list.itemClicked.connect(self._run)
        self._filter("")
        self.resize(520, 340)
        self.move(over.mapToGlobal(QPoint(max(over.width() - self.width(), 0) // 2, 8)))
        self.show()
        self.line.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._run(self._list.currentItem())
        elif step := _STEPS.get(event.key()):
            row = self._list.currentIndex().row() + step
            if item := self._list.topLevelItem(min(max(row, 0), len(self.listed) - 1)):
                self._list.setCurrentItem(item)
        else:
            super().keyPressEvent(event)

    def _filter(self, typed: str) -> None:
        matches = self._search(typed)
        self.listed = matches[:_MAX_LISTED]
        self._list.clear()
        for choice in self.listed:
            item = QTreeWidgetItem(self._list, [choice.title, choice.detail])
            item.setForeground(1, self.palette().placeholderText())
            item.setDisabled(not choice.enabled)
        if first := self._list.topLevelItem(0):
            self._list.setCurrentItem(first)
        more = tr("{count} more: keep typing").format(count=len(matches) - len(self.listed))
        self._count.setText(more if matches else tr("Nothing matches"))
        self._count.setVisible(not 0 < len(matches) <= _MAX_LISTED)

    def _run(self, item: QTreeWidgetItem | None) -> None:
        if item is not None and (choice := self.listed[self._list.indexOfTopLevelItem(item)]).enabled:
            self.close()
            choice.run()
