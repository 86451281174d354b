"""railML 2 connections: which meets which, and the switches and crossings that they make."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from ....core.messages import msg
from ...common.report import Report
from ...common.xml_values import enum_value
from .tracks import OVERHANG_M, SAME_M, SourceTrack, label


@dataclass(eq=False)
class Connection:
    """A <connection>, with the one that it meets."""

    element: Element
    track: SourceTrack
    owner: Element  # A track's begin or end, a switch or a crossing.
    partner: "Connection | None" = None

    @property
    def at_an_end(self) -> bool:
        return self.owner in (self.track.begin, self.track.end)


@dataclass(eq=False)
class Fork:
    """A switch or crossing on a track. A turnout has one of the two branches, and a crossing both."""

    element: Element
    track: SourceTrack
    at_m: float
    incoming: Connection | None = None
    outgoing: Connection | None = None
    is_crossing: bool = False
    turned: bool = False  # It faces the other way than the file states.
    # The same crossing, where the other track has written it first; and whether that runs the same way.
    twin: "tuple[Fork, bool] | None" = None
    # Where the track itself ends at the fork, beside the branch: the end of the track that carries on.
    onward: Connection | None = None

    @property
    def branch(self) -> Connection:
        branch = self.outgoing or self.incoming
        assert branch
        return branch


@dataclass
class Connections:
    """All the connections of a file, and the forks of each track."""

    of: dict[Element, list[Connection]] = field(default_factory=lambda: defaultdict(list))  # By owner.
    forks: dict[SourceTrack, list[Fork]] = field(default_factory=dict)  # In order along the track.

    def at(self, end: Element) -> Connection | None:
        """The connection by which a track's begin or end meets something."""
        return next((connection for connection in self.of[end] if connection.partner), None)


def connect(tracks: list[SourceTrack], faces_back: Callable[[Fork], bool], report: Report) -> Connections:
    """Pair the tracks' connections, and find their forks. A turnout that `faces_back` is turned round."""
    connections = Connections()
    sites = {t: [e for e in t.element.iter() if e.tag in ("switch", "crossing")] for t in tracks}
    for track in tracks:
        for owner in (track.begin, track.end, *sites[track]):
            elements = owner.findall("connection")
            if owner in (track.begin, track.end):
                for extra in elements[1:]:
                    report.leave_out(msg("second connection of one track end"), label(extra))
                del elements[1:]
            connections.of[owner] = [Connection(element, track, owner) for element in elements]
    _pair([connection for owned in connections.of.values() for connection in owned], report)
    for track in tracks:
        forks = [fork for site in sites[track] for fork in _forks(site, track, connections, report)]
        for fork in forks:
            if not fork.is_crossing and faces_back(fork):
                fork.incoming, fork.outgoing, fork.turned = fork.outgoing, fork.incoming, True
                remark = msg("switch whose coordinates show it facing the other way, turned round")
                report.repair(remark, label(fork.element))
            end, end_m = (track.end, track.length_m) if fork.outgoing else (track.begin, 0.0)
            if abs(fork.at_m - end_m) < SAME_M and (connection := connections.at(end)):
                fork.onward = connection.partner
        # At one place, toe meets toe.
        connections.forks[track] = sorted(forks, key=lambda fork: (fork.at_m, fork.outgoing is not None))
    _find_twins(connections)
    return connections


def _pair(connections: list[Connection], report: Report) -> None:
    """Ids may be missing or used twice, so two that name each other go first."""
    waiting: dict[tuple[str, str], list[Connection]] = defaultdict(list)
    for connection in connections:
        key, ref = connection.element.get("id", ""), connection.element.get("ref", "")
        if key and ref and waiting[ref, key]:
            connection.partner = waiting[ref, key].pop()
            connection.partner.partner = connection
        else:
            waiting[key, ref].append(connection)
    free: dict[str, list[Connection]] = defaultdict(list)
    for connection in (c for c in connections if not c.partner):
        # Some exporters refer to the track's end or to the switch, instead of to its connection.
        for name in {connection.element.get("id", ""), connection.owner.get("id", "")} - {""}:
            free[name].append(connection)
    for connection in connections:
        named = free.get(connection.element.get("ref", ""), [])
        if connection.partner or len(named) != 1:
            continue
        if not named[0].partner and named[0].owner is not connection.owner:
            connection.partner, named[0].partner = named[0], connection
            report.repair(msg("connection that is not named in return, joined"), label(connection.element))
    for connection in (c for c in connections if not c.partner):
        report.leave_out(msg("connection that leads to nothing"), label(connection.element))


