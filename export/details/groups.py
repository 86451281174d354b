"""Which turnouts and crossings share a drawing, and which parts appear on more than one."""

from collections import defaultdict
from typing import NamedTuple

from ...model.core.plan import natural_key
from ...model.core.records import Node
from ...model.topology.derived import Derived
from ...model.topology.track_layout import forks, is_crossing
from .contents import DetailContents, DetailPart


class DetailGroup(NamedTuple):
    """One drawing, and the nodes that it serves."""

    number: int
    members: list[DetailContents]


class DetailSet:
    """All details of a plan. Nodes come in the order of their names, and drawings in that of their nodes."""

    def __init__(self, derived: Derived) -> None:
        self.derived = derived
        nodes = sorted(filter(forks, derived.plan.all(Node)), key=lambda n: (not n.name, natural_key(n.name)))
        self.members = [_upright(derived, node) for node in nodes]
        alike: dict[str, list[DetailContents]] = defaultdict(list)
        for member in self.members:
            alike[member.signature].append(member)
        self.groups = [DetailGroup(number, members) for number, members in enumerate(alike.values(), 1)]
        self.number_of = {member.node.id: group.number for group in self.groups for member in group.members}
        self._showing: dict[tuple[str, str], list[tuple[DetailContents, DetailPart]]] = defaultdict(list)
        self.on_track: dict[str, list[DetailContents]] = defaultdict(
            list
        )  # Those with a leg on it, by its id.
        for member in self.members:
            for start, _, _ in (track for leg in member.legs.values() for track in leg.tracks):
                self.on_track[start.track].append(member)
            for part in member.parts:
                self._showing[_identity(member, part)].append((member, part))

    def elsewhere(self, member: DetailContents, part: DetailPart) -> list[tuple[DetailContents, DetailPart]]:
        """The same part in the details of other nodes."""
        return [each for each in self._showing[_identity(member, part)] if each[0] is not member]

    def distinct_parts(self) -> list[DetailPart]:
        """Every part that a detail shows, once."""
        return [showing[0][1] for showing in self._showing.values()]


def _identity(member: DetailContents, part: DetailPart) -> tuple[str, str]:
    """A record, and for a joint which of its track's rails."""
    track, rail = getattr(part.record, "track", ""), part.place.rail
    return part.record.id, member.legs[part.place.leg].side(track, rail) if part.is_joint and rail else ""


def _upright(derived: Derived, node: Node) -> DetailContents:
    """A crossing has no front. It is turned by what it holds, so that a turned copy of it agrees."""
    choices = [DetailContents(derived, node, turned) for turned in (False, True)[: 1 + is_crossing(node)]]
    return min(choices, key=lambda contents: contents.signature)
