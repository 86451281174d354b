"""Names the active tool, and offers its options."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLabel, QSizePolicy, QStackedWidget, QWidget

from ..i18n.text import label, tooltip, tr
from ..tools.manager import Toolbox
from ..tools.tool import Option, Tool


class OptionsBar(QStackedWidget):
    def __init__(self, toolbox: Toolbox) -> None:
        super().__init__()
        self._toolbox = toolbox
        # Or the toolbar would hide it whole for the sake of its widest page.
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.boxes: dict[tuple[str, str], QComboBox] = {}  # By the keys of tool and option.
        self._pages: dict[str, int] = {}  # Each is made when its tool is first used.
        self._follow()
        toolbox.tool_changed.connect(self._follow)
        toolbox.tool.workspace.document.plan_changed.connect(self._follow)

    def _page(self, tool: Tool) -> QWidget:
        page = QWidget()
        row = QHBoxLayout(page)
        row.setContentsMargins(4, 0, 0, 0)
        row.setSpacing(5)
        row.addWidget(label(tr(tool.title), "heading"))
        for option in tool.options:
            box = self.boxes[tool.key, option.key] = QComboBox()
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
            box.setMaximumWidth(240)
            box.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            box.setAccessibleName(tr(option.title))
            box.setToolTip(tooltip(tr(option.title)))
            self._offer(tool, option)
            box.currentIndexChanged.connect(partial(self._choose, tool, option))
            row.addWidget(label(tr(option.title), "muted"))
            row.addWidget(box)
        row.addStretch()
        return page

    def _offer(self, tool: Tool, option: Option) -> None:
        """The choices may depend on the plan."""
        box, offered = self.boxes[tool.key, option.key], tool.offered(option)
        if list(offered) != [box.itemData(index) for index in range(box.count())]:
            box.blockSignals(True)
            box.clear()
            for value, title in offered.items():
                box.addItem(title, value)
            box.setCurrentIndex(max(box.findData(tool.chosen[option.key]), 0))
            box.blockSignals(False)
            tool.chosen[option.key] = box.currentData() or ""

    def _choose(self, tool: Tool, option: Option, index: int) -> None:
        tool.chosen[option.key] = self.boxes[tool.key, option.key].itemData(index)
        self._toolbox.hint_changed.emit()

    def _follow(self) -> None:
        tool = self._toolbox.tool
        if tool.key not in self._pages:
            self._pages[tool.key] = self.addWidget(self._page(tool))
        for option in tool.options:
            self._offer(tool, option)
        self.setCurrentIndex(self._pages[tool.key])
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        """Where room is short the tool's name goes, and then the captions, which the tooltips also give."""
        if (page := self.currentWidget()) is None:
            return
        captions = page.findChildren(QLabel, options=Qt.FindChildOption.FindDirectChildrenOnly)
        for caption in captions:
            caption.show()
        for spared in (captions[:1], captions[1:]):
            if page.sizeHint().width() > self.width():
                for caption in spared:
                    caption.hide()
