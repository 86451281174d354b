"""A real editor, to be killed: `crashing_editor.py MOMENT PLAN`.

It draws a track, waits for the autosave, goes on to the moment, says so, and stays there.
With the moment `restart` it draws nothing, and recovers and saves what it is offered.
"""

import os
import sys
import time

from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QPushButton
from twinrail.editor.canvas.camera import Camera
from twinrail.editor.shell import app
from twinrail.editor.state import autosave

moment, path = sys.argv[1:]
application = QApplication([])
autosave.INTERVAL_MS = 20


def stay(*_):
    print("ready", flush=True)
    time.sleep(60)
    os._exit(1)


def half_written(descriptor):
    os.ftruncate(descriptor, os.fstat(descriptor).st_size // 2)
    stay()


def the_window():
    return next(widget for widget in application.topLevelWidgets() if isinstance(widget, app.Window))


def work():
    window = the_window()
    window.canvas.set_camera(Camera(1.0, 30, 400))
    window.commands.actions["tool.track"].trigger()
    for x in (50, 150):
        QTest.mouseClick(window.canvas, Qt.MouseButton.LeftButton, pos=QPoint(x, 50))
    while not window.autosave.stem.with_suffix(".autosave").exists() or window.autosave.runner.busy:
        application.processEvents()
        time.sleep(0.005)
    if moment == "editing":
        stay()
    replace = os.replace
    if moment == "after the rename":
        os.replace = lambda *paths: stay(replace(*paths))
    else:
        os.fsync = half_written
    if moment == "autosaving":
        QTest.mouseClick(window.canvas, Qt.MouseButton.LeftButton, pos=QPoint(250, 50))
    else:
        window.commands.actions["save"].trigger()


def recover():
    if box := application.activeModalWidget():
        print(box.text(), flush=True)
        box.findChild(QPushButton, "recover").click()
    elif the_window().workspace.document.dirty:
        the_window().commands.actions["save"].trigger()
        the_window().close()


if moment == "restart":
    timer = QTimer(interval=20, timeout=recover)
    timer.start()
else:
    QTimer.singleShot(0, work)
QTimer.singleShot(50_000, lambda: os._exit(1))
sys.exit(app.run(path))
