"""Names objects and places as the sheet does, for messages. A name shows no id, and links to its object."""

from collections import defaultdict
from functools import cached_property
from typing import TYPE_CHECKING

from ..core.messages import Message, Spot, joined, msg
from ..core.node_kinds import NODE_KINDS
from ..core.records import (
    Circuit,
    CircuitEnd,
    Derailer,
    Feed,
    Flyover,
    Neighbours,
    Node,
    Note,
    OnRail,
    OnTap,
    OnTrack,
    Record,
    Side,
    Substation,
    Track,
    Wire,
    kind_of,
)

if TYPE_CHECKING:
    from .derived import Derived

# By a record's kind or a node's type: what it is called, without an article and with the definite one.
_NOUNS: dict[str, tuple[Message, Message]] = {
    **{name: (kind.noun, kind.definite_noun) for name, kind in NODE_KINDS.items()},
    "track": (msg("track"), msg("the track")),
    "joint": (msg("joint"), msg("the joint")),
    "circuit": (msg("circuit"), msg("the unnamed circuit")),
    "no_circuit": (msg("no-circuit mark"), msg("the no-circuit mark")),
    "feed": (msg("feed"), msg("the feed")),
    "relay": (msg("relay"), msg("the relay")),
    "impedance_bond": (msg("impedance bond"), msg("the impedance bond")),
    "signal": (msg("signal"), msg("the signal")),
    "derailer": (msg("derailer"), msg("the derailer")),
    "trap_points": (msg("trap points"), msg("the trap points")),
    "level_crossing": (msg("level crossing"), msg("the level crossing")),
    "jumper": (msg("jumper"), msg("the jumper")),
    "return_bond": (msg("return bond"), msg("the return bond")),
    "cross_bond": (msg("cross bond"), msg("the cross bond")),
    "booster": (msg("booster"), msg("the booster")),
    "return_conductor": (msg("return conductor"), msg("the return conductor")),
    "neighbours": (msg("neighbours"), msg("the pair of neighbours")),
    "flyover": (msg("flyover"), msg("the flyover")),
    "substation": (msg("substation connection"), msg("the substation connection")),
    "cabinet": (msg("cabinet"), msg("the unnamed cabinet")),
    "symbol": (msg("symbol"), msg("the symbol")),
    "note": (msg("note"), msg("the note")),
    "polyline": (msg("polyline"), msg("the polyline")),
    "rectangle": (msg("rectangle"), msg("the rectangle")),
    "arc": (msg("arc"), msg("the arc")),
    "platform": (msg("platform"), msg("the platform")),
    "building": (msg("building"), msg("the building")),
    "leader": (msg("leader"), msg("the leader")),
    "dimension": (msg("dimension"), msg("the dimension")),
    "cloud": (msg("revision cloud"), msg("the revision cloud")),
    "waiver": (msg("waiver"), msg("the waiver")),
}
_RAILS: dict[Side, Message] = {"left": msg("the left rail"), "right": msg("the right rail")}


def noun(record: Record) -> Message:
    """What kind of thing it is, as in "impedance bond"."""
    return _nouns(record)[0]


def rail_name(side: Side) -> Message:
    """As in "the left rail"."""
    return _RAILS[side]


