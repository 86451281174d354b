"""Placing the frames of the OR sheets by hand."""

from collections.abc import Iterable, Sequence

from msgspec.structs import replace

from ..core.errors import EditError
from ..core.messages import msg
from ..core.plan import Plan
from ..core.records import Frame, Paper
from .objects import change_header


def set_frames(plan: Plan, frames: Iterable[Frame] = ()) -> Plan:
    """Store the frames, in the order of the sheets. With none, they place themselves again."""
    return change_header(plan, frames=tuple(frames))


def move_frame(plan: Plan, frames: Sequence[Frame], index: int, dx: float, dy: float) -> Plan:
    """Move one of the frames that are shown, automatic or not, and store them all."""
    if not 0 <= index < len(frames):
        raise EditError(msg("There is no sheet {number}.", number=index + 1))
    moved = replace(frames[index], x=frames[index].x + dx, y=frames[index].y + dy)
    return set_frames(plan, (*frames[:index], moved, *frames[index + 1 :]))


def set_paper(plan: Plan, paper: Paper) -> Plan:
    """Choose the paper. Frames that were placed for another paper place themselves again."""
    return plan if paper == plan.header.paper else change_header(plan, paper=paper, frames=())


def by_sheet(frames: Iterable[Frame]) -> list[list[Frame]]:
    """The frames of each sheet."""
    sheets: list[list[Frame]] = []
    for frame in frames:
        if not (frame.same_sheet and sheets):
            sheets.append([])
        sheets[-1].append(frame)
    return sheets


def without_frame(frames: Sequence[Frame], index: int) -> list[Frame]:
    """The other frames. Those that shared its sheet stay on a sheet of their own."""
    others = [*frames[:index], *frames[index + 1 :]]
    if index < len(others) and not frames[index].same_sheet:
        others[index] = replace(others[index], same_sheet=False)
    return others


def strip_names(counts: Iterable[int]) -> list[str]:
    """The names of the strips on sheets that have so many each, such as 1, 2A, 2B and 3."""
    return [
        f"{number}{_letters(index) if count > 1 else ''}"
        for number, count in enumerate(counts, 1)
        for index in range(count)
    ]


def _letters(index: int) -> str:
    # As on any technical drawing, I and O are left out, since they look like figures.
    letters = "ABCDEFGHJKLMNPQRSTUVWXYZ"
    rounds, last = divmod(index, len(letters))
    return (_letters(rounds - 1) if rounds else "") + letters[last]
