"""What the label of each object says."""

from collections.abc import Sequence
from typing import NamedTuple

from ...model.core.kilometres import format_km
from ...model.core.records import (
    Annotation,
    Cabinet,
    Circuit,
    CircuitEnd,
    Derailer,
    Joint,
    LevelCrossing,
    Node,
    Record,
    Signal,
    Track,
    Wire,
)
from ...model.core.roads import parts_of
from ...model.topology.derived import Derived
from ...model.topology.positions import Positions
from ...model.topology.track_layout import forks
from .layers import KILOMETRAGE_LABELS
from .text_metrics import TEXT_MM, one_line, text_width

ROW_MM = 1.6 * TEXT_MM + 0.02
GAP_MM = 0.5
_LAYERS = {Circuit: "CIRCUIT_NAMES", Node: "TURNOUT_NAMES", Signal: "SIGNAL_NAMES", Track: "TRACK_NAMES"}


class LabelLine(NamedTuple):
    """One line of a label."""

    layer: str
    text: str


def label_lines(derived: Derived, record: Record) -> list[LabelLine]:
    """From the top: its names, and then its kilometrage."""
    if isinstance(record, Annotation):  # It draws its own text.
        return []
    layer = _LAYERS.get(type(record), "EQUIPMENT_NAMES")
    lines = [LabelLine(layer, text) for name in _names(derived, record) if (text := one_line(name).strip())]
    if (km := _kilometrage(derived, record)) is not None:
        lines.append(LabelLine(KILOMETRAGE_LABELS, format_km(km)))
    return lines


def label_size(lines: Sequence[LabelLine]) -> tuple[float, float]:
    """Half the width and half the height of the room that a label needs."""
    return max(text_width(line.text) for line in lines) / 2 + GAP_MM, len(lines) * ROW_MM / 2


def stub_label(derived: Derived, wire: Wire) -> str:
    """What stands at both stubs of a wire, and at no other's. A letter could be read as part of a name."""
    return f"#{derived.cached_by_topology(_wire_numbers)[wire.id]}"


def _wire_numbers(derived: Derived) -> dict[str, int]:
    return {wire.id: number for number, wire in enumerate(derived.plan.all(Wire), 1)}


def _names(derived: Derived, record: Record) -> list[str]:
    if isinstance(record, CircuitEnd):
        circuit = derived.circuits.of_span(derived.graph.leads[record.id].span)
        served = _names(derived, circuit.record) if circuit else ["?"]
        return served + ([derived.plan.get(Cabinet, record.cabinet).name] if record.cabinet else [])
    if isinstance(record, Circuit):
        return [record.name if one_line(record.name).strip() else "?"]
    if isinstance(record, Track) and not record.name_drawn:
        return []
    if isinstance(record, LevelCrossing) and parts_of(derived.plan, record)[0].id != record.id:
        return []
    return [getattr(record, "name", "")]


def _kilometrage(derived: Derived, record: Record) -> float | None:
    if isinstance(record, Node) and forks(record):
        return derived.cached_by_topology(_positions).of_node(record).km
    if isinstance(record, Signal | Derailer) or (
        isinstance(record, Joint) and _speaks_for_its_place(derived, record)
    ):
        return derived.cached_by_topology(_positions).at(record.track, record.at_m).km
    return None


def _positions(derived: Derived) -> Positions:
    return derived.positions


def _speaks_for_its_place(derived: Derived, joint: Joint) -> bool:
    """Of boundary joints abreast, only the first has the kilometrage."""
    if joint.role != "boundary":
        return False
    abreast = derived.layout.between(joint.track, joint.at_m - 1e-6, joint.at_m + 1e-6)
    return all(joint.id <= r.id for r in abreast if isinstance(r, Joint) and r.role == "boundary")
