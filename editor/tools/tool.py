"""What a tool is. The simplest gives only a `hint` and a `proposal`, and is previewed for free."""

import re
from collections.abc import Callable
from typing import ClassVar, NamedTuple

from PySide6.QtGui import QPainter

from ...model.core.errors import EditError
from ...model.core.kilometres import format_km, parse_km
from ...model.core.records import OnTrack, Place, Point, Record, Track, other
from ...model.editing.kilometrage import place_at_km
from ..canvas import marks
from ..canvas.camera import Camera
from ..canvas.preview import Proposal
from ..canvas.view import Canvas, Pointer
from ..i18n.text import tr, tr_message
from ..state import number_input
from ..state.picking import pick
from ..state.readouts import whereabouts
from ..state.snapping import SnapTarget, on_grid
from ..state.workspace import Workspace

_FIGURE = re.compile(r"-?[\d.]+(°| mm)?")  # It is the same in every language.


class Option(NamedTuple):
    """A choice that the toolbar offers while the tool is active. The first is the default."""

    key: str
    title: str
    choices: dict[str, str]  # Titles by value.


class Tool:
    """Turns the mouse and typing on the canvas into a `Proposal`, which is previewed and made on a click."""

    key: ClassVar[str]
    title: ClassVar[str]
    icon: ClassVar[str]
    shortcut: ClassVar[str] = ""
    group: ClassVar[str]  # The toolbar separates one group from the next.
    flyout: ClassVar[str] = ""  # The title of a button that it shares with other tools.
    options: ClassVar[tuple[Option, ...]] = ()
    previews_whole: ClassVar[bool] = False  # For edits that move or reshape what is drawn already.

    def __init__(self, workspace: Workspace) -> None:
        self.workspace = workspace
        self.pointer: Pointer | None = None  # None while the mouse is off the canvas.
        self.chosen = {option.key: next(iter(option.choices)) for option in self.options}
        self.typed = ""  # What has been typed for the next edit.
        self.reset()

    def offered(self, option: Option) -> dict[str, str]:
        """An option's choices as they are shown now, by value."""
        return {
            value: title if _FIGURE.fullmatch(title) else tr(title) for value, title in option.choices.items()
        }

    def hint(self) -> str:
        """What the next click does."""
        raise NotImplementedError

    def proposal(self, pointer: Pointer) -> Proposal | None:
        """The edit that a click here would make. It may raise `EditError`, for a click to report."""
        return None

    @property
    def in_progress(self) -> bool:
        """Whether something is half done, for Esc to drop."""
        return False

    @property
    def asks_point(self) -> bool:
        """Whether a point of the sheet may be typed now. It arrives as a click with an `exact` pointer."""
        return False

    @property
    def base_point(self) -> Point | None:
        """What `@` and a typed distance count from."""
        return None

    @property
    def reads_numbers(self) -> bool:
        """Whether a plain number is for `typed`. Otherwise it is a distance on the sheet."""
        return True

    def aim(self, pointer: Pointer) -> Point:
        """The point of the sheet that a click here means."""
        return self.free_point(pointer.point)

    def prompt(self) -> str:
        """What may be typed now, with its units."""
        if not self.asks_point:
            return ""
        if self.base_point is None:
            return tr("Click, or type x,y in mm on the sheet")
        if self.reads_numbers:
            return tr("Real length in m, or x,y or @dx,dy or @d<a in mm on the sheet")
        return tr("Distance, x,y or @dx,dy or @d<a, in mm on the sheet")

    def position_text(self, pointer: Pointer) -> str:
        """The real place that the pointer means, for the status bar. Empty off the track."""
        place = self.workspace.snapper.place(pointer.point, pointer.reach)
        return whereabouts(self.workspace.derived, Place(place.track, place.at_m)) if place else ""

    def attach(self, canvas: Canvas) -> None:
        """Called once, for a tool that works on the view."""

    def set_active(self, active: bool) -> None:
        """The tool becomes the active one, or stops being it."""

    def reset(self) -> None:
        """Drop what is half done. This is also called whenever the plan changes."""

    def press(self, pointer: Pointer) -> None:
        self.commit(pointer)

    def accepts_key(self, character: str) -> bool:
        """Whether this key is typed into the tool now, and so begins no word."""
        return False

    def keywords(self) -> dict[str, Callable[[], object]]:
        """Words that mean something to the tool now, by their small letters. They go before any command."""
        return {}

    @property
    def holds_letters(self) -> bool:
        """Whether a lone letter is meant as an option now, as in general CAD, and so picks no tool."""
        return False

    def continues_number(self, character: str) -> bool:
        """A digit starts a number. Then every key belongs to it, so a typo changes no tool."""
        return bool(self.typed) or character in "0123456789"

    def enter(self) -> None:
        """Enter was pressed after typing. It counts as a click."""
        if self.pointer and self.typed:
            self.press(self.pointer)

    def move(self, pointer: Pointer) -> None: ...

    def release(self, pointer: Pointer) -> None: ...

    def double_click(self, pointer: Pointer) -> None: ...

    def paint(self, painter: QPainter, camera: Camera) -> None: ...

    def commit(self, pointer: Pointer) -> bool:
        try:
            proposal = self.proposal(pointer)
        except EditError as error:
            self.workspace.show_status(tr_message(error.message), refusal=True)
            return False
        return proposal is not None and self.workspace.edit(proposal.name, proposal)

    def pointed_at(self, pointer: Pointer, kind: type[Record] = Record) -> str | None:
        """Also what is locked, for a tool that only refers to it."""
        return pick(self.workspace.scene.value, self.workspace.snapper, pointer.point, pointer.reach, kind)

    def pick(self, pointer: Pointer, kind: type[Record] = Record, explain: bool = False) -> str | None:
        """None for what is on a hidden or locked layer. With `explain`, the status bar then says why."""
        workspace = self.workspace
        picked = self.pointed_at(pointer, kind)
        if picked is None or not workspace.guard.bars(picked):
            return picked
        if explain:
            workspace.show_status(tr_message(workspace.guard.reason(picked)), refusal=True)
        return None

    def free_point(self, point: Point) -> Point:
        if self.pointer and self.pointer.exact:
            return point
        return on_grid(point) if self.workspace.snap_to_grid else (round(point[0], 1), round(point[1], 1))


