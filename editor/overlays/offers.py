"""The buttons, under the ruler, for the edits that are on offer."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QPainter
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton

from ..canvas.camera import Camera
from ..canvas.view import Canvas
from ..i18n.text import tr
from ..state.offers import Offer
from .ruler import RULER_PX


class OfferBar(QFrame):
    """`buttons` has one for each offer, and then one that declines."""

    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        self._canvas, self._offers = canvas, canvas.workspace.offers
        self.buttons: list[QPushButton] = []
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.setAutoFillBackground(True)
        self.setCursor(Qt.CursorShape.ArrowCursor)
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(4, 4, 4, 4)
        self._offers.changed.connect(self._follow)
        canvas.resized.connect(self._place)
        self.hide()

    def _follow(self) -> None:
        for button in self.buttons:
            self._row.removeWidget(button)
            button.hide()
            button.deleteLater()
        self.buttons = []
        for offer in self._offers.open:
            first = not self.buttons
            button = self._add(f"{offer.title}   Alt+Enter" if first else offer.title)
            button.clicked.connect(partial(self._accept, offer))
            if first:
                button.setShortcut(QKeySequence("Alt+Return"))
        if self.buttons:
            self._add(tr("No")).clicked.connect(self._offers.withdraw)
        self.setVisible(bool(self.buttons))
        self._place()

    def _add(self, title: str) -> QPushButton:
        button = QPushButton(title.replace("&", "&&"), self)
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._row.addWidget(button)
        button.show()
        self.buttons.append(button)
        return button

    def _accept(self, offer: Offer, _checked: bool = False) -> None:
        self._canvas.workspace.edit(offer.title, offer.edit)

    def _place(self) -> None:
        self._row.activate()
        self.adjustSize()
        self.move(max(self._canvas.width() - self.width(), 0) // 2, RULER_PX + 6)


class OfferButtons:
    def __init__(self, canvas: Canvas) -> None:
        self.bar = OfferBar(canvas)

    def paint(self, painter: QPainter, camera: Camera) -> None:
        """The bar paints itself."""
