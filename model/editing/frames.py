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
