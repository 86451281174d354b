"""Draws an example through the ordinary edits, with tracks picked by a point of the sheet."""

from collections.abc import Callable
from typing import Any

from ...model import edits
from ...model.core.plan import Plan
from ...model.core.records import Cabinet, Header, Node, OnTrack, Point, Track
from ...model.editing.draft import Draft
from ...model.editing.drawn_neighbours import align_neighbours


def surveyed(plan: Plan) -> Plan:
    """An example has no neighbours but those that were drawn side by side, at equal kilometrage."""
    draft, tracks = Draft(plan), plan.all(Track)
    align_neighbours(draft, [track.id for track in tracks if track.km_start is not None])
    return edits.change_many(draft.done(), [track.id for track in tracks], neighbours_known=True)


class ExampleBuilder:
    """Holds the plan so far. Points are millimetres on the sheet, and positions are real metres."""

    def __init__(self, **header: Any) -> None:
        self.plan = Plan(header=Header(**header))

    def do(self, edit: Callable[..., Plan], *args: Any, **fields: Any) -> None:
        self.plan = edit(self.plan, *args, **fields)

    def track(self, *points: Point, **fields: Any) -> None:
        self.do(edits.draw_track, points, **fields)

    def on(self, x: float, y: float) -> str:
        """The id of the track that is drawn nearest to a point."""
        return edits.locate(self.plan, (x, y)).track

    def node(self, x: float, y: float, **fields: Any) -> None:
        self.do(edits.change, next(n.id for n in self.plan.all(Node) if (n.x, n.y) == (x, y)), **fields)

    def place(self, kind: type[OnTrack], track: str, at_m: float, **fields: Any) -> None:
        """A negative position counts from the track's end."""
        if at_m < 0:
            at_m = round(self.plan.get(Track, track).length_m + at_m, 1)
        self.do(edits.add, kind, track=track, at_m=at_m, **fields)

    def relay_room(self, x: float, y: float, name: str) -> None:
        self.do(edits.add, Cabinet, x=x, y=y, name=name)
        self.do(edits.set_relay_room, self.plan.named(Cabinet, name).id)

    def chain(self, km: float, *tracks: str) -> None:
        """Give kilometrage to tracks that follow each other."""
        for track in (self.plan.get(Track, track) for track in tracks):
            self.do(edits.change, track.id, km_start=km, km_end=(km := round(km + track.length_m / 1000, 3)))
