"""What a tool is. The simplest gives only a `hint` and a `proposal`, and is previewed for free."""

from typing import ClassVar, NamedTuple

from PySide6.QtGui import QPainter

from ...model.records import OnTrack, Point
from ..canvas import marks
from ..canvas.camera import Camera
from ..canvas.view import Pointer
from ..picking import pick
from ..preview import Proposal
from ..snapping import Place, on_grid
from ..wording import tr
from ..workspace import Workspace


class Option(NamedTuple):
    """A choice that the toolbar offers while the tool is in hand. The first is the default."""

    key: str
    title: str
    choices: dict[str, str]  # Titles by value.


class Tool:
    key: ClassVar[str]
    title: ClassVar[str]
    icon: ClassVar[str]
    shortcut: ClassVar[str]
    group: ClassVar[str]  # The toolbar parts one group from the next.
    options: ClassVar[tuple[Option, ...]] = ()
    previews_whole: ClassVar[bool] = False  # For edits that move or reshape what is drawn already.

    def __init__(self, workspace: Workspace) -> None:
        self.workspace = workspace
        self.pointer: Pointer | None = None  # None while the mouse is off the canvas.
        self.chosen = {option.key: next(iter(option.choices)) for option in self.options}
        self.reset()

    def hint(self) -> str:
        """What the next click does."""
        raise NotImplementedError

    def proposal(self, pointer: Pointer) -> Proposal | None:
        """The edit that a click here would make."""
        return None

    @property
    def under_way(self) -> bool:
        """Whether something is half done, for Esc to drop."""
        return False

    def reset(self) -> None:
        """Drop what is half done. This is also called whenever the plan changes."""

    def press(self, pointer: Pointer) -> None:
        self.commit(pointer)

    def move(self, pointer: Pointer) -> None: ...

    def release(self, pointer: Pointer) -> None: ...

    def double_click(self, pointer: Pointer) -> None: ...

    def paint(self, painter: QPainter, camera: Camera) -> None: ...

    def commit(self, pointer: Pointer) -> bool:
        proposal = self.proposal(pointer)
        return proposal is not None and self.workspace.edit(proposal.name, proposal)

    def pick(self, pointer: Pointer) -> str | None:
        return pick(self.workspace.scene.value, self.workspace.snapper, pointer.point, pointer.reach)

    def free_point(self, point: Point) -> Point:
        return on_grid(point) if self.workspace.snap_to_grid else (round(point[0], 1), round(point[1], 1))


class PlacingTool(Tool):
    """Puts something on a track with one click, and shows the position beside the pointer."""

    def place(self, pointer: Pointer) -> Place | None:
        return self.workspace.snapper.place(pointer.point, pointer.reach)

    def proposal_at(self, place: Place) -> Proposal | None:
        raise NotImplementedError

    def proposal(self, pointer: Pointer) -> Proposal | None:
        place = self.place(pointer)
        return place and self.proposal_at(place)

    def standing(self, place: Place, kind: type[OnTrack]) -> list[OnTrack]:
        """What of a kind stands at this very place already."""
        on_track = self.workspace.derived.layout.on_track(place.track)
        return [record for record in on_track if isinstance(record, kind) and record.at_m == place.at_m]

    def paint(self, painter: QPainter, camera: Camera) -> None:
        if self.pointer and (place := self.place(self.pointer)):
            # The preview of a large plan takes a while; this is there at once.
            point = self.workspace.derived.shapes[place.track].point(place.at_m)
            marks.ring(painter, camera, point, self.workspace.theme.accent, 2.5)
            text = tr("{position:g} m").format(position=place.at_m)
            marks.readout(painter, camera, self.pointer.point, text, self.workspace.theme)
