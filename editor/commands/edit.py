"""The Edit menu."""

from collections import Counter
from functools import partial, reduce

from ...model import edits
from ...model.core.node_kinds import LINK
from ...model.core.records import (
    Annotation,
    Circuit,
    CircuitEnd,
    Flyover,
    Neighbours,
    Node,
    OnSheet,
    Record,
    ReturnConductor,
    Track,
    Waiver,
)
from ...model.editing.mirroring import Flip
from ...model.editing.renaming import has_label
from ..i18n.text import noun, tr
from . import placement
from .command import Command, Menu, Shell
from .draw import commands_of


def menu() -> Menu:
    return Menu(
        tr("&Edit"),
        (
            Command(
                "undo",
                tr("Undo"),
                lambda w: w.workspace.document.undo(),
                "undo",
                ("Ctrl+Z",),
                enabled=lambda w: w.workspace.document.undo_name is not None,
                detail=lambda w: w.workspace.document.undo_name,
                toolbar="main",
                context=True,
            ),
            Command(
                "redo",
                tr("Redo"),
                lambda w: w.workspace.document.redo(),
                "redo",
                ("Ctrl+Y", "Ctrl+Shift+Z"),
                enabled=lambda w: w.workspace.document.redo_name is not None,
                detail=lambda w: w.workspace.document.redo_name,
                toolbar="main",
                context=True,
            ),
            None,
            Command("cut", tr("Cut"), placement.cut, shortcuts=("Ctrl+X",), enabled=_any, context=True),
            Command("copy", tr("Copy"), placement.copy, shortcuts=("Ctrl+C",), enabled=_any, context=True),
            Command("paste", tr("Paste"), placement.paste, shortcuts=("Ctrl+V",), context=True),
            Command(
                "duplicate",
                tr("Duplicate"),
                placement.duplicate,
                shortcuts=("Ctrl+Shift+D",),
                enabled=_any,
                context=True,
            ),
            Command(
                "delete",
                tr("Delete"),
                _delete,
                "delete",
                ("Del", "Backspace"),
                enabled=_any,
                toolbar="main",
                context=True,
            ),
            Command("erase", tr("Erase the selection, or what is clicked"), _erase),
            Command(
                "rename",
                tr("Rename"),
                lambda w: w.workspace.rename_requested.emit(w.workspace.selection.ids[0], None),
                shortcuts=("F2",),
                enabled=_can_rename,
                context=True,
            ),
            Command(
                "reverse",
                tr("Reverse polarity"),
                _reverse,
                "reverse",
                ("Ctrl+R",),
                enabled=lambda w: bool(_selected_feeds(w)),
                toolbar="main",
                context=True,
            ),
            None,
            *commands_of("modify"),
            None,
            Command(
                "mirror",
                tr("Mirror top to bottom"),
                partial(_mirror, "top_to_bottom"),
                "mirror",
                ("Ctrl+M",),
                enabled=_can_mirror,
                context=True,
            ),
            Command(
                "mirror_sideways",
                tr("Mirror left to right"),
                partial(_mirror, "left_to_right"),
                shortcuts=("Ctrl+Shift+M",),
                enabled=_can_mirror,
                context=True,
            ),
            Command(
                "split",
                tr("Split track"),
                placement.split,
                shortcuts=("Ctrl+B",),
                enabled=lambda w: not _any(w) or bool(_selected(w, Track)),
                context=True,
            ),
            Command(
                "join",
                tr("Join tracks"),
                _join,
                shortcuts=("Ctrl+Shift+J",),
                enabled=lambda w: bool(_selected_links(w)),
                context=True,
            ),
            Command(
                "reverse_track",
                tr("Count from the other end"),
                _reverse_tracks,
                enabled=lambda w: bool(_selected(w, Track)),
                context=True,
            ),
            Command(
                "free_labels",
                tr("Let labels place themselves"),
                _free_labels,
                shortcuts=("Ctrl+L",),
                enabled=lambda w: bool(_dragged_labels(w)),
                context=True,
            ),
            None,
            Command("select_all", tr("Select all"), _select_all, shortcuts=("Ctrl+A",)),
            Command(
                "select_similar",
                tr("Select all of this kind"),
                _select_similar,
                shortcuts=("Ctrl+Shift+A",),
                enabled=_any,
                context=True,
            ),
            Command("cancel", tr("Cancel"), lambda w: w.toolbox.escape(), shortcuts=("Esc",)),
        ),
    )


