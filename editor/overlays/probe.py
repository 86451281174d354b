"""Paints the fault probe: the current on the rails, the faults and the state of every relay."""

import math
from functools import lru_cache, partial

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPainterPath, QPolygonF

from ...export.drawing import own_point, stretch_lines
from ...export.drawing.primitives import Segment, Symbol, Text
from ...model.core.polyline import between
from ...model.core.records import Point
from ...model.topology.derived import Derived
from ...model.topology.track_layout import Stretch
from ...solver.analysis.probe import Snapshot
from ...solver.network.faults import Keyed, Shunt
from ..canvas.camera import Camera
from ..canvas.paths import faded, pen, polyline
from ..canvas.view import Canvas
from ..i18n.text import tr
from ..probe import symbols
from ..probe.controls import CURRENT_STEPS_A, glow_px
from ..probe.trial import Trial

_FIGURES_FROM_SCALE = 1.6  # Further out, the relays' figures would hide the plan.
_NEIGHBOURS = 16
_MAX_CACHED_PATHS = 200_000


class ProbeMarks:
    def __init__(self, canvas: Canvas) -> None:
        self._canvas, self._workspace = canvas, canvas.workspace
        self._trial = Trial.of(canvas.workspace)
        self._derived: Derived | None = None
        self._trial.changed.connect(canvas.update)

    def paint(self, painter: QPainter, camera: Camera) -> None:
        trial, workspace, theme = self._trial, self._workspace, self._workspace.theme
        if not trial.active:
            return
        if self._derived is not workspace.derived:
            self._derived = workspace.derived
            self._path = lru_cache(_MAX_CACHED_PATHS)(partial(_rail_path, self._derived))
        snapshot = trial.snapshot
        painter.setOpacity(0.35 if trial.stale else 1.0)
        if snapshot:
            self._currents(painter, camera, snapshot)
        painter.resetTransform()
        if snapshot:
            self._relays(painter, camera, snapshot)
        painter.setOpacity(1.0)
        wheelsets = iter(snapshot.wheelsets if snapshot and not trial.stale else ())
        for fault in trial.request.faults:
            points = symbols.fault_points(workspace.derived, workspace.scene.value, fault)
            wheelset = next(wheelsets, None) if isinstance(fault, Shunt) else None
            missed = wheelset is not None and wheelset.detection == "missed"
            colour = theme.accent if isinstance(fault, Shunt | Keyed) and not missed else theme.error
            symbols.fault(painter, camera, fault, points, colour, theme)
            above = min(map(camera.to_screen, points), key=QPointF.y) - QPointF(0, 22)
            if missed:
                symbols.tag(painter, above, tr("NOT DETECTED"), theme.paper, theme.error)
            elif isinstance(fault, Shunt) and fault.ohm:
                symbols.tag(painter, above, f"{fault.ohm:g} Ω", theme.accent, theme.paper)

    def _currents(self, painter: QPainter, camera: Camera, snapshot: Snapshot) -> None:
        left, bottom, right, top = camera.box(self._canvas.rect())
        view = QRectF(left, bottom, right - left, top - bottom)
        paths = [QPainterPath() for _ in CURRENT_STEPS_A]
        for rail, step in zip(snapshot.rails, _steps(snapshot.rail_current_a), strict=True):
            if step >= 0:
                path, box = self._path(rail)
                if box.intersects(view):
                    paths[step].addPath(path)
        wires = snapshot.wire_current_a
        for wire, step in zip(wires, _steps(np.array(list(wires.values()))), strict=True):
            for item in self._workspace.scene.value.of([wire] if step >= 0 else []):
                if isinstance(item, Segment):
                    paths[step].addPath(polyline(item.points))
        for step, path in enumerate(paths):
            width = glow_px(step) * min(max(camera.scale / 2, 0.3), 1.0)
            glow = pen(faded(self._workspace.theme.accent, 0.3), width)
            glow.setCapStyle(Qt.PenCapStyle.FlatCap)
            painter.strokePath(path, glow)

    def _relays(self, painter: QPainter, camera: Camera, snapshot: Snapshot) -> None:
        theme, view = self._workspace.theme, self._canvas.rect().toRectF().adjusted(-40, -40, 40, 40)
        figures, metrics = camera.scale >= _FIGURES_FROM_SCALE, painter.fontMetrics()
        width = metrics.horizontalAdvance("-0.00×") + 26 if figures else 14
        height = metrics.height() + 6 if figures else 14
        taken: list[QRectF] = []
        anchors = [(camera.to_screen(self._relay_point(id_)), id_) for id_ in snapshot.relays]
        for anchor, id_ in sorted((h for h in anchors if view.contains(h[0])), key=lambda h: h[0].x()):
            # Relays stand close on either side of a joint, and one must never hide the other's state.
            recent, reading = taken[-_NEIGHBOURS:], snapshot.relays[id_]
            boxes = [
                QRectF(
                    anchor.x() + (column - 1) * width / 2, anchor.y() + (row - 0.5) * height, width, height
                )
                for row in range(5)
                for column in ((0, -1, 1) if figures else (0,))
            ]
            drawn = (
                self._lettering(camera, boxes[0].united(boxes[-1]).united(boxes[-2]), id_) if figures else []
            )
            taken.append(min(boxes, key=lambda box: (_covered(box, recent), _covered(box, drawn))))
            at = taken[-1].center()
            if not taken[-1].contains(anchor):
                painter.setPen(pen(theme.muted, 1))
                painter.drawLine(anchor, at)
            if figures and reading.of_pick_up is not None:
                box = symbols.tag(painter, at, f"{reading.of_pick_up:.2f}×", theme.ink, theme.base, room=15)
                at = QPointF(box.left() + 10, at.y())
            symbols.relay_state(painter, at, reading.state, theme)

    def _lettering(self, camera: Camera, within: QRectF, relay_id: str) -> list[QRectF]:
        """The labels and symbols, in pixels, that a relay's badge should leave in sight."""
        scene = self._workspace.scene.value
        return [
            QPolygonF([camera.to_screen(point) for point in scene.outline(item)]).boundingRect()
            for item in scene.primitives_in(camera.box(within.toAlignedRect()))
            if isinstance(item, Text) or (isinstance(item, Symbol) and item.owner != relay_id)
        ]

    def _relay_point(self, relay_id: str) -> Point:
        workspace = self._workspace
        for item in workspace.scene.value.of([relay_id]):
            if isinstance(item, Symbol):
                # The body is the part of the symbol furthest from its leads.
                a, b = sorted(workspace.scene.value.outline(item), key=partial(math.dist, item.at))[-2:]
                return between(a, b)
        return own_point(workspace.derived, workspace.plan.objects[relay_id]) or (0.0, 0.0)


def _covered(box: QRectF, others: list[QRectF]) -> float:
    return sum(part.width() * part.height() for part in map(box.intersected, others))


def _steps(currents: np.ndarray) -> list[int]:
    return (np.searchsorted(CURRENT_STEPS_A, np.nan_to_num(currents), side="right") - 1).tolist()


def _rail_path(derived: Derived, rail: Stretch) -> tuple[QPainterPath, QRectF]:
    path = QPainterPath()
    for line in stretch_lines(derived, rail):
        path.addPath(polyline(line))
    return path, path.boundingRect().adjusted(-1, -1, 1, 1)
