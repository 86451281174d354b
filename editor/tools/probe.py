"""Tries wheelsets, breaks and failed joints on the plan, without changing it."""

import math

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter

from ...model.core.polyline import between
from ...model.core.records import Joint, Record, Substation, Wire
from ...solver.network.faults import Break, Bridge, Fault, Keyed, OpenWire, Shunt
from ..canvas.camera import Camera
from ..canvas.view import Pointer
from ..i18n.text import tr, tr_noop
from ..probe import symbols
from ..probe.trial import Trial
from ..state.workspace import Workspace
from .tool import Option, Tool


class ProbeTool(Tool):
    key = icon = "probe"
    group = "select"
    title = tr_noop("Fault probe")
    shortcut = "Q"
    options = (
        Option(
            "fault",
            tr_noop("Click gives"),
            {
                "any": tr_noop("What it points at"),
                "wheelset": tr_noop("Wheelset"),
                "break": tr_noop("Break"),
                "bridge": tr_noop("Bridged joint"),
            },
        ),
    )

    def __init__(self, workspace: Workspace) -> None:
        self.trial = Trial.of(workspace)
        self._dragged: int | None = None  # The index of the wheelset being dragged.
        super().__init__(workspace)

    def set_active(self, active: bool) -> None:
        self.trial.set_active(active)

    def reset(self) -> None:
        self._dragged = None

    def hint(self) -> str:
        faults = self.trial.request.faults
        if self.pointer and (index := self._fault_at(self.pointer)) is not None:
            if isinstance(faults[index], Shunt):
                return tr("Drag the wheelset along the track. Double-click to take it off.")
            if isinstance(faults[index], Keyed):
                return tr("Click to switch this cab signal off.")
            return tr("Click to remove this fault.")
        match self.pointer and self._offer(self.pointer):
            case Shunt(at_m=at_m):
                return tr("Click or drag for a wheelset at {at:g} m. Shift adds another.").format(at=at_m)
            case Break(at_m=at_m):
                return tr("Click to break this rail at {at:g} m.").format(at=at_m)
            case OpenWire():
                return tr("Click to break this cable. Of a doubled one, one of the two breaks.")
            case Bridge():
                return tr("Click to bridge this joint.")
        return tr(
            "Click between the rails for a wheelset, on a rail or cable to break it, on a joint to bridge it."
        )

    def press(self, pointer: Pointer) -> None:
        faults = list(self.trial.request.faults)
        if (index := self._fault_at(pointer)) is not None:
            if isinstance(faults[index], Shunt):
                self._dragged = index
            else:
                del faults[index]
        elif fault := self._offer(pointer):
            if isinstance(fault, Shunt):
                # The trains elsewhere of a worst case, which have their own resistance, stay.
                placed = [i for i, other in enumerate(faults) if isinstance(other, Shunt) and not other.ohm]
                if placed and not pointer.modifiers & Qt.KeyboardModifier.ShiftModifier:
                    del faults[placed[-1]]
                self._dragged = len(faults)
            faults.append(fault)
        self.trial.set_faults(faults)

    def move(self, pointer: Pointer) -> None:
        faults = list(self.trial.request.faults)
        if self._dragged is None or self._dragged >= len(faults):
            return
        place, dragged = self.workspace.snapper.place(pointer.point, 8 * pointer.reach), faults[self._dragged]
        if place and isinstance(dragged, Shunt):
            faults[self._dragged] = Shunt(place.track, place.at_m, dragged.ohm)
            self.trial.set_faults(faults)

    def release(self, pointer: Pointer) -> None:
        self._dragged = None

    def double_click(self, pointer: Pointer) -> None:
        index = self._fault_at(pointer)
        self.trial.set_faults(fault for i, fault in enumerate(self.trial.request.faults) if i != index)

    def paint(self, painter: QPainter, camera: Camera) -> None:
        pointer, workspace = self.pointer, self.workspace
        if (
            pointer
            and self._dragged is None
            and self._fault_at(pointer) is None
            and (fault := self._offer(pointer))
        ):
            points = symbols.fault_points(workspace.derived, workspace.scene.value, fault)
            painter.resetTransform()
            painter.setOpacity(0.5)
            symbols.fault(painter, camera, fault, points, workspace.theme.muted, workspace.theme)

    def _fault_at(self, pointer: Pointer) -> int | None:
        """The fault under the pointer."""
        distances, offer = [], self._offer(pointer)
        for index, fault in enumerate(self.trial.request.faults):
            points = symbols.fault_points(self.workspace.derived, self.workspace.scene.value, fault)
            points += [between(points[0], points[-1], share) for share in (0.25, 0.5, 0.75)]
            distance = min(math.dist(point, pointer.point) for point in points)
            if distance <= 1.3 * pointer.reach or fault == offer:
                # A break under a wheel is taken first: the wheelset can be held by its axle.
                distances.append((distance + isinstance(fault, Shunt) * pointer.reach / 4, index))
        return min(distances)[1] if distances else None

    def _offer(self, pointer: Pointer) -> Fault | None:
        wanted = self.chosen["fault"]
        # A boundary's link runs between its joints, so each must be reachable where the other is in the way.
        kind = {"bridge": Joint, "break": Wire}.get(wanted, Record)
        picked = self.workspace.plan.objects.get(self.pointed_at(pointer, kind) or "")
        place = self.workspace.snapper.place(pointer.point, pointer.reach)
        if isinstance(picked, Joint) and wanted in ("any", "bridge"):
            return Bridge(
                picked.id, place.side if place and place.on_rail and picked.rail == "both" else None
            )
        if isinstance(picked, Wire | Substation) and wanted in ("any", "break"):
            return OpenWire(picked.id)
        if place is None or wanted == "bridge":
            return None
        if wanted == "break" or (wanted == "any" and place.on_rail):
            return Break(place.track, place.at_m, place.side)
        return Shunt(place.track, place.at_m, 0.0)
