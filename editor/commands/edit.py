"""The Edit menu."""

from typing import TYPE_CHECKING

from ...model import edits
from ...model.records import Circuit, CircuitEnd, Node, Waiver
from ..wording import tr
from .command import Command, Menu

if TYPE_CHECKING:
    from ..window import Window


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
            Command(
                "delete",
                tr("Delete"),
                _delete,
                "delete",
                ("Del", "Backspace"),
                enabled=lambda w: bool(w.workspace.selection.ids),
                toolbar="main",
                context=True,
            ),
            Command(
                "reverse",
                tr("Reverse polarity"),
                _reverse,
                "reverse",
                ("P",),
                enabled=lambda w: bool(_selected_feeds(w)),
                toolbar="main",
                context=True,
            ),
            Command("mirror", tr("Mirror the plan top to bottom"), _mirror, "mirror"),
            None,
            Command("select_all", tr("Select all"), _select_all, shortcuts=("Ctrl+A",)),
            Command("cancel", tr("Cancel"), lambda w: w.toolbox.escape(), shortcuts=("Esc",)),
        ),
    )


def _delete(window: "Window") -> None:
    window.workspace.edit(tr("Delete"), lambda plan: edits.delete(plan, *window.workspace.selection.ids))


def _selected_feeds(window: "Window") -> list[str]:
    """The feeds of the circuits that are selected, by name, feed or relay."""
    workspace = window.workspace
    records = (r for r in workspace.selection.records if isinstance(r, Circuit | CircuitEnd))
    sections = {workspace.derived.sections.at(record.track, record.at_m) for record in records}
    return sorted(feed.id for section in sections for feed in section.feeds)


def _reverse(window: "Window") -> None:
    window.workspace.edit(
        tr("Reverse polarity"), lambda plan: edits.reverse_feeds(plan, *_selected_feeds(window))
    )


def _mirror(window: "Window") -> None:
    heights = [node.y for node in window.workspace.plan.all(Node)] or [0.0]
    window.workspace.edit(tr("Mirror"), lambda plan: edits.mirror(plan, (min(heights) + max(heights)) / 2))


def _select_all(window: "Window") -> None:
    objects = window.workspace.plan.objects
    window.workspace.selection.set(key for key, record in objects.items() if not isinstance(record, Waiver))
