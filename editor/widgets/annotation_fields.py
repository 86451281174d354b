"""The property panel's fields for where an annotation is tied, and for what it measures."""

from collections.abc import Iterator
from functools import partial

from ...model.core.plan import Plan
from ...model.core.records import Dimension, Leader, Place, Platform, Record, SheetArc, ties
from ...model.core.shapes import arc_through
from ...model.editing.annotating import set_end_km
from ...model.topology.derived import Derived
from ...model.topology.tied import figure_of, measured_m
from ..i18n.text import caption, tr
from .field import Field


def annotation_fields(derived: Derived, record: Record) -> Iterator[Field]:
    titles = {"start": tr("From"), "end": tr("To"), "target": tr("Points at")}
    for name, tie in ties(record).items():
        if not isinstance(tie, Place):
            yield _shown(record, name, titles[name], caption(derived, derived.plan.objects[tie]))
        elif isinstance(record, Leader):
            yield _shown(record, name, titles[name], str(derived.positions.at(tie.track, tie.at_m)))
        else:
            km = derived.positions.at(tie.track, tie.at_m).km
            yield Field((record.id, name), titles[name], "km", km, partial(_write_km, record.id, name))
    if isinstance(record, Platform | Dimension):
        yield _shown(record, "length", tr("Real length"), figure_of(measured_m(derived, record)))
    if isinstance(record, SheetArc) and (arc := arc_through(*record.points)):
        yield _shown(record, "radius", tr("Radius (mm)"), f"{round(arc.radius, 2):g}")


def _shown(record: Record, name: str, title: str, text: str) -> Field:
    return Field((record.id, name), title, "shown", text, lambda plan, _: plan)


def _write_km(object_id: str, name: str, plan: Plan, km: float) -> Plan:
    return set_end_km(plan, object_id, name, km)
