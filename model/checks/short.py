"""`short`: both legs of a circuit, or its signal rail and other track, are one conductor."""

from collections import defaultdict
from collections.abc import Iterator

from ..core.graphs import fewest_steps
from ..core.messages import joined, msg
from ..core.records import Joint, Jumper, Node, Side, other
from ..core.union_find import UnionFind
from ..topology.circuits import TrackCircuit
from ..topology.derived import Derived
from ..topology.incremental import PositionEdit
from ..topology.rail_graph import RailGraph
from ..topology.track_layout import forks, merged_stretches
from .finding import Finding, complaints
from .wording import name_list


def check(derived: Derived) -> Iterator[Finding]:
    graph = derived.graph
    uncut = _uncut_frogs(derived)
    whole = (edge[:2] for edge in graph.edges if edge.kind != "frog" or edge.owner not in uncut)
    without_frogs = UnionFind(graph.size, whole)
    leaks: dict[tuple[str, ...], list[TrackCircuit]] = defaultdict(list)
    for circuit in derived.circuits.all:
        section = circuit.section
        if circuit.record.id != section.circuits[0].id:
            continue
        if len(section.circuits) > 1:
            message = msg(
                "No boundary separates {circuits}: their rails are one. Put joints between them.",
                circuits=name_list(derived, section.circuits),
            )
            yield Finding(
                "short",
                "error",
                message,
                tuple(record.id for record in section.circuits),
                figures=complaints("short", "no_boundary"),
            )
        frogs = [node for node in section.nodes if node.id in uncut] if circuit.shorted else []
        yield from (_at_frog(derived, circuit, node) for node in frogs)
        a, b = _legs_at(graph, circuit)
        if frogs:
            continue  # The turnout's jumper shorts the circuit too, until the same joints are put in.
        if circuit.shorted and without_frogs.find(a) == without_frogs.find(b):
            yield _along_path(derived, circuit, _path(graph, a, b, uncut))
        elif circuit.shorted or circuit.leaks:
            for objects in _leaks(derived, circuit):
                leaks[objects].append(circuit)
    for objects, circuits in leaks.items():
        yield _leak_finding(derived, objects, circuits)


def affected_inputs(derived: Derived, edit: PositionEdit) -> Iterator[object]:
    """No length enters this check, but a circuit with no feed is traced from where its name stands."""
    return (_legs_at(derived.graph, circuit) for circuit in edit.circuits(derived))


def _uncut_frogs(derived: Derived) -> set[str]:
    """The nodes in which unbroken rail runs from both stock rails to a frog."""
    layout = derived.layout

    def is_cut(node: Node, leg_index: int, fork_index: int) -> bool:
        inner: Side = "right" if leg_index == 0 else "left"
        start = layout.leaving(forks(node)[fork_index][leg_index])
        parts = zip(layout.run(start)[0], layout.stretches(start, layout.frog_m(node)), strict=False)
        return any(
            isinstance(joint, Joint)
            and stretch.from_m <= joint.at_m <= stretch.to_m
            and heading.rail(inner).rail in joint.rails
            for (heading, _), stretch in parts
            for joint in layout.on_track(stretch.track)
        )

    return {
        node.id
        for node in derived.plan.all(Node)
        for fork_index in range(len(forks(node)))
        if not is_cut(node, 0, fork_index) and not is_cut(node, 1, fork_index)
    }


def _legs_at(graph: RailGraph, circuit: TrackCircuit) -> tuple[int, int]:
    """A vertex on each rail, at the feed if there is one."""
    if circuit.feeds:
        return graph.leads[circuit.feeds[0].id][:2]
    span = graph.spans[graph.span_at(circuit.record.track, circuit.record.at_m)]
    return graph.edges[span.left].a, graph.edges[span.right].a


def _at_frog(derived: Derived, circuit: TrackCircuit, node: Node) -> Finding:
    message = msg(
        "The frog of {node} shorts {circuit}. Cut both rails of one route before the frog, "
        "and jumper the outer rails.",
        node=derived.names.of(node),
        circuit=derived.names.of(circuit.record),
    )
    return Finding(
        "short",
        "error",
        message,
        (node.id, circuit.record.id),
        merged_stretches(derived.layout.node_stretches(node)),
        figures=complaints("short", "frog"),
    )


