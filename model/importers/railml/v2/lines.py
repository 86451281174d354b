"""Cuts railML 2 tracks into lines at their switches and crossings, and joins the lines up."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from typing import NamedTuple
from xml.etree.ElementTree import Element

from ....core.graphs import reachable
from ....core.messages import msg
from ....core.node_kinds import BUFFER_STOP, LINK, OPEN_END
from ....core.records import Port
from ...common.imported_network import ImportedNetwork, ImportedTrack, Junction, Leg
from ...common.report import Report
from ...common.splitting import split_lines
from ...common.xml_values import enum_value
from .branch_sides import ForkJunction
from .connections import Connection, Connections, Fork
from .coordinates import Traces, part
from .tracks import SAME_M, SourceTrack, label, name_of


class SourcePlace(NamedTuple):
    """A position on a line of the network, in metres from its start."""

    line: str
    at_m: float
    forward: bool  # Whether the line runs the way of the track that was asked about.


class _LinePiece(NamedTuple):
    """The part of a source track that became the line with this key."""

    from_m: float
    to_m: float
    key: str


class _LooseEnd(NamedTuple):
    """An end of a line that has no junction yet."""

    line: ImportedTrack
    is_start: bool


class SourceLines:
    """Fills a network with lines and junctions, and then tells where a track's positions have gone."""

    def __init__(
        self,
        network: ImportedNetwork,
        connections: Connections,
        shapes: dict[Fork, ForkJunction],
        traces: Traces,
        report: Report,
    ) -> None:
        self.network, self._connections, self._report = network, connections, report
        self._pieces: dict[SourceTrack, list[_LinePiece]] = defaultdict(list)
        self._sockets: dict[Connection, Leg | _LooseEnd] = {}
        self._legs: dict[Fork, tuple[Leg, Leg]] = {}
        self._add_forks(shapes)
        for track, forks in connections.forks.items():
            self._cut(track, forks, traces)
        self._join()
        self.at_leg: dict[Leg, SourcePlace] = {}  # Forward is away from the junction.
        for key, line in network.lines.items():
            for leg, at_m, forward in ((line.start, 0.0, True), (line.end, line.length_m, False)):
                if leg:
                    self.at_leg[leg] = SourcePlace(key, at_m, forward)

    def place(self, track: SourceTrack, at_m: float) -> SourcePlace | None:
        """What stands at a switch stands before its toe, where it holds for both routes."""
        forks = self._connections.forks[track]
        first = bisect_left(forks, at_m - SAME_M, key=lambda fork: fork.at_m)
        for fork in (fork for fork in forks[first : first + 2] if fork.at_m <= at_m + SAME_M):
            for leg, ahead in zip(self._legs[fork], (False, True), strict=True):
                if leg.port == "toe" and (toe := self.at_leg.get(leg)):
                    return toe._replace(forward=toe.forward == ahead)
        if not (pieces := self._pieces[track]):
            return None
        piece = pieces[max(bisect_right(pieces, at_m, key=lambda piece: piece.from_m) - 1, 0)]
        return SourcePlace(piece.key, min(max(at_m, piece.from_m), piece.to_m) - piece.from_m, True)

    def finish(self) -> None:
        """Give the lines their kilometrage and wiring, cutting them where either changes."""
        cuts: dict[str, list[float]] = {p.key: [] for pieces in self._pieces.values() for p in pieces}
        for track, pieces in self._pieces.items():
            for at_m in track.changes() if pieces else ():
                piece = pieces[max(bisect_right(pieces, at_m, key=lambda piece: piece.from_m) - 1, 0)]
                cuts[piece.key].append(at_m - piece.from_m)
        parts = split_lines(self.network, cuts)
        for track, pieces in self._pieces.items():
            for piece in pieces:
                for offset, line in parts[piece.key]:
                    from_m = piece.from_m + offset
                    line.km_start, line.km_end = track.kilometres(from_m, from_m + line.length_m)
                    line.electrified = track.is_wired(from_m + line.length_m / 2)
        self._spread_wiring()

    def _add(self, junction: Junction) -> str:
        key = f"j{len(self.network.junctions)}"
        self.network.junctions[key] = junction
        return key

    def _add_line(self, line: ImportedTrack) -> str:
        key = f"l{len(self.network.lines)}"
        self.network.lines[key] = line
        return key

    def _add_forks(self, shapes: dict[Fork, ForkJunction]) -> None:
        keys = {fork: self._add(shape.junction) for fork, shape in shapes.items()}
        twins = [(f, *f.twin) for forks in self._connections.forks.values() for f in forks if f.twin]
        crossed = {first for _, first, _ in twins}
        for fork, shape in shapes.items():
            self._legs[fork] = Leg(keys[fork], shape.behind), Leg(keys[fork], shape.ahead)
            branches: tuple[tuple[Connection | None, Port], ...] = (
                (fork.incoming, shape.incoming),
                (fork.outgoing, shape.outgoing),
            )
            for branch, port in branches:
                if branch and fork not in crossed:
                    self._sockets[branch] = Leg(keys[fork], port)
        for fork, first, same_way in twins:
            behind, ahead = Leg(keys[first], shapes[first].incoming), Leg(keys[first], shapes[first].outgoing)
            self._legs[fork] = (behind, ahead) if same_way else (ahead, behind)

    def _cut(self, track: SourceTrack, forks: list[Fork], traces: Traces) -> None:
        places = [0.0, *(fork.at_m for fork in forks), track.length_m]
        legs = [None, *(leg for fork in forks for leg in self._legs[fork]), None]
        for index in range(len(forks) + 1):
            from_m, to_m = places[index : index + 2]
            start, end = legs[2 * index : 2 * index + 2]
            tip, leg = (track.begin, end) if start is None else (track.end, start)
            if leg and not (start and end) and to_m - from_m < SAME_M and tip.find("bufferStop") is None:
                # The fork stands at the track's very end: its leg is whatever the track meets there.
                if connection := self._connections.at(tip):
                    self._sockets[connection] = leg
                continue
            line = ImportedTrack(
                source_id=track.element.get("id", ""),
                name=name_of(track.element),
                start=start,
                end=end,
                length_m=to_m - from_m,
                points=part(traces.get(track, []), from_m, to_m),
                main=enum_value(track.element, "type") == "maintrack",
                km_line=track.line_name,
                guessed=frozenset({"length_m"} if track.length_guessed else ()),
            )
            self._pieces[track].append(_LinePiece(from_m, to_m, self._add_line(line)))
            if start is None:
                self._end(track, track.begin, _LooseEnd(line, True))
            if end is None:
                self._end(track, track.end, _LooseEnd(line, False))

    def _end(self, track: SourceTrack, tip: Element, loose: _LooseEnd) -> None:
        if connection := self._connections.at(tip):
            self._sockets[connection] = loose
            return
        mark = next((e for e in tip if e.tag in ("bufferStop", "openEnd", "macroscopicNode")), None)
        if mark is None:
            self._report.assume(
                msg("track end that meets nothing, taken as an open end"), label(track.element)
            )
            mark = Element("openEnd")
        junction = Junction(
            source_id=mark.get("id") or tip.get("id", ""),
            name=name_of(mark),
            type=BUFFER_STOP if mark.tag == "bufferStop" else OPEN_END,
        )
        _attach(loose, Leg(self._add(junction), "end"))

    def _join(self) -> None:
        done: set[Connection] = set()
        for connection, here in self._sockets.items():
            partner = connection.partner
            if not partner or partner in done:
                continue
            done.add(connection)
            there = self._sockets.get(partner)
            if there is None:
                self._report.leave_out(msg("connection to something left out"), label(connection.element))
            elif isinstance(here, Leg) and isinstance(there, Leg):
                source_id = connection.element.get("id", "")
                self._add_line(
                    ImportedTrack(source_id=source_id, start=here, end=there, length_m=0, electrified=None)
                )
            elif isinstance(here, _LooseEnd) and isinstance(there, _LooseEnd):
                key = self._add(Junction(source_id=connection.element.get("id", ""), type=LINK))
                _attach(here, Leg(key, "a"))
                _attach(there, Leg(key, "b"))
            elif isinstance(here, _LooseEnd) and isinstance(there, Leg):
                _attach(here, there)
            elif isinstance(here, Leg) and isinstance(there, _LooseEnd):
                _attach(there, here)

    def _spread_wiring(self) -> None:
        """The file only tells of changes, so a state holds on through the tracks that say nothing."""
        lines = self.network.lines
        unstated = [line for line in lines.values() if line.electrified is None]
        junctions = {
            key: [leg.junction for leg in (line.start, line.end) if leg] for key, line in lines.items()
        }
        meeting: dict[str, list[str]] = defaultdict(list)
        for key in lines:
            for junction in junctions[key]:
                meeting[junction].append(key)

        def unstated_neighbours(key: str) -> list[str]:
            return [other for j in junctions[key] for other in meeting[j] if lines[other].electrified is None]

        for state in (True, False):
            starts = [key for key, line in lines.items() if line.electrified is state]
            for key in reachable(starts, unstated_neighbours):
                lines[key].electrified = state
        if len(unstated) == len(lines):
            self._report.assume(msg("all track taken as electrified, as the file does not say"))
        for line in unstated:
            line.electrified = line.electrified is not False
            line.guessed |= {"electrified"}
        if len(unstated) < len(lines):
            for remark, state in (
                (msg("track that does not say, taken as electrified"), True),
                (msg("track that does not say, taken as not electrified"), False),
            ):
                if names := dict.fromkeys(line.label for line in unstated if line.electrified is state):
                    self._report.assume(remark, *names)


def _attach(loose: _LooseEnd, leg: Leg) -> None:
    if loose.is_start:
        loose.line.start = leg
    else:
        loose.line.end = leg
