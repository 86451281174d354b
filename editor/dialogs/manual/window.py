"""The manual's window: the list of pages or of search results, beside the page."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QSplitter,
    QVBoxLayout,
    QWidget,
)

from ...i18n.text import tr
from .page_view import ManualView
from .pages import INDEX, ManualAddress, contents, search


class ManualWindow(QDialog):
    """Not modal, so that the user can follow a page while drawing."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(tr("Twinrail manual"))
        self.view, self.query, self.entries = ManualView(), QLineEdit(), QListWidget()
        self._addresses: list[ManualAddress] = []  # Of the entries.
        self.back_button, self.forward_button = QPushButton(tr("Back")), QPushButton(tr("Forward"))
        self.index_button = QPushButton(tr("Contents"))
        self.query.setPlaceholderText(tr("Search the manual"))
        self.query.setClearButtonEnabled(True)
        self.entries.setWordWrap(True)
        self.entries.setSpacing(1)
        self.entries.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

        self.back_button.setShortcut(QKeySequence(QKeySequence.StandardKey.Back))
        self.forward_button.setShortcut(QKeySequence(QKeySequence.StandardKey.Forward))
        QShortcut(QKeySequence.StandardKey.Find, self).activated.connect(self._start_search)
        self.back_button.clicked.connect(self.view.backward)
        self.forward_button.clicked.connect(self.view.forward)
        self.index_button.clicked.connect(self._show_index)
        self.query.textChanged.connect(self._fill_entries)
        self.query.returnPressed.connect(self._open_next_entry)
        self.entries.currentRowChanged.connect(self._open_entry)
        self.view.navigated.connect(self._show_place)

        bar = QHBoxLayout()
        for button in (self.back_button, self.forward_button, self.index_button):
            button.setAutoDefault(False)  # Enter belongs to the search.
            bar.addWidget(button)
        bar.addWidget(self.query, 1)
        splitter = QSplitter()
        splitter.addWidget(self.entries)
        splitter.addWidget(self.view)
        splitter.setStretchFactor(1, 1)
        splitter.setSizes([250, 830])
        column = QVBoxLayout(self)
        column.addLayout(bar)
        column.addWidget(splitter, 1)
        self.resize(1100, 760)
        self._fill_entries()
        self.query.setFocus()

    def _start_search(self) -> None:
        self.query.setFocus()
        self.query.selectAll()

    def _show_index(self) -> None:
        self.query.clear()
        self.view.go_to(INDEX)

    def _fill_entries(self) -> None:
        """The search results or, with no query, the pages."""
        words = self.query.text().split()
        if words:
            titles = {
                section.address: " ▸ ".join(dict.fromkeys((section.page_title, section.heading)))
                for section in search(self.query.text())
            }
        else:
            titles = {ManualAddress(section.address.page): section.page_title for section in contents()}
        self._addresses = []
        self.entries.clear()
        self._addresses = list(titles)
        self.entries.addItems(list(titles.values()))
        if words and not titles:
            QListWidgetItem(tr("No page has all these words."), self.entries).setFlags(
                Qt.ItemFlag.NoItemFlags
            )
        self.view.mark([word for word in words if len(word) > 1])
        self._show_place()

    def _open_entry(self, row: int) -> None:
        if 0 <= row < len(self._addresses):
            self.view.go_to(self._addresses[row])

    def _open_next_entry(self) -> None:
        if self._addresses:
            self.entries.setCurrentRow((self.entries.currentRow() + 1) % len(self._addresses))

    def _show_place(self) -> None:
        self.back_button.setEnabled(bool(self.view.earlier))
        self.forward_button.setEnabled(bool(self.view.later))
        here = (self.view.address, ManualAddress(self.view.address.page))
        self.entries.blockSignals(True)
        self.entries.setCurrentRow(next((i for i, each in enumerate(self._addresses) if each in here), -1))
        self.entries.blockSignals(False)


def show_manual(parent: QWidget) -> ManualWindow:
    """Open the manual of this window, or bring it to the front at the page where it was left."""
    window = parent.findChild(ManualWindow) or ManualWindow(parent)
    window.show()
    window.raise_()
    window.activateWindow()
    return window
