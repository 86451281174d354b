"""The faults and conditions being tried, and their latest solution. None of it is part of the plan."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from ...model.catalogue import track_data
from ...model.catalogue.keys import EARTH_LEAKAGE_S_KM
from ...model.core.plan import Plan
from ...model.core.records import Node, Track
from ...model.topology.track_layout import curve_id, slip_curves
from ...solver.analysis.probe import INDUCED, Prober, Snapshot
from ...solver.network.conditions import DRY, Condition
from ...solver.network.faults import Break, Bridge, Fault, Keyed, OpenLead, OpenWire, Scenario, Shunt
from ...solver.network.two_ports import MIN_OHM
from ..state.background_result import error_text
from ..state.workspace import Workspace
from ..support.jobs import JobRunner

_STALE_AFTER_MS = 200  # A solution that lags for longer is shown as stale.
_EARTH_S_KM = track_data().values[EARTH_LEAKAGE_S_KM].value


class Request(NamedTuple):
    """The faults and conditions to solve. `supply` is a share of the nominal voltage."""

    faults: tuple[Fault, ...] = ()  # A shunt of 0 Ω takes `shunt_ohm`.
    condition: Condition = INDUCED._replace(earth_s_km=_EARTH_S_KM)
    supply: float | None = None  # None for each circuit's own high supply.
    shunt_ohm: float | None = None  # None for each circuit's own test shunt.
    circuit_id: str | None = None  # Whose worst case this began as. The condition's capacitors are its own.

    def capacitors(self) -> Scenario | None:
        """All of it that changes the network itself."""
        shares = {name: getattr(self.condition, name) for name in ("feed_uf_share", "relay_uf_share")}
        return Scenario(self.circuit_id, (), DRY._replace(**shares), 1.0) if self.circuit_id else None


class Trial(QObject):
    """Solves `request` in the background while the probe is active. `of` gives a workspace's one."""

    changed = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self.runner = JobRunner(self)
        self.active = False
        self.request = Request()
        self.snapshot: Snapshot | None = None  # Always of the present plan.
        self.error = ""
        self._solved: Request | None = None
        self._prober: Prober | None = None
        self._stale_timer = QTimer(self, singleShot=True, interval=_STALE_AFTER_MS)
        self._stale_timer.timeout.connect(self.changed)
        workspace.document.plan_changed.connect(self._follow_plan)
        workspace.document.replaced.connect(self.clear)

    @staticmethod
    def of(workspace: Workspace) -> "Trial":
        return workspace.findChild(Trial) or Trial(workspace)

    @property
    def settled(self) -> bool:
        return self._solved == self.request

    @property
    def stale(self) -> bool:
        return not self.settled and not self._stale_timer.isActive()

    def set_active(self, active: bool) -> None:
        self.active = active
        self._solve()

    def change(self, **fields: Any) -> None:
        self.request = self.request._replace(**fields)
        self._solve()

    def set_faults(self, faults: Iterable[Fault]) -> None:
        self.change(faults=tuple(faults))

    def set_wetness(self, wetness: float) -> None:
        self.change(condition=self.request.condition._replace(wetness=wetness))

    def set_paths(self, earth: bool, induction: bool) -> None:
        """Whether the rails leak to earth, and whether tracks induce in each other."""
        was = self.request.condition
        leaks = {"earth_s_km": _EARTH_S_KM} if earth else {"earth_s_km": 0.0, "leaky": 0, "masts_s_km": 0.0}
        side = (was.induction or 1) if induction else 0
        self.change(condition=was._replace(beside=induction or not earth, induction=side, **leaks))

    def load(self, scenario: Scenario) -> None:
        """Take up a test's worst case. The circuit's own train gets the resistance that the user can set."""
        faults, shunt_ohm = list(scenario.faults), None
        if faults and isinstance(first := faults[0], Shunt):
            derived = self._workspace.derived
            circuit = derived.circuits.of_span(derived.graph.span_at(first.track, first.at_m))
            if circuit and circuit.record.id == scenario.circuit_id:
                faults[0], shunt_ohm = first._replace(ohm=0.0), max(first.ohm, MIN_OHM)
        self.request = Request(
            tuple(faults), scenario.condition, scenario.supply, shunt_ohm, scenario.circuit_id
        )
        self._solve()

    def clear(self) -> None:
        """The conditions of a worst case go with its faults."""
        if self.request.circuit_id:
            self.request = Request()
        self.set_faults(())

    def _follow_plan(self) -> None:
        self.runner.cancel()
        self.snapshot, self.error, self._solved, self._prober = None, "", None, None
        if self.request.circuit_id and self.request.circuit_id not in self._workspace.plan.objects:
            self.request = Request(self.request.faults)
        self.set_faults(fault for fault in self.request.faults if _fits(self._workspace.plan, fault))

    def _solve(self) -> None:
        # A running job is left to finish, or a steady drag would never show anything. The newest follows it.
        if self.active and not self.settled and not self.runner.busy:
            plan, request, prober = self._workspace.plan, self.request, self._prober
            if self._solved and self._solved.capacitors() != request.capacitors():
                prober = None
            self._stale_timer.start()
            self.runner.start(
                lambda _: _read(prober or _prober(plan, request), request),
                lambda answer: self._show(request, *answer),
                lambda error: self._show(request, prober, None, error_text(error)),
            )
        self.changed.emit()

    def _show(
        self, request: Request, prober: Prober | None, snapshot: Snapshot | None, error: str = ""
    ) -> None:
        self._solved, self._prober, self.snapshot, self.error = request, prober, snapshot, error
        self._solve()


def _prober(plan: Plan, request: Request) -> Prober:
    drift = request.capacitors()
    return Prober(drift.drifted(plan) if drift else plan)


def _read(prober: Prober, request: Request) -> tuple[Prober, Snapshot]:
    def loaded(shunt: Shunt) -> Shunt:
        ohm = shunt.ohm or request.shunt_ohm or prober.test_shunt_ohm(shunt.track, shunt.at_m)
        return shunt._replace(ohm=ohm)

    faults = [loaded(fault) if isinstance(fault, Shunt) else fault for fault in request.faults]
    return prober, prober.read(faults, request.condition, request.supply)


def _fits(plan: Plan, fault: Fault) -> bool:
    match fault:
        case Shunt() | Break():
            track = plan.objects.get(fault.track.partition("#")[0])
            if isinstance(track, Node):
                return any(curve_id(start) == fault.track for start, _ in slip_curves(track))
            return isinstance(track, Track) and fault.at_m <= track.length_m
        case Bridge(owner) | OpenWire(owner) | OpenLead(owner) | Keyed(owner):
            return owner in plan.objects