def _delete(window: Shell) -> None:
    window.workspace.edit(tr("Delete"), lambda plan: edits.delete(plan, *window.workspace.selection.ids))


def _erase(window: Shell) -> None:
    if _any(window):
        _delete(window)
    else:
        window.toolbox.choose("erase")


def _selected_feeds(window: Shell) -> list[str]:
    """The feeds of the circuits that are selected, by name, feed or relay."""
    workspace = window.workspace
    records = (r for r in workspace.selection.records if isinstance(r, Circuit | CircuitEnd))
    sections = {workspace.derived.sections.at(record.track, record.at_m) for record in records}
    return sorted(feed.id for section in sections for feed in section.feeds)


def _reverse(window: Shell) -> None:
    window.workspace.edit(
        tr("Reverse polarity"), lambda plan: edits.reverse_feeds(plan, *_selected_feeds(window))
    )


def _any(window: Shell) -> bool:
    return bool(window.workspace.selection.ids)


def _selected(window: Shell, *kinds: type[Record]) -> list[str]:
    return [record.id for record in window.workspace.selection.records if isinstance(record, kinds)]


def _can_rename(window: Shell) -> bool:
    selection = window.workspace.selection
    return len(selection.ids) == 1 and any(map(has_label, selection.records))


def _can_mirror(window: Shell) -> bool:
    if _any(window):
        return bool(_selected(window, Track, OnSheet, ReturnConductor, Annotation))
    return bool(window.workspace.plan.objects)


def _mirror(flip: Flip, window: Shell) -> None:
    ids = window.workspace.selection.ids
    name = tr("Mirror") if ids else tr("Mirror the plan")
    window.workspace.edit(name, lambda plan: edits.mirror_part(plan, ids or plan.objects, flip))


def _selected_links(window: Shell) -> list[str]:
    """The plain links that are selected, or that lie between two selected tracks."""
    plan = window.workspace.plan
    tracks = (plan.get(Track, key) for key in _selected(window, Track))
    ends_at = Counter(end.node for track in tracks for end in (track.start, track.end))
    nodes = dict.fromkeys([*_selected(window, Node), *(key for key, count in ends_at.items() if count > 1)])
    return [key for key in nodes if plan.get(Node, key).type == LINK]


def _join(window: Shell) -> None:
    links = _selected_links(window)
    window.workspace.edit(tr("Join tracks"), lambda plan: reduce(edits.join_tracks, links, plan))


def _reverse_tracks(window: Shell) -> None:
    tracks = _selected(window, Track)
    window.workspace.edit(
        tr("Count from the other end"), lambda plan: reduce(edits.reverse_track, tracks, plan)
    )


def _dragged_labels(window: Shell) -> list[str]:
    """Those of the selection, or with none, those of the plan."""
    records = window.workspace.selection.records or window.workspace.plan.objects.values()
    return [record.id for record in records if record.label_offset is not None]


def _free_labels(window: Shell) -> None:
    ids = _dragged_labels(window)
    window.workspace.edit(tr("Place labels"), lambda plan: edits.change_many(plan, ids, label_offset=None))


def _select_similar(window: Shell) -> None:
    workspace = window.workspace
    kinds = {noun(record) for record in workspace.selection.records}
    workspace.selection.set(
        workspace.guard.free(record.id for record in workspace.plan.all(Record) if noun(record) in kinds)
    )


def _select_all(window: Shell) -> None:
    objects = window.workspace.plan.objects
    window.workspace.selection.set(
        window.workspace.guard.free(
            key for key, record in objects.items() if not isinstance(record, Waiver | Neighbours | Flyover)
        )
    )
