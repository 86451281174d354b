"""A window, and a drafter who works it with the mouse."""

import pytest
from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QApplication, QFileDialog, QMessageBox
from shiboken6 import isValid
from twinrail.editor.canvas.camera import Camera
from twinrail.editor.dialogs.design.review import open_review
from twinrail.editor.shell.window import Window

LEFT, NONE = Qt.MouseButton.LeftButton, Qt.MouseButton.NoButton


class Drafter:
    """Places are points of the sheet."""

    def __init__(self, window, qtbot, monkeypatch):
        self.window, self.qtbot, self._monkeypatch = window, qtbot, monkeypatch
        self.workspace, self.canvas = window.workspace, window.canvas
        self.document = window.workspace.document

    @property
    def plan(self):
        return self.workspace.plan

    def newest(self):
        """A drafter at the window that was opened last."""
        return Drafter(self.window.plans.windows[-1], self.qtbot, self._monkeypatch)

    def start_on(self, plan):
        self.document.replace(plan)
        self.canvas.set_camera(Camera(3.0, 30, 300))
        self.settle()

    def settle(self):
        """Wait for all background work."""
        workspace = self.workspace
        for result in workspace.results:
            if result.pending and not result.runner.busy:
                result.refresh()
        runners = (
            workspace.task,
            self.window.panels["findings"].offer.runner,
            self.window.toolbox.preview.runner,
        )
        self.qtbot.waitUntil(
            lambda: (
                not any(runner.busy for runner in runners) and not any(r.pending for r in workspace.results)
            ),
            timeout=60_000,
        )
        assert [result.error for result in workspace.results] == [""] * 3

    def command(self, key):
        """Click its toolbar button, if it has one."""
        commands = self.window.commands
        if toolbar := commands.toolbars.get(commands.commands[key].toolbar):
            self.qtbot.mouseClick(button := toolbar.widgetForAction(commands.actions[key]), LEFT)
            if commands.commands[key].flyout:
                entry = button.tools.actionGeometry(commands.actions[key])
                self.qtbot.mouseClick(button.tools, LEFT, pos=entry.center())
        else:
            commands.actions[key].trigger()

    def design(self):
        """Run Design, and apply what it shows."""
        self.command("design")
        self.settle()
        self.qtbot.mouseClick(open_review(self.window).apply_button, LEFT)

    def use(self, tool, *points):
        self.command(f"tool.{tool}")
        for point in points:
            self.click(point)

    def enter(self, text, pointing_at=None):
        if pointing_at:
            self.hover(pointing_at)
        self.qtbot.keyClicks(self.canvas, text + "\r")

    def take(self, word):
        """Put the tool down, and type the word of the next."""
        self.qtbot.keyClicks(self.canvas, "\x1b\x1b")
        self.enter(word)

    def pixel(self, point):
        return self.canvas.camera.to_screen(point).toPoint()

    def hover(self, point, buttons=NONE):
        at = QPointF(self.pixel(point))
        event = QMouseEvent(QEvent.Type.MouseMove, at, at, NONE, buttons, Qt.KeyboardModifier.NoModifier)
        QApplication.sendEvent(self.canvas, event)

    def click(self, point, button=LEFT, modifier=Qt.KeyboardModifier.NoModifier):
        self.hover(point)
        self.qtbot.mouseClick(self.canvas, button, modifier, self.pixel(point))

    def drag(self, start, end, button=LEFT):
        last = self.pixel(end)
        self.qtbot.mousePress(self.canvas, button, pos=self.pixel(start))
        self.hover(end, button)
        self.qtbot.mouseRelease(self.canvas, button, pos=last)

    def click_row(self, panel, wanted):
        self.window.docks[panel].raise_()
        QApplication.processEvents()
        table = self.window.panels[panel].table
        index = table.model().index(next(i for i, row in enumerate(table.rows) if wanted(row.item)), 1)
        table.scrollTo(index)
        self.qtbot.mouseClick(table.viewport(), LEFT, pos=table.visualRect(index).center())

    def type_into(self, object_id, field, text):
        line = self.window.panels["properties"].editors[object_id, field]
        line.selectAll()
        self.qtbot.keyClicks(line, text)
        self.qtbot.keyClick(line, Qt.Key.Key_Return)

    def findings(self):
        self.settle()
        return [row.item for row in self.window.panels["findings"].table.rows]

    def will_pick(self, path):
        for name in ("getOpenFileName", "getSaveFileName"):
            self._monkeypatch.setattr(QFileDialog, name, lambda *_: (str(path), ""))

    def will_answer(self, button):
        self._monkeypatch.setattr(QMessageBox, "exec", lambda _: getattr(QMessageBox.StandardButton, button))

    def will_press(self, key):
        """Answer a question that has buttons of its own. Gives a list that gathers what was asked."""
        asked = []

        def answer(box):
            asked.append(f"{box.text()} {box.informativeText()}")
            next(button for button in box.buttons() if button.objectName() == key).click()

        self._monkeypatch.setattr(QMessageBox, "exec", answer)
        return asked

    def dialog_text(self):
        """Read the open message box, and close it."""
        (box,) = (box for box in self.window.findChildren(QMessageBox) if box.isVisible())
        box.accept()
        return f"{box.text()} {box.informativeText()}"


@pytest.fixture
def drafter(qtbot, monkeypatch):
    window = Window()
    window.resize(1366, 768)
    window.show()
    qtbot.waitExposed(window)
    made = Drafter(window, qtbot, monkeypatch)
    made.start_on(made.plan)
    yield made
    made.will_answer("Discard")
    for each in reversed(list(window.plans.windows)):
        each.close()
    if isValid(window):
        window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
