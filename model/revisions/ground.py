"""Lays the track of one plan over that of another: which nodes are the same, and which places."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

from ..core.node_kinds import LINK, PORTS
from ..core.plan import Plan
from ..core.records import Node, Record, Track
from ..topology.track_layout import Heading
from .runs import Alignment, Runs, TrackRun

R = TypeVar("R", bound=Record)

SAME_PLACE_M = 0.02  # Splitting and reversing round to the millimetre.
_ROUNDS = 4


def name_of(record: Record) -> str:
    return getattr(record, "name", "")


def may_be_one(was: Record, now: Record) -> bool:
    """Two ids from a source that differ settle it: those are two objects."""
    return type(was) is type(now) and (
        was.source_id == now.source_id or not (was.source_id and now.source_id)
    )


def sharing(old: Iterable[R], new: Iterable[R], key: Callable[[R], Hashable]) -> list[tuple[R, R]]:
    """The pairs that have a key which nothing else of their kind has. An empty key is none."""
    groups: dict[Hashable, tuple[list[R], list[R]]] = defaultdict(lambda: ([], []))
    for side, records in enumerate((old, new)):
        for record in records:
            if value := key(record):
                groups[type(record), value][side].append(record)
    return [(a[0], b[0]) for a, b in groups.values() if len(a) == len(b) == 1 and may_be_one(a[0], b[0])]


class Ground:
    """The track of two plans, aligned. `nodes` pairs their nodes, and `carry` maps a place across."""

    def __init__(self, old: Plan, new: Plan) -> None:
        self.old, self.new = old, new
        self.nodes: dict[str, str] = {}  # From the old id to the new.
        self._pair(lambda node: node.source_id)
        self._pair(lambda node: (node.id, node.x, node.y))
        named = self._pair(lambda node: node.name and (node.id, node.name))  # The tools give names, too.
        self._pair(lambda node: node.name and (node.name, PORTS[node.type]))
        self._drop_mismatches(named | self._pair(lambda node: node.type != LINK and node.id))
        self._pair(lambda node: node.type != LINK and (node.type, node.x, node.y))
        self._align()
        for _ in range(_ROUNDS):
            if not self._pair_by_place():
                break
            self._align()

    def carry(self, place: Heading, backwards: bool = False) -> Heading | None:
        """The same place and direction in the other plan, if it has that track."""
        run, metres, up = (self.new_runs if backwards else self.old_runs).place(place.track, place.at_m)
        for alignment in self.along.get(run, ()):
            if (
                -SAME_PLACE_M
                <= (there := alignment.carried(metres))
                <= alignment.target.length_m + SAME_PLACE_M
            ):
                carried = alignment.target.heading(there)
                return carried if (up == place.up) == alignment.same_way else carried.turned()
        return None

    def shift(self, was: Heading, now: Heading) -> tuple[float, bool] | None:
        """How far a place has moved up its new track, and whether its track still counts the same way.

        None where the two are not on one run.
        """
        run, metres, up = self.old_runs.place(was.track, was.at_m)
        target, there, up_now = self.new_runs.place(now.track, now.at_m)
        for alignment in self.along.get(run, ()):
            if alignment.target is target:
                moved = min((there - measured_m for measured_m in alignment.measured(metres)), key=abs)
                moved = 0.0 if abs(moved) <= SAME_PLACE_M else moved
                return moved if up_now else -moved, (up == up_now) == alignment.same_way
        return None

    def _free(self) -> tuple[list[Node], list[Node]]:
        taken = set(self.nodes.values())
        return (
            [node for node in self.old.all(Node) if node.id not in self.nodes],
            [node for node in self.new.all(Node) if node.id not in taken],
        )

    def _pair(self, key: Callable[[Node], Hashable]) -> set[str]:
        pairs = {was.id: now.id for was, now in sharing(*self._free(), key)}
        self.nodes |= pairs
        return set(pairs)

    def _lay_runs(self) -> None:
        pairs = ((self.old.get(Node, a), self.new.get(Node, b)) for a, b in self.nodes.items())
        self.stops = {was.id for was, now in pairs if was.type != LINK and PORTS[was.type] == PORTS[now.type]}
        self.old_runs = Runs(self.old, self.stops, self.new)
        self.new_runs = Runs(self.new, {self.nodes[a] for a in self.stops}, self.old)

    def _drop_mismatches(self, doubtful: set[str]) -> None:
        """An id alone proves nothing between plans that were edited apart. Its neighbours must agree."""
        for _ in range(_ROUNDS if doubtful else 0):
            self._lay_runs()
            before, after = self.old_runs.far_nodes(), self.new_runs.far_nodes()
            mismatched = set()
            for key in doubtful & self.stops:
                mapped = Counter(self.nodes[far] for far, _ in before[key] if far in self.nodes)
                shared = (mapped & Counter(far for far, _ in after[key])).total()
                known = max(mapped.total(), sum(far in self.old.objects for far, _ in after[key]))
                lengths = [Counter(away for _, away in side[key]) for side in (before, after)]
                lengths_differ = (lengths[0] - lengths[1]).total() > 1
                if lengths_differ or not shared or 2 * shared < known:
                    mismatched.add(key)
            if not mismatched:
                return
            doubtful -= mismatched
            self.nodes = {a: b for a, b in self.nodes.items() if a not in mismatched}

    def _align(self) -> None:
        self._lay_runs()
        stops = {self.nodes[a] for a in self.stops}
        there: dict[Hashable, list[tuple[TrackRun, float, int]]] = defaultdict(list)
        for run in self.new_runs.all:
            for index, (end, metres) in enumerate(run.ports):
                there[end.node, end.port if end.node in stops else ""].append((run, metres, index % 2))
        marks: dict[tuple[TrackRun, TrackRun], dict[float, float]] = defaultdict(dict)
        ways: dict[tuple[TrackRun, TrackRun], bool] = {}
        for run in self.old_runs.all:
            for index, (end, metres) in enumerate(run.ports):
                stop = end.node in self.stops
                matches = there.get((self.nodes.get(end.node), end.port if stop else ""), [])
                # An end that became a turnout goes on by the through road, whose two ports are both found.
                through = Counter(target for target, _, _ in matches).most_common(1)
                for target, at, side in (match for match in matches if match[0] is through[0][0]):
                    marks[run, target].setdefault(metres, at)
                    if stop:
                        ways[run, target] = side == index % 2
        self.along: dict[TrackRun, list[Alignment]] = defaultdict(list)
        for (run, target), known in marks.items():
            pairs = sorted(known.items())
            if (run, target) in ways or len(pairs) > 1:
                self._add(run, target, pairs, ways.get((run, target), pairs[0][1] < pairs[-1][1]))
        self._align_loose_tracks()

    def _align_loose_tracks(self) -> None:
        """Runs with no node in common may still share a track."""
        for was, now in sharing(self.old.all(Track), self.new.all(Track), lambda track: track.source_id):
            run, metres, up = self.old_runs.place(was.id, 0.0)
            target, there, up_now = self.new_runs.place(now.id, 0.0)
            if run not in self.along and target not in self.along:
                self._add(run, target, [(metres, there)], up == up_now)

    def _add(self, run: TrackRun, target: TrackRun, marks: list[tuple[float, float]], same_way: bool) -> None:
        self.along[run].append(alignment := Alignment(run, target, tuple(marks), same_way))
        self.along[target].append(alignment.turned_round())

    def _pair_by_place(self) -> bool:
        """Nodes of one type that lie at one place on a run. Gives whether there were any."""
        old, new = ({node.id: node for node in side if node.type != LINK} for side in self._free())
        count = len(self.nodes)
        for run in self.old_runs.all:
            for alignment in self.along.get(run, ()):
                free = {round(at, 1): end for end, at in alignment.target.ports if end.node in new}
                for end, metres in run.ports:
                    for measured_m in alignment.measured(metres):
                        twin = free.get(round(measured_m, 1))
                        was, now = old.get(end.node), twin and new.get(twin.node)
                        if was and now and PORTS[was.type] == PORTS[now.type] and may_be_one(was, now):
                            self.nodes[old.pop(was.id).id] = new.pop(now.id).id
        return len(self.nodes) > count
