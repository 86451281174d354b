"""Works a detail's window with the mouse and the keys. A place is a leg, a distance and the detail's rail."""

from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QApplication, QToolBar
from twinrail.editor.dialogs.bonding.window import shown_detail
from twinrail.export.details.contents import LegPlace

LEFT, NONE = Qt.MouseButton.LeftButton, Qt.MouseButton.NoButton


class DetailHand:
    def __init__(self, drafter, point):
        """Opens the detail with a double click on a point of the sheet."""
        self.qtbot = drafter.qtbot
        drafter.click(point)
        self.qtbot.mouseDClick(drafter.canvas, LEFT, pos=drafter.pixel(point))
        self.window = shown_detail(drafter.window)
        self.view = self.window.view

    def press(self, key):
        self.qtbot.mouseClick(self.window.findChild(QToolBar).widgetForAction(self.window.buttons[key]), LEFT)

    def pixel(self, place):
        return self.view.camera.to_screen(self.view.detail.geometry.at(LegPlace(*place))).toPoint()

    def hover(self, place, buttons=NONE):
        at = QPointF(self.pixel(place))
        event = QMouseEvent(QEvent.Type.MouseMove, at, at, NONE, buttons, Qt.KeyboardModifier.NoModifier)
        QApplication.sendEvent(self.view, event)

    def use(self, key, *places):
        self.press(key)
        for place in places:
            self.hover(place)
            self.qtbot.mouseClick(self.view, LEFT, pos=self.pixel(place))

    def drag(self, start, end):
        last = self.pixel(end)
        self.qtbot.mousePress(self.view, LEFT, pos=self.pixel(start))
        self.hover(end, LEFT)
        self.qtbot.mouseRelease(self.view, LEFT, pos=last)

    def type(self, text):
        self.qtbot.keyClicks(self.view, text)
        self.qtbot.keyClick(self.view, Qt.Key.Key_Return)

    def preview(self, place):
        self.hover(place)
        self.qtbot.waitUntil(lambda: not self.view.runner.busy)
        return self.view.previewed
