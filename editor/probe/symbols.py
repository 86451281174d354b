"""The probe's symbols, in pixels: relay states, which differ in shape as well as colour, and faults."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPolygonF

from ...export.drawing.places import line_frame, own_point, rail_point, stretch_points, terminal_frame
from ...export.drawing.primitives import Segment
from ...model.core.polyline import Polyline
from ...model.core.records import (
    SIDES,
    Joint,
    OnTap,
    OnTrack,
    Point,
    ReturnConductor,
    Side,
    Substation,
    Wire,
    terminals,
)
from ...model.topology.derived import Derived
from ...model.topology.track_layout import Stretch
from ...solver.network.faults import Break, Bridge, Fault, Keyed, OpenLead, OpenWire, Shunt
from ..canvas.camera import Camera
from ..canvas.paths import pen
from ..i18n.text import tr_noop
from ..state.scene import Scene
from ..support.theme import Theme

STATES = {
    "up": tr_noop("Up"),
    "forbidden": tr_noop("Forbidden zone"),
    "down": tr_noop("Down"),
    "unjudged": tr_noop("Not judged"),
}
_OUTLINES = {
    "up": ((-1, 0.8), (1, 0.8), (0, -1)),
    "down": ((-1, -0.8), (1, -0.8), (0, 1)),
    "forbidden": ((-1, 0), (0, 1), (1, 0), (0, -1)),
}


def relay_state(painter: QPainter, at: QPointF, state: str, theme: Theme, size: float = 7.0) -> None:
    if state in _OUTLINES:
        painter.setPen(pen(theme.paper, 1))
        painter.setBrush(QColor({"up": theme.good, "down": theme.ink, "forbidden": theme.warning}[state]))
        painter.drawPolygon(QPolygonF([at + QPointF(x, y) * size for x, y in _OUTLINES[state]]))
    else:
        painter.setPen(pen(theme.muted, 1.5))
        painter.setBrush(QColor(theme.paper))
        painter.drawEllipse(at, size - 1, size - 1)
        painter.drawLine(at + QPointF(-3, 3), at + QPointF(3, -3))


def fault_points(derived: Derived, scene: Scene, fault: Fault) -> list[Point]:
    """Where a fault is drawn. A wheelset has a point on each rail."""
    match fault:
        case Shunt():
            return [_on_rail(derived, fault, side) for side in SIDES]
        case Break():
            return [_on_rail(derived, fault, fault.rail)]
        case OpenLead():
            bond = derived.plan.get(OnTrack, fault.bond)
            return [rail_point(derived.geometry, bond.track, bond.at_m, fault.rail)]
        case Keyed():
            relay = derived.plan.get(OnTrack, fault.relay)
            return [rail_point(derived.geometry, relay.track, relay.at_m)]
        case Bridge():
            joint = derived.plan.get(Joint, fault.joint)
            sides = (fault.rail,) if fault.rail else joint.rails
            return [rail_point(derived.geometry, joint.track, joint.at_m, side) for side in sides]
        case OpenWire():
            return [_on_cable(derived, scene, fault)]


def _on_rail(derived: Derived, fault: Shunt | Break, rail: Side) -> Point:
    """Of a track or of a slip's curve."""
    return stretch_points(derived, Stretch(fault.track, fault.at_m, fault.at_m, rail))[0]


def _on_cable(derived: Derived, scene: Scene, fault: OpenWire) -> Point:
    """The middle of the part that is broken."""
    plan, record = derived.plan, derived.plan.objects[fault.wire]
    if isinstance(record, ReturnConductor):
        ends = {end for each in (*plan.all(Wire), *plan.all(Substation)) for end in terminals(each)}
        drops = sorted(end.at_m for end in ends if isinstance(end, OnTap) and end.object == record.id)
        part = drops[fault.part : fault.part + 2] or [0.0]
        return terminal_frame(derived, OnTap(record.id, sum(part) / len(part)))[0]
    if lines := [item.points for item in scene.of([fault.wire]) if isinstance(item, Segment)]:
        share = 0.25 + fault.part / 2 if record.id in derived.graph.tapped else 0.5
        return line_frame(Polyline(lines[0]), share)[0]
    return own_point(derived, record) or (0.0, 0.0)


def fault(
    painter: QPainter, camera: Camera, shown: Fault, points: list[Point], colour: str, theme: Theme
) -> None:
    pixels = [camera.to_screen(point) for point in points]
    if isinstance(shown, Shunt):
        painter.setPen(pen(colour, 4))
        painter.drawLine(*pixels)
    for at in pixels:
        painter.setPen(pen(colour, 2.2))
        painter.setBrush(QColor(colour if isinstance(shown, Shunt) else theme.paper))
        if isinstance(shown, Shunt):
            painter.drawEllipse(at, 4, 4)
        elif isinstance(shown, Bridge):
            painter.drawArc(QRectF(at.x() - 8, at.y() - 8, 16, 16), 0, 180 * 16)
            painter.drawLine(at - QPointF(8, 0), at + QPointF(8, 0))
        elif isinstance(shown, Keyed):
            painter.drawRoundedRect(QRectF(at.x() - 10, at.y() - 8, 20, 16), 3, 3)
            pulse = ((-7, 4), (-3, 4), (-3, -4), (3, -4), (3, 4), (7, 4))
            painter.drawPolyline([at + QPointF(x, y) for x, y in pulse])
        else:
            if isinstance(shown, OpenLead):
                painter.drawRect(QRectF(at.x() - 7, at.y() - 7, 14, 14))
            else:
                painter.drawEllipse(at, 7, 7)
            painter.drawLine(at + QPointF(-3, -3), at + QPointF(3, 3))
            painter.drawLine(at + QPointF(-3, 3), at + QPointF(3, -3))


def tag(painter: QPainter, middle: QPointF, text: str, ink: str, fill: str, room: float = 0.0) -> QRectF:
    """A boxed text, with `room` left free at its start."""
    metrics = painter.fontMetrics()
    box = QRectF(0, 0, metrics.horizontalAdvance(text) + 10 + room, metrics.height() + 4)
    box.moveCenter(middle)
    painter.setPen(pen(ink, 1))
    painter.setBrush(QColor(fill))
    painter.drawRoundedRect(box, 3, 3)
    painter.drawText(box.adjusted(room, 0, 0, 0), Qt.AlignmentFlag.AlignCenter, text)
    return box
