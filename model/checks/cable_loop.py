"""`cable-loop`: a cable with more resistance than the loop that its circuit's type makes it up to."""

from collections.abc import Iterator

from ..catalogue import EndRole, keys, track_data
from ..core.messages import msg
from ..core.records import CircuitEnd, Feed
from ..topology.circuits import TrackCircuit
from ..topology.derived import Derived
from ..topology.incremental import PositionEdit
from ..topology.names import noun
from .finding import Figure, Finding


def cable_ohm(length_m: float, core_mm2: float) -> float:
    """The resistance of a cable, go and return."""
    return round(track_data().values[keys.CABLE_OHM_MM2_KM].value / core_mm2 * length_m / 1000, 3)


def loop_limit(circuit: TrackCircuit, end: CircuitEnd) -> tuple[float, str] | None:
    """The resistance in Ω that this end's cable is made up to, and its source. Most types have none."""
    if (kind := circuit.type) is None:
        return None
    for link in kind.end(_role(end)).chain:
        if link.kind == "cable" and link.ohm:
            declared = kind.values.get(link.ohm) or kind.settings[link.ohm]
            entered = link.ohm in circuit.record.settings or link.ohm in end.settings
            source = "the plan" if entered else declared.source or declared.standing
            return kind.resolve(circuit.record.settings, end.settings)[link.ohm], source
    return None


def check(derived: Derived) -> Iterator[Finding]:
    for circuit in derived.circuits.all:
        for end in (*circuit.feeds, *circuit.relays):
            limit, ohm = loop_limit(circuit, end), cable_ohm(end.cable_m, end.cable_mm2)
            if limit and ohm > limit[0]:
                message = msg(
                    "The {end} loop of {circuit} is {ohm:.1f} Ω, and its type asks for {limit_ohm:g} Ω. "
                    "Use a cable with thicker cores, or a shorter one.",
                    end=noun(end).linked(end.id),
                    circuit=derived.names.of(circuit.record),
                    ohm=ohm,
                    limit_ohm=limit[0],
                )
                objects, figures = (end.id, circuit.record.id), (Figure(keys.LOOP_OHM, ohm, "Ω"),)
                yield Finding("cable-loop", "error", message, objects, source=limit[1], figures=figures)


def affected_inputs(derived: Derived, edit: PositionEdit) -> Iterator[object]:
    """Nothing: no position enters this check."""
    yield from ()


def _role(end: CircuitEnd) -> EndRole:
    return "feed" if isinstance(end, Feed) else "relay"
