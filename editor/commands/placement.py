"""The editing commands that use the clipboard, or end with a click: paste and split."""

from collections.abc import Callable

from ...model import edits
from ...model.core.errors import TwinrailError
from ...model.core.records import Node, Record, Track
from ...model.editing.mirroring import sheet_points
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
from ..i18n.text import tr, tr_message
from ..state import clipboard
from ..state.clipboard import Clip
from ..tools.drags import Drag
from ..tools.select import SelectTool
from .command import Shell


def copy(window: Shell) -> None:
    if clip := _unless_refused(window, lambda: _selection(window)):
        clipboard.write(clip)
        window.workspace.show_status(tr("Copied"))


def cut(window: Shell) -> None:
    """Only what reaches the clipboard is deleted: a selected turnout does not take its unselected branch."""
    workspace = window.workspace
    if clip := _unless_refused(window, lambda: _selection(window)):
        records = workspace.selection.records
        ids = [r.id for r in records if not isinstance(r, Node) and _is_copied(clip, r)]
        if workspace.edit(tr("Cut"), lambda plan: edits.delete(plan, *ids)):
            clipboard.write(clip)


def paste(window: Shell) -> None:
    if clip := _unless_refused(window, clipboard.read):
        _offer(window, clip, tr("Paste"))


def duplicate(window: Shell) -> None:
    if clip := _unless_refused(window, lambda: _selection(window)):
        _offer(window, clip, tr("Duplicate"))


def split(window: Shell) -> None:
    def drag(pointer: Pointer) -> Proposal | None:
        place = window.workspace.snapper.place(pointer.point, pointer.reach)
        return place and Proposal(tr("Split track"), edits.split_track, place.track, place.at_m)

    _start_drag(window, drag, tr("Click where the track is to be split, or press Esc."))


def _selection(window: Shell) -> Clip:
    return clipboard.clip_of(window.workspace.plan, window.workspace.selection.ids)


def _is_copied(clip: Clip, record: Record) -> bool:
    # A track may have been joined to its neighbour in the copy, and so have lost its id.
    return record.id in clip.part.objects or isinstance(record, Track)


def _unless_refused(window: Shell, make: Callable[[], Clip]) -> Clip | None:
    try:
        return make()
    except TwinrailError as error:
        window.workspace.show_status(tr_message(error.message), refusal=True)
        return None


def _offer(window: Shell, clip: Clip, name: str) -> None:
    workspace, tool = window.workspace, _select_tool(window)
    # It is held by its leftmost node, which is the one to meet the end of the track before it.
    anchors = clip.part.all(Node) or clip.part.all(Record)
    origin = min((point for record in anchors for point in sheet_points(record)), default=(0.0, 0.0))

    def on_track(pointer: Pointer) -> Proposal | None:
        place = workspace.snapper.place(pointer.point, pointer.reach)
        return place and Proposal(name, edits.paste_fittings, clip.part, place.track, place.at_m)

    def on_sheet(pointer: Pointer) -> Proposal:
        node = workspace.snapper.node(pointer.point, pointer.reach)
        x, y = (node.x, node.y) if node else tool.free_point(pointer.point)
        return Proposal(name, edits.paste, clip.part, x - origin[0], y - origin[1])

    if clip.fittings:
        _start_drag(window, on_track, tr("Click a track to put the copy on it, or press Esc."))
    else:
        _start_drag(
            window, on_sheet, tr("Click to place the copy, or press Esc. Open ends that meet are joined.")
        )


def _select_tool(window: Shell) -> SelectTool:
    tool = window.toolbox.tools[SelectTool.key]
    assert isinstance(tool, SelectTool)
    return tool


def _start_drag(window: Shell, drag: Drag, hint: str) -> None:
    toolbox, tool = window.toolbox, _select_tool(window)
    pointer = toolbox.tool.pointer
    toolbox.choose(tool.key)
    tool.start_drag(drag, hint)
    if pointer:
        window.canvas.moved.emit(pointer)
    toolbox.hint_changed.emit()