def _path(graph: RailGraph, start: int, goal: int, uncut: set[str]) -> list[int]:
    """The fewest edges from the goal back to the start, past no frog that is reported already."""

    def steps(vertex: int) -> Iterator[tuple[int, int]]:
        for index in graph.edges_at[vertex]:
            edge = graph.edges[index]
            if edge.kind != "frog" or edge.owner not in uncut:
                yield edge.a + edge.b - vertex, index

    return fewest_steps(start, goal, steps)[::-1]


def _along_path(derived: Derived, circuit: TrackCircuit, path: list[int]) -> Finding:
    graph = derived.graph
    edges = [graph.edges[index] for index in path]
    owners = list(dict.fromkeys(edge.owner for edge in edges if edge.kind in ("wire", "frog", "feeder")))
    message = msg(
        "The two rails of {circuit} are one conductor, through {path}. Cut or move that path.",
        circuit=derived.names.of(circuit.record),
        path=name_list(derived, owners) or msg("a loop of track"),
    )
    return Finding(
        "short",
        "error",
        message,
        (*owners, circuit.record.id),
        graph.stretches(path),
        figures=complaints("short", "both_legs"),
    )


def _leaks(derived: Derived, circuit: TrackCircuit) -> list[tuple[str, ...]]:
    """The objects past which a signal rail leaves the circuit, a tuple for each cause."""
    graph, sections = derived.graph, derived.sections
    vertices = {
        vertex
        for span in circuit.section.spans
        for index in (graph.spans[span].left, graph.spans[span].right)
        for vertex in graph.edges[index][:2]
    }
    exits: dict[int, list[str]] = {leg: [] for leg in circuit.conductors}
    for joint in circuit.section.joints:
        spans = [graph.span_at(joint.track, joint.at_m, up) for up in (False, True)]
        if joint.rail != "both" and not any(sections.of_span(span).stagger for span in spans):
            before, after = (graph.edges[graph.spans[span].edge(other(joint.rail))] for span in spans)
            if before.b == after.a:
                exits.get(graph.conductor[after.a], []).append(joint.id)
    for edge in (graph.edges[index] for vertex in sorted(vertices) for index in graph.edges_at[vertex]):
        bonds = edge.kind == "wire" and not isinstance(derived.plan.objects[edge.owner], Jumper)
        if bonds or (edge.kind in ("wire", "frog") and not vertices.issuperset(edge[:2])):
            exits.get(graph.conductor[edge.a], []).append(edge.owner)
    for substation, vertex in graph.substations.items():
        if vertex in vertices:
            exits.get(graph.conductor[vertex], []).append(substation)
    causes = sorted((sorted(set(ids)) for ids in exits.values()), key=len)
    if not circuit.single_rail:
        return [(cause,) for leg in causes for cause in leg] or [()]
    # The rail with fewer ways out is taken for the signal rail. With as many, any of them may be the fault.
    tied = len(causes[0]) == len(causes[-1])
    return [tuple(sorted({*causes[0], *(causes[-1] if tied else ())}))]


def _leak_finding(derived: Derived, objects: tuple[str, ...], circuits: list[TrackCircuit]) -> Finding:
    names, causes = name_list(derived, circuits), name_list(derived, objects)
    if all(circuit.single_rail for circuit in circuits):
        key = "neither_rail_insulated"
        if causes:
            fault = msg(
                "Neither rail of {circuits} is insulated: the signal rail runs on at {causes}.",
                circuits=names,
                causes=causes,
            )
        else:
            fault = msg("Neither rail of {circuits} is insulated: the signal rail runs on.", circuits=names)
    else:
        key = "signal_rail"
        if causes:
            fault = msg(
                "A signal rail of {circuits} is joined to other track at {causes}.",
                circuits=names,
                causes=causes,
            )
        else:
            fault = msg("A signal rail of {circuits} is joined to other track.", circuits=names)
    at_joint = any(isinstance(derived.plan.objects[object_id], Joint) for object_id in objects)
    advice = msg("Insulate that rail too.") if at_joint else msg("Move that connection.")
    return Finding(
        "short",
        "error",
        joined([fault, advice]),
        (*objects, *(circuit.record.id for circuit in circuits)),
        figures=complaints("leak", key),
    )
