"""Pan and zoom frames at 500 circuits, against a bare QGraphicsScene that holds the same lines.

    python benchmarks/canvas.py [CIRCUITS]

Both are widgets of one size, antialiased, and go through the same cameras. The bare scene has an item for
each line and each symbol, in the layer's weight. The canvas also paints the text, the grid and its overlays.
A second scene, which has the text and the symbols' fills too, shows what those cost. It sets no ratio.
"""

import os
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial

from plans import line_of_stations
from PySide6.QtCore import QPointF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QTransform
from PySide6.QtWidgets import QApplication, QFrame, QGraphicsScene, QGraphicsView
from twinrail.editor.canvas.camera import Camera, framing
from twinrail.editor.canvas.paths import block_paths, lettered, placement, polyline
from twinrail.editor.canvas.view import Canvas
from twinrail.editor.overlays import OVERLAYS
from twinrail.editor.state.workspace import Workspace
from twinrail.export.drawing.primitives import Drawing, Segment, Symbol

SIZE = QSize(1400, 800)
SCALES = (0.1, 0.3, 1.0, 2.0, 4.0, 10.0)  # Pixels a millimetre. The fit of the whole plan comes first.
PLACES = (0.21, 0.5, 0.83)  # Along the plan.
PAN_FRAMES, PAN_STEP_PX = 40, 24
NOTCHES = 3  # Of the wheel, in and then out again.

Show = Callable[[Camera], None]


def editor_canvas(application: QApplication, circuits: int) -> Canvas:
    workspace = Workspace(application)
    canvas = Canvas(workspace)
    canvas.overlays += [overlay(canvas) for overlay in OVERLAYS]
    canvas.setFixedSize(SIZE)
    workspace.document.replace(line_of_stations(circuits))
    while workspace.scene.stale or workspace.findings.stale:
        application.processEvents()
        time.sleep(0.01)
    workspace.stop()
    canvas.show()
    return canvas


def bare_view(drawing: Drawing, lettering: bool) -> QGraphicsView:
    view = QGraphicsView()
    view.setScene(scene := QGraphicsScene(view))
    for item in drawing.primitives:
        pen = QPen(QColor("black"), drawing.layers[item.layer].weight_mm)
        if isinstance(item, Segment):
            scene.addPath(polyline(item.points), pen)
        elif isinstance(item, Symbol):
            stroke, fill = map(placement(item).map, block_paths(drawing.blocks[item.block]))
            scene.addPath(stroke, pen)
            if lettering and not fill.isEmpty():
                scene.addPath(fill, QPen(Qt.PenStyle.NoPen), pen.brush())
        elif lettering:
            scene.addPath(lettered(item), QPen(Qt.PenStyle.NoPen), pen.brush())
    view.setSceneRect(scene.itemsBoundingRect().adjusted(-1e5, -1e5, 1e5, 1e5))
    view.setRenderHint(QPainter.RenderHint.Antialiasing)
    view.setFrameShape(QFrame.Shape.NoFrame)
    view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    view.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    view.setFixedSize(SIZE)
    view.show()
    return view


def seconds(show: Show, cameras: list[Camera]) -> float:
    """A frame, on average. The first camera only sets the start."""
    show(cameras[0])
    start = time.thread_time()
    for camera in cameras[1:]:
        show(camera)
    return (time.thread_time() - start) / (len(cameras) - 1)


def main() -> None:
    application = QApplication([])
    canvas = editor_canvas(application, int(sys.argv[1]) if sys.argv[1:] else 500)
    middle = QPointF(SIZE.width() / 2, SIZE.height() / 2)
    assert canvas.scene.box
    left, bottom, right, top = canvas.scene.box

    def ours(camera: Camera) -> None:
        canvas.set_camera(camera)
        application.processEvents()

    def bare(view: QGraphicsView, camera: Camera) -> None:
        if view.transform().m11() != camera.scale:  # So that a pan only scrolls, as the view does best.
            view.setTransform(QTransform.fromScale(camera.scale, -camera.scale))
        view.centerOn(*camera.to_sheet(middle))
        application.processEvents()

    sides = [ours, *(partial(bare, bare_view(canvas.scene.drawing, text)) for text in (False, True))]
    totals = {"pan": [0.0] * 3, "zoom": [0.0] * 3}
    print("px/mm", *(f"{kind:>8} ms: canvas  bare  lettered" for kind in totals))
    for scale in (framing(canvas.scene.box, SIZE, 5.0).scale, *SCALES):
        row = {"pan": [0.0] * 3, "zoom": [0.0] * 3}
        for place in PLACES:
            x, y = left + place * (right - left), (bottom + top) / 2
            start = Camera(scale, middle.x() - x * scale, middle.y() + y * scale)
            notches = (*range(NOTCHES), *range(NOTCHES, -1, -1))
            moves = {
                "pan": [start.panned(-PAN_STEP_PX * n, n) for n in range(PAN_FRAMES + 1)],
                "zoom": [start.zoomed(1.25**n, middle) for n in notches],
            }
            for kind, cameras in moves.items():
                for side, show in enumerate(sides):
                    row[kind][side] += (spent := 1000 * seconds(show, cameras) / len(PLACES))
                    totals[kind][side] += spent
        print(f"{scale:5.2f}", *(f"{a:19.1f} {b:5.1f} {c:9.1f}" for a, b, c in row.values()), flush=True)
    pan, zoom = (a / b for a, b, _ in totals.values())
    print(f"Against the bare scene: pan {pan:.2f}, zoom {zoom:.2f}. The greater: {max(pan, zoom):.2f}")


if __name__ == "__main__":
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as os.environ["TWINRAIL_HOME"]:
        main()
