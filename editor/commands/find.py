"""Find: goes to an object by its name, or by its imported id if it has none."""

from functools import partial

from ...model.core.plan import natural_key
from ...model.core.records import Node, Note, OnTrack, Record
from ...model.core.text_format import single_spaced
from ...model.topology.derived import Derived
from ..canvas.view import Canvas
from ..i18n.text import noun, tr
from ..widgets.filter_list import Choice, Chooser


def find(canvas: Canvas) -> None:
    """Open the list of named objects over the canvas."""
    workspace = canvas.workspace
    choices = [
        Choice(
            name,
            _kind_and_place(workspace.derived, record),
            partial(workspace.go_to, record.id, by_link=False),
        )
        for record in workspace.plan.all(Record)
        if (name := single_spaced(_name(record)))
    ]
    Chooser(canvas, tr("Find by name"), sorted(choices, key=lambda choice: natural_key(choice.title)))


def _kind_and_place(derived: Derived, record: Record) -> str:
    """The place tells apart objects that have the same name."""
    if isinstance(record, Node):
        return f"{noun(record)}  {derived.positions.of_node(record)}"
    if isinstance(record, OnTrack):
        return f"{noun(record)}  {derived.positions.at(record.track, record.at_m)}"
    return noun(record)


def _name(record: Record) -> str:
    return record.text if isinstance(record, Note) else getattr(record, "name", "") or record.source_id
