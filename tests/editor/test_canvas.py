"""Panning, zooming and painting."""

import layouts
import pytest
from PySide6.QtCore import QPoint, QPointF, QSize, Qt
from PySide6.QtGui import QImage, QPainter, QWheelEvent
from PySide6.QtWidgets import QApplication
from twinrail.editor.canvas.backdrop import Backdrop
from twinrail.editor.canvas.camera import Camera
from twinrail.editor.scene import scene_of
from twinrail.editor.theme import DARK, LIGHT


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


def test_only_what_is_in_view_is_painted():
    scene = scene_of(layouts.cross_bonded().plan)
    assert 0 < len(scene.tiles_in((0, -10, 20, 10))) < len(scene.tiles)
    assert scene.tiles_in((0, 500, 100, 600)) == []


def test_the_canvas_follows_the_theme(drafter):
    drafter.command("dark")
    assert drafter.canvas.grab().toImage().pixelColor(7, 7).name() == DARK.paper
