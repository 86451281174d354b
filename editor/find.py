"""Find: goes to an object by its name, or by its imported id if it has none."""

from functools import partial

from ..model.phrases import single_spaced
from ..model.plan import natural_key
from ..model.records import Circuit, Note, Record
from .canvas.view import Canvas
from .chooser import Choice, Chooser
from .wording import noun, tr
from .workspace import Workspace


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
