"""The faults and conditions being tried, and their latest solution. None of it is part of the plan."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from ...model.catalogue import track_data
from ...model.plan import Plan
from ...model.records import Track
from ...solver.conditions import Condition
from ...solver.faults import Break, Bridge, Fault, OpenWire, Shunt
from ...solver.probe import Prober, Snapshot
from ..jobs import Lane
from ..live import explain
from ..workspace import Workspace

_PATIENCE_MS = 200  # A solution that lags for longer is shown as stale.


class Request(NamedTuple):
    faults: tuple[Fault, ...] = ()
    wetness: float = 0.0
    earth: bool = True
    supply: float = 1.1
    shunt_ohm: float | None = None  # None for each circuit's own test shunt.


class Trial(QObject):
    changed = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self.lane = Lane(self)
        self.active = False
        self.request = Request()
        self.snapshot: Snapshot | None = None  # Always of the present plan.
        self.error = ""
        self._answered: Request | None = None
        self._prober: Prober | None = None
        self._patience = QTimer(self, singleShot=True, interval=_PATIENCE_MS)
        self._patience.timeout.connect(self.changed)
        workspace.document.plan_changed.connect(self._follow_plan)
        workspace.document.replaced.connect(self.clear)

    @staticmethod
    def of(workspace: Workspace) -> "Trial":
        return workspace.findChild(Trial) or Trial(workspace)

    @property
    def settled(self) -> bool:
        return self._answered == self.request

    @property
    def stale(self) -> bool:
        return not self.settled and not self._patience.isActive()

    def set_active(self, active: bool) -> None:
        self.active = active
        self._solve()

    def change(self, **fields: Any) -> None:
        self.request = self.request._replace(**fields)
        self._solve()

    def set_faults(self, faults: Iterable[Fault]) -> None:
        self.change(faults=tuple(faults))

    def clear(self) -> None:
        self.set_faults(())

    def _follow_plan(self) -> None:
        self.lane.cancel()
        self.snapshot, self.error, self._answered, self._prober = None, "", None, None
        self.set_faults(fault for fault in self.request.faults if _fits(self._workspace.plan, fault))

    def _solve(self) -> None:
        # A running job is left to finish, or a steady drag would never show anything. The newest follows it.
        if self.active and not self.settled and not self.lane.busy:
            plan, request, prober = self._workspace.plan, self.request, self._prober
            self._patience.start()
            self.lane.start(
                lambda _: _read(prober or Prober(plan), request),
                lambda answer: self._show(request, *answer),
                lambda error: self._show(request, prober, None, explain(error)),
            )
        self.changed.emit()

    def _show(self, request: Request, prober: Prober | None, found: Snapshot | None, error: str = "") -> None:
        self._answered, self._prober, self.snapshot, self.error = request, prober, found, error
        self._solve()


def _read(prober: Prober, request: Request) -> tuple[Prober, Snapshot]:
    def loaded(shunt: Shunt) -> Shunt:
        return shunt._replace(ohm=request.shunt_ohm or prober.test_shunt_ohm(shunt.track, shunt.at_m))

    faults = [loaded(fault) if isinstance(fault, Shunt) else fault for fault in request.faults]
    earth = track_data().values["earth_leakage_s_km"].value if request.earth else 0.0
    return prober, prober.read(faults, Condition(request.wetness, earth, not request.earth), request.supply)


def _fits(plan: Plan, fault: Fault) -> bool:
    match fault:
        case Shunt() | Break():
            track = plan.objects.get(fault.track)
            return isinstance(track, Track) and fault.at_m <= track.length_m
        case Bridge(owner) | OpenWire(owner):
            return owner in plan.objects
