"""Panning, zooming and painting."""

from dataclasses import replace
from unittest.mock import Mock

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, QSize, Qt
from PySide6.QtGui import QImage, QPainter, QWheelEvent
from PySide6.QtWidgets import QApplication, QDialog
from support.plans import layouts
from twinrail.editor.canvas import backdrop as backdrop_module
from twinrail.editor.canvas.backdrop import Backdrop
from twinrail.editor.canvas.camera import Camera
from twinrail.editor.canvas.paths import Paths
from twinrail.editor.overlays.overview import OverviewMap, overview_of
from twinrail.editor.state.scene import Scene, scene_of
from twinrail.editor.support.theme import DARK, LIGHT
from twinrail.export.drawing.primitives import Drawing, Layer, Text
from twinrail.model import edits, save


def test_the_wheel_zooms_at_the_pointer_and_the_middle_button_pans(drafter):
    at, none = QPointF(drafter.pixel((100, 20))), Qt.MouseButton.NoButton
    keys, phase = Qt.KeyboardModifier.NoModifier, Qt.ScrollPhase.NoScrollPhase
    QApplication.sendEvent(
        drafter.canvas, QWheelEvent(at, at, QPoint(), QPoint(0, 240), none, keys, phase, False)
    )
    assert drafter.canvas.camera.scale > 3
    assert drafter.canvas.camera.to_sheet(at) == pytest.approx((100, 20))
    drafter.drag((100, 20), (132, 20), Qt.MouseButton.MiddleButton)
    assert drafter.canvas.camera.to_sheet(at) == pytest.approx((68, 20), abs=0.2)


@pytest.mark.parametrize("pixel_ratio", [1.0, 2.0])
@pytest.mark.usefixtures("qapp")
def test_a_panned_picture_equals_a_fresh_one(pixel_ratio):
    scene, size = scene_of(layouts.crossover(traction="dc").plan), QSize(500, 300)
    camera, panned = Camera(4.0, -200, 200), Backdrop(scene, LIGHT)

    def shown(backdrop):
        image = QImage(size * pixel_ratio, QImage.Format.Format_RGB32)
        image.setDevicePixelRatio(pixel_ratio)
        with QPainter(image) as painter:
            backdrop.paint(painter, camera, size, pixel_ratio)
        return image

    for step in ((0, 0), (-131, 17), (-200, 0), (40, -61), (290, 30)):
        camera = camera.panned(*step)
        picture = shown(panned)
    fresh = shown(Backdrop(scene, LIGHT))
    differences = [
        abs(a - b) for a, b in zip(bytes(picture.constBits()), bytes(fresh.constBits()), strict=True)
    ]
    assert max(differences) < 40  # Smoothing differs a little where a line is clipped.


def picture(backdrop, camera, pixel_ratio=1.0):
    size = QSize(900, 400)
    image = QImage(size * pixel_ratio, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(pixel_ratio)
    with QPainter(image) as painter:
        backdrop.paint(painter, camera, size, pixel_ratio)
    return np.frombuffer(bytes(image.constBits()), np.uint8).astype(int)


@pytest.mark.parametrize("pixel_ratio", [1.0, 1.25, 2.0])
@pytest.mark.usefixtures("qapp")
def test_a_patched_picture_equals_a_fresh_one_and_keeps_the_other_tiles(pixel_ratio, monkeypatch):
    first = scene_of(layouts.cross_bonded().plan)
    note = Text("NOTES", "note", "A wide note: WWWWWWWWWWWWWWWWWWWW", (100.0, 12.0))
    layers = first.drawing.layers | {"NOTES": Layer(0.25, 7)}
    noted = Drawing((*first.drawing.primitives, note), first.drawing.blocks, layers)
    camera, backdrop, made = Camera(3.0, 20, 200), Backdrop(first, LIGHT), []
    before = picture(backdrop, camera, pixel_ratio)
    monkeypatch.setattr(backdrop_module, "Paths", Mock(wraps=Paths, paint_all=Paths.paint_all))
    for scene in (first.redrawn(noted), first):
        backdrop_module.Paths.reset_mock()
        backdrop.show(scene)
        made.append(picture(backdrop, camera, pixel_ratio))
        assert backdrop_module.Paths.call_count <= 1
        assert abs(made[-1] - picture(Backdrop(scene, LIGHT), camera, pixel_ratio)).max() < 40
    assert abs(made[0] - before).max() > 150


def test_a_redrawn_scene_knows_what_each_object_shows():
    first = scene_of(layouts.cross_bonded().plan)
    gone, *others = first.by_owner
    drawing = replace(first.drawing, primitives=(*first.of(others)[1:], Text("NOTES", "note", "New", (0, 9))))
    assert first.redrawn(drawing).by_owner == Scene(drawing).by_owner
    assert gone in first.by_owner


def test_the_overview_follows_an_edit(drafter):
    plan = edits.draw_track(layouts.cross_bonded().plan, [(0, 200), (900, 200)])
    drafter.start_on(plan)
    overview, fresh = overview_of(drafter.canvas), OverviewMap(drafter.canvas)
    before = overview.grab().toImage()
    drafter.workspace.edit("Draw", lambda plan: edits.draw_track(plan, [(400, 100), (600, 100)]))
    drafter.settle()
    assert before != overview.grab().toImage() == fresh.grab().toImage()


def test_only_what_is_in_view_is_painted():
    scene = scene_of(layouts.cross_bonded().plan)
    assert 0 < len(scene.tiles_in((0, -10, 20, 10))) < len(scene.tiles)
    assert scene.tiles_in((0, 500, 100, 600)) == []


def test_the_canvas_follows_the_theme(drafter):
    drafter.command("dark")
    assert drafter.canvas.grab().toImage().pixelColor(7, 7).name() == DARK.paper


def test_a_plan_that_the_system_hands_over_waits_for_an_open_dialog(drafter, tmp_path):
    save(layouts.cross_bonded().plan, path := tmp_path / "handed.twinrail")
    dialog = QDialog(drafter.window)
    dialog.open()
    drafter.window.incoming.add([path])
    drafter.qtbot.wait(10)
    assert drafter.document.path is None
    dialog.close()
    drafter.qtbot.waitUntil(lambda: drafter.document.path == path)
