"""The start page: new, open and import, the examples, and recent files. It covers the canvas."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, QSize, Qt
from PySide6.QtGui import QKeyEvent, QPalette
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QScrollArea, QVBoxLayout, QWidget

from ... import examples
from ...model.core.text_format import single_spaced
from ..i18n.text import label, tooltip, tr
from ..support.preferences import preferences

if TYPE_CHECKING:
    from .window import Window

_COLUMN_PX = 270
_RECENT_SHOWN = 6


class StartPage(QScrollArea):
    def __init__(self, window: "Window") -> None:
        super().__init__(window.canvas, widgetResizable=True)
        self._window = window
        self.buttons: dict[str, QPushButton] = {}
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setCursor(Qt.CursorShape.ArrowCursor)
        self.hide()
        window.canvas.installEventFilter(self)
        window.workspace.document.plan_changed.connect(self.dismiss)
        window.toolbox.tool_changed.connect(self.dismiss)
        window.workspace.theme_changed.connect(self._follow_theme)

    def present(self) -> None:
        self._build()
        self.setGeometry(self._window.canvas.rect())
        self.show()
        self.raise_()
        self.setFocus()

    def dismiss(self) -> None:
        if not self.isHidden():
            self.hide()
            self._window.canvas.setFocus()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize and watched is self.parent() and isinstance(watched, QWidget):
            self.setGeometry(watched.rect())
        return super().eventFilter(watched, event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.dismiss()
        else:
            super().keyPressEvent(event)

    def _run(self, run: Callable[[], object]) -> None:
        run()
        if not self._window.workspace.document.blank:  # The other plan has a window of its own.
            self.hide()

    def _follow_theme(self) -> None:
        if not self.isHidden():
            self._build()

    def _build(self) -> None:
        files, self.buttons = self._window.files, {}
        begin, offered, recent = (_column(title) for title in (tr("Start"), tr("Examples"), tr("Recent")))
        self._add(begin, "new", "new", tr("New plan"), files.new)
        self._add(begin, "open", "open", tr("Open a plan…"), files.open)
        self._add(begin, "import", "import", tr("Import a layout…"), files.import_layout)
        for name in examples.names():
            title = examples.example(name).header.title or name
            self._add(offered, f"example.{name}", "track", title, partial(files.open_example, name), title)
        paths = [Path(name) for name in preferences().recent[:_RECENT_SHOWN]]
        for index, path in enumerate(paths):
            self._add(recent, f"recent.{index}", "open", path.name, partial(files.open, path), str(path))
        if not paths:
            recent.addWidget(label(tr("The plans that you open and save will be here."), "muted", wrap=True))
        columns = QHBoxLayout()
        columns.setSpacing(24)
        for column, share in ((begin, 3), (offered, 5), (recent, 4)):
            column.addStretch()
            columns.addLayout(column, share)
        card = QWidget()
        card.setMaximumWidth(880)
        body = QVBoxLayout(card)
        body.addStretch(2)
        body.addWidget(label("Twinrail", "title"))
        body.addWidget(label(tr("Draw, check and rate track circuit plans."), "muted"))
        body.addSpacing(18)
        body.addLayout(columns)
        body.addStretch(3)
        page = QWidget()
        QHBoxLayout(page).addWidget(card)
        if old := self.takeWidget():
            old.deleteLater()
        self.setWidget(page)

    def _add(
        self, column: QVBoxLayout, key: str, icon: str, text: str, run: Callable[[], object], tip: str = ""
    ) -> None:
        shown = self.fontMetrics().elidedText(single_spaced(text), Qt.TextElideMode.ElideRight, _COLUMN_PX)
        button = QPushButton(self._window.workspace.theme.icon(icon), " " + shown.replace("&", "&&"))
        button.setProperty("role", "link")
        button.setIconSize(QSize(20, 20))
        button.setToolTip(tooltip(tip))
        button.setAutoDefault(True)
        button.setCursor(Qt.CursorShape.PointingHandCursor)
        button.clicked.connect(lambda: self._run(run))
        column.addWidget(button)
        self.buttons[key] = button


def _column(title: str) -> QVBoxLayout:
    column = QVBoxLayout()
    column.setSpacing(2)
    column.addWidget(label(title, "heading"))
    column.addSpacing(4)
    return column
