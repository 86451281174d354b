"""The layout at 1366 x 768, what hover looks like, and the keys for undo in a field."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtWidgets import QApplication, QLabel, QTabBar, QWidget
from support.plans import layouts
from twinrail.editor import i18n
from twinrail.editor.canvas.camera import Camera
from twinrail.editor.canvas.highlight import Highlight, Hover
from twinrail.editor.i18n import text as wording
from twinrail.editor.probe.controls import Controls
from twinrail.editor.shell.window import Window
from twinrail.editor.state.scene import scene_of
from twinrail.editor.support.theme import DARK, LIGHT
from twinrail.model import edits
from twinrail.model.core.plan import Plan
from twinrail.model.records import Circuit, Track, Underlay

CONTROL = Qt.KeyboardModifier.ControlModifier


def in_sight(widget):
    return widget.isVisible() and widget.visibleRegion().boundingRect() == widget.rect()


@pytest.mark.parametrize("language", ["en", "nl"])
def test_the_canvas_has_two_thirds_and_nothing_is_cut(qtbot, monkeypatch, language):
    monkeypatch.setattr(wording, "TRANSLATED", {})
    monkeypatch.setattr(wording, "message_language", "en")
    monkeypatch.setenv("TWINRAIL_LANGUAGE", language)
    i18n.install()
    qtbot.addWidget(window := Window())
    window.resize(1366, 768)
    window.show()
    qtbot.waitExposed(window)
    assert (window.width(), window.height()) == (1366, 768)
    assert window.canvas.width() * window.canvas.height() >= 2 / 3 * 1366 * 768
    assert in_sight(window.panels["findings"].table) and window.panels["findings"].table.height() > 150
    for key in window.toolbox.tools:
        window.toolbox.choose(key)
        QApplication.processEvents()
        page = window.options.currentWidget()
        parts = page.findChildren(QWidget, options=Qt.FindChildOption.FindDirectChildrenOnly)
        assert [key for p in parts if p.isVisible() and p.width() < p.sizeHint().width()] == []
        assert in_sight(window.options)
    for toolbar in window.commands.toolbars.values():
        assert [
            a.text() for a in toolbar.actions() if a.text() and not in_sight(toolbar.widgetForAction(a))
        ] == []
    window.toolbox.choose("select")
    for key, button in window.table_buttons.buttons.items():
        button.click()
        QApplication.processEvents()
        assert [k for k, b in window.table_buttons.buttons.items() if b.isChecked()] == [key]
        assert in_sight(window.panels[key]) and in_sight(window.panels["findings"])
    window.appearance.reset_layout()
    qtbot.wait(10)
    bars = window.findChildren(QTabBar, options=Qt.FindChildOption.FindDirectChildrenOnly)
    (tabs,) = (bar for bar in bars if bar.isVisible() and bar.geometry().intersects(window.rect()))
    assert tabs.tabRect(tabs.count() - 1).right() < tabs.width()
    assert window.canvas.width() * window.canvas.height() >= 2 / 3 * 1366 * 768
    monkeypatch.setenv("TWINRAIL_LANGUAGE", "en")
    i18n.install()


def test_findings_wrap_the_verdict_starts_with_a_table_and_nothing_covers_the_probe(drafter):
    plan = layouts.three_in_a_row().plan
    drafter.start_on(edits.change_header(plan, wet_ballast_ohm_km=9))
    window, canvas, panel = drafter.window, drafter.canvas, drafter.window.panels["findings"]
    table, metrics = panel.table, panel.table.fontMetrics()
    QApplication.processEvents()
    assert table.rows
    for number, row in enumerate(table.rows):
        box = table.visualRect(table.model().index(number, 1))
        lines = metrics.horizontalAdvance(row.cells[1].text) / box.width()
        assert box.right() < table.viewport().width() and box.height() > lines * metrics.height() > 20
    drafter.click_row("findings", lambda finding: finding.rule == "override")
    assert panel.detail.isVisible() and panel.detail.height() >= panel.detail.heightForWidth(
        panel.detail.width()
    )

    window.docks["circuit"].raise_()
    drafter.workspace.selection.set([plan.named(Circuit, "2 T").id])
    circuit = window.panels["circuit"]
    circuit.tabs.setCurrentIndex(3)
    drafter.qtbot.wait(10)
    page = circuit.verdict
    assert page.table.geometry().bottom() < page.reasons.y() < page.basis.y()
    assert page.width() <= circuit.width()
    assert {"Shunt", "Drop shunt"} <= {cell.text() for cell in page.table.findChildren(QLabel)}

    canvas.zoom(8)
    drafter.use("probe")
    QApplication.processEvents()
    controls = window.findChild(Controls)
    assert in_sight(controls) and not canvas.geometry().intersects(controls.geometry())
    assert [child for child in canvas.findChildren(QWidget) if child.isVisible()] == []


@pytest.mark.parametrize("theme", [LIGHT, DARK])
def test_hover_is_broken_where_a_selection_is_unbroken(qapp, theme):
    plan = layouts.three_in_a_row().plan
    scene, track, camera = scene_of(plan), plan.all(Track)[0], Camera(3.0, -60, 50)

    def gaps(look):
        image = QImage(100, 100, QImage.Format.Format_ARGB32)
        image.fill(0)
        with QPainter(image) as painter:
            painter.setTransform(camera.transform)
            look.paint(painter, camera)
        y = round(camera.to_screen((0, plan.header.rail_gap_mm / 2)).y())
        return sum(image.pixelColor(x, y).alpha() == 0 for x in range(100))

    assert gaps(Highlight(scene, plan, [track.id], theme.accent)) == 0
    assert 30 < gaps(Hover(scene, plan, track.id, theme)) < 70


def test_undo_and_redo_work_straight_after_enter_in_any_field(drafter):
    underlay = Underlay(path="absent.dxf", unit_m=1, metres_per_mm=1, origin=(0, 0))
    drafter.start_on(before := edits.change_header(Plan(), underlay=underlay))
    window, qtbot = drafter.window, drafter.qtbot
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    title = next(line for (_, name), line in window.panels["properties"].editors.items() if name == "title")
    for panel, field in (("underlay", window.panels["underlay"].numbers["x"]), ("properties", title)):
        window.docks[panel].raise_()
        field.setFocus()
        field.selectAll()
        qtbot.keyClicks(field, "25")
        qtbot.keyClick(field, Qt.Key.Key_Return)
        after = drafter.plan
        assert after != before
        for key, plan in ((Qt.Key.Key_Z, before), (Qt.Key.Key_Y, after), (Qt.Key.Key_Z, before)):
            qtbot.keyClick(window.focusWidget(), key, CONTROL)
            assert drafter.plan is plan
    drafter.command("redo")
    title.setFocus()
    qtbot.keyClicks(title, "half")
    qtbot.keyClick(title, Qt.Key.Key_Z, CONTROL)
    assert (title.text(), drafter.plan) == ("25", after)
    qtbot.keyClick(title, Qt.Key.Key_Z, CONTROL)
    assert drafter.plan is before


def test_undo_works_straight_after_enter_in_a_table(drafter):
    drafter.start_on(before := layouts.three_in_a_row().plan)
    window, qtbot, table = drafter.window, drafter.qtbot, drafter.window.panels["circuits"].table
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    window.table_buttons.buttons["circuits"].click()
    table.setFocus()
    table.setCurrentIndex(table.model().index(0, 0))
    table.edit(table.currentIndex())
    qtbot.keyClicks(window.focusWidget(), "9 T")
    qtbot.keyClick(window.focusWidget(), Qt.Key.Key_Return)
    qtbot.waitUntil(lambda: drafter.plan is not before)
    qtbot.keyClick(window.focusWidget(), Qt.Key.Key_Z, CONTROL)
    assert drafter.plan is before