class PlacingTool(Tool):
    """Puts something on a track with one click, and shows the position beside the pointer."""

    def place(self, pointer: Pointer) -> SnapTarget | None:
        return self.workspace.snapper.place(pointer.point, pointer.reach)

    def proposal_at(self, place: SnapTarget) -> Proposal | None:
        raise NotImplementedError

    def proposal(self, pointer: Pointer) -> Proposal | None:
        place = self.place(pointer)
        return place and self.proposal_at(self._as_typed(place) if self.typed else place)

    def accepts_key(self, character: str) -> bool:
        aimed = self.typed or (self.pointer and self.place(self.pointer))
        return bool(aimed) and self.continues_number(character)

    def prompt(self) -> str:
        return tr("Point at a track, and type m from its start, or a kilometrage such as 12+345")

    def _as_typed(self, place: SnapTarget) -> SnapTarget:
        """The typed position, on the track and rail that the pointer is on."""
        plan, derived = self.workspace.plan, self.workspace.derived
        if number_input.is_kilometrage(self.typed):
            track, at_m, same_way = place_at_km(derived, place.track, parse_km(self.typed))
            return SnapTarget(track, at_m, place.side if same_way else other(place.side), place.on_rail)
        at_m, length_m = number_input.metres(self.typed), plan.get(Track, place.track).length_m
        if at_m > length_m:
            raise EditError(tr("This track is only {length:g} m long").format(length=length_m))
        return place._replace(at_m=at_m)

    def position_text(self, pointer: Pointer) -> str:
        place = self.place(pointer)
        return whereabouts(self.workspace.derived, Place(place.track, place.at_m)) if place else ""

    def objects_at(self, place: SnapTarget, kind: type[OnTrack]) -> list[OnTrack]:
        """What of a kind stands at this very place already."""
        on_track = self.workspace.derived.layout.on_track(place.track)
        return [record for record in on_track if isinstance(record, kind) and record.at_m == place.at_m]

    def paint(self, painter: QPainter, camera: Camera) -> None:
        if self.pointer and (place := self.place(self.pointer)):
            # The preview of a large plan takes a while; this is there at once.
            point = self.workspace.derived.geometry[place.track].point(place.at_m)
            marks.ring(painter, camera, point, self.workspace.theme.accent, 2.5)
            km = format_km(self.workspace.derived.positions.at(place.track, place.at_m).km)
            text = tr("{position:g} m, km {km}").format(position=place.at_m, km=km)
            text = f"{self.typed}|" if self.typed else text
            marks.readout(painter, camera, self.pointer.point, text, self.workspace.theme)