class Names:
    """`derived.names`. All lengths are real metres from the start of a track."""

    def __init__(self, derived: "Derived") -> None:
        self._derived, self._plan = derived, derived.plan
        self._by_id: dict[str, Message] = {}

    def of(self, subject: Record | str) -> Message:
        """A record, or that with this id: "21 AT", "turnout 21A", "the relay of 21 AT at 42+050"."""
        record = self._plan.get(Record, subject) if isinstance(subject, str) else subject
        if self._plan.objects.get(record.id) is not record:  # Not yet in the plan, or changed.
            return self._name(record).linked(record.id)
        if record.id not in self._by_id:
            self._by_id[record.id] = self._name(record).linked(record.id)
        return self._by_id[record.id]

    def km(self, track: str, at_m: float) -> Message:
        """As in "42+050", with its line's name if that has one."""
        return joined([str(self._derived.positions.at(track, at_m))]).linked(Spot(track, at_m))

    def at(self, track: str, at_m: float) -> Message:
        """As in "at 42+050 on track 2", or "at 42+050 in 21 AT" if the track has no name.

        `track` may be a slip's curve, as the rail graph names it.
        """
        owner, curve, _ = track.partition("#")
        if curve:
            return msg("on the curve of {slip}", slip=self.of(owner))
        km = self.km(track, at_m)
        if self._plan.get(Track, track).name:
            return msg("at {km} on {track}", km=km, track=self.of(track))
        if circuit := self._circuit_at(track, at_m):
            return msg("at {km} in {circuit}", km=km, circuit=circuit)
        return msg("at {km}", km=km)

    def _name(self, record: Record) -> Message:
        bare, definite = _nouns(record)
        if name := getattr(record, "name", ""):
            return (
                joined([name]) if isinstance(record, Circuit) else msg("{kind} {name}", kind=bare, name=name)
            )
        match record:
            case CircuitEnd() if circuit := self._circuit_at(record.track, record.at_m):
                km, section = (
                    self.km(record.track, record.at_m),
                    self._derived.sections.at(record.track, record.at_m),
                )
                ends = section.feeds if isinstance(record, Feed) else section.relays
                alike = [end.id for end in ends if self.km(end.track, end.at_m) == km]
                return _numbered(
                    msg("{end} of {circuit} at {km}", end=definite, circuit=circuit, km=km), record, alike
                )
            case Node():
                return joined([definite, msg("at {km}", km=self._km_of(record))])
            case Track():
                name = self._between_ends(record)
                return _numbered(name, record, self._unnamed_tracks[name])
            case Flyover():
                return joined([definite, self.at(record.over.track, record.over.at_m)])
            case Neighbours():
                return msg("{track} beside {other}", track=self.of(record.track), other=self.of(record.other))
            case Note():
                return msg("the note “{text}”", text=" ".join(record.text.split())[:40])
        place = self._place(record)
        return joined([definite, self.at(place.track, place.at_m)]) if place else definite

    def _place(self, record: Record) -> OnTrack | OnRail | None:
        """Where it stands, or where it is wired to the track."""
        if isinstance(record, OnTrack):
            return record
        ends = (record.to,) if isinstance(record, Substation) else ()
        for end in (record.a, record.b) if isinstance(record, Wire) else ends:
            holder = self._plan.objects.get(end.object) if isinstance(end, OnTap) else end
            if isinstance(holder, OnTrack | OnRail):
                return holder
        return None

    @cached_property
    def _unnamed_tracks(self) -> dict[str, list[str]]:
        """Their ids by their description, which parallel tracks can share."""
        ids = defaultdict(list)
        for track in (track for track in self._plan.all(Track) if not track.name):
            ids[self._between_ends(track)].append(track.id)
        return ids

    def _between_ends(self, track: Track) -> Message:
        start, end = (self._end(track, at_start) for at_start in (True, False))
        return msg("the track from {start} to {end}", start=start, end=end)

    def _end(self, track: Track, at_start: bool) -> Message:
        node = self._plan.get(Node, (track.start if at_start else track.end).node)
        return self.of(node) if node.name else self.km(track.id, 0.0 if at_start else track.length_m)

    def _km_of(self, node: Node) -> Message:
        return self.km(*self._derived.layout.first_leg(node)[:2])

    def _circuit_at(self, track: str, at_m: float) -> Message | None:
        named = (circuit for circuit in self._derived.sections.at(track, at_m).circuits if circuit.name)
        return next(map(self.of, named), None)


def _numbered(name: Message, record: Record, alike: list[str]) -> Message:
    """With its number among the ids of those that are described `alike`, if there are several."""
    if len(alike) == 1 or record.id not in alike:
        return name
    return msg("{name} (no. {number})", name=name, number=alike.index(record.id) + 1)


def _nouns(record: Record) -> tuple[Message, Message]:
    return _NOUNS[record.type if isinstance(record, Node | Derailer) else kind_of(record)]
