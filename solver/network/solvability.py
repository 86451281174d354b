"""Which circuits the solver can judge, and on which assumptions."""

from ...model.catalogue import RailProfile, rail_profile, track_data
from ...model.core.errors import TwinrailError
from ...model.core.messages import Message, msg
from ...model.core.node_kinds import OPEN_END
from ...model.core.records import Joint, Node, Track
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from .conditions import frequency_shares
from .data_range import beyond_rail_data
from .subnetworks import MAX_SPANS
from .two_ports import unusable_value

LONGEST_M = 20_000.0
MAX_RELAYS = 32
MAX_JOINTS = 200  # Their failures are studied in one dense matrix.


def unsolvable_reason(derived: Derived, circuit: TrackCircuit) -> str | None:
    """Why a circuit cannot be solved, or lies outside the range of its data, if so."""
    if circuit.invalid_reason or circuit.type is None:
        return circuit.invalid_reason
    section = circuit.section
    if ends := open_ends(derived, circuit):
        if not section.joints:
            return msg("it has no boundary, and runs off the plan, so its length is unknown")
        track = derived.names.of(derived.layout.first_leg(ends[0]).track)
        return msg("it runs off the plan at the open end of {track}, so its length is unknown", track=track)
    if section.length_m > LONGEST_M:
        return msg("it is longer than {km:g} km", km=LONGEST_M / 1000)
    if len(section.spans) > MAX_SPANS or len(circuit.relays) > MAX_RELAYS:
        return msg(
            "it has more than {spans} pieces of track or {relays} relays", spans=MAX_SPANS, relays=MAX_RELAYS
        )
    if len(_joints(derived, circuit)) > MAX_JOINTS:
        return msg("it has more than {joints} joints", joints=MAX_JOINTS)
    for span in section.spans:
        track = derived.plan.objects.get(derived.graph.spans[span].track)
        if (
            isinstance(track, Track)
            and track.rail_profile
            and not rail_profile(track.rail_profile, derived.plan)
        ):
            return msg("its rail profile, '{profile}', is not in the catalogue", profile=track.rail_profile)
    rails = _rails(derived, circuit)
    for end in (*circuit.feeds, *circuit.relays):
        values = circuit.type.resolve(circuit.record.settings, end.settings)
        if cause := unusable_value(values, circuit.type):
            return cause
        drift = [share * (circuit.frequency_hz or 0.0) for share in frequency_shares(values)]
        for rail in rails:
            if cause := beyond_rail_data(rail, min(drift), max(drift)):
                return cause
    return None


def require_solvable(derived: Derived, circuit: TrackCircuit) -> None:
    """Raises a `TwinrailError` with the `unsolvable_reason`, if there is one."""
    if reason := unsolvable_reason(derived, circuit):
        raise TwinrailError(
            msg(
                "Circuit {circuit} cannot be solved: {reason}",
                circuit=derived.names.of(circuit.record),
                reason=reason,
            )
        )


def open_ends(derived: Derived, circuit: TrackCircuit) -> list[Node]:
    """Those at which an insulated rail of a circuit leaves the plan. At a buffer stop, the rails end."""
    graph, ends = derived.graph, (node for node in circuit.section.nodes if node.type == OPEN_END)
    return [
        node
        for node in ends
        if not circuit.insulated.isdisjoint(graph.rails_of(graph.span_at(*derived.layout.first_leg(node))))
    ]


def _rails(derived: Derived, circuit: TrackCircuit) -> list[RailProfile]:
    """The rail profiles under a circuit, by name."""
    tracks = (derived.plan.objects.get(derived.graph.spans[span].track) for span in circuit.section.spans)
    default = circuit.type.rail_profile if circuit.type else ""
    names = {track.rail_profile or default for track in tracks if isinstance(track, Track)}
    return list(filter(None, (rail_profile(name, derived.plan) for name in sorted(names))))


def _joints(derived: Derived, circuit: TrackCircuit) -> set[str]:
    """The ids of those inside it, and of those at its boundaries, however staggered."""
    sections = derived.sections
    records = [
        record
        for stretch in sections.stretches(circuit.section)
        for record in derived.layout.between(stretch.track, stretch.from_m, stretch.to_m)
    ]
    for index in sections.boundaries_of([circuit.section.index]):
        records += sections.boundaries[index].joints
    return {record.id for record in records if isinstance(record, Joint)}


def assumed_rails(derived: Derived, circuit: TrackCircuit) -> dict[str, Message]:
    """The rail profiles under a circuit whose figures are assumed: titles, by name in `Rating.assumed`."""
    names = sorted({rail.name for rail in _rails(derived, circuit) if rail.standing == "assumed"})
    return {f"rail {name}": msg("Rail {profile}", profile=name) for name in names}


def assumed_values(circuit: TrackCircuit, on_a_plan: bool = True) -> tuple[str, ...]:
    """The names of the assumed values in use. One that the circuit's settings replace is not."""
    if circuit.type is None:
        return ()
    of_type = {**circuit.type.values, **circuit.type.settings}
    names = [name for name in of_type if name not in circuit.record.settings]
    of_track = [name for name, value in track_data().values.items() if value.standing == "assumed"]
    return (
        *(name for name in names if of_type[name].standing == "assumed"),
        *(of_track if on_a_plan else ()),
    )
