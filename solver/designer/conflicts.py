"""Names the fewest given objects that together rule out a clean design."""

from collections.abc import Callable
from typing import NamedTuple

from ...model.checks.finding import Fix
from ...model.core.messages import Message, joined, listed, msg
from ...model.core.records import Joint, Node, Record
from ...model.core.union_find import UnionFind
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived


class Conflict(NamedTuple):
    """Why a design is not clean, with the ids of the objects that cause it."""

    message: str
    objects: tuple[str, ...]
    fix: Fix | None = None  # What would do. It is for the plan as it was given, which is then designed again.
    own_choice: bool = False  # Nothing that was entered is to blame.


class Requirement(NamedTuple):
    """What the given objects ask of the design."""

    text: Callable[[], Message]  # Worded only if it is part of a conflict.
    objects: tuple[str, ...]


def of_requirements(trial: Derived, requirements: list[Requirement]) -> Conflict:
    """A boundary inside a turnout or crossing that they name is the cause: the frog leads round it."""
    texts = joined(dict.fromkeys(each.text() for each in requirements), "; ")
    message = msg("These cannot all hold, wherever a joint is added: {requirements}.", requirements=texts)
    objects = dict.fromkeys(key for each in requirements for key in each.objects)
    for node in [record for key in objects if isinstance(record := trial.plan.objects.get(key), Node)]:
        if inside := [joint for joint in _joints_in(trial, node) if joint.role == "boundary"]:
            advice = msg(
                "A boundary stands inside {node}: {joints}. Move it beyond the frog.",
                node=trial.names.of(node),
                joints=listed(map(trial.names.of, inside)),
            )
            message = joined([message, advice])
            objects |= dict.fromkeys(joint.id for joint in inside)
    return Conflict(message, tuple(objects))


def _joints_in(trial: Derived, node: Node) -> list[Joint]:
    """Those of the plan, not the trial's own, that stand between a node and its frogs."""
    inside = (r for part in trial.layout.node_stretches(node) for r in trial.layout.between(*part[:3]))
    return list({r.id: r for r in inside if isinstance(r, Joint) and not r.id.startswith("site:")}.values())


def of_ties(trial: Derived, circuit: TrackCircuit) -> Conflict:
    """For a circuit that is shorted or dead with a joint at every site: the wires and frogs that do it."""
    graph = trial.graph
    rails = {conductor for span in circuit.section.spans for conductor in graph.rails_of(span)}
    edges = [edge for edge in graph.edges if graph.conductor[edge.a] in rails]
    number = {v: 2 * index for index, v in enumerate(sorted({v for edge in edges for v in edge[:2]}))}
    spans = (graph.spans[span] for span in circuit.section.spans)
    limit = trial.rules.dead_section_m.value
    across = [(graph.edges[s.left].a, graph.edges[s.right].a) for s in spans if s.length_m > limit]

    def clashes(owners: list[str]) -> bool:
        # Item 2i is "vertex i is +", and 2i + 1 "vertex i is -".
        tied = [(*e[:2], 0) for e in edges if e.kind not in ("wire", "frog") or e.owner in owners]
        links = [*tied, *((a, b, 1) for a, b in across)]
        same = UnionFind(
            2 * len(number), ((number[a] + k, number[b] + (k ^ odd)) for a, b, odd in links for k in (0, 1))
        )
        return any(same.find(item) == same.find(item + 1) for item in number.values())

    # Frogs are tried first, so that a wire is blamed where one will do.
    needed = list(dict.fromkeys(e.owner for kind in ("frog", "wire") for e in edges if e.kind == kind))
    for owner in list(needed):
        if clashes(fewer := [other for other in needed if other != owner]):
            needed = fewer
    records = [trial.plan.get(Record, owner) for owner in needed]
    records += [joint for node in records if isinstance(node, Node) for joint in _joints_in(trial, node)]
    message = msg(
        "No added joint can give {circuit} two legs, because of {causes}. Move or delete one.",
        circuit=trial.names.of(circuit.record),
        causes=listed(map(trial.names.of, records)) or msg("a loop of its track"),
    )
    return Conflict(message, (*(record.id for record in records), circuit.record.id))
