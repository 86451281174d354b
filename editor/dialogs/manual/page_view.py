"""Shows one page of the manual, follows its links, and remembers the way back."""

from collections.abc import Iterator, Sequence

from PySide6.QtCore import QEvent, Qt, QUrl, Signal
from PySide6.QtGui import (
    QImage,
    QResizeEvent,
    QTextBlock,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextFrameFormat,
    QTextTable,
)
from PySide6.QtWidgets import QTextBrowser, QTextEdit

from ...i18n.text import tr
from .pages import FOLDER, INDEX, ManualAddress, anchor_of, links, page_text

_MARGIN_PX = 18


class ManualView(QTextBrowser):
    """It keeps its own history: Qt's would load a page again without the anchors that are added here."""

    navigated = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.address = INDEX
        # Each with the place to which it was scrolled.
        self.earlier: list[tuple[ManualAddress, int]] = []
        self.later: list[tuple[ManualAddress, int]] = []
        self._pictures: dict[str, QImage] = {}  # By the link to it, at full size.
        self._marked: Sequence[str] = ()
        self.setOpenLinks(False)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.anchorClicked.connect(lambda url: self.go_to(self.address.follow(url.toString())))
        self._load(INDEX)

    def go_to(self, address: ManualAddress) -> None:
        if address != self.address:
            self.earlier.append((self.address, self.verticalScrollBar().value()))
            self.later.clear()
        self._load(address)

    def backward(self) -> None:
        self._step(self.earlier, self.later)

    def forward(self) -> None:
        self._step(self.later, self.earlier)

    def mark(self, words: Sequence[str]) -> None:
        """Highlight these words, on this page and on those that follow."""
        self._marked, selections = words, []
        for word in words:
            cursor = self.document().find(word)
            while not cursor.isNull():
                selection, style = QTextEdit.ExtraSelection(), QTextCharFormat()
                style.setBackground(self.palette().highlight())
                selection.cursor, selection.format = cursor, style
                selections.append(selection)
                cursor = self.document().find(word, cursor)
        self.setExtraSelections(selections)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_pictures()
        super().resizeEvent(event)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self.isVisible():  # The theme has changed.
            self._load(self.address, self.verticalScrollBar().value())

    def _step(self, source: list[tuple[ManualAddress, int]], target: list[tuple[ManualAddress, int]]) -> None:
        if source:
            target.append((self.address, self.verticalScrollBar().value()))
            self._load(*source.pop())

    def _load(self, address: ManualAddress, scroll: int | None = None) -> None:
        self.address, document = address, self.document()
        self.setExtraSelections([])
        self._pictures = {}
        try:
            text = page_text(address.page)
        except OSError as error:
            problem = tr("This page of the manual cannot be read: {path}: {cause}")
            document.setPlainText(problem.format(path=FOLDER / address.page, cause=error.strerror))
        else:
            document.setMarkdown(text if address.page.endswith(".md") else f"```\n{text}\n```")
            pictures = (link for link in links(text) if link.endswith(".png"))
            self._pictures = {link: QImage(FOLDER / address.follow(link).page) for link in pictures}
        self._format()
        self._fit_pictures()
        self.mark(self._marked)
        self.moveCursor(QTextCursor.MoveOperation.Start)
        document.documentLayout().documentSize()  # Finishes the layout, which gives the scroll bar its range.
        self.verticalScrollBar().setValue(scroll or 0)
        if scroll is None and address.anchor:
            self.scrollToAnchor(address.anchor)
        self.navigated.emit()

    def _blocks(self) -> Iterator[QTextBlock]:
        block = self.document().begin()
        while block.isValid():
            yield block
            block = block.next()

    def _format(self) -> None:
        """Qt's Markdown gives a heading no anchor, and leaves little room round anything."""
        document = self.document()
        document.setDocumentMargin(_MARGIN_PX)
        edit = QTextCursor(document)
        edit.beginEditBlock()
        for block in self._blocks():
            cursor, style = QTextCursor(block), block.blockFormat()
            if style.headingLevel():
                style.setTopMargin(16 if block.position() else 0)
                style.setBottomMargin(6)
                anchor = QTextCharFormat()
                anchor.setAnchor(True)
                anchor.setAnchorNames([anchor_of(block.text())])
                cursor.movePosition(cursor.MoveOperation.NextCharacter, cursor.MoveMode.KeepAnchor)
                cursor.mergeCharFormat(anchor)
            elif style.hasProperty(QTextFormat.Property.BlockCodeLanguage):
                style.setBackground(self.palette().alternateBase())
                style.setNonBreakableLines(False)
            cursor.setBlockFormat(style)
        for table in document.rootFrame().childFrames():
            if isinstance(table, QTextTable):
                lines = table.format()
                lines.setBorderCollapse(True)
                lines.setBorder(1)
                lines.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
                lines.setBorderBrush(self.palette().placeholderText())
                lines.setCellPadding(5)
                lines.setTopMargin(6)
                lines.setBottomMargin(6)
                table.setFormat(lines)
        edit.endEditBlock()

    def _fit_pictures(self) -> None:
        """No picture is wider than the page. Qt's own scaling would lose the thin lines."""
        document, ratio = self.document(), self.devicePixelRatioF()
        room = max(self.viewport().width() - 2 * _MARGIN_PX - 2, 100)
        for link, picture in self._pictures.items():
            if not picture.isNull():
                width = round(min(picture.width(), room) * ratio)
                fitted = picture.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
                fitted.setDevicePixelRatio(ratio)
                document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(link), fitted)
        if self._pictures:
            document.markContentsDirty(0, document.characterCount())
