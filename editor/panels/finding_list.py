"""The list of findings. Each is wrapped to the panel's width, and the chosen one opens in place."""

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPalette, QResizeEvent
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem, QVBoxLayout, QWidget

from ..state.workspace import Workspace
from ..widgets.table import Index, Row, Table

_LEFT_PX, _PAD_PX, _ICON_PX = 26, 4, 16
_WRAPPED = Qt.TextFlag.TextWordWrap | Qt.AlignmentFlag.AlignTop
# To scroll by the pixel Qt measures every row, and otherwise only those in sight.
_MAX_SMOOTH_ROWS = 200


class FindingList(Table):
    """A row's cells are its rule, its text and its fix. `card` stands in for the text of the chosen row."""

    def __init__(self, workspace: Workspace) -> None:
        self.card = QWidget()
        super().__init__(workspace, ("", "", ""), stretch=1)
        self.card.setParent(self.viewport())
        self.card.hide()
        self.card_column = QVBoxLayout(self.card)
        self.card_column.setContentsMargins(0, 0, 0, 0)
        self.card_column.setSpacing(_PAD_PX)
        self.setHeaderHidden(True)
        self.setUniformRowHeights(False)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setItemDelegate(_Wrapping(self, workspace))
        for column in (0, 2):
            self.hideColumn(column)

    def fill(self, rows: list[Row]) -> None:
        modes = self.ScrollMode
        self.setVerticalScrollMode(
            modes.ScrollPerItem if len(rows) > _MAX_SMOOTH_ROWS else modes.ScrollPerPixel
        )
        super().fill(rows)

    def is_open(self, row: int) -> bool:
        return row == self.currentIndex().row() and self.current is not None

    def text_size(self, row: int) -> QSize:
        """What a row's text needs at the present width."""
        width = max(self.viewport().width() - _LEFT_PX - _PAD_PX, 40)
        if self.is_open(row):
            return QSize(width, self.card_column.totalHeightForWidth(width))
        text = self.rows[row].cells[1].text
        return QSize(width, self.fontMetrics().boundingRect(0, 0, width, 0, _WRAPPED, text).height())

    def show_card(self) -> None:
        """Call it when the chosen row, or what the card holds, has changed."""
        self.card_column.invalidate()
        self.doItemsLayout()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self.scheduleDelayedItemsLayout()

    def updateGeometries(self) -> None:
        super().updateGeometries()
        self.verticalScrollBar().setSingleStep(1 if len(self.rows) > _MAX_SMOOTH_ROWS else 16)
        self._place_card()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        super().scrollContentsBy(dx, dy)
        self._place_card()

    def _place_card(self) -> None:
        self.card.setVisible(self.current is not None)
        if self.current is not None:
            index = self.currentIndex().siblingAtColumn(1)
            size = self.text_size(index.row())
            self.card.setGeometry(
                _LEFT_PX, self.visualRect(index).top() + _PAD_PX, size.width(), size.height()
            )


class _Wrapping(QStyledItemDelegate):
    def __init__(self, view: FindingList, workspace: Workspace) -> None:
        super().__init__(view)
        self._view, self._workspace = view, workspace

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        if index.column() != 1:
            return QSize(0, 0)
        size = self._view.text_size(index.row())
        return QSize(size.width(), size.height() + self._view.fontMetrics().height() + 2 * _PAD_PX)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        view, theme, box = self._view, self._workspace.theme, option.rect
        row, size, line = view.rows[index.row()], view.text_size(index.row()), view.fontMetrics().height()
        view.style().drawPrimitive(QStyle.PrimitiveElement.PE_PanelItemViewItem, option, painter, view)
        text = QRect(box.left() + _LEFT_PX, box.top() + _PAD_PX, size.width(), size.height())
        foot = QRect(text.left(), text.bottom() + 1, text.width(), line)
        places = (box.left() + 5, text.top()), (foot.right() - _ICON_PX, foot.top())
        painter.save()
        for column, (x, y) in zip((0, 2), places, strict=True):
            if icon := index.sibling(index.row(), column).data(Qt.ItemDataRole.DecorationRole):
                icon.paint(painter, x, y, _ICON_PX, _ICON_PX)
        if not view.is_open(index.row()):
            muted = view.stale or row.muted
            painter.setPen(QColor(theme.muted) if muted else view.palette().color(QPalette.ColorRole.Text))
            painter.drawText(text, _WRAPPED, row.cells[1].text)
        painter.setPen(QColor(theme.muted))
        painter.drawText(foot, Qt.AlignmentFlag.AlignVCenter, row.cells[0].text)
        painter.setPen(QColor(theme.border))
        painter.drawLine(box.bottomLeft(), box.bottomRight())
        painter.restore()
