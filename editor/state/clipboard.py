"""The system clipboard. It holds a copy in the format of the plan file, so any editor can paste it."""

from collections.abc import Iterable
from typing import NamedTuple

from PySide6.QtCore import QMimeData
from PySide6.QtGui import QGuiApplication

from ...model.core.errors import EditError
from ...model.core.plan import Plan
from ...model.core.records import Dimension, OnTrack, Platform, Track, terminals
from ...model.editing.copying import copy_fittings, copy_part
from ...model.storage import plan_file
from ..i18n.text import tr

PART = "application/x-twinrail-part"
FITTINGS = "application/x-twinrail-fittings"


class Clip(NamedTuple):
    """A copied part of a plan."""

    part: Plan
    fittings: bool  # Objects without their track, which are pasted onto one.


def clip_of(plan: Plan, ids: Iterable[str]) -> Clip:
    """A copy of these objects. Raises `EditError` if they cannot be copied."""
    records = [plan.objects[object_id] for object_id in ids]
    fittings = not any(isinstance(record, Track) for record in records) and (
        any(isinstance(record, OnTrack) or terminals(record) for record in records)
        or all(isinstance(record, Platform | Dimension) for record in records)
    )
    return Clip((copy_fittings if fittings else copy_part)(plan, (r.id for r in records)), fittings)


def write(clip: Clip) -> None:
    data = QMimeData()
    data.setData(FITTINGS if clip.fittings else PART, plan_file.encode(clip.part))
    QGuiApplication.clipboard().setMimeData(data)


def read() -> Clip:
    """What is there is checked as strictly as a plan file. Raises `TwinrailError`."""
    data = QGuiApplication.clipboard().mimeData()
    for form in (PART, FITTINGS):
        if data is not None and data.hasFormat(form):
            part = plan_file.decode(bytes(data.data(form).data()), tr("The clipboard cannot be pasted"))
            if part.objects:
                return Clip(part, form == FITTINGS)
    raise EditError(tr("The clipboard holds no part of a plan"))
