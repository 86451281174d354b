"""Find: goes to an object by its name, or by its imported id if it has none."""

from functools import partial

from ...model.core.plan import natural_key
from ...model.core.records import Circuit, Note, Record
from ...model.core.text_format import single_spaced
from ..canvas.view import Canvas
from ..i18n.text import noun, tr
from ..state.workspace import Workspace
from ..widgets.filter_list import Choice, Chooser


def find(canvas: Canvas) -> None:
    workspace = canvas.workspace
    choices = [
        Choice(name, f"{noun(record)}  {record.id}", partial(_go_to, workspace, record.id))
        for record in workspace.plan.all(Record)
        if (name := single_spaced(_name(record)))
    ]
    Chooser(canvas, tr("Find by name"), sorted(choices, key=lambda choice: natural_key(choice.title)))


def _name(record: Record) -> str:
    return record.text if isinstance(record, Note) else getattr(record, "name", "") or record.source_id


def _go_to(workspace: Workspace, object_id: str) -> None:
    derived, record = workspace.derived, workspace.plan.objects.get(object_id)
    workspace.selection.set([object_id])
    if isinstance(record, Circuit):
        spans = derived.sections.at(record.track, record.at_m).spans
        workspace.reveal((), (derived.graph.spans[span].stretch() for span in spans))
    else:
        workspace.reveal([object_id])