def _forks(site: Element, track: SourceTrack, connections: Connections, report: Report) -> list[Fork]:
    at_m = track.position(site)
    if at_m is None or not connections.of[site]:
        report.leave_out(
            msg("{kind} with no position", kind=site.tag)
            if at_m is None
            else msg("{kind} with no connection", kind=site.tag),
            label(site),
        )
        return []
    if abs(track.clamped(at_m) - at_m) > OVERHANG_M:
        report.repair(msg("{kind} past its track's end, moved to that end", kind=site.tag), label(site))
    at_m = track.clamped(at_m)
    branches = [connection for connection in connections.of[site] if connection.partner]
    _hand_over(branches, at_m, 2 if site.tag == "crossing" else 1, connections)
    branches = branches or [
        min(connections.of[site], key=lambda c: enum_value(c.element, "course") == "straight")
    ]
    outgoing = {branch: _is_outgoing(branch, report) for branch in branches}
    if site.tag == "switch":
        if len(branches) > 1:
            report.repair(msg("switch with several branches, made one turnout for each"), label(site))
        return [Fork(site, track, at_m, *((None, b) if outgoing[b] else (b, None))) for b in branches]
    ordered = sorted(branches, key=lambda branch: outgoing[branch])
    for extra in ordered[1:-1]:
        report.leave_out(msg("fifth leg of a crossing"), label(extra.element))
    if len(ordered) > 1:
        return [Fork(site, track, at_m, ordered[0], ordered[-1], is_crossing=True)]
    legs = (None, ordered[0]) if outgoing[ordered[0]] else (ordered[0], None)
    return [Fork(site, track, at_m, *legs, is_crossing=True)]


def _hand_over(branches: list[Connection], at_m: float, needed: int, connections: Connections) -> None:
    """At a track's very end, a switch may also hold the connection by which the track itself goes on."""
    if len(branches) <= needed:
        return
    track = branches[0].track
    for end, end_m, outwards in ((track.begin, 0.0, "incoming"), (track.end, track.length_m, "outgoing")):
        beyond = [branch for branch in branches if enum_value(branch.element, "orientation") == outwards]
        if abs(at_m - end_m) < SAME_M and beyond and not connections.at(end) and len(branches) > needed:
            onward = min(beyond, key=lambda branch: enum_value(branch.element, "course") != "straight")
            branches.remove(onward)
            onward.owner = end
            connections.of[end] = [onward]


def _is_outgoing(branch: Connection, report: Report) -> bool:
    orientation = enum_value(branch.element, "orientation")
    if orientation in ("incoming", "outgoing"):
        return orientation == "outgoing"
    if branch.owner.tag == "switch":
        remark = msg("switch with no orientation, taken to have a branch that runs the way of its track")
        report.assume(remark, label(branch.owner))
    return not branch.partner or branch.partner.owner is not branch.partner.track.end


def _find_twins(connections: Connections) -> None:
    """Where two tracks both run through a crossing, each writes it, and the two refer to each other."""
    seen: dict[Element, Fork] = {}
    for fork in (fork for forks in connections.forks.values() for fork in forks if fork.is_crossing):
        partners = [branch.partner for branch in (fork.incoming, fork.outgoing) if branch and branch.partner]
        owners = {partner.owner for partner in partners}
        first = seen.get(partners[0].owner) if len(owners) == 1 else None
        theirs = [b.partner for b in (first.incoming, first.outgoing) if b and b.partner] if first else []
        if first and theirs and all(partner.owner is fork.element for partner in theirs):
            opposed = len(partners) == 2 and partners[0] is first.incoming
            fork.twin = first, not opposed
        else:
            seen[fork.element] = fork
