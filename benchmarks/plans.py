"""Plans of any size for the benchmarks: copies of `nl-station` end to end, as one double-track line.

The rails run on from each station into the next, and every station is cross-bonded, so the whole plan is one
electrical network. A record's id is that in the example, a dot, and the number of its station, from 0.
"""

from typing import Any

import msgspec
from twinrail import examples
from twinrail.model import Plan, edits
from twinrail.model.core.node_kinds import LINK, OPEN_END
from twinrail.model.records import (
    AnyRecord,
    Cabinet,
    Circuit,
    CircuitEnd,
    CrossBond,
    ImpedanceBond,
    Joint,
    NoCircuit,
    Node,
    Numbers,
    OnTap,
    Record,
    Substation,
    Track,
    Wire,
)

_IDS = ("id", "track", "other", "object", "cabinet", "end", "circuit")


def line_of_stations(circuits: int, station: Plan | None = None) -> Plan:
    """With the whole number of stations that comes nearest to so many circuits.

    `station` stands in for the example, from which it must be made.
    """
    station = station or examples.example("nl-station")
    count = max(1, round(circuits / len(station.all(Circuit))))
    ends = sorted((node for node in station.all(Node) if node.type == OPEN_END), key=lambda n: (n.x, n.y))
    west, east = ends[: len(ends) // 2], ends[len(ends) // 2 :]
    joined = {a.id: b.id for a, b in zip(west, east, strict=True)}
    kilometres = [km for t in station.all(Track) for km in (t.km_start, t.km_end) if km is not None]
    width_mm, length_km = east[0].x - west[0].x, max(kilometres) - min(kilometres)

    def copy(value: Any, key: str, number: int) -> Any:
        if isinstance(value, dict):
            return value if key == "labels" else {k: copy(item, k, number) for k, item in value.items()}
        if key in ("start", "end") and not isinstance(value, str):
            node, port = value
            if node in joined and number:
                return f"{joined[node]}.{number - 1}", "b"
            return f"{node}.{number}", "a" if node in joined.values() and number < count - 1 else port
        if key in ("via", "points"):
            return [(x + number * width_mm, y) for x, y in value]
        if key in ("km_start", "km_end"):
            return round(value + number * length_km, 3)
        if key in (*_IDS, "name"):
            return f"{value}.{number}"
        return value + number * width_mm if key == "x" else value

    records, register = [], []
    originals, numbers = msgspec.to_builtins((_connected(station, joined), station.header.numbers))
    for number in range(count):
        register += (copy(entry, "", number) for entry in numbers)
        for original in originals:
            link = original["id"] in joined.values() and number < count - 1
            if original["id"] not in joined or not number:
                records.append(copy(original, "", number) | ({"type": LINK} if link else {}))
    header = msgspec.structs.replace(
        station.header,
        title=f"A line of {count} stations",
        numbers=msgspec.convert(register, tuple[Numbers, ...]),
    )
    return Plan(msgspec.convert(records, list[AnyRecord]), header)


def unbonded(plan: Plan) -> Plan:
    """With its tracks, boundaries and circuits, and nothing of what a design adds."""

    def is_designed(record: Record) -> bool:
        inner_joint = isinstance(record, Joint) and record.role == "internal"
        return inner_joint or isinstance(record, Cabinet | CircuitEnd | ImpedanceBond | Substation | Wire)

    return edits.delete(plan, *(record.id for record in plan.objects.values() if is_designed(record)))


def _connected(station: Plan, west_ends: dict[str, str]) -> list[Record]:
    """With a cross bond and a substation at the first impedance bonds, and no circuit on the way to them."""
    tracks = [track.id for track in station.all(Track) if track.start.node in west_ends]
    bonds = sorted(station.all(ImpedanceBond), key=lambda bond: bond.at_m)
    a, b = (OnTap(next(bond.id for bond in bonds if bond.track == track)) for track in tracks)
    return [
        *station.objects.values(),
        *(NoCircuit(id=f"nc{track}", track=track, at_m=10) for track in tracks),
        CrossBond(id="xb", a=a, b=b, length_m=8),
        Substation(id="ss", to=b, name="OS"),
    ]
