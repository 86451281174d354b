"""Shows messages with a link on each object or place that they name. All else in them stays plain text."""

import html
import math
from itertools import groupby

from PySide6.QtCore import (
    QEvent,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    QPoint,
    QRect,
    QSize,
    Qt,
    Signal,
)
from PySide6.QtGui import QAbstractTextDocumentLayout, QMouseEvent, QPainter, QTextDocument
from PySide6.QtWidgets import QAbstractItemView, QLabel, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from ...model.core.messages import Target
from ..i18n.text import message_parts
from ..state.workspace import Workspace

Index = QModelIndex | QPersistentModelIndex

LINKED_TEXT = Qt.ItemDataRole.UserRole + 1  # The role under which an item holds its `LinkedText`.
_MARGIN_PX = 2
_ICON_PX = 16


class LinkedText:
    """A message in the user's language. A link's address is the index of its target in `targets`."""

    def __init__(self, message: str = "") -> None:
        runs = groupby(message_parts(message), key=lambda part: part.target)
        self._runs = [("".join(part.text for part in run), target) for target, run in runs]
        self.targets = [target for _, target in self._runs]
        self.plain = "".join(text for text, _ in self._runs)

    def html(self, link_colour: str) -> str:
        pieces = []
        for index, (text, target) in enumerate(self._runs):
            escaped = html.escape(text).replace("\n", "<br>")
            link = f"<a href='{index}' style='color:{link_colour}'>{escaped}</a>"
            pieces.append(escaped if target is None else link)
        return f"<span style='white-space:pre-wrap'>{''.join(pieces)}</span>"


class LinkLabel(QLabel):
    """A paragraph. A click on a link selects its object and shows it on the canvas."""

    def __init__(self, workspace: Workspace, message: str = "", role: str = "") -> None:
        super().__init__(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self._workspace, self.content = workspace, LinkedText()
        self.setProperty("role", role)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextBrowserInteraction)
        self.linkActivated.connect(self._follow_link)
        workspace.theme_changed.connect(self._render)
        self.set_message(message)

    def set_message(self, message: str) -> None:
        self.content = LinkedText(message)
        self._render()

    def _render(self) -> None:
        self.setText(self.content.html(self._workspace.theme.accent) if self.content.plain else "")

    def _follow_link(self, address: str) -> None:
        if (target := self.content.targets[int(address)]) is not None:
            self._workspace.go_to(target)


class LinkDelegate(QStyledItemDelegate):
    """Paints the rows of a one-column list or tree, wrapped, from their `LINKED_TEXT`.

    A click on a link gives `activated`, and is no click on its row.
    """

    activated = Signal(object)  # The link's `Target`.

    def __init__(self, view: QAbstractItemView, indent_px: int = 0) -> None:
        """`indent_px` is that of each level of a tree."""
        super().__init__(view)
        self._view, self._indent_px = view, indent_px
        view.setIconSize(QSize(_ICON_PX, _ICON_PX))
        view.setItemDelegate(self)
        view.setMouseTracking(True)
        view.viewport().installEventFilter(self)

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        if fixed := index.data(Qt.ItemDataRole.SizeHintRole):  # A row that holds a widget.
            return fixed
        size = self._document(index).size()
        return QSize(self._icon_px(index) + int(size.width()), math.ceil(size.height()))

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        styled = QStyleOptionViewItem(option)
        self.initStyleOption(styled, index)
        styled.text = ""
        self._view.style().drawControl(QStyle.ControlElement.CE_ItemViewItem, styled, painter, self._view)
        context = QAbstractTextDocumentLayout.PaintContext()
        context.palette = styled.palette
        document = self._document(index)
        painter.save()
        painter.translate(self._origin(option.rect, index))
        document.documentLayout().draw(painter, context)
        painter.restore()

    def target_at(self, pixel: QPoint) -> Target | None:
        """What the link at a pixel of the viewport refers to, if there is one."""
        index = self._view.indexAt(pixel)
        if not index.isValid() or (content := index.data(LINKED_TEXT)) is None:
            return None
        document, origin = self._document(index), self._origin(self._view.visualRect(index), index)
        address = document.documentLayout().anchorAt(pixel - origin)
        return content.targets[int(address)] if address else None

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QMouseEvent):
            return False
        pixel = event.position().toPoint()
        target, shapes = self.target_at(pixel), Qt.CursorShape
        self._view.viewport().setCursor(shapes.ArrowCursor if target is None else shapes.PointingHandCursor)
        if target is None or event.button() != Qt.MouseButton.LeftButton:
            return False
        if event.type() == QEvent.Type.MouseButtonPress:
            self.activated.emit(target)
        return True

    def _icon_px(self, index: Index) -> int:
        return 0 if index.data(Qt.ItemDataRole.DecorationRole) is None else _ICON_PX + 3 * _MARGIN_PX

    def _origin(self, row: QRect, index: Index) -> QPoint:
        return row.topLeft() + QPoint(self._icon_px(index), 0)

    def _document(self, index: Index) -> QTextDocument:
        content = index.data(LINKED_TEXT) or LinkedText(index.data() or "")
        taken_px, level = self._icon_px(index) + 2 * _MARGIN_PX, index
        while level.isValid():
            taken_px, level = taken_px + self._indent_px, level.parent()
        document = QTextDocument()
        document.setDocumentMargin(_MARGIN_PX)
        document.setDefaultFont(index.data(Qt.ItemDataRole.FontRole) or self._view.font())
        document.setHtml(content.html(self._view.palette().link().color().name()))
        document.setTextWidth(max(self._view.viewport().width() - taken_px, 40))
        return document
