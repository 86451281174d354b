"""The panels' places: a column beside the canvas, and under it the wide tables, which open when asked for."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDockWidget, QHBoxLayout, QSizePolicy, QTabBar, QToolButton, QWidget

from ..i18n.text import tr
from ..panels.panel import Panel

if TYPE_CHECKING:
    from .window import Window

_SIDE, _BELOW = Qt.DockWidgetArea.RightDockWidgetArea, Qt.DockWidgetArea.BottomDockWidgetArea
# The column's share of the window's width. At 1366 x 768 it leaves the canvas two thirds of the window.
_SIDE_SHARE = 0.21
_SIDE_PX = (286, 400)
_FINDINGS_SHARE, _TABLES_SHARE = 0.38, 0.3  # Of the window's height.


class PanelDock(QDockWidget):
    def __init__(self, window: "Window", panel: Panel) -> None:
        super().__init__(tr(panel.title), window)
        self.setObjectName(f"panel.{panel.key}")
        self.setFeatures(QDockWidget.DockWidgetFeature.DockWidgetMovable)
        self.setWidget(panel)
        window.addDockWidget(panel.area, self)

    def raise_(self) -> None:
        """Bring it into sight, whether it is closed or behind another's tab."""
        self.show()
        super().raise_()


class TableButtons(QDockWidget):
    """At the foot of the column. Each opens its table in place of the others, or closes it."""

    def __init__(self, window: "Window") -> None:
        super().__init__(window)
        self._window = window
        self.buttons: dict[str, QToolButton] = {}
        self.setObjectName("tables")
        self.setFeatures(QDockWidget.DockWidgetFeature.NoDockWidgetFeatures)
        self.setTitleBarWidget(QWidget())
        self.toggleViewAction().setVisible(False)
        row = QHBoxLayout(body := QWidget())
        row.setContentsMargins(2, 2, 2, 2)
        row.setSpacing(2)
        for key in (key for key, panel in window.panels.items() if panel.area == _BELOW):
            dock, button = window.docks[key], QToolButton()
            button.setText(dock.windowTitle())
            button.setCheckable(True)
            button.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
            button.clicked.connect(partial(self._toggle, key))
            dock.toggleViewAction().toggled.connect(button.setChecked)
            row.addWidget(button)
            self.buttons[key] = button
        self.setWidget(body)
        body.setFixedHeight(body.sizeHint().height())
        window.addDockWidget(_SIDE, self)

    def _toggle(self, key: str, _checked: bool = False) -> None:
        window, dock = self._window, self._window.docks[key]
        if not dock.isHidden():
            dock.hide()
            return
        for other in map(window.docks.__getitem__, self.buttons):
            if window.dockWidgetArea(other) == _BELOW:
                other.hide()
        dock.raise_()


def lay_out(window: "Window") -> None:
    """The standard layout: the findings have a place of their own, and the other panels share theirs."""
    window.setCorner(Qt.Corner.BottomRightCorner, _SIDE)
    for area in (_SIDE, _BELOW):
        keys = [key for key, panel in window.panels.items() if panel.area == area and key != "findings"]
        first, *others = (window.docks[key] for key in keys)
        for dock in others:
            window.tabifyDockWidget(first, dock)
        first.raise_()
        for dock in (first, *others):
            dock.setVisible(area == _SIDE)


def size_docks(window: "Window") -> None:
    docks = window.docks
    below = [dock for dock in docks.values() if window.dockWidgetArea(dock) == _BELOW]
    side = [dock for dock in docks.values() if dock not in below]
    width = min(max(round(_SIDE_SHARE * window.width()), _SIDE_PX[0]), _SIDE_PX[1])
    window.resizeDocks(side, [width] * len(side), Qt.Orientation.Horizontal)
    findings, tables = (round(share * window.height()) for share in (_FINDINGS_SHARE, _TABLES_SHARE))
    heights = [findings if dock is docks["findings"] else window.height() - findings - 100 for dock in side]
    window.resizeDocks(side + below, heights + [tables] * len(below), Qt.Orientation.Vertical)


def hide_stale_tabs(window: "Window") -> None:
    """Qt leaves the tab bars of an earlier layout on show. It shows those in use again by itself."""
    for bar in window.findChildren(QTabBar, options=Qt.FindChildOption.FindDirectChildrenOnly):
        bar.hide()
    if layout := window.layout():
        layout.invalidate()
